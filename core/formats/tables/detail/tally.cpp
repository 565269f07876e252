#include "core/formats/tables/detail/tally.h"

#include "core/base/limits.h"
#include "core/base/number.h"
#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/formats/tables/detail/count_intervals.h"
#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/part_totals.h"
#include "core/formats/tables/detail/total_rows.h"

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
        if (auto error = used_.repeats ? std::nullopt : refuseUnlikeRows())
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
            reportRepeats(added, headings);
            dropIncompleteTotals(*standIns);
        }
        if (tally_.values.size() + tally_.replicates.size() > limits::seriesPoints)
            return tooManyPoints();
        return std::move(tally_);
    }

private:
    [[nodiscard]] double timeOf(const ValueEntry& entry) const { return *rows_.momentOf(entry).time; }

    /// Of the columns that name the parts. Where none does, and one of codes numbers them, that takes their
    /// place.
    std::vector<std::string> headingsOfParts() {
        std::vector<std::string> headings;
        for (const std::size_t column : roles_.names)
            headings.push_back(source_.survey.columns[column].name);
        const bool named = !rows_.names.empty() && rows_.names[0].size() > 1;
        if (named || !isNumbered() || used_.repeats != RepeatedTimes::Parts)
            return headings;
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
    [[nodiscard]] std::optional<Message> refuseUnlikeRows() const {
        for (std::size_t column = 0; column < rows_.names.size(); ++column)
            if (auto error = refuseUnlikeLabels(column))
                return error;
        if (!axis_.yearIsImplied || !roles_.replicates.empty() ||
            roles_.indexColumn(source_.survey, source_.survey.rowsSeen))
            return std::nullopt;
        // The months come round again, and no year is given for the second round.
        std::map<std::size_t, std::set<double>> seen;
        std::map<std::size_t, double> latest;
        for (const ValueEntry& entry : rows_.entries) {
            const bool again = !seen[entry.identity.part].insert(timeOf(entry)).second;
            if (again && latest[entry.identity.part] != timeOf(entry))
                return message(
                           "time-comes-round",
                           "“%1” on line %2 comes a second time, and may be of another year. Give each row its year in a column.")
                    .with(rows_.momentOf(entry).cells.text(), entry.line);
            latest[entry.identity.part] = timeOf(entry);
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<Message> refuseUnlikeLabels(std::size_t column) const {
        const std::string& heading = source_.survey.columns[roles_.names[column]].name;
        const std::vector<std::string_view>& labels = rows_.names[column];
        constexpr std::size_t mostMeasures = 30;
        std::set<std::string_view> distinct;
        for (auto label = labels.begin(); label != labels.end() && distinct.size() <= mostMeasures; ++label)
            distinct.insert(*label);
        const auto anyNames = [&](std::initializer_list<const char*> words) {
            return std::ranges::any_of(
                distinct, [&](std::string_view label) { return mentions(plainCell(label), words); });
        };
        const auto ofDeaths = [](std::string_view label) {
            return mentions(plainCell(label), {"death", "ตาย", "เสียชีวิต"});
        };
        const bool casesAndDeaths =
            distinct.size() <= mostMeasures && anyNames({"case", "confirm", "ป่วย", "ติดเชื้อ"}) &&
            std::ranges::any_of(distinct, ofDeaths) && !std::ranges::all_of(distinct, ofDeaths);
        if (distinct.size() < 2 || !(casesAndDeaths || headsIndicators(heading)))
            return std::nullopt;
        std::map<double, std::string_view> firstLabels;
        for (const ValueEntry& entry : rows_.entries)
            if (const std::string_view first =
                    firstLabels.try_emplace(timeOf(entry), labels[entry.part]).first->second;
                first != labels[entry.part])
                return message(
                           "unlike-rows",
                           "“%1” and “%2” under “%3” measure different things, so they were not added up.")
                    .with(excerpt(plainCell(first)), excerpt(plainCell(labels[entry.part])), heading);
        return std::nullopt;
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
        for (const ValueEntry& entry : rows_.entries)
            repeats += firstLines.try_emplace(entry.identity.contents, entry.line).second ? 0 : 1;
        const bool slips = repeats <= rows_.entries.size() / 20 || firstLines.size() <= rows_.moments.size();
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
        if (dashes > 0)
            log_.warn(message("dash-as-zero", "A dash was read as 0. Dashes in all: %1.").with(dashes));
        return taken - tally_.values.size() - tally_.replicates.size();
    }

    void reportRepeats(std::size_t added, const std::vector<std::string>& headings) {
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
