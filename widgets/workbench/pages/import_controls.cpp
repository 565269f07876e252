#include "widgets/workbench/pages/import_controls.h"

#include "core/base/suggestion.h"
#include "core/report/import_output.h"
#include "core/solve/integrate.h"
#include "widgets/workbench/controls/form.h"

#include <QCheckBox>

#include <algorithm>
#include <array>

namespace episiam {
namespace {

QString titleOfColumn(const Survey::Column& column) {
    return column.named ? qs(column.name) : Tr::tr("Column %1").arg(qs(column.name));
}

constexpr std::array separators{',', ';', '\t', '|', Sheet::anySpace, Sheet::wideSpace, Sheet::oneColumn};
const QString countKey = "\ncount";

class ReadingControls : public ImportControls {
public:
    ReadingControls(Form* form, const ImportPreview& preview, Start start, std::function<void()> changed,
                    const std::function<void()>& addBetween)
        : ImportControls(form), form_(form), preview_(preview), options_(std::move(start.options)),
          format_(start.format), readingIsKept_(start.readingIsKept), changed_(std::move(changed)) {
        addColumnChoices();
        differences_->setChecked(options_.differences);
        addBetween();
        addCalendarChoices();
        addShapeChoices();
        addSpellingChoices();
    }

    [[nodiscard]] ImportOptions options() const override {
        ImportOptions chosen = options_;
        chosen.differences = differences_->isChecked();
        return chosen;
    }
    [[nodiscard]] TextFormat format() const override { return format_; }
    void setOptions(const ImportOptions& chosen) override { options_ = chosen; }

    void showGuesses() override {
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
            changed_();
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
            changed_();
        });
        return box;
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
        monthOne_ = addOption<MonthOne>("monthOne", Tr::later("Month 1 is"), monthOneChoices,
                                        &ImportOptions::monthOne);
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
            changed_();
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
                if (readingIsKept_)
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
        connect(differences_, &QCheckBox::clicked, this, [this] { changed_(); });
        connect(datesEnd_, &QCheckBox::clicked, this, [this](bool ends) {
            options_.datesEndIntervals = ends;
            options_.datesStartIntervals = !ends;
            changed_();
        });
        interval_ = form_->addNumber("countInterval", Tr::later("Days in each count"), {}, {1e-6, 36525});
        interval_->allowEmpty(Tr::tr("Automatic"));
        connect(interval_, &ValueBox::committed, this, [this] {
            const std::optional<double> days = interval_->value();
            options_.interval = days ? std::optional(CountInterval{*days}) : std::nullopt;
            changed_();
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
        show(monthOne_, used.monthOne, "--month-one");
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
        fillDown_->setCurrentIndex(
            survey == nullptr ? -1 : static_cast<int>(survey->filledDown > 0 || survey->hasDittoMarks));
        totals_->setCurrentIndex(used.totals ? static_cast<int>(*used.totals) + 1 : 0);
        form_->showRow(totals_, used.repeats || used.totals || isInDoubt("--totals"));
        longRows_->setCurrentIndex(static_cast<int>(used.longRows));
        form_->showRow(longRows_, used.longRows != LongRows::Join || isInDoubt("--long-rows"));
    }

    Form* form_;
    const ImportPreview& preview_;
    ImportOptions options_;
    TextFormat format_;
    bool readingIsKept_;
    std::function<void()> changed_;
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
    Choice* weeks_ = nullptr;
    ValueBox* year_ = nullptr;
    Choice* yearKind_ = nullptr;
    ValueBox* yearBegins_ = nullptr;
    Choice* monthOne_ = nullptr;
    ValueBox* utcOffset_ = nullptr;
    Choice* layout_ = nullptr;
    Choice* totals_ = nullptr;
    Choice* fillDown_ = nullptr;
    Choice* longRows_ = nullptr;
    Choice* order_ = nullptr;
    Choice* decimal_ = nullptr;
    Choice* encoding_ = nullptr;
    Choice* separator_ = nullptr;
};

} // namespace

ImportControls* ImportControls::addTo(Form* form, const ImportPreview& preview, Start start,
                                      std::function<void()> changed,
                                      const std::function<void()>& addBetween) {
    return new ReadingControls(form, preview, std::move(start), std::move(changed), addBetween);
}

} // namespace episiam
