#include "core/formats/tables/detail/tally.h"

#include "core/base/limits.h"
#include "core/base/number.h"
#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/formats/tables/detail/count_intervals.h"
#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/part_labels.h"
#include "core/formats/tables/detail/part_totals.h"
#include "core/formats/tables/detail/rounds.h"
#include "core/formats/tables/detail/total_rows.h"
#include "core/formats/tables/detail/value_marks.h"
#include "core/text/language.h"

#include <QRegularExpression>

#include <algorithm>
#include <unordered_map>

namespace episiam {
namespace {

class ValueTallier {
public:
    ValueTallier(GatheredRows& rows, const SurveyedSheet& source, const ColumnRoles& roles, TimeAxis& axis,
                 ImportLog& log)
        : rows_(rows), source_(source), roles_(roles), axis_(axis), log_(log), used_(log.used) {}

    Result<TimeTally> run() {
        if (auto error = readNumbers())
            return *error;
        if (auto error = axis_.ends.empty() ? std::nullopt : separateNestedPeriods(rows_, axis_, log_))
            return *error;
        const bool repeatsStated = used_.repeats.has_value();
        if (used_.totals != TotalRows::Add)
            dropSubsets(rows_, log_);
        if (auto error = repeatsStated ? std::nullopt : refuseUnlikeRows())
            return *error;
        if (!chooseRepeats())
            dropEqualRows();
        // Numbers that count off the rows of each year are likelier to be its weeks or months than its parts.
        if (roles_.timeIsGuessed && axis_.months == 12 && index_ &&
            source_.survey.columns[*index_].values.size() > 2 &&
            !headsAmounts(source_.survey.columns[*index_].name))
            return message("finer-time",
                           "Each year has several rows, and “%1” may number their weeks or months.")
                .with(source_.survey.columns[*index_].name);
        const std::vector<std::string> headings = headingsOfParts();
        const Result<std::set<double>> standIns = separateTotals(rows_, headings, axis_.dated, log_);
        if (!standIns)
            return standIns.error();
        const std::size_t added = addUp();
        if (added > 0) {
            const std::vector<std::string> across = headingsAddedAcross(headings);
            if (const std::optional<std::string> rate = nameOfRate();
                rate && !repeatsStated && !across.empty())
                return message("rates-added",
                               "“%1” is a rate or a share, so it was not added up across “%2”.")
                    .with(*rate, across[0]);
            reportRepeats(added, across);
            warnOfMixedGroups(rows_, log_);
            warnOfSnapshots();
            dropIncompleteTotals(*standIns);
        }
        if (tally_.values.size() + tally_.replicates.size() > limits::seriesPoints)
            return tooManyPoints();
        return std::move(tally_);
    }

private:
    [[nodiscard]] double timeOf(const ValueEntry& entry) const { return *rows_.momentOf(entry).time; }

    [[nodiscard]] std::vector<std::string> namesOfColumns() const {
        std::vector<std::string> headings;
        for (const std::size_t column : roles_.names)
            headings.push_back(source_.survey.columns[column].name);
        return headings;
    }

    /// Of the columns that name the parts. Where none does, and one of codes numbers them, that takes their
    /// place.
    std::vector<std::string> headingsOfParts() {
        const bool named = !rows_.names.empty() && rows_.names[0].size() > 1;
        if (named || !isNumbered() || used_.repeats != RepeatedTimes::Parts)
            return namesOfColumns();
        std::unordered_map<std::string_view, std::size_t> parts;
        std::vector<std::string_view> codes;
        for (ValueEntry& entry : rows_.entries) {
            const auto [part, added] = parts.try_emplace(entry.index, codes.size());
            if (added)
                codes.push_back(entry.index);
            entry.part = part->second;
        }
        rows_.names = {codes};
        return {source_.survey.columns[*index_].name};
    }

    /// Whether the entries hold the cells of the column that numbers the rows of each time.
    [[nodiscard]] bool isNumbered() const {
        return index_ && index_ == roles_.indexColumn(source_.survey, source_.survey.rowsSeen);
    }

    std::optional<Message> readNumbers() {
        if (hasQualifiedNumbers(source_.survey.columns[*roles_.value]))
            takeOffQualifiers(rows_, log_);
        DecimalEvidence evidence;
        for (const ValueEntry& entry : rows_.entries)
            evidence.add(entry.cell);
        used_.decimal = used_.decimal ? used_.decimal : evidence.verdict(source_.sheet->separator == ';');
        if (!used_.decimal)
            return message("ambiguous-decimal", "The decimal mark cannot be told: “%1” could be %2 or %3.")
                .with(evidence.example(), formatNumber(*readNumber(evidence.example(), DecimalMark::Point)),
                      formatNumber(*readNumber(evidence.example(), DecimalMark::Comma)))
                .at({.line = std::ranges::find(rows_.entries, evidence.example(), &ValueEntry::cell)->line});
        for (ValueEntry& entry : rows_.entries) {
            entry.value = isDash(entry.cell) && used_.dashIsZero ? 0 : readNumber(entry.cell, *used_.decimal);
            // A table of whole years may have a place for week 53 or 31 February in each, and nothing in it.
            if (const RowTime& moment = rows_.momentOf(entry);
                !moment.time && (entry.value.value_or(0) != 0 || source_.survey.wideHeader.empty()))
                log_.leaveOut(entry.line, notATime(moment.cells.text()));
        }
        std::erase_if(rows_.entries, [&](const ValueEntry& entry) { return !rows_.momentOf(entry).time; });
        return std::nullopt;
    }

    /// Some rows at one time can be neither parts nor replicates.
    std::optional<Message> refuseUnlikeRows() {
        if (auto error = refuseUnlikeParts(rows_, namesOfColumns()))
            return error;
        const bool mayComeRound = axis_.yearIsImplied && !roles_.numbersRows(source_.survey);
        return mayComeRound ? dropRepeatingBlocks(rows_, log_) : std::nullopt;
    }

    /// Whether each part has one row at each time, but for exact copies.
    [[nodiscard]] bool hasOneRowForEachPart() const {
        std::map<std::pair<std::size_t, std::size_t>, std::size_t> contents;
        return std::ranges::all_of(rows_.entries, [&](const ValueEntry& entry) {
            const RowIdentity& row = entry.identity;
            return contents.try_emplace({row.moment, row.part}, row.contents).first->second == row.contents;
        });
    }

    /// Returns whether rows that are just the same are to be kept: among replicates, two may well agree.
    bool chooseRepeats() {
        // One time may be written in two ways.
        std::unordered_map<double, std::size_t> firstAt;
        Repetition found(rows_.moments.size());
        for (const ValueEntry& entry : rows_.entries) {
            RowIdentity identity = entry.identity;
            identity.moment = firstAt.try_emplace(timeOf(entry), identity.moment).first->second;
            found.add(identity);
        }
        times_ = firstAt.size();
        const std::optional<std::size_t> index = roles_.indexColumn(source_.survey, found.mostRows());
        partsOfReplicates_ = found.hasNamedReplicates() && found.hasNamedParts();
        if (found.repeatedShare() > 0 && (!found.hasNamedParts() || axis_.months != 12))
            index_ = index;
        std::optional<RepeatedTimes>& repeats = used_.repeats;
        if (repeats || found.repeatedShare() == 0)
            return repeats == RepeatedTimes::Replicates;

        const Series::Measure measure = used_.measure.value_or(guessMeasure({.name = roles_.seriesName}));
        const bool isState = measure == Series::Measure::Stock || measure == Series::Measure::Cumulative;
        // With no column to say, dated counts that repeat unevenly are several reports of one day's cases.
        const bool lookLikeReplicates = !axis_.dated || isState || found.isEven();
        const bool replicates =
            found.hasNamedReplicates() || (!found.hasNamedParts() && !index && lookLikeReplicates);
        repeats = replicates ? RepeatedTimes::Replicates : RepeatedTimes::Parts;
        return replicates && found.repeatedShare() >= 0.5;
    }

    void dropEqualRows() {
        if (times_ == rows_.entries.size())
            return;
        // Many equal rows are cases that happen to look alike. A few are slips.
        std::unordered_map<std::size_t, int> firstLines;
        std::size_t repeats = 0;
        std::optional<int> copiedCount; // The first line that repeats a count of more than one case.
        for (const ValueEntry& entry : rows_.entries) {
            const bool copy = !firstLines.try_emplace(entry.identity.contents, entry.line).second;
            repeats += copy ? 1 : 0;
            if (copy && !copiedCount && entry.value.value_or(0) > 1)
                copiedCount = entry.line;
        }
        const bool slips = repeats <= rows_.entries.size() / 20 ||
                           firstLines.size() <= rows_.moments.size() ||
                           (copiedCount && hasOneRowForEachPart());
        if (!slips && copiedCount && used_.repeats == RepeatedTimes::Parts)
            log_.warn(
                message(
                    "duplicates-kept",
                    "Line %1 repeats an earlier row exactly, and was added like the rest. Such rows in all: %2.")
                    .with(*copiedCount, repeats));
        if (repeats == 0 || !slips)
            return;
        const std::size_t dropped = rows_.drop(
            log_, message("row-duplicate", "It repeats an earlier row."),
            [&](const ValueEntry& entry) { return firstLines[entry.identity.contents] != entry.line; });
        if (dropped > 0)
            log_.warn(
                message("duplicates-dropped", "Rows that repeat an earlier row exactly were left out: %1.")
                    .with(dropped));
    }

    /// Returns how many values were added to an earlier one.
    std::size_t addUp() {
        std::size_t dashes = 0;
        std::size_t taken = 0;
        for (const ValueEntry& entry : rows_.entries) {
            if (!entry.value) {
                log_.leaveOut(entry.line, isMissingText(entry.cell) || isDash(entry.cell)
                                              ? message("row-no-value", "Its value is missing.")
                                              : message("not-a-number", "“%1” is not a number.")
                                                    .with(excerpt(plainCell(entry.cell))));
                continue;
            }
            dashes += isDash(entry.cell) ? 1 : 0;
            ++taken;
            if (used_.repeats == RepeatedTimes::Replicates)
                tally_.replicates[{timeOf(entry), partsOfReplicates_ ? entry.identity.replicate : taken}] +=
                    *entry.value;
            else
                tally_.values[timeOf(entry)] += *entry.value;
        }
        warnOfMarkedNumbers(rows_, log_);
        warnOfMissingCode(rows_, source_.survey.columns[*roles_.value], tally_.values, log_);
        if (dashes > 0)
            log_.warn(message("dash-as-zero", "A dash was read as 0. Dashes in all: %1.").with(dashes));
        return taken - tally_.values.size() - tally_.replicates.size();
    }

    [[nodiscard]] std::vector<std::string>
    headingsAddedAcross(const std::vector<std::string>& headings) const {
        std::vector<std::string> across;
        for (std::size_t column = 0; column < rows_.names.size(); ++column) {
            std::map<double, std::string_view> firstLabels;
            const auto differs = [&](const ValueEntry& entry) {
                const std::string_view label = rows_.names[column][entry.part];
                return firstLabels.try_emplace(timeOf(entry), label).first->second != label;
            };
            if (std::ranges::any_of(rows_.entries, differs))
                across.push_back(headings[column]);
        }
        if (across.empty() && index_)
            across.push_back(source_.survey.columns[*index_].name);
        return across;
    }

    /// The heading or label that says the values are rates.
    [[nodiscard]] std::optional<std::string> nameOfRate() const {
        std::vector<std::string> names{source_.survey.columns[*roles_.value].name};
        for (const ColumnRoles::Filter& filter : roles_.filters)
            names.push_back(filter.value);
        const auto found = std::ranges::find_if(names, namesRates);
        return found == names.end() ? std::nullopt : std::optional(*found);
    }

    /// An archive has the whole series again for each day on which it was published.
    void warnOfSnapshots() {
        static const QRegularExpression snapshot("^as[ _]?(of|at)|snapshot|vintage|version|ข้อมูล ?ณ|^ณ วัน");
        for (const std::size_t column : roles_.otherDates) {
            const auto& dates = source_.survey.columns[column];
            const bool chosen = std::ranges::count(roles_.filters, column, &ColumnRoles::Filter::column) > 0;
            if (!chosen && dates.values.size() > 1 && qs(dates.name).toLower().contains(snapshot))
                log_.warn(
                    message(
                        "snapshots-added",
                        "The dates under “%1” may mark versions of the same counts, which were added up. If so, choose the rows of one date.")
                        .with(dates.name));
        }
    }

    void reportRepeats(std::size_t added, const std::vector<std::string>& across) {
        if (across.empty())
            log_.warn(message("duplicates-added",
                              "Rows that repeat an earlier time with other contents were added to it: %1.")
                          .with(added));
        else
            log_.warn(message("groups-added", "Rows with the same time were added up across “%1”.")
                          .with(joined(across, "”, “")));
    }

    [[nodiscard]] std::string listOfTimes(const std::set<double>& times) const {
        constexpr std::size_t mostNamed = 12;
        std::vector<std::string> texts;
        for (auto time = times.begin(); time != times.end() && texts.size() < mostNamed; ++time)
            texts.push_back(tableTimeText({.dated = axis_.dated}, *time));
        return joined(texts) + (times.size() > mostNamed ? ", …" : "");
    }

    /// At the times of `standIns` a total takes the place of the parts, so none is lacking.
    void dropIncompleteTotals(const std::set<double>& standIns) {
        const bool numbered = isNumbered();
        const auto replicateOf = [&](const ValueEntry& entry) {
            return partsOfReplicates_ && used_.repeats == RepeatedTimes::Replicates ? entry.identity.replicate
                                                                                    : 0;
        };
        std::map<std::size_t, PartTotals> totals;
        for (const ValueEntry& entry : rows_.entries)
            if (!standIns.contains(timeOf(entry)))
                totals[replicateOf(entry)].add(
                    timeOf(entry), entry.part + (numbered ? std::hash<std::string_view>()(entry.index) : 0),
                    entry.value);

        PartTotals::Lacking all;
        std::set<std::pair<double, std::size_t>> dropped;
        for (const auto& [replicate, parts] : totals) {
            PartTotals::Lacking found = parts.lacking();
            for (const double time : found.incomplete) {
                tally_.values.erase(time);
                tally_.replicates.erase({time, replicate});
                dropped.emplace(time, replicate);
            }
            all.incomplete.merge(found.incomplete);
            all.takenAsZero.merge(found.takenAsZero);
        }
        rows_.drop(log_, message("row-part-missing", "Another part of its total is missing."),
                   [&](const ValueEntry& entry) {
                       return dropped.contains({timeOf(entry), replicateOf(entry)}) && entry.value;
                   });
        if (!all.incomplete.empty())
            log_.warn(
                message(
                    "incomplete-totals",
                    "A part that is nearly always there is missing at %1, so those totals are left out as missing. Times in all: %2.")
                    .with(listOfTimes(all.incomplete), all.incomplete.size()));
        if (!all.takenAsZero.empty())
            log_.warn(
                message(
                    "absent-parts",
                    "A part that is usually there has no value at %1, and was taken to add nothing. Times in all: %2.")
                    .with(listOfTimes(all.takenAsZero), all.takenAsZero.size()));
    }

    GatheredRows& rows_;
    const SurveyedSheet& source_;
    const ColumnRoles& roles_;
    TimeAxis& axis_;
    ImportLog& log_;
    ImportOptions& used_;
    std::size_t times_ = 0;
    std::optional<std::size_t> index_; ///< A column that seems to number the rows of each time.
    bool partsOfReplicates_ = false;   ///< Each replicate has rows of its own to add up.
    TimeTally tally_;
};

} // namespace

Result<TimeTally> tallyValues(GatheredRows& rows, const SurveyedSheet& source, const ColumnRoles& roles,
                              TimeAxis& axis, ImportLog& log) {
    return ValueTallier(rows, source, roles, axis, log).run();
}

} // namespace episiam
