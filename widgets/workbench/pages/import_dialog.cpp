#include "widgets/workbench/pages/import_dialog.h"

#include "core/base/limits.h"
#include "core/formats/files.h"
#include "core/project/library.h"
#include "core/report/import_output.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/job_bar.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/controls/table_view.h"
#include "widgets/workbench/plot/chart_view.h"
#include "widgets/workbench/plot/findings_view.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialog>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QTabWidget>

namespace episiam {
namespace {

QString titleOfColumn(const Survey::Column& column) {
    return column.named ? qs(column.name) : Tr::tr("Column %1").arg(qs(column.name));
}

constexpr std::array separators{',', ';', '\t', '|', Sheet::anySpace, Sheet::wideSpace, Sheet::oneColumn};
const QString countKey = "\ncount";

/// One reading of the file. Each part is there if those before it are.
struct Preview {
    std::shared_ptr<const Workbook> book;
    TextFormat format;
    std::optional<SurveyedSheet> source;
    ImportOptions asked;
    Table rows;
    std::optional<ImportedSeries> imported;
    std::optional<Message> error;
};

void readSeries(Preview& preview, bool guessCounting, const std::stop_token& stop) {
    Result<SurveyedSheet> source = chooseSheet(*preview.book, preview.asked);
    if (!source) {
        preview.error = source.error();
        return;
    }
    preview.source = std::move(*source);
    preview.rows = previewTable(*preview.source, 200);
    if (const auto times = preview.source->survey.possibleTimes(); guessCounting && !times.empty())
        preview.asked.countRows = preview.source->survey.looksLikeLineList(times[0]);
    if (Result<ImportedSeries> imported = importSeries(*preview.source, preview.asked, stop))
        preview.imported = std::move(*imported);
    else
        preview.error = imported.error();
}

class ImportDialog : public QDialog {
public:
    ImportDialog(QWidget* parent, QString path, QByteArray text, bool suggestNewModel)
        : QDialog(parent), path_(std::move(path)), text_(std::move(text)), form_(new Form(44)),
          rows_(new TableView), leftOut_(new TableView), tabs_(new QTabWidget), chart_(new ChartView),
          summary_(plainLabel({}, true)), warnings_(warningLabel()), job_(this) {
        setWindowTitle(Tr::tr("Import %1").arg(sourceName()));
        addColumnChoices();
        model_ = form_->addChoice("importModel", Tr::later("Compare with"), [] {
            return Choice::Items{{"", Tr::tr("The open model")},
                                 {"seir", Tr::tr("A new %1").arg("SEIR")},
                                 {"sir", Tr::tr("A new %1").arg("SIR")}};
        });
        model_->setKey(suggestNewModel ? "seir" : "");
        addSpellingChoices();
        identify(rows_, "previewRows", Tr::later("The table"));
        identify(leftOut_, "leftOut", Tr::later("Left out"));
        identify(chart_, "previewCurve", Tr::later("The series as it is read"));
        identify(tabs_, "previewTabs", Tr::later("The table"));
        summary_->setObjectName("importSummary");
        warnings_->setObjectName("importWarnings");
        tabs_->addTab(rows_, Tr::tr("The table"));
        tabs_->addTab(leftOut_, {});
        auto* right = new QVBoxLayout;
        right->addWidget(tabs_, 1);
        right->addWidget(chart_, 1);
        right->addWidget(summary_);
        right->addWidget(warnings_);
        right->addWidget(new JobBar(job_));
        auto* buttons = new QHBoxLayout;
        buttons->addStretch();
        buttons->addWidget(import_ = makeButton("import", Tr::later("Import"), [this] { accept(); }));
        buttons->addWidget(makeButton("close", Tr::later("Cancel"), [this] { reject(); }));
        auto* grid = new QGridLayout(this);
        grid->addWidget(form_, 0, 0);
        grid->addLayout(right, 0, 1);
        grid->addLayout(buttons, 1, 0, 1, 2);
        import_->setDefault(true);
        resize(1180, 660);
        connect(&job_, &BackgroundJob::failed, this,
                [this](const Message& cause) { display({.error = cause}); });
        display({});
        read();
    }

    [[nodiscard]] QString sourceName() const {
        return path_.isEmpty() ? Tr::tr("Pasted table") : QFileInfo(path_).fileName();
    }
    [[nodiscard]] const ImportedSeries& imported() const { return *preview_.imported; }
    /// The library model to take the open one's place, if any.
    [[nodiscard]] std::string newModel() const { return model_->name(); }

private:
    [[nodiscard]] Choice::Items columnsWhere(const std::function<bool(const Survey::Column&)>& wanted) const {
        Choice::Items items;
        for (const Survey::Column& column :
             preview_.source ? preview_.source->survey.columns : std::vector<Survey::Column>())
            if (wanted(column) && (column.named || column.filled >= 0.5))
                items.push_back({qs(column.name), titleOfColumn(column)});
        return items;
    }

    Choice* add(const char* name, Phrase label, std::function<Choice::Items()> items,
                const std::function<void(const Choice&)>& chosen) {
        Choice* choice = form_->addChoice(name, label, std::move(items));
        connect(choice, &Choice::activated, this, [=, this] {
            chosen(*choice);
            read();
        });
        return choice;
    }

    void addColumnChoices() {
        using Kind = Survey::Column::Kind;
        sheet_ = add(
            "sheet", Tr::later("Sheet"),
            [this] {
                Choice::Items items;
                for (const std::string& name :
                     preview_.book ? namesOf(preview_.book->sheets) : std::vector<std::string>())
                    items.push_back({qs(name), qs(name)});
                return items;
            },
            [this](const Choice& choice) { options_ = {.sheet = choice.name()}; });
        header_ = form_->addNumber("headerLine", Tr::later("Header line (0: none)"), {}, {0, 1e6}, true);
        connect(header_, &ValueBox::committed, this, [this] {
            options_ = {.sheet = options_.sheet, .headerLine = static_cast<int>(*header_->value())};
            read();
        });
        time_ = add(
            "timeColumn", Tr::later("Time"),
            [this] {
                Choice::Items items =
                    columnsWhere([](const Survey::Column& column) { return column.kind != Kind::Empty; });
                for (const Survey::Time& time :
                     preview_.source ? preview_.source->survey.possibleTimes() : std::vector<Survey::Time>())
                    if (const QString name = qs(preview_.source->survey.nameOf(time)); !time.within.empty())
                        items.insert(items.begin(), {name, name});
                return items;
            },
            [this](const Choice& choice) {
                options_.time = choice.name();
                options_.timeUnit.reset();
            });
        timeUnit_ = add(
            "timeUnit", Tr::later("Unit of time"), [] { return Choice::numbered(timeUnitChoices()); },
            [this](const Choice& choice) {
                options_.timeUnit = static_cast<TableTimeUnit>(choice.currentIndex());
            });
        values_ = add(
            "valueColumn", Tr::later("Values"),
            [this] {
                Choice::Items items =
                    columnsWhere([](const Survey::Column& column) { return column.kind == Kind::Number; });
                items.push_back({countKey, Tr::tr("Count the rows")});
                return items;
            },
            [this](const Choice& choice) {
                options_.countRows = choice.key() == countKey;
                options_.column = options_.countRows ? "" : choice.name();
                options_.measure.reset();
            });
        for (std::size_t i = 0; i < filters_.size(); ++i)
            addFilter(i);
        measure_ = add(
            "measure", Tr::later("The values are"),
            [] {
                using enum Series::Measure;
                return Choice::numbered(
                    {displayName(Unknown), displayName(Count), displayName(Cumulative), displayName(Stock)});
            },
            [this](const Choice& choice) {
                options_.measure = static_cast<Series::Measure>(choice.currentIndex());
            });
        repeats_ = add(
            "repeats", Tr::later("Rows at one time"),
            [] {
                return Choice::numbered({Tr::tr("Add them up"), Tr::tr("Keep as replicates")});
            },
            [this](const Choice& choice) {
                options_.repeats = static_cast<RepeatedTimes>(choice.currentIndex());
            });
        differences_ = form_->addCheck("differences", Tr::later("Turn running totals into counts"));
        datesEnd_ = form_->addCheck("datesEnd", Tr::later("A weekly count ends on its date"));
        connect(differences_, &QCheckBox::clicked, this, &ImportDialog::read);
        connect(datesEnd_, &QCheckBox::clicked, this, [this](bool ends) {
            options_.datesEndIntervals = ends;
            options_.datesStartIntervals = !ends;
            read();
        });
        interval_ = form_->addNumber("countInterval", Tr::later("Days in each count"), {}, {1e-6, 36525});
        interval_->allowEmpty(Tr::tr("Automatic"));
        connect(interval_, &ValueBox::committed, this, [this] {
            const std::optional<double> days = interval_->value();
            options_.interval = days ? std::optional(CountInterval{*days}) : std::nullopt;
            read();
        });
    }

    void addFilter(std::size_t i) {
        const auto apply = [this](const Choice& /*choice*/) {
            form_->refresh();
            options_.where.clear();
            for (const auto& [column, value] : filters_)
                if (!column->key().isEmpty())
                    options_.where.emplace_back(column->name(), value->name());
        };
        filters_.at(i).first = add(
            i == 0 ? "filterColumn" : "secondFilterColumn",
            i == 0 ? Tr::later("Only rows where") : Tr::later("and where"),
            [this] {
                Choice::Items items = columnsWhere([](const Survey::Column& column) {
                    return column.kind == Survey::Column::Kind::Text || column.values.size() < 100;
                });
                items.insert(items.begin(), {"", Tr::tr("(all rows)")});
                return items;
            },
            apply);
        filters_.at(i).second = add(
            i == 0 ? "filterValue" : "secondFilterValue", Tr::later("is"),
            [this, i] {
                Choice::Items items;
                const Result<std::size_t> column =
                    preview_.source ? preview_.source->survey.columnNamed(filters_.at(i).first->name())
                                    : cancelled();
                for (const std::string& value : column ? distinctValues(*column) : std::vector<std::string>())
                    items.push_back({qs(value), qs(value)});
                return items;
            },
            apply);
    }

    [[nodiscard]] std::vector<std::string> distinctValues(std::size_t column) const {
        std::vector<std::string> values = preview_.source->survey.columns[column].values;
        std::ranges::sort(values);
        return values;
    }

    void addSpellingChoices() {
        form_->addHeading(Tr::later("Spelling"));
        order_ = add(
            "dateOrder", Tr::later("Order in dates"),
            [] {
                return Choice::numbered({Tr::tr("Day, month, year"), Tr::tr("Month, day, year"),
                                         Tr::tr("Year, month, day"), Tr::tr("Mixed: mend by neighbours")});
            },
            [this](const Choice& choice) {
                options_.dateOrder = static_cast<DateReading>(choice.currentIndex());
            });
        add(
            "shortYears", Tr::later("Two-digit years"),
            [] {
                return Choice::numbered({Tr::tr("Automatic"), Tr::tr("Common era"), Tr::tr("Buddhist era")});
            },
            [this](const Choice& choice) {
                options_.years = static_cast<ShortYears>(choice.currentIndex());
            });
        decimal_ = add(
            "decimal", Tr::later("Numbers"),
            [] {
                return Choice::numbered({"1,234.5", "1.234,5"});
            },
            [this](const Choice& choice) {
                options_.decimal = static_cast<DecimalMark>(choice.currentIndex());
            });
        add(
            "dash", Tr::later("A dash means"),
            [] {
                return Choice::numbered({Tr::tr("Zero"), Tr::tr("Missing")});
            },
            [this](const Choice& choice) { options_.dashIsZero = choice.currentIndex() == 0; });
        encoding_ = add(
            "encoding", Tr::later("Encoding"),
            [] {
                return Choice::numbered({"UTF-8", "UTF-16LE", "UTF-16BE", "Windows-874", "Windows-1252"});
            },
            [this](const Choice& choice) {
                format_.encoding = static_cast<Encoding>(choice.currentIndex());
                options_ = {};
            });
        separator_ = add(
            "separator", Tr::later("Between cells"),
            [] {
                return Choice::numbered({Tr::tr("Comma"), Tr::tr("Semicolon"), Tr::tr("Tab"), "|",
                                         Tr::tr("Any space"), Tr::tr("Two spaces or more"),
                                         Tr::tr("One column only")});
            },
            [this](const Choice& choice) {
                format_.separator = separators.at(static_cast<std::size_t>(choice.currentIndex()));
                options_ = {};
            });
    }

    void read() {
        import_->setEnabled(false);
        options_.differences = differences_->isChecked();
        const Preview start{.book = preview_.format == format_ ? preview_.book : nullptr,
                            .format = format_,
                            .asked = options_};
        job_.run(
            [start, path = path_, text = text_](const BackgroundJob::Context& context) {
                Preview preview = start;
                if (!preview.book) {
                    Result<QByteArray> bytes = path.isEmpty() ? text : readFile(path, limits::tableBytes);
                    Result<Workbook> book =
                        bytes ? readWorkbook(std::move(*bytes), preview.format) : bytes.error();
                    if (!book)
                        return Preview{.error = book.error()};
                    preview.book = std::make_shared<Workbook>(std::move(*book));
                }
                readSeries(preview, preview.asked.column.empty() && !preview.asked.countRows, context.stop);
                return preview;
            },
            [this](Preview preview) { display(std::move(preview)); });
    }

    void showGuesses() {
        const ImportOptions& used = preview_.imported ? preview_.imported->used : preview_.asked;
        form_->refresh();
        form_->showRow(sheet_, sheet_->count() > 1);
        sheet_->setKey(preview_.source ? qs(preview_.source->sheet->name) : qs(options_.sheet));
        header_->setValue(preview_.source ? std::optional<double>(preview_.source->survey.headerLine)
                                          : std::nullopt);
        const auto times =
            preview_.source ? preview_.source->survey.possibleTimes() : std::vector<Survey::Time>();
        time_->setKey(
            qs(used.time.empty() && !times.empty() ? preview_.source->survey.nameOf(times[0]) : used.time));
        values_->setKey(used.countRows ? countKey : qs(used.column));
        for (std::size_t i = 0; i < filters_.size(); ++i) {
            filters_.at(i).first->setKey(i < used.where.size() ? qs(used.where[i].first) : "");
            filters_.at(i).second->refresh();
            filters_.at(i).second->setKey(i < used.where.size() ? qs(used.where[i].second) : "");
            form_->showRow(filters_.at(i).first, i <= used.where.size());
            form_->showRow(filters_.at(i).second, i < used.where.size());
        }
        datesEnd_->setChecked(used.datesEndIntervals);
        interval_->setValue(used.interval ? std::optional(used.interval->length) : std::nullopt);
        measure_->setCurrentIndex(used.measure ? static_cast<int>(*used.measure) : -1);
        timeUnit_->setCurrentIndex(used.timeUnit ? static_cast<int>(*used.timeUnit) : -1);
        form_->showRow(timeUnit_, used.timeUnit.has_value());
        repeats_->setCurrentIndex(used.repeats ? static_cast<int>(*used.repeats) : -1);
        form_->showRow(repeats_, used.repeats.has_value());
        order_->setCurrentIndex(used.dateOrder ? static_cast<int>(*used.dateOrder) : -1);
        decimal_->setCurrentIndex(used.decimal ? static_cast<int>(*used.decimal) : -1);
        form_->showRow(order_, used.dateOrder || preview_.error);
        const std::optional<Encoding> encoding = preview_.book ? preview_.book->encoding : format_.encoding;
        encoding_->setCurrentIndex(encoding ? static_cast<int>(*encoding) : -1);
        separator_->setCurrentIndex(
            preview_.book && encoding
                ? static_cast<int>(std::ranges::find(separators, preview_.book->sheets[0].separator) -
                                   separators.begin())
                : -1);
        for (Choice* choice : {encoding_, separator_})
            form_->showRow(choice, encoding || !preview_.book);
    }

    void display(Preview preview) {
        preview_ = std::move(preview);
        showGuesses();
        rows_->setTable(preview_.rows);
        Findings notes;
        if (preview_.error) {
            const bool aboutDates =
                std::string_view(preview_.error->code).find("date") != std::string_view::npos;
            notes.warnings << inWords(*preview_.error) +
                                  (aboutDates ? ' ' + Tr::tr("Choose the order in dates on the left.")
                                              : QString());
        }
        if (preview_.book)
            notes.warn(preview_.book->notes);
        const ImportedSeries imported = preview_.imported.value_or(ImportedSeries());
        const Series& series = imported.series;
        notes.warn(imported.warnings);
        int lines = 0;
        for (const LeftOut& rows : imported.leftOut)
            lines += rows.lastLine - rows.firstLine + 1;
        leftOut_->setTable(leftOutTable(imported));
        tabs_->setTabText(1, Tr::tr("Left out (%1)").arg(lines));
        chart_->setFigure(preview_.imported ? seriesFigure(series) : Figure());
        const auto when = [&](const Sample& sample) {
            return series.dated ? displayDate(Date::containing(sample.time)) : displayNumber(sample.time);
        };
        summary_->setText(
            series.samples.empty()
                ? QString()
                : Tr::tr("%1 points from %2 to %3. Rows read: %4. Rows that the filter passed over: %5.")
                      .arg(displayNumber(static_cast<double>(series.samples.size())),
                           when(series.samples.front()), when(series.samples.back()),
                           displayNumber(static_cast<double>(imported.rowsRead)),
                           displayNumber(static_cast<double>(imported.rowsFiltered))));
        warnings_->setText(notes.warnings.join('\n'));
        warnings_->setVisible(!notes.warnings.isEmpty());
        import_->setEnabled(series.samples.size() > 1);
    }

    QString path_;
    QByteArray text_;
    TextFormat format_;
    ImportOptions options_;
    Preview preview_;
    Form* form_;
    Choice* sheet_ = nullptr;
    ValueBox* header_ = nullptr;
    Choice* time_ = nullptr;
    Choice* timeUnit_ = nullptr;
    Choice* repeats_ = nullptr;
    Choice* values_ = nullptr;
    std::array<std::pair<Choice*, Choice*>, 2> filters_{};
    Choice* measure_ = nullptr;
    QCheckBox* differences_ = nullptr;
    QCheckBox* datesEnd_ = nullptr;
    ValueBox* interval_ = nullptr;
    Choice* model_ = nullptr;
    Choice* order_ = nullptr;
    Choice* decimal_ = nullptr;
    Choice* encoding_ = nullptr;
    Choice* separator_ = nullptr;
    TableView* rows_;
    TableView* leftOut_;
    QTabWidget* tabs_;
    ChartView* chart_;
    QLabel* summary_;
    QLabel* warnings_;
    QPushButton* import_;
    BackgroundJob job_;
};

} // namespace

void importTable(Document& document, QWidget* parent, const QString& path, const QByteArray& text) {
    // An empty model, or one from the library that is tied to Thailand's figures, is seldom the one meant.
    const Project& open = document.project();
    const bool untouched = !document.isModified() && document.path().isEmpty();
    ImportDialog dialog(parent, path, text, open.modelText.empty() || (untouched && !open.matches.empty()));
    if (dialog.exec() != QDialog::Accepted)
        return;
    Series series = dialog.imported().series;
    for (const auto& filter : dialog.imported().used.where)
        series.name += ", " + filter.second;
    document.edit(Tr::later("import"), [&](Project& project) {
        const std::string dataset = project.store(dialog.sourceName().toStdString(), series);
        project.compareWith(document.compiled(), dataset, series.name);
        if (!dialog.newModel().empty())
            project = libraryProject(dialog.newModel())->withDataOf(project);
    });
}

} // namespace episiam
