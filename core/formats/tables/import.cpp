#include "core/formats/tables/import.h"

#include "core/base/limits.h"
#include "core/base/number.h"
#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/data/transforms.h"
#include "core/formats/tables/detail/count_intervals.h"
#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/part_totals.h"
#include "core/formats/tables/detail/repetition.h"
#include "core/model/timeline.h"
#include "core/solve/integrate.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <unordered_map>

namespace episiam {
namespace {

using ColumnKind = Survey::Column::Kind;

bool namesATotal(std::string_view cell) {
    if (cell.size() > 60 || cell.empty())
        return false;
    const std::string text = plainCell(cell);
    return text.starts_with("รวม") || text.starts_with("ยอดรวม") ||
           std::ranges::any_of(std::array{"total", "totals", "total:", "grand total", "sum", "all", "ทั้งหมด"},
                               [&](const char* word) { return sameText(text, word); });
}

bool namesTheWhole(std::string_view cell) {
    return namesATotal(cell) ||
           (cell.size() < 60 && mentions(plainCell(cell), {"ทั้งประเทศ", "ทั่วประเทศ", "whole country",
                                                           "nationwide", "all provinces"})) ||
           cell == "World";
}

/// Without any time of day, so that a line list has few distinct dates however many rows it has.
std::string_view dayPart(std::string_view cell) {
    const std::size_t colon = cell.find(':');
    return colon == std::string_view::npos ? cell
                                           : cell.substr(0, std::min(cell.find_last_of(" T", colon), colon));
}

class SeriesReader {
public:
    SeriesReader(const SurveyedSheet& source, const ImportOptions& options)
        : sheet_(*source.sheet), survey_(source.survey) {
        out_.used = options;
    }

    Result<ImportedSeries> run(const std::stop_token& stop) {
        std::optional<Message> error = chooseColumns();
        if (!error)
            error = survey_.forEachRecord(sheet_, [&](Sheet::Cells cells, int line) {
                readRow(cells, line);
                return times_.size() <= limits::seriesPoints && !stop.stop_requested();
            });
        if (stop.stop_requested())
            return cancelled();
        for (const auto step : {&SeriesReader::checkRows, &SeriesReader::placeTimes,
                                &SeriesReader::readValues, &SeriesReader::assemble})
            error = error ? error : (this->*step)();
        if (error)
            return *error;
        std::ranges::stable_sort(out_.leftOut, {}, &LeftOut::firstLine);
        return std::move(out_);
    }

private:
    struct RowTime {
        std::string_view cell;
        int line;
        std::optional<DateText> date;
        bool readable;
        std::size_t rows = 0; ///< That pass the filters.
        std::optional<double> time = {};
    };

    struct Record {
        RowIdentity identity;
        int line;
        std::string_view cell;
        bool whole;            ///< It is for the whole country, or a total.
        std::size_t name = 0;  ///< A hash of the cells that name its part, with no dates.
        std::size_t index = 0; ///< Of the cell that may number its part.
    };

    struct Filter {
        std::size_t column;
        std::string value;
        std::unordered_map<std::string_view, bool> verdicts = {};
    };

    std::optional<Message> chooseColumns() {
        ImportOptions& used = out_.used;
        const std::vector<Survey::Time> times = survey_.possibleTimes();
        if (used.time.empty() && times.empty())
            return message("no-time-column", "No column of dates or times was found.");
        const Result<Survey::Time> time = used.time.empty() ? times[0] : survey_.timeNamed(used.time);
        if (!time)
            return time.error();
        time_ = *time;
        used.time = survey_.nameOf(time_);
        used.sheet = sheet_.name;
        used.headerLine = survey_.headerLine;
        dated_ = !time_.within.empty() || survey_.columns[time_.column].kind != ColumnKind::Number;
        for (const auto& [name, value] : used.where) {
            const Result<std::size_t> column = survey_.columnNamed(name);
            if (!column)
                return column.error();
            filters_.push_back({*column, value});
        }
        for (std::size_t i = 0; i < survey_.columns.size(); ++i)
            if (survey_.columns[i].kind == ColumnKind::Text &&
                (survey_.columns[i].named || survey_.columns[i].filled >= 0.5) && !time_.uses(i) &&
                std::ranges::count(filters_, i, &Filter::column) == 0)
                labels_.push_back(i);
        out_.series.name = used.column.empty() ? "count" : used.column;
        if (auto error = used.countRows ? std::nullopt : chooseValues())
            return error;
        sortOtherColumns();
        return std::nullopt;
    }

    void sortOtherColumns() {
        for (std::size_t i = 0; i < survey_.columns.size(); ++i) {
            const Survey::Column& column = survey_.columns[i];
            if (time_.uses(i) || i == value_ || std::ranges::count(filters_, i, &Filter::column) > 0)
                continue;
            if (headsReplicates(column.name) && 2 * column.values.size() <= survey_.rowsSeen + 1)
                replicateColumns_.push_back(i);
            else if (std::ranges::count(labels_, i) > 0 || column.kind == ColumnKind::Date ||
                     headsParts(column.name))
                partColumns_.push_back(i);
            else
                otherColumns_.push_back(i);
        }
        std::ranges::copy_if(partColumns_, std::back_inserter(nameColumns_), [&](std::size_t column) {
            return survey_.columns[column].kind != ColumnKind::Date;
        });
        if (const std::optional<std::size_t> index = indexColumn(survey_.rowsSeen))
            indexColumns_.push_back(*index);
    }

    static std::size_t hashOf(Sheet::Cells cells, const std::vector<std::size_t>& columns) {
        std::size_t hash = 0;
        for (const std::size_t column : columns)
            hash = hash * 1'000'003 + std::hash<std::string_view>()(cells[column]);
        return hash;
    }

    std::optional<Message> chooseValues() {
        std::string& name = out_.used.column;
        const std::vector<std::size_t> candidates = survey_.valueColumns(time_);
        if (name.empty() && candidates.empty())
            return message("no-value-column", "No column of numbers was found.");
        const Result<std::size_t> column = name.empty() ? candidates[0] : survey_.columnNamed(name);
        if (column) {
            value_ = *column;
            name = name.empty() ? survey_.columns[value_].name : name;
            out_.series.name = name;
            return std::nullopt;
        }
        for (const std::size_t label : survey_.wideHeader.empty() ? std::vector<std::size_t>() : labels_) {
            if (std::ranges::any_of(survey_.columns[label].values,
                                    [&](const std::string& value) { return sameText(value, name); })) {
                filters_.push_back({label, name});
                value_ = survey_.columns.size() - 1;
                std::erase(labels_, label);
                return std::nullopt;
            }
        }
        return column.error();
    }

    void leaveOut(int line, const Message& reason) {
        LeftOut* last = out_.leftOut.empty() ? nullptr : &out_.leftOut.back();
        if (last != nullptr && line >= last->firstLine && line <= last->lastLine + 1 &&
            reason.is(last->reason.code) && reason.arguments == last->reason.arguments)
            last->lastLine = std::max(line, last->lastLine);
        else if (out_.leftOut.size() < limits::seriesPoints / 10)
            out_.leftOut.push_back({line, line, reason});
        else if (!std::exchange(listFull_, true))
            out_.warnings.push_back(
                message("left-out-list-full", "More rows were left out than are listed."));
    }

    std::string_view timeCell(Sheet::Cells cells) {
        if (time_.within.empty())
            return dayPart(cells[time_.column]);
        std::string joined(withoutMark(cells[time_.column]));
        for (const std::size_t part : time_.within)
            joined.append(time_.weeks ? "-W" : "-").append(withoutMark(cells[part]));
        const auto known = positions_.find(joined);
        return known != positions_.end() ? known->first : composed_.emplace_back(std::move(joined));
    }

    RowTime& momentOf(std::string_view cell, int line) {
        if (lastMoment_ < times_.size() && times_[lastMoment_].cell == cell)
            return times_[lastMoment_];
        const auto [place, added] = positions_.try_emplace(cell, times_.size());
        if (added) {
            const auto date = dated_ ? DateText::scan(withoutMark(cell)) : std::nullopt;
            times_.push_back({cell, line, date, dated_ ? date.has_value() : isNumberText(cell)});
        }
        return times_[lastMoment_ = place->second];
    }

    bool passes(Sheet::Cells cells) {
        return std::ranges::all_of(filters_, [&](Filter& filter) {
            const auto [verdict, added] = filter.verdicts.try_emplace(cells[filter.column]);
            if (added)
                verdict->second = sameText(std::string(cells[filter.column]), filter.value);
            return verdict->second;
        });
    }

    void readRow(Sheet::Cells cells, int line) {
        const std::string_view cell = timeCell(cells);
        RowTime& moment = momentOf(cell, line);
        if (!moment.readable || cells[0].starts_with('#')) {
            if (cells[0].starts_with('#') && std::ranges::all_of(cells.subspan(1), &std::string_view::empty))
                return leaveOut(line, message("row-comment", "It is a comment."));
            if (std::ranges::all_of(cells, &std::string_view::empty))
                return leaveOut(line, message("row-empty", "It is empty."));
        }
        if (!passes(cells)) {
            ++out_.rowsFiltered;
            return;
        }
        if (!moment.readable) {
            const Message reason =
                cell.empty()
                    ? message("row-no-time", "It has no date or time.")
                    : message("row-bad-time", "“%1” is not a date or time.").with(excerpt(plainCell(cell)));
            return leaveOut(line, std::ranges::any_of(cells, namesATotal)
                                      ? message("row-total", "It is a total.")
                                      : reason);
        }
        ++moment.rows;
        ++out_.rowsRead;
        if (out_.used.countRows)
            return;
        Record record{{lastMoment_, 0, hashOf(cells, partColumns_), hashOf(cells, replicateColumns_)},
                      line,
                      cells[value_],
                      false,
                      hashOf(cells, nameColumns_),
                      hashOf(cells, indexColumns_)};
        for (const std::string_view part : cells)
            record.identity.contents =
                record.identity.contents * 1'000'003 + std::hash<std::string_view>()(part);
        for (const std::size_t label : labels_) {
            const auto [verdict, added] = wholes_.try_emplace(cells[label]);
            if (added)
                verdict->second = namesTheWhole(cells[label]);
            record.whole |= verdict->second;
        }
        records_.push_back(record);
    }

    std::optional<Message> checkRows() {
        if (times_.size() > limits::seriesPoints)
            return tooManyPoints();
        for (const Filter& filter : out_.rowsRead == 0 ? filters_ : std::vector<Filter>()) {
            std::vector<std::string> values;
            for (const auto& entry : filter.verdicts)
                values.push_back(plainCell(entry.first));
            std::ranges::sort(values);
            if (std::ranges::none_of(filter.verdicts, [](const auto& entry) { return entry.second; }))
                return suggesting(message("no-such-value", "No row has “%1” under “%2”.")
                                      .with(excerpt(filter.value), survey_.columns[filter.column].name),
                                  filter.value, values);
        }
        if (out_.rowsRead == 0)
            return message("no-dates", "No row has a date or time under “%1”.").with(out_.used.time);
        if (survey_.headerLine > 1)
            out_.leftOut.push_back(
                {1, survey_.headerLine - 1, message("row-above-header", "It is above the header.")});
        return std::nullopt;
    }

    static Message tooManyPoints() {
        return message("too-many-points", "A series may have at most %1 points.").with(limits::seriesPoints);
    }

    std::optional<Message> placeTimes() {
        if (!dated_) {
            placeNumbers();
            return std::nullopt;
        }
        std::vector<WrittenDate> written;
        for (const RowTime& moment : times_)
            if (moment.date)
                written.push_back({moment.cell, *moment.date, moment.line});
        const Result<DateColumn> column = readDates(written, out_.used.dateOrder, out_.used.years);
        if (!column)
            return column.error();
        out_.used.dateOrder = column->reading;
        out_.warnings.insert(out_.warnings.end(), column->notes.begin(), column->notes.end());
        auto date = column->dates.begin();
        for (RowTime& moment : times_)
            if (const std::optional<Date> day = moment.date ? *date++ : std::nullopt)
                moment.time = day->day;
        weekly_ = written[0].text.form == DateText::Form::Week;
        if (weekly_ && column->dates[0])
            out_.warnings.push_back(
                message(
                    "week-numbers",
                    "Weeks were dated by their Sunday, with week 1 the first that has four days in the year: “%1” is %2.")
                    .with(excerpt(written[0].cell), column->dates[0]->iso()));
        return std::nullopt;
    }

    void placeNumbers() {
        DecimalEvidence evidence;
        for (const RowTime& moment : times_)
            evidence.add(moment.cell);
        const DecimalMark mark =
            out_.used.decimal.value_or(evidence.verdict(false).value_or(DecimalMark::Point));
        bool serial = !out_.used.timeUnit && mentions(out_.used.time, {"date", "วันที่"});
        for (RowTime& moment : times_) {
            moment.time = readNumber(moment.cell, mark);
            if (moment.time && std::abs(*moment.time) > limits::horizon)
                moment.time.reset();
            serial = serial && moment.time.value_or(4e4) > 2e4 && moment.time.value_or(4e4) < 8e4;
        }
        if (!serial) {
            chooseUnit();
            return;
        }
        dated_ = true;
        out_.warnings.push_back(
            message("serial-dates", "The numbers under “%1” were read as a spreadsheet's dates.")
                .with(out_.used.time));
        for (RowTime& moment : times_)
            moment.time = moment.time
                              ? std::optional(std::floor(*moment.time) + Date::fromParts({1899, 12, 30})->day)
                              : std::nullopt;
    }

    void chooseUnit() {
        std::optional<TableTimeUnit>& unit = out_.used.timeUnit;
        if (!unit) {
            const std::optional<TimeUnit> named = unitInHeading(out_.used.time);
            unit = named ? static_cast<TableTimeUnit>(*named) : TableTimeUnit::Model;
            if (!named && !headsPlainTime(out_.used.time))
                out_.warnings.push_back(
                    message("unit-assumed",
                            "The times under “%1” name no unit, so they are taken to be in the model's.")
                        .with(out_.used.time));
        }
        const auto isYear = [](const RowTime& moment) {
            return !moment.time || moment.rows == 0 || startOfCalendarYear(*moment.time).has_value();
        };
        if (unit == TableTimeUnit::Year && std::ranges::all_of(times_, isYear))
            placeCalendarYears();
        else if (unit != TableTimeUnit::Model)
            out_.series.timeUnit = static_cast<TimeUnit>(*unit);
    }

    void placeCalendarYears() {
        dated_ = true;
        yearly_ = true;
        bool told = false;
        for (RowTime& moment : times_) {
            const std::optional<Date> date =
                moment.time && moment.rows > 0 ? startOfCalendarYear(*moment.time) : std::nullopt;
            yearly_ = yearly_ && (!date || *moment.time == std::floor(*moment.time));
            moment.time = date ? std::optional<double>(date->day) : std::nullopt;
            if (date && !std::exchange(told, true))
                out_.warnings.push_back(
                    message("calendar-years",
                            "The numbers under “%1” were read as calendar years: “%2” is %3.")
                        .with(out_.used.time, excerpt(plainCell(moment.cell)), date->iso()));
        }
    }

    /// Whether each time names a whole week, month or year, and not one day.
    [[nodiscard]] bool namesPeriods() const { return weekly_ || yearly_ || time_.within.size() == 1; }

    /// The day after the period that begins on this one; or with no periods, the next day.
    [[nodiscard]] double nextAfter(double day) const {
        constexpr int monthsInYear = 12;
        if (weekly_ || !namesPeriods())
            return day + (weekly_ ? 7 : 1);
        return monthsAfter(Date::containing(day), yearly_ ? monthsInYear : 1).day;
    }

    static Message noSuchDay(const RowTime& moment) {
        return message("row-bad-time", "“%1” is not a date or time.").with(excerpt(plainCell(moment.cell)));
    }

    std::optional<Message> countRows() {
        for (const RowTime& moment : times_) {
            if (moment.rows > 0 && moment.time)
                values_[*moment.time] += static_cast<double>(moment.rows);
            else if (moment.rows > 0)
                leaveOut(moment.line, noSuchDay(moment).followedBy(
                                          message("rows-alike", "Rows that have it: %1.").with(moment.rows)));
        }
        const bool whole = std::ranges::all_of(
            values_, [](const auto& entry) { return entry.first == std::floor(entry.first); });
        if (values_.empty() || !whole)
            return std::nullopt;
        const double first = values_.begin()->first;
        const double days = values_.rbegin()->first - first;
        if (days > static_cast<double>(limits::seriesPoints))
            return tooManyPoints();
        double day = first;
        while (day < first + days) {
            values_.try_emplace(day);
            day = nextAfter(day);
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<double> valueOf(const Record& record) const {
        return isDash(record.cell) && out_.used.dashIsZero ? 0 : readNumber(record.cell, *out_.used.decimal);
    }

    std::optional<Message> readValues() {
        if (out_.used.countRows)
            return countRows();
        DecimalEvidence evidence;
        for (const Record& record : records_)
            evidence.add(record.cell);
        out_.used.decimal = out_.used.decimal ? out_.used.decimal : evidence.verdict(sheet_.separator == ';');
        if (!out_.used.decimal)
            return message("ambiguous-decimal", "The decimal mark cannot be told: “%1” could be %2 or %3.")
                .with(evidence.example(), formatNumber(*readNumber(evidence.example(), DecimalMark::Point)),
                      formatNumber(*readNumber(evidence.example(), DecimalMark::Comma)))
                .at({.line = std::ranges::find(records_, evidence.example(), &Record::cell)->line});
        dropWholes();
        if (!chooseRepeats())
            dropEqualRows();
        std::size_t dashes = 0;
        std::size_t added = 0;
        for (const Record& record : records_) {
            const RowTime& moment = times_[record.identity.moment];
            const std::optional<double> value = valueOf(record);
            dashes += value && isDash(record.cell) ? 1 : 0;
            if (moment.time && value) {
                added += take(record, *moment.time, *value) ? 1 : 0;
            } else if (!moment.time) {
                leaveOut(record.line, noSuchDay(moment));
            } else {
                leaveOut(record.line, isMissingText(record.cell) || isDash(record.cell)
                                          ? message("row-no-value", "Its value is missing.")
                                          : message("not-a-number", "“%1” is not a number.")
                                                .with(excerpt(plainCell(record.cell))));
            }
        }
        if (dashes > 0)
            out_.warnings.push_back(
                message("dash-as-zero", "A dash was read as 0. Dashes in all: %1.").with(dashes));
        reportRepeats(added);
        if (added > 0)
            dropIncompleteTotals();
        return values_.size() + replicates_.size() > limits::seriesPoints ? std::optional(tooManyPoints())
                                                                          : std::nullopt;
    }

    /// A column of numbers with so few values that it may well number the rows of each time.
    [[nodiscard]] std::optional<std::size_t> indexColumn(std::size_t mostRows) const {
        for (const std::size_t column : otherColumns_)
            if (const std::size_t count = survey_.columns[column].values.size();
                count > 1 && count <= mostRows + 1 && 2 * count <= survey_.rowsSeen)
                return column;
        return std::nullopt;
    }

    /// Returns whether rows that are just the same are to be kept: among replicates, two may well agree.
    bool chooseRepeats() {
        std::optional<RepeatedTimes>& repeats = out_.used.repeats;
        if (repeats)
            return repeats == RepeatedTimes::Replicates;
        Repetition found(times_.size());
        for (const Record& record : records_)
            found.add(record.identity);
        if (found.repeatedShare() == 0)
            return false;

        const std::optional<std::size_t> index = indexColumn(found.mostRows());
        if (index)
            partColumns_.push_back(*index);
        const Series::Measure measure = out_.used.measure.value_or(guessMeasure(out_.series));
        const bool isState = measure == Series::Measure::Stock || measure == Series::Measure::Cumulative;
        // With no column to say, dated counts that repeat unevenly are several reports of one day's cases.
        const bool lookLikeReplicates = !dated_ || isState || found.isEven();
        const bool replicates =
            found.hasNamedReplicates() || (!found.hasNamedParts() && !index && lookLikeReplicates);
        repeats = replicates ? RepeatedTimes::Replicates : RepeatedTimes::Parts;
        partsOfReplicates_ = found.hasNamedReplicates() && found.hasNamedParts();
        return replicates && found.repeatedShare() >= 0.5;
    }

    /// Returns whether it was added to an earlier value.
    bool take(const Record& record, double time, double value) {
        const auto addTo = [&](auto& sums, const auto& key) {
            const auto [place, isNew] = sums.try_emplace(key);
            place->second += value;
            return !isNew;
        };
        if (out_.used.repeats != RepeatedTimes::Replicates)
            return addTo(values_, time);
        return addTo(replicates_,
                     std::pair(time, partsOfReplicates_ ? record.identity.replicate : replicates_.size()));
    }

    [[nodiscard]] std::string listOfTimes(const std::set<double>& times) const {
        constexpr std::size_t mostNamed = 12;
        std::vector<std::string> texts;
        for (auto time = times.begin(); time != times.end() && texts.size() < mostNamed; ++time)
            texts.push_back(tableTimeText({.dated = dated_}, *time));
        return joined(texts) + (times.size() > mostNamed ? ", …" : "");
    }

    void dropIncompleteTotals() {
        const bool numbered =
            !indexColumns_.empty() && std::ranges::count(partColumns_, indexColumns_[0]) > 0;
        const auto replicateOf = [&](const Record& record) {
            return partsOfReplicates_ ? record.identity.replicate : 0;
        };
        std::map<std::size_t, PartTotals> totals;
        for (const Record& record : records_)
            if (const std::optional<double> time = times_[record.identity.moment].time)
                totals[replicateOf(record)].add(
                    *time, record.name * 1'000'003 + (numbered ? record.index : 0), valueOf(record));

        PartTotals::Lacking all;
        std::set<std::pair<double, std::size_t>> dropped;
        for (const auto& [replicate, parts] : totals) {
            PartTotals::Lacking found = parts.lacking();
            for (const double time : found.incomplete) {
                values_.erase(time);
                replicates_.erase({time, replicate});
                dropped.emplace(time, replicate);
            }
            all.incomplete.merge(found.incomplete);
            all.takenAsZero.merge(found.takenAsZero);
        }
        drop(message("row-part-missing", "Another part of its total is missing."), [&](const Record& record) {
            const std::optional<double> time = times_[record.identity.moment].time;
            return time && dropped.contains({*time, replicateOf(record)}) && valueOf(record);
        });
        if (!all.incomplete.empty())
            out_.warnings.push_back(
                message(
                    "incomplete-totals",
                    "A part that is nearly always there is missing at %1, so those totals are left out as missing. Times in all: %2.")
                    .with(listOfTimes(all.incomplete), all.incomplete.size()));
        if (!all.takenAsZero.empty())
            out_.warnings.push_back(
                message(
                    "absent-parts",
                    "A part that is usually there has no value at %1, and was taken to add nothing. Times in all: %2.")
                    .with(listOfTimes(all.takenAsZero), all.takenAsZero.size()));
    }

    void reportRepeats(std::size_t added) {
        const auto varied = std::ranges::find_if(partColumns_, [&](std::size_t column) {
            return survey_.columns[column].values.size() > 1 &&
                   survey_.columns[column].kind != ColumnKind::Date;
        });
        if (added > 0 && varied != partColumns_.end())
            out_.warnings.push_back(
                message("groups-added", "Rows with the same time were added up across “%1”.")
                    .with(survey_.columns[*varied].name));
        else if (added > 0)
            out_.warnings.push_back(
                message("duplicates-added",
                        "Rows that repeat an earlier time with other contents were added to it: %1.")
                    .with(added));
    }

    std::size_t drop(const Message& reason, const std::function<bool(const Record&)>& unwanted) {
        return std::erase_if(records_, [&](const Record& record) {
            const bool dropped = unwanted(record);
            if (dropped)
                leaveOut(record.line, reason);
            return dropped;
        });
    }

    void dropWholes() {
        if (!std::ranges::all_of(records_, &Record::whole) &&
            drop(message("row-whole", "It is for the whole country, or a total of other rows."),
                 std::mem_fn(&Record::whole)) > 0)
            out_.warnings.push_back(message(
                "whole-among-parts",
                "A whole-country or total row stands among its parts. It was left out, so that nothing counts twice."));
    }

    void dropEqualRows() {
        // Many equal rows are cases that happen to look alike. A few are slips.
        std::unordered_map<std::size_t, int> firstLines;
        std::size_t repeats = 0;
        for (const Record& record : records_)
            repeats += firstLines.try_emplace(record.identity.contents, record.line).second ? 0 : 1;
        const bool slips = repeats <= records_.size() / 20 || firstLines.size() <= times_.size();
        if (repeats > 0 && slips)
            out_.warnings.push_back(
                message("duplicates-dropped", "Rows that repeat an earlier row exactly were left out: %1.")
                    .with(drop(message("row-duplicate", "It repeats an earlier row."),
                               [&](const Record& record) {
                                   return firstLines[record.identity.contents] != record.line;
                               })));
    }

    /// One sample for each time, with the mean of any replicates.
    void placeSamples() {
        Series& series = out_.series;
        series.dated = dated_;
        for (const auto& [key, value] : replicates_)
            series.samples.push_back({key.first, key.first, key.first, value});
        for (const Sample& mean : meansOfReplicates(series).samples)
            values_[mean.time] = mean.value;
        // Rows whose value is missing still show how far apart the reports are.
        for (const RowTime& moment : times_)
            if (moment.time && moment.rows > 0)
                values_.try_emplace(*moment.time, std::nan(""));
        series.samples.clear();
        for (const auto& [time, value] : values_)
            series.samples.push_back({time, time, time, value});
    }

    [[nodiscard]] bool mayBeCounts() const {
        return out_.series.measure == Series::Measure::Count ||
               out_.series.measure == Series::Measure::Unknown;
    }

    /// Gives each sample its interval, and takes out those with no value.
    std::optional<Message> placeIntervals() {
        Series& series = out_.series;
        ImportOptions& used = out_.used;
        const bool guessedEnds = dated_ && mayBeCounts() && !namesPeriods() && !used.datesEndIntervals &&
                                 !used.datesStartIntervals && datesSeemToEnd(series, used.time);
        used.datesEndIntervals = used.datesEndIntervals || guessedEnds;
        const bool ends = used.datesEndIntervals && !namesPeriods();
        const std::optional<double> sparseFrom = mayBeCounts() ? dropSpacerRows(series) : std::nullopt;
        inferIntervals(series, ends);
        for (Sample& sample : series.samples)
            sample.to = namesPeriods() ? nextAfter(sample.from) : sample.to;
        std::erase_if(series.samples, lacksValue);

        if (used.interval && series.measure != Series::Measure::Stock) {
            if (auto error = stateIntervals(series, *used.interval, ends))
                return error;
        } else if (sparseFrom) {
            out_.warnings.push_back(sparseValuesNote(series, *sparseFrom));
        }
        if (guessedEnds && std::ranges::any_of(series.samples, [](const Sample& sample) {
                return sample.to - sample.from > 1;
            }))
            out_.warnings.push_back(
                message(
                    "dates-end-intervals",
                    "The dates under “%1” seem to be the last days of their periods, so each count is taken to end on its date.")
                    .with(used.time));
        return std::nullopt;
    }

    static bool lacksValue(const Sample& sample) { return !std::isfinite(sample.value); }

    /// The total for a week, month or year includes the whole of it.
    void takeDifferences() {
        out_.series = differences(out_.series);
        for (Sample& sample : namesPeriods() ? std::span(out_.series.samples) : std::span<Sample>()) {
            sample.from = nextAfter(sample.from - 1);
            sample.to = nextAfter(sample.time);
        }
    }

    void restoreReplicates() {
        std::vector<Sample> samples;
        for (const Sample& mean : out_.series.samples)
            for (auto next = replicates_.lower_bound({mean.time, 0});
                 next != replicates_.end() && next->first.first == mean.time; ++next)
                samples.push_back({mean.time, mean.from, mean.to, next->second});
        out_.series.samples = std::move(samples);
    }

    std::optional<Message> assemble() {
        Series& series = out_.series;
        placeSamples();
        Series filled = series;
        std::erase_if(filled.samples, lacksValue);
        if (filled.samples.empty())
            return message("no-values", "“%1” has no numbers.").with(series.name);
        out_.used.measure = series.measure =
            out_.used.measure.value_or(out_.used.countRows ? Series::Measure::Count : guessMeasure(filled));
        if (auto error = placeIntervals())
            return error;
        for (Message& warning : reviewSeries(series, out_.used.datesEndIntervals || namesPeriods()))
            out_.warnings.push_back(std::move(warning));
        if (namesPeriods() && series.measure == Series::Measure::Cumulative && !out_.used.differences)
            out_.warnings.push_back(message(
                "total-of-period",
                "A running total for a week, month or year is compared with the model on its first day. If it includes the whole period, turn the totals into counts."));

        if (replicates_.size() > series.samples.size()) {
            const Message reading =
                out_.used.differences
                    ? message("replicates-averaged",
                              "Rows with the same time were taken as replicates, and their means were used.")
                    : message(
                          "replicates-kept",
                          "Rows with the same time were kept as separate observations, and were not added up.");
            out_.warnings.push_back(reading);
        }
        if (out_.used.differences)
            takeDifferences();
        else if (!replicates_.empty())
            restoreReplicates();
        return series.samples.empty()
                   ? std::optional(message("no-values", "“%1” has no numbers.").with(series.name))
                   : std::nullopt;
    }

    const Sheet& sheet_;
    const Survey& survey_;
    Survey::Time time_;
    std::size_t value_ = 0;
    std::vector<Filter> filters_;
    std::vector<std::size_t> labels_; ///< The columns of words that no filter narrows.
    std::vector<std::size_t> partColumns_;
    std::vector<std::size_t> nameColumns_;
    std::vector<std::size_t> indexColumns_; ///< At most one.
    std::vector<std::size_t> replicateColumns_;
    std::vector<std::size_t> otherColumns_;
    bool dated_ = true;
    bool weekly_ = false;
    bool yearly_ = false;

    bool partsOfReplicates_ = false; ///< Each replicate has rows of its own to add up.
    bool listFull_ = false;
    std::vector<RowTime> times_;
    std::unordered_map<std::string_view, std::size_t> positions_;
    std::size_t lastMoment_ = 0;
    std::deque<std::string> composed_;
    std::unordered_map<std::string_view, bool> wholes_;
    std::vector<Record> records_;
    std::map<double, double> values_;
    std::map<std::pair<double, std::size_t>, double> replicates_; ///< By time and replicate.
    ImportedSeries out_;
};

} // namespace

Result<SurveyedSheet> chooseSheet(const Workbook& book, const ImportOptions& options) {
    std::optional<Result<SurveyedSheet>> fallback;
    std::vector<std::string> names;
    for (const Sheet& sheet : book.sheets) {
        names.push_back(sheet.name);
        const bool byNumber =
            options.sheet == std::to_string(names.size()) && !indexOf(book.sheets, options.sheet);
        if (!options.sheet.empty() && !sameText(sheet.name, options.sheet) && !byNumber)
            continue;
        Result<Survey> survey = Survey::of(sheet, options.headerLine);
        const bool hasTime =
            survey && (options.time.empty() ? !survey->possibleTimes().empty()
                                            : static_cast<bool>(survey->timeNamed(options.time)));
        const bool hasValues =
            hasTime && (options.column.empty() || options.countRows || survey->columnNamed(options.column) ||
                        !survey->wideHeader.empty());
        if (hasValues)
            return SurveyedSheet{&sheet, std::move(*survey)};
        if (!fallback || (hasTime && (!*fallback || (*fallback)->survey.possibleTimes().empty())))
            fallback = survey ? Result(SurveyedSheet{&sheet, std::move(*survey)}) : survey.error();
    }
    return fallback.value_or(
        suggesting(message("unknown-sheet", "There is no sheet “%1”.").with(excerpt(options.sheet)),
                   options.sheet, names));
}

Result<ImportedSeries> importSeries(const SurveyedSheet& source, const ImportOptions& options,
                                    const std::stop_token& stop) {
    return SeriesReader(source, options).run(stop);
}

} // namespace episiam
