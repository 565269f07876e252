#include "core/formats/tables/detail/calendar_periods.h"

#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/week_rules.h"
#include "core/formats/tables/detail/year_order.h"
#include "core/model/timeline.h"
#include "core/text/language.h"

#include <QRegularExpression>

#include <algorithm>

namespace episiam {
namespace {

constexpr int monthsInYear = 12;
constexpr int monthsInQuarter = 3;
/// Where Thailand's fiscal year begins, as that of the United States does.
constexpr int october = 10;
constexpr int firstWeekOfOctober = 40;
/// Where Thailand's school year begins.
constexpr int may = 5;

/// The first month of a quarter that spells them out, as "Q1 (Oct-Dec)" does.
std::optional<int> firstMonthSpelledOut(std::string_view cell) {
    static const QRegularExpression dash(R"([-–—/]|\bto\b|ถึง)");
    std::vector<int> months;
    for (const QString& piece : qs(plainCell(cell)).split(dash))
        if (const std::optional<int> month = monthInTitle(piece.toStdString()))
            months.push_back(*month);
    const bool quarter =
        months.size() > 1 &&
        (months.back() - months.front() + monthsInYear) % monthsInYear == monthsInQuarter - 1;
    return quarter ? std::optional(months.front()) : std::nullopt;
}

bool givesMonthByNumber(const RowTime* moment) {
    return moment->text.isWhole(1, monthsInYear) ||
           (moment->text.shape == TimeText::Shape::Month && !moment->text.year &&
            moment->cells.main.find_first_of("0123456789") != std::string_view::npos);
}

class PeriodPlacer {
public:
    PeriodPlacer(std::vector<RowTime>& moments, PeriodUnit unit, const TimeContext& context, ImportLog& log)
        : unit_(unit), context_(context), log_(log), used_(log.used), all_(moments) {
        // Among single years, two together head their total.
        const auto isSpan = [](const RowTime& moment) { return moment.text.season; };
        const bool singleYears =
            unit == PeriodUnit::Year && 2 * std::ranges::count_if(moments, isSpan) < std::ssize(moments);
        for (RowTime& moment : moments) {
            moment.time.reset();
            const std::optional<PeriodLabel> label = labelOf(moment, unit);
            if (label && !(singleYears && label->season) && (label->year || !context.yearHeading)) {
                labels_.push_back(*label);
                moments_.push_back(&moment);
            }
        }
    }

    Result<TimeAxis> run() {
        if (labels_.empty())
            return message("no-dates", "No row has a date or time under “%1”.").with(used_.time);
        takeNamedMonths();
        if (auto error = supplyYears())
            return *error;
        convertYears();
        moveToLastYear();
        takeMonthsOfQuarters();
        if (unit_ == PeriodUnit::Week)
            moveWeeksAtNewYear();
        if (auto error = chooseYearKind())
            return *error;
        if (auto error = unit_ == PeriodUnit::Week ? placeWeeks() : placeMonths())
            return *error;
        stateYears();
        return axis_;
    }

private:
    [[nodiscard]] Message about(const Message& pattern) const {
        return pattern.with(moments_[0]->cells.text(), moments_[0]->line);
    }
    [[nodiscard]] Message yearNeeded() const {
        return about(message("year-needed", "“%1” on line %2 has no year, and the table names none for it."));
    }

    /// A month's number may count from the start of any year. Its name is that of the calendar.
    void takeNamedMonths() {
        if (unit_ != PeriodUnit::Month || !std::ranges::all_of(moments_, givesMonthByNumber))
            return;
        std::vector<int> months;
        for (const RowTime* moment : moments_)
            if (const TimeText name = scanTime(moment->witness);
                name.shape == TimeText::Shape::Month && !name.year)
                months.push_back(name.number);
        monthsAreNumbered_ = months.size() < labels_.size();
        for (std::size_t i = 0; !monthsAreNumbered_ && i < labels_.size(); ++i)
            labels_[i].number = months[i];
    }

    void takeMonthsOfQuarters() {
        if (unit_ != PeriodUnit::Quarter)
            return;
        for (std::size_t i = 0; i < labels_.size() && !firstQuarterBegins_; ++i)
            if (const std::optional<int> month = firstMonthSpelledOut(moments_[i]->cells.main))
                firstQuarterBegins_ =
                    (*month - 1 + monthsInYear - monthsInQuarter * (labels_[i].number - 1)) % monthsInYear +
                    1;
    }

    /// Whether month 1 is the first of the fiscal year. Warns where it may be, and nothing says so.
    bool countsMonthsFromOpening() {
        if (!monthsAreNumbered_ || beginning() == 1)
            return false;
        const std::optional<MonthOne>& stated = used_.monthOne;
        if (!stated && (used_.yearKind != YearKind::Fiscal || yearOrderOf(labels_, unit_).begins))
            return false;
        const bool fiscal =
            stated ? stated == MonthOne::Opening : context_.yearHeading && namesFiscalYears(context_.heading);
        if (fiscal)
            log_.state(message("reading-fiscal-months", "Month 1 is the first of the fiscal year."));
        else if (!stated && std::ranges::count(labels_, 1, &PeriodLabel::number) > 0)
            log_.warn(
                message(
                    "months-of-calendar",
                    "Month 1 under “%1” was taken as January, though it may be the first month of the fiscal year.")
                    .with(context_.heading));
        return fiscal;
    }

    std::optional<Message> supplyYears() {
        const auto yearless =
            std::ranges::count_if(labels_, [](const PeriodLabel& label) { return !label.year; });
        if (yearless == 0)
            return std::nullopt;
        const std::optional<TitleYear> implied = impliedYear(context_);
        const bool fiscal = implied ? implied->fiscal : namesFiscalYears(context_.title);
        std::optional<TitleYear> year =
            used_.year ? TitleYear{.year = *used_.year, .fiscal = fiscal} : implied;
        // Two years in a title are those of two rounds of months, if there are two.
        if (year && std::ranges::any_of(moments_, [](const RowTime* moment) { return moment->round > 0; }))
            year->season = false;
        const bool inBlocks =
            std::ranges::any_of(moments_, [](const RowTime* moment) { return !moment->cells.year.empty(); });
        // Among times that name their year, one that does not is a slip.
        if (!inBlocks && 2 * yearless < std::ssize(labels_)) {
            for (std::size_t i = 0; i < labels_.size(); ++i)
                moments_[i] = labels_[i].year ? moments_[i] : nullptr;
            std::erase(moments_, nullptr);
            std::erase_if(labels_, [](const PeriodLabel& label) { return !label.year; });
            return std::nullopt;
        }
        if (!year ||
            (year->season && !year->fiscal && !yearOrderOf(labels_, unit_).begins && !used_.yearBegins))
            return yearNeeded();
        for (std::size_t i = 0; i < labels_.size(); ++i)
            if (PeriodLabel& label = labels_[i]; !label.year)
                label = {year->year + moments_[i]->round, label.number, label.day, year->season,
                         year->fiscal};
        axis_.yearIsImplied = true;
        if (!used_.year)
            log_.state(message("reading-title-year", "The year %1 is taken from the title or a heading.")
                           .with(year->year));
        return std::nullopt;
    }

    void convertYears() {
        constexpr int firstBuddhistYear = 2400;
        bool told = used_.years != ShortYears::Automatic;
        for (std::size_t i = 0; i < labels_.size(); ++i) {
            const int written = *labels_[i].year;
            const int year = commonYear(written, used_.years);
            const bool buddhist = written >= firstBuddhistYear || (written < 100 && year % 100 != written);
            thai_ = thai_ || buddhist;
            labels_[i].year = year;
            // Two digits in the tens and twenties are seldom anything but this century's.
            constexpr int firstDoubtful = 30;
            if (told || written >= 100 || (written < firstDoubtful && !context_.yearHeading))
                continue;
            told = true;
            const bool yearApart = axis_.yearIsImplied || !moments_[i]->cells.year.empty();
            log_.warn((buddhist
                           ? message("assumed-buddhist-years",
                                     "Two-digit years were taken as Buddhist: “%1” is %2.")
                           : message("assumed-common-years",
                                     "Two-digit years were taken to be of the common era: “%1” is in %2."))
                          .with(yearApart ? std::to_string(written) : moments_[i]->cells.text(), year));
        }
    }

    /// The year of a title is that of the report, which gives last year's values for comparison.
    void moveToLastYear() {
        const bool titled =
            !context_.yearHeading && (axis_.yearIsImplied || !moments_[0]->cells.year.empty());
        if (!context_.ofLastYear || !titled || used_.year)
            return;
        for (PeriodLabel& label : labels_)
            --*label.year;
        axis_.movedBack = true;
    }

    /// A program that pairs a date's year with its ISO week puts the first days of January in week 52 or 53
    /// of the new year, ahead of its week 1; and the last days of December in week 1 of the old year.
    void moveWeeksAtNewYear() {
        if (used_.yearKind.value_or(YearKind::Calendar) != YearKind::Calendar || !context_.yearHeading ||
            isCalledFiscal() || isCalledSeason())
            return;
        for (std::size_t i = 0; i + 1 < labels_.size(); ++i) {
            PeriodLabel& label = labels_[i];
            const bool closesYear = i > 0 && label.number == 1 && labels_[i - 1].year == label.year &&
                                    labels_[i - 1].number >= periodsInYear(unit_);
            if (closesYear && labels_[i + 1].year == *label.year + 1 && labels_[i + 1].number == 2) {
                ++*label.year;
                continue;
            }
            const std::optional<Date> start = startOfWeek(*label.year - 1, label.number, WeekRule::Iso);
            const bool holdsNewYear = start && (*start + 6).parts().year == label.year;
            if (!holdsNewYear || labels_[i + 1].year != label.year || labels_[i + 1].number != 1 ||
                (i > 0 && labels_[i - 1].year == label.year))
                continue;
            --*label.year;
            if (moments_[i]->rows > 0)
                log_.warn(
                    message(
                        "week-of-last-year",
                        "“%1” on line %2 comes before week 1, so it was taken as the last week of the year before.")
                        .with(moments_[i]->cells.text(), moments_[i]->line));
        }
    }

    [[nodiscard]] const std::string& yearHeading() const {
        return context_.yearHeading ? *context_.yearHeading : context_.heading;
    }
    [[nodiscard]] bool isCalledFiscal() const {
        return namesFiscalYears(yearHeading()) || std::ranges::any_of(labels_, &PeriodLabel::fiscal);
    }
    [[nodiscard]] bool isCalledSeason() const { return std::ranges::any_of(labels_, &PeriodLabel::season); }

    std::optional<Message> chooseYearKind() {
        // A time that is written whole, as 2023-01 is, has the year of the calendar.
        const bool yearApart = context_.yearHeading || axis_.yearIsImplied ||
                               !moments_[0]->cells.year.empty() || isCalledSeason();
        YearOrder order = unit_ == PeriodUnit::Year || !yearApart ? YearOrder() : yearOrderOf(labels_, unit_);
        if (context_.listsCases && axis_.yearIsImplied)
            if (const std::optional<int> begins = beginningAcrossNewYear(labels_, unit_))
                order.begins = begins;
        const bool spelledOut = firstQuarterBegins_.value_or(1) > 1;
        if (spelledOut)
            order = {firstQuarterBegins_, false};
        if (!used_.yearKind) {
            const Result<YearKind> kind = guessYearKind(order);
            if (!kind)
                return kind.error();
            used_.yearKind = *kind;
        }
        if (used_.yearKind == YearKind::Calendar)
            return std::nullopt;
        if (!used_.yearBegins)
            used_.yearBegins = spelledOut ? firstQuarterBegins_ : guessBeginning(order);
        const int most = unit_ == PeriodUnit::Week ? periodsInYear(unit_) + 1 : monthsInYear;
        if (!used_.yearBegins || *used_.yearBegins < 1 || *used_.yearBegins > most)
            return about(message(
                "year-begins-needed",
                "The year of “%1” on line %2 runs across New Year, and the week or month with which it begins cannot be told."));
        return std::nullopt;
    }

    Result<YearKind> guessYearKind(const YearOrder& order) {
        const Message doubt = about(message(
            "ambiguous-year-kind",
            "Whether the year of “%1” on line %2 is a calendar year, a fiscal year or a season cannot be told."));
        if (isCalledSeason())
            return YearKind::Season;
        const bool titled = namesFiscalYears(context_.title);
        const bool thai = thai_ || mentions(yearHeading() + context_.title, {"ปีงบ"});
        if (isCalledFiscal() ||
            (titled && (order.begins || unit_ == PeriodUnit::Year || unit_ == PeriodUnit::Quarter))) {
            // Fiscal weeks may be counted from October, and some countries name the year for its start.
            const bool inCalendarOrder = order.changesAtJanuary && !hasAWholeYear();
            const bool unsure =
                unit_ == PeriodUnit::Week
                    ? !order.begins
                    : (inCalendarOrder && unit_ != PeriodUnit::Quarter) || (!thai && order.begins == 4);
            return unsure ? Result<YearKind>(doubt) : YearKind::Fiscal;
        }
        if (!order.begins && mayNameBudgetYears(order))
            return doubt;
        if (!order.begins) {
            const std::optional<YearKind> kind = kindWithinOneYear(order);
            return kind ? Result<YearKind>(*kind) : doubt;
        }
        if (endsAsTitleSays(order))
            return YearKind::Fiscal;
        if (namesSeasons(yearHeading() + ' ' + context_.title) || used_.year)
            return YearKind::Season;
        if (!thai || order.begins != october || unit_ == PeriodUnit::Week)
            return doubt;
        log_.warn(message("assumed-fiscal-years",
                          "The months run from October to September, so the years were taken as fiscal."));
        return YearKind::Fiscal;
    }

    [[nodiscard]] bool titleGivesYears() const { return axis_.yearIsImplied && !used_.year; }
    [[nodiscard]] bool isThaiSchoolYear() const {
        return thai_ && unit_ == PeriodUnit::Month && titleGivesYears() && namesSchoolYears(context_.title);
    }

    /// Of weeks or months that do not run across New Year. They may still be the later part of a season.
    std::optional<YearKind> kindWithinOneYear(const YearOrder& order) {
        if (order.changesAtJanuary)
            return YearKind::Calendar;
        if (namesSeasons(yearHeading()))
            return std::nullopt;
        if (!titleGivesYears() || !namesSeasons(context_.title))
            return YearKind::Calendar;
        const auto [first, last] = std::ranges::minmax(labels_, {}, &PeriodLabel::number);
        if (isThaiSchoolYear() && (last.number < may || first.number >= may))
            return YearKind::Season;
        if (namesSchoolYears(context_.title))
            return std::nullopt;
        if (2 * last.number <= periodsInYear(unit_))
            log_.warn(message("season-in-title",
                              "The title names a season, but its year was read as that of the calendar."));
        return YearKind::Calendar;
    }

    /// "The 12 months to June 2023" are named for the year in which they end, as a fiscal year is.
    [[nodiscard]] bool endsAsTitleSays(const YearOrder& order) const {
        const std::optional<Date> end = lastDayInTitle(context_.title);
        if (!end || unit_ != PeriodUnit::Month || !titleGivesYears())
            return false;
        int lastMonth = 0;
        for (const PeriodLabel& label : labels_)
            if (label.number < order.begins)
                lastMonth = std::max(lastMonth, label.number);
        return end->parts().month == lastMonth && end->parts().year == labels_[0].year;
    }

    /// Thai health databases have b_year for the budget year, but the letter may also stand for Buddhist.
    [[nodiscard]] bool mayNameBudgetYears(const YearOrder& order) const {
        static const QRegularExpression heading("^(b|bg|bdg|budget)[ _.]?(year|yr)$");
        return qs(yearHeading()).toLower().contains(heading) && !firstQuarterBegins_ &&
               (unit_ == PeriodUnit::Quarter || !order.changesAtJanuary);
    }

    /// A year with all its months may just be sorted by their numbers.
    [[nodiscard]] bool hasAWholeYear() const {
        std::map<int, int> counts;
        for (const PeriodLabel& label : labels_)
            ++counts[*label.year];
        return std::ranges::any_of(counts, [](const auto& entry) { return entry.second >= monthsInYear; });
    }

    [[nodiscard]] std::optional<int> guessBeginning(const YearOrder& order) const {
        const bool weeks = unit_ == PeriodUnit::Week;
        const bool thai = thai_ || mentions(yearHeading() + context_.title, {"ปีงบ"});
        // Months that run on from before October are of some other year than Thailand's fiscal one.
        const bool ownOrder =
            order.begins &&
            (weeks || (unit_ == PeriodUnit::Month && *order.begins < october && !isCalledFiscal()));
        if (thai && (used_.yearKind == YearKind::Fiscal || isCalledFiscal()) && !ownOrder)
            return weeks ? firstWeekOfOctober : october;
        if (order.begins)
            return unit_ == PeriodUnit::Quarter ? monthsInQuarter * (*order.begins - 1) + 1 : *order.begins;
        if (isThaiSchoolYear())
            return may;
        if (used_.yearKind == YearKind::Fiscal || unit_ == PeriodUnit::Year || unit_ == PeriodUnit::Quarter)
            return std::nullopt;
        // A winter season that leaves out the middle of the year is the same wherever in that it begins.
        const int from = weeks ? 23 : 6;
        const int to = weeks ? 35 : 8;
        const bool winter = std::ranges::none_of(
            labels_, [&](const PeriodLabel& label) { return label.number >= from && label.number <= to; });
        return winter ? std::optional(to + 1) : std::nullopt;
    }

    /// The calendar year in which a fiscal year or a season begins.
    [[nodiscard]] int openingYear(const PeriodLabel& label) const {
        const bool namedForEnd = used_.yearKind == YearKind::Fiscal && !label.season && used_.yearBegins > 1;
        return *label.year - (namedForEnd ? 1 : 0);
    }

    [[nodiscard]] int beginning() const {
        return used_.yearKind == YearKind::Calendar ? 1 : *used_.yearBegins;
    }

    [[nodiscard]] int calendarYear(const PeriodLabel& label) const {
        return openingYear(label) + (beginning() > 1 && label.number < beginning() ? 1 : 0);
    }

    std::optional<Message> placeWeeks() {
        std::vector<NumberedWeek> weeks;
        for (std::size_t i = 0; i < labels_.size(); ++i)
            weeks.push_back({calendarYear(labels_[i]), labels_[i].number, moments_[i]});
        const Result<WeekRule> rule = used_.weeks ? *used_.weeks : weighWeekRules(weeks, context_, log_);
        if (!rule)
            return rule.error();
        used_.weeks = *rule;
        axis_.weeks = *rule;
        for (std::size_t i = 0; i < weeks.size(); ++i)
            if (const std::optional<Date> start = startOfWeek(weeks[i].year, weeks[i].week, *rule))
                moments_[i]->time = start->day;
        log_.state(weekRuleSentence(*rule));
        return std::nullopt;
    }

    std::optional<Message> placeMonths() {
        constexpr std::array lengths{0, 0, 1, monthsInQuarter, monthsInYear};
        axis_.months = lengths.at(static_cast<std::size_t>(unit_));
        // The quarters of a fiscal year are counted from its start, unless they run past the fourth.
        const bool fromOpening =
            unit_ == PeriodUnit::Year || countsMonthsFromOpening() ||
            (unit_ == PeriodUnit::Quarter && !firstQuarterBegins_ && !yearOrderOf(labels_, unit_).begins);
        for (std::size_t i = 0; i < labels_.size(); ++i) {
            PeriodLabel label = labels_[i];
            const int offset = std::max(axis_.months, 1) * (label.number - 1);
            label.number = (offset + firstQuarterBegins_.value_or(1) - 1) % monthsInYear + 1;
            const std::optional<Date> date =
                fromOpening ? Date::fromParts({openingYear(label), beginning(), 1})
                            : Date::fromParts({calendarYear(label), label.number,
                                               unit_ == PeriodUnit::Day ? label.day : 1});
            if (date)
                moments_[i]->time = monthsAfter(*date, fromOpening ? offset : 0).day;
        }
        const std::array sentences{message("reading-dates", "The times are dates."), Message(),
                                   message("reading-months", "The times are months."),
                                   message("reading-quarters", "The times are quarters."),
                                   message("reading-years", "The times are years.")};
        log_.state(sentences.at(static_cast<std::size_t>(unit_)));
        if (unit_ == PeriodUnit::Year && beginning() == 1 &&
            moments_[0]->text.shape == TimeText::Shape::Number)
            warnOfCalendarYears(all_, log_);
        return std::nullopt;
    }

    void stateYears() {
        if (used_.yearKind == YearKind::Calendar)
            return;
        log_.state(used_.yearKind == YearKind::Fiscal
                       ? message("reading-fiscal", "Each fiscal year is named for the year in which it ends.")
                       : message("reading-season", "Each season is named for the year in which it begins."));
        log_.state((unit_ == PeriodUnit::Week ? message("reading-begins-week", "It begins with week %1.")
                                              : message("reading-begins-month", "It begins with month %1."))
                       .with(beginning()));
    }

    PeriodUnit unit_;
    const TimeContext& context_;
    ImportLog& log_;
    ImportOptions& used_;
    const std::vector<RowTime>& all_;
    std::vector<PeriodLabel> labels_;
    std::vector<RowTime*> moments_; ///< Of each label.
    bool thai_ = false;
    bool monthsAreNumbered_ = false;        ///< And nothing gives their names.
    std::optional<int> firstQuarterBegins_; ///< Its month, if the quarters spell theirs out.
    TimeAxis axis_;
};

} // namespace

Result<TimeAxis> placePeriods(std::vector<RowTime>& moments, PeriodUnit unit, const TimeContext& context,
                              ImportLog& log) {
    return PeriodPlacer(moments, unit, context, log).run();
}

std::optional<TitleYear> impliedYear(const TimeContext& context) {
    for (const std::string& text :
         {context.valueHeading, context.heading, context.title, context.sheetName}) {
        if (std::optional<TitleYear> year = yearInTitle(text)) {
            year->fiscal = year->fiscal || namesFiscalYears(context.title);
            return year;
        }
    }
    return std::nullopt;
}

bool needsCalendar(const std::vector<RowTime>& moments, PeriodUnit unit, const TimeContext& context) {
    std::vector<PeriodLabel> labels;
    for (const RowTime& moment : moments)
        if (const std::optional<PeriodLabel> label = labelOf(moment, unit))
            labels.push_back(*label);
    if (std::ranges::any_of(labels, [](const PeriodLabel& label) { return label.year.has_value(); }) ||
        yearOrderOf(labels, unit).begins || (context.listsCases && beginningAcrossNewYear(labels, unit)))
        return true;
    // "Plague in Bombay, 1906" may well count the weeks of the outbreak.
    const std::optional<TitleYear> year = impliedYear(context);
    const bool wholeYear = std::ssize(labels) >= periodsInYear(unit);
    return year && (year->called || wholeYear || context.acrossHeader || unit == PeriodUnit::Month ||
                    weekRuleNamed(context.heading) || weekRuleSuggested(context.heading));
}

void warnOfCalendarYears(const std::vector<RowTime>& moments, ImportLog& log) {
    const auto first =
        std::ranges::find_if(moments, [](const RowTime& moment) { return moment.time && moment.rows > 0; });
    if (first != moments.end())
        log.warn(message("calendar-years", "The numbers under “%1” were read as calendar years: “%2” is %3.")
                     .with(log.used.time, first->cells.text(), Date::containing(*first->time).iso()));
}

} // namespace episiam
