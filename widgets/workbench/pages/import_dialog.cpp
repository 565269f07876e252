#include "widgets/workbench/pages/import_dialog.h"

#include "core/base/limits.h"
#include "core/formats/files.h"
#include "core/project/library.h"
#include "core/report/import_output.h"
#include "core/tasks/importing.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/job_bar.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/controls/table_view.h"
#include "widgets/workbench/pages/import_preview.h"
#include "widgets/workbench/plot/chart_view.h"
#include "widgets/workbench/plot/findings_view.h"
#include "widgets/workbench/pages/model_change.h"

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

using ImportPurpose = tasks::ImportRequest::Purpose;

/// A reading of the table, and the project that importing it would give.
struct ImportProposal {
    ImportPreview preview;
    QByteArray bytes = {}; ///< Of the file, unless it is too large to keep.
    std::size_t size = 0;
    std::optional<tasks::ImportResult> outcome = {};
    std::optional<Message> refusal = {}; ///< Of the model that was chosen.
};

/// Reads the file if the proposal has no workbook yet. With no path, its bytes are the file.
std::optional<Message> openBook(ImportProposal& proposal, const QString& path) {
    if (proposal.preview.book)
        return std::nullopt;
    Result<QByteArray> bytes = path.isEmpty() ? proposal.bytes : readFile(path, limits::tableBytes);
    if (!bytes)
        return bytes.error();
    proposal.size = static_cast<std::size_t>(bytes->size());
    if (proposal.size <= keptTableBytes)
        proposal.bytes = *bytes;
    Result<Workbook> book = readWorkbook(std::move(*bytes), proposal.preview.format);
    if (!book)
        return book.error();
    proposal.preview.book = std::make_shared<Workbook>(std::move(*book));
    return std::nullopt;
}

void addOutcome(ImportProposal& proposal, const Project& project, tasks::ImportRequest request, bool keeps,
                const std::stop_token& stop) {
    const std::optional<ImportedSeries>& imported = proposal.preview.imported;
    if (!imported || imported->series.samples.size() < 2)
        return;
    request.series = imported->series;
    request.reading = imported->used;
    if (keeps && !checkRoomForTable(project, request.dataset, proposal.size))
        request.table = KeptTable{proposal.bytes, proposal.preview.format};
    else
        request.table.reset();
    if (Result<tasks::ImportResult> outcome = tasks::runImport(project, request, stop))
        proposal.outcome = std::move(*outcome);
    else
        proposal.refusal = outcome.error();
}

class ImportDialog : public QDialog {
public:
    /// The request holds the choices that the dialog opens with. With no `path`, its table is the file.
    ImportDialog(QWidget* parent, Project project, tasks::ImportRequest request, QString path)
        : QDialog(parent), project_(std::move(project)), request_(std::move(request)), path_(std::move(path)),
          bytes_(request_.table->bytes), format_(request_.table->format), options_(request_.reading),
          form_(new Form(44)), rows_(new TableView), leftOut_(new TableView), tabs_(new QTabWidget),
          chart_(new ChartView), summary_(plainLabel({}, true)), warnings_(warningLabel()),
          notes_(plainLabel({}, true)), rivals_(new Choice([this] { return rivalItems(); })), job_(this) {
        setWindowTitle(Tr::tr("Import %1").arg(qs(request_.dataset)));
        addColumnChoices();
        differences_->setChecked(options_.differences);
        addProjectChoices();
        addCalendarChoices();
        addShapeChoices();
        addSpellingChoices();
        identify(rows_, "previewRows", Tr::later("The table"));
        identify(leftOut_, "leftOut", Tr::later("Left out"));
        identify(chart_, "previewCurve", Tr::later("The series as it is read"));
        identify(tabs_, "previewTabs", Tr::later("The table"));
        identify(rivals_, "rivalReadings", Tr::later("Other readings"));
        connect(rivals_, &Choice::activated, this, [this](int index) {
            options_ = preview_.rivals.at(static_cast<std::size_t>(index)).options;
            read();
        });
        notes_->setObjectName("importNotes");
        summary_->setObjectName("importSummary");
        warnings_->setObjectName("importWarnings");
        tabs_->addTab(rows_, Tr::tr("The table"));
        tabs_->addTab(leftOut_, {});
        auto* right = new QVBoxLayout;
        right->addWidget(tabs_, 1);
        right->addWidget(chart_, 1);
        right->addWidget(summary_);
        right->addWidget(warnings_);
        right->addWidget(rivals_);
        right->addWidget(notes_);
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
                [this](const Message& cause) { display({.preview = {.error = cause}, .bytes = bytes_}); });
        display({.bytes = bytes_});
        read();
    }

    /// Only once the dialog has been accepted.
    [[nodiscard]] const tasks::ImportResult& outcome() const { return *outcome_; }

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

    /// A list of an enumeration's values, which sets that option.
    template <class Value, class Member>
    Choice* addOption(const char* name, Phrase label, const std::function<QStringList()>& texts,
                      Member member) {
        return add(
            name, label, [texts] { return Choice::numbered(texts()); },
            [this, member](const Choice& choice) {
                options_.*member = static_cast<Value>(choice.currentIndex());
            });
    }

    /// A box that sets that option, or leaves it to be guessed while it is empty.
    template <class Value>
    ValueBox* addNumber(const char* name, Phrase label, Range limits,
                        std::optional<Value> ImportOptions::*member) {
        ValueBox* box = form_->addNumber(name, label, {}, limits, std::is_integral_v<Value>);
        box->allowEmpty(Tr::tr("Automatic"));
        connect(box, &ValueBox::committed, this, [=, this] {
            options_.*member = box->value() ? std::optional(static_cast<Value>(*box->value())) : std::nullopt;
            read();
        });
        return box;
    }

    [[nodiscard]] Choice::Items rivalItems() const {
        QStringList choices;
        for (const RivalReading& rival : preview_.rivals)
            choices << rival.choice;
        return Choice::numbered(choices);
    }

    void addProjectChoices() {
        model_ = add(
            "importModel", Tr::later("Compare with"),
            [this] {
                const bool adds = request_.purpose == ImportPurpose::Add;
                Choice::Items items{{"", adds ? Tr::tr("Nothing yet") : Tr::tr("The open model")}};
                for (const LibraryEntry& entry : library())
                    items.push_back({qs(entry.name), Tr::tr("New: %1").arg(inWords(entry.title))});
                return items;
            },
            [this](const Choice& choice) { request_.libraryModel = choice.name(); });
        model_->setKey(qs(request_.libraryModel));
        keep_ = form_->addCheck("keepTable", Tr::later("Save the whole table in the project"));
        keep_->setChecked(true);
        connect(keep_, &QCheckBox::clicked, this, &ImportDialog::read);
    }

    void addCalendarChoices() {
        form_->addHeading(Tr::later("Calendar and layout"));
        weeks_ = addOption<WeekRule>("weekRule", Tr::later("Weeks"), weekRuleChoices, &ImportOptions::weeks);
        year_ =
            addNumber("tableYear", Tr::later("Year, if rows have none"), {1500, 2743}, &ImportOptions::year);
        yearKind_ = addOption<YearKind>("yearKind", Tr::later("The years are"), yearKindChoices,
                                        &ImportOptions::yearKind);
        yearBegins_ =
            addNumber("yearBegins", Tr::later("First month or week"), {1, 53}, &ImportOptions::yearBegins);
        utcOffset_ =
            addNumber("utcOffset", Tr::later("Hours ahead of UTC"), {-12, 14}, &ImportOptions::utcOffset);
    }

    void addShapeChoices() {
        layout_ = add(
            "layout", Tr::later("Time runs"),
            [] {
                return Choice::numbered({Tr::tr("Down the rows"), Tr::tr("Across the header")});
            },
            [this](const Choice& choice) {
                options_ = {.sheet = options_.sheet,
                            .headerLine = options_.headerLine,
                            .layout = static_cast<TableLayout>(choice.currentIndex())};
            });
        totals_ = add(
            "totals", Tr::later("Totals among parts"),
            [] { return Choice::numbered(QStringList{Tr::tr("Automatic")} + totalRowsChoices()); },
            [this](const Choice& choice) {
                options_.totals = choice.currentIndex() > 0
                                      ? std::optional(static_cast<TotalRows>(choice.currentIndex() - 1))
                                      : std::nullopt;
            });
        fillDown_ = addOption<bool>(
            "emptyLabels", Tr::later("Empty labels"),
            [] {
                return QStringList{Tr::tr("Stay empty"), Tr::tr("Repeat the one above")};
            },
            &ImportOptions::fillDown);
        longRows_ = addOption<LongRows>("longRows", Tr::later("Rows too long"), longRowsChoices,
                                        &ImportOptions::longRows);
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
                    if (const QString name = qs(preview_.source->survey.nameOf(time));
                        !time.within.empty() || time.end)
                        items.insert(items.begin(), {name, name});
                return items;
            },
            [this](const Choice& choice) {
                options_.time = choice.name();
                options_.timeUnit.reset();
                options_.yearKind.reset();
                options_.yearBegins.reset();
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
                // A kept reading has its guesses filled in, and this one was made for its own column.
                if (request_.purpose != ImportPurpose::Compare)
                    options_.decimal.reset();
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
        order_ = addOption<DateReading>("dateOrder", Tr::later("Order in dates"), dateOrderChoices,
                                        &ImportOptions::dateOrder);
        Choice* years = add(
            "shortYears", Tr::later("Two-digit years"),
            [] {
                return Choice::numbered({Tr::tr("Automatic"), Tr::tr("Common era"), Tr::tr("Buddhist era")});
            },
            [this](const Choice& choice) {
                options_.years = static_cast<ShortYears>(choice.currentIndex());
            });
        years->setCurrentIndex(static_cast<int>(options_.years));
        decimal_ = add(
            "decimal", Tr::later("Numbers"),
            [] {
                return Choice::numbered({"1,234.5", "1.234,5"});
            },
            [this](const Choice& choice) {
                options_.decimal = static_cast<DecimalMark>(choice.currentIndex());
            });
        Choice* dash = add(
            "dash", Tr::later("A dash means"),
            [] {
                return Choice::numbered({Tr::tr("Zero"), Tr::tr("Missing")});
            },
            [this](const Choice& choice) { options_.dashIsZero = choice.currentIndex() == 0; });
        dash->setCurrentIndex(options_.dashIsZero ? 0 : 1);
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
        const ImportProposal start{{.book = preview_.format == format_ ? preview_.book : nullptr,
                                    .format = format_,
                                    .asked = options_},
                                   bytes_,
                                   size_};
        job_.run(
            [start, path = path_, project = project_, request = request_,
             keeps = keep_->isChecked()](const BackgroundJob::Context& context) {
                ImportProposal proposal = start;
                if (const std::optional<Message> error = openBook(proposal, path))
                    return ImportProposal{.preview = {.error = error}, .bytes = start.bytes};
                completePreview(proposal.preview, context.stop);
                addOutcome(proposal, project, request, keeps, context.stop);
                return proposal;
            },
            [this](ImportProposal proposal) { display(std::move(proposal)); });
    }

    void showOutcome() {
        const std::optional<Message> noRoom = checkRoomForTable(project_, request_.dataset, size_);
        form_->showRow(keep_, !noRoom);
        QStringList notes;
        for (const Message& note : outcome_ ? outcome_->notes : Messages())
            notes << inWords(note);
        if (noRoom)
            notes << inWords(*noRoom);
        else if (keep_->isChecked())
            notes << Tr::tr(
                "The whole table will be saved in the project, with every row and column. If it holds personal details, untick that.");
        notes_->setText(notes.join('\n'));
        notes_->setVisible(outcome_ && !notes.isEmpty());
        import_->setEnabled(outcome_.has_value());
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
        showCalendarAndShape(used);
        repeats_->setCurrentIndex(used.repeats ? static_cast<int>(*used.repeats) : -1);
        form_->showRow(repeats_, used.repeats.has_value());
        decimal_->setCurrentIndex(used.decimal ? static_cast<int>(*used.decimal) : -1);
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

    /// Whether the refusal or a warning says that this option of the command line would settle it.
    [[nodiscard]] bool isInDoubt(std::string_view option) const {
        const Messages doubts = preview_.error
                                    ? Messages{*preview_.error}
                                    : (preview_.imported ? preview_.imported->warnings : Messages());
        return std::ranges::any_of(doubts, [&](const Message& doubt) {
            return (optionsThatSettle(doubt) + ' ').find(option) != std::string::npos;
        });
    }

    /// A control shows where its option was used, or is what the reader asks for.
    void showCalendarAndShape(const ImportOptions& used) {
        const auto show = [&](Choice* choice, const auto& value, std::string_view option) {
            choice->setCurrentIndex(value ? static_cast<int>(*value) : -1);
            form_->showRow(choice, value || isInDoubt(option));
        };
        show(timeUnit_, used.timeUnit, "--time-unit");
        show(weeks_, used.weeks, "--weeks");
        show(yearKind_, used.yearKind, "--year-kind");
        show(order_, used.dateOrder, "--date-order");
        const bool numbered = used.timeUnit == TableTimeUnit::Week || used.timeUnit == TableTimeUnit::Month;
        year_->setValue(used.year);
        form_->showRow(year_, used.year || used.yearKind || numbered || isInDoubt("--year "));
        yearBegins_->setValue(used.yearBegins);
        form_->showRow(yearBegins_, used.yearKind.value_or(YearKind::Calendar) != YearKind::Calendar ||
                                        isInDoubt("--year-begins"));
        utcOffset_->setValue(used.utcOffset);
        form_->showRow(utcOffset_, used.utcOffset.has_value());

        const Survey* survey = preview_.source ? &preview_.source->survey : nullptr;
        layout_->setCurrentIndex(survey == nullptr ? -1 : static_cast<int>(!survey->wideHeader.empty()));
        fillDown_->setCurrentIndex(survey == nullptr ? -1 : static_cast<int>(survey->filledDown > 0));
        totals_->setCurrentIndex(used.totals ? static_cast<int>(*used.totals) + 1 : 0);
        form_->showRow(totals_, used.repeats || used.totals || isInDoubt("--totals"));
        longRows_->setCurrentIndex(static_cast<int>(used.longRows));
        form_->showRow(longRows_, used.longRows != LongRows::Join || isInDoubt("--long-rows"));

        rivals_->refresh();
        rivals_->setPlaceholderText(Tr::tr("Choose among the possible readings…"));
        rivals_->setCurrentIndex(-1);
        rivals_->setVisible(!preview_.rivals.empty());
    }

    void display(ImportProposal proposal) {
        preview_ = std::move(proposal.preview);
        bytes_ = std::move(proposal.bytes);
        size_ = proposal.size;
        outcome_ = std::move(proposal.outcome);
        showGuesses();
        rows_->setTable(preview_.rows);
        Findings notes;
        if (preview_.error)
            notes.warnings << inWords(*preview_.error);
        if (proposal.refusal)
            notes.warnings << inWords(*proposal.refusal);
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
        summary_->setText(
            series.samples.empty()
                ? QString()
                : sentences(imported.reading) + '\n' +
                      Tr::tr("%1 points from %2 to %3. Rows read: %4. Rows that the filter passed over: %5.")
                          .arg(displayNumber(static_cast<double>(series.samples.size())),
                               timeOfSample(series, series.samples.front()),
                               timeOfSample(series, series.samples.back()),
                               displayNumber(static_cast<double>(imported.rowsRead)),
                               displayNumber(static_cast<double>(imported.rowsFiltered))));
        warnings_->setText(notes.warnings.join('\n'));
        warnings_->setVisible(!notes.warnings.isEmpty());
        showOutcome();
    }

    Project project_;
    tasks::ImportRequest request_;
    QString path_;
    QByteArray bytes_;
    std::size_t size_ = 0;
    TextFormat format_;
    ImportOptions options_;
    ImportPreview preview_;
    std::optional<tasks::ImportResult> outcome_;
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
    QCheckBox* keep_ = nullptr;
    Choice* weeks_ = nullptr;
    ValueBox* year_ = nullptr;
    Choice* yearKind_ = nullptr;
    ValueBox* yearBegins_ = nullptr;
    ValueBox* utcOffset_ = nullptr;
    Choice* layout_ = nullptr;
    Choice* totals_ = nullptr;
    Choice* fillDown_ = nullptr;
    Choice* longRows_ = nullptr;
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
    QLabel* notes_;
    Choice* rivals_;
    QPushButton* import_;
    BackgroundJob job_;
};

/// The library model that a table most likely wants, or none if the open model is the user's own.
std::string suggestedModel(const Document& document) {
    const Project& open = document.project();
    const bool untouched = !document.isModified() && document.path().isEmpty();
    // An empty model, or one from the library that is tied to Thailand's figures, is seldom the one meant.
    if (open.modelText.empty() || (untouched && !open.matches.empty()))
        return "seir";
    const auto entry = std::ranges::find(library(), open, &LibraryEntry::project);
    return untouched && entry != library().end() ? entry->name : "";
}

/// Each paste is a table of its own, which must not overwrite the one before it.
QString nameOfPaste(const Project& project) {
    const QString stem = Tr::tr("Pasted table");
    QString name = stem;
    for (int number = 2; project.dataset(name.toStdString()) != nullptr; ++number)
        name = QString("%1 (%2)").arg(stem).arg(number);
    return name;
}

std::optional<std::string> askAndImport(Document& document, QWidget* parent, tasks::ImportRequest request,
                                        const QString& path) {
    document.finishSlides();
    ImportDialog dialog(parent, document.project(), std::move(request), path);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    if (!dialog.outcome().hasOtherModel)
        document.edit(Tr::later("import"), [&](Project& project) { project = dialog.outcome().project; });
    else if (!takeOtherModel(document, parent, Tr::later("import"), dialog.outcome().project))
        return std::nullopt;
    return dialog.outcome().series;
}

std::optional<std::string> readKeptTable(Document& document, QWidget* parent, const std::string& dataset,
                                         const std::string& series, ImportPurpose purpose) {
    const KeptTable* table = keptTable(document.project(), dataset);
    if (table == nullptr || !table->readings.contains(series))
        return std::nullopt;
    return askAndImport(document, parent,
                        {.dataset = dataset,
                         .reading = table->readings.at(series),
                         .table = *table,
                         .purpose = purpose,
                         .changed = purpose == ImportPurpose::Change ? series : std::string()},
                        {});
}

} // namespace

void importTable(Document& document, QWidget* parent, const QString& path, const QByteArray& text) {
    const QString name = path.isEmpty() ? nameOfPaste(document.project()) : QFileInfo(path).fileName();
    askAndImport(document, parent,
                 {.dataset = name.toStdString(),
                  .table = KeptTable{text, {}},
                  .libraryModel = suggestedModel(document)},
                 path);
}

std::optional<std::string> changeSeries(Document& document, QWidget* parent, const std::string& dataset,
                                        const std::string& series) {
    return readKeptTable(document, parent, dataset, series, ImportPurpose::Change);
}

std::optional<std::string> addSeriesFromTable(Document& document, QWidget* parent, const std::string& dataset,
                                              const std::string& series) {
    return readKeptTable(document, parent, dataset, series, ImportPurpose::Add);
}

} // namespace episiam
