// One known series is written in many of the ways that surveillance writes tables, and read back.

#include "core/formats/tables/rivals.h"
#include "tests/support/tables.h"

#include <QLocale>
#include <QStringEncoder>

#include <random>

namespace episiam::test {
namespace {

enum class KnownStep : std::uint8_t { Day, IsoWeek, SundayWeek, Month, Year };

/// The calendar here is Qt's, and so independent of the reader's.
struct KnownPeriod {
    QDate first;
    QDate next;
    int year = 0; ///< Of a week, the year that numbers it.
    int number = 0;
    std::array<int, 3> parts{};

    [[nodiscard]] int total() const { return parts[0] + parts[1] + parts[2]; }
};

class TableWriter {
public:
    explicit TableWriter(unsigned seed) : random_(seed) {
        thai_ = chance(2);
        step_ = static_cast<KnownStep>(std::array{0, 0, 1, 1, 2, 2, 3, 3, 3, 4}.at(pick(10)));
        makePeriods();
        chooseSpelling();
        if (chance(4))
            std::ranges::reverse(periods_);
        chooseRows();
        const std::size_t layout = pick(3);
        if (layout == 0)
            writeWide();
        else if (layout == 1 && timeHeadings_.size() == 2 && places_.size() == 1)
            writeYearsAcross();
        else
            writeLong();
        if (!title_.isEmpty())
            rows_.insert(rows_.begin(), {{title_}, {}});
        encode();
    }

    QByteArray bytes;
    std::string text;
    ImportOptions asked; ///< What a user must say to name the series.
    ImportOptions truth; ///< What settles any question that the reader may ask.

    [[nodiscard]] std::vector<Sample> samples() const {
        std::vector<Sample> all;
        const auto day = [](QDate date) { return static_cast<double>(QDate(1970, 1, 1).daysTo(date)); };
        for (const KnownPeriod& period : periods_)
            all.push_back({day(period.first), day(period.first), day(period.next),
                           static_cast<double>(onePlace_ ? period.parts[1] : period.total())});
        std::ranges::sort(all, {}, &Sample::time);
        return all;
    }

private:
    std::size_t pick(std::size_t count) { return random_() % count; }
    int between(int least, int most) {
        return least +
               static_cast<int>(pick(static_cast<std::size_t>(most) - static_cast<std::size_t>(least) + 1));
    }
    bool chance(std::size_t oneIn) { return pick(oneIn) == 0; }
    QString oneOf(const QStringList& texts) {
        return texts[static_cast<qsizetype>(pick(static_cast<std::size_t>(texts.size())))];
    }
    [[nodiscard]] bool weekly() const {
        return step_ == KnownStep::IsoWeek || step_ == KnownStep::SundayWeek;
    }

    void makePeriods() {
        QDate day = QDate(2003, 1, 1).addDays(between(0, 6000));
        if (weekly())
            day = day.addDays((step_ == KnownStep::IsoWeek ? 1 : 0) - day.dayOfWeek());
        else if (step_ != KnownStep::Day)
            day = QDate(day.year(), step_ == KnownStep::Year ? 1 : day.month(), 1);
        const int scale = chance(2) ? 40 : 3000;
        for (int count = between(5, step_ == KnownStep::Year ? 9 : (weekly() ? 70 : 30)); count > 0;
             --count) {
            KnownPeriod period{day, day.addDays(weekly() ? 7 : 1), day.year(), day.month()};
            if (step_ == KnownStep::Month || step_ == KnownStep::Year)
                period.next = day.addMonths(step_ == KnownStep::Year ? 12 : 1);
            if (weekly()) {
                // A week belongs to the year of its middle day.
                period.year = day.addDays(3).year();
                period.number = (day.addDays(3).dayOfYear() + 6) / 7;
            }
            for (int& part : period.parts)
                part = between(1, scale);
            periods_.push_back(period);
            day = period.next;
        }
    }

    [[nodiscard]] QString yearText(int year) const {
        return QString::number(year + (thai_ ? buddhistEraOffset : 0));
    }
    static QString twoDigits(int number) { return QString::number(number).rightJustified(2, '0'); }
    [[nodiscard]] QString monthName(int month, bool whole) const {
        return QLocale(thai_ ? QLocale::Thai : QLocale::English)
            .monthName(month, whole ? QLocale::LongFormat : QLocale::ShortFormat);
    }

    void chooseSpelling() {
        truth.weeks = step_ == KnownStep::IsoWeek ? WeekRule::Iso : WeekRule::Sunday;
        truth.timeUnit = weekly() ? TableTimeUnit::Week
                                  : (step_ == KnownStep::Month ? TableTimeUnit::Month : TableTimeUnit::Year);
        truth.yearKind = YearKind::Calendar;
        truth.decimal = DecimalMark::Point;
        truth.totals = TotalRows::Parts;
        if (step_ == KnownStep::Day)
            spellDays();
        else if (weekly())
            spellWeeks();
        else if (step_ == KnownStep::Month)
            spellMonths();
        else
            spell({thai_ ? "ปี พ.ศ." : "Year"},
                  [this](const KnownPeriod& p) { return QStringList{yearText(p.year)}; });
    }

    void spell(QStringList headings, std::function<QStringList(const KnownPeriod&)> cells) {
        timeHeadings_ = std::move(headings);
        timeCells_ = std::move(cells);
    }

    void spellDays() {
        const std::size_t form = pick(7);
        truth.dateOrder = form == 2 && !thai_ ? DateReading::MonthFirst : DateReading::DayFirst;
        numericDays_ = form >= 5;
        spell({thai_ ? "วันที่" : "date"}, [this, form](const KnownPeriod& p) {
            const QDate day = p.first;
            const QStringList forms{
                day.toString(Qt::ISODate),
                day.toString("d/M/") + yearText(p.year),
                thai_ ? day.toString("dd-MM-") + yearText(p.year) : day.toString("M/d/yyyy"),
                day.toString("d ") + monthName(p.number, false) + ' ' + yearText(p.year).right(2),
                day.toString("yyyyMMdd"),
                day.day() > 12 ? day.toString("d/M/yyyy") : QString::number(QDate(1899, 12, 30).daysTo(day)),
                QString::number(QDate(1970, 1, 1).daysTo(day) * 86'400'000 - (thai_ ? 7 * 3'600'000 : 0))};
            return QStringList{forms[static_cast<qsizetype>(form)]};
        });
    }

    void spellWeeks() {
        const bool iso = step_ == KnownStep::IsoWeek;
        const QString heading =
            thai_ ? "สัปดาห์" : oneOf({"week", iso ? "ISO week" : "MMWR week", iso ? "year_week" : "epiweek"});
        const QString joint = oneOf({"", "-", iso ? "-W" : "_"});
        const std::size_t form = pick(4);
        if (form == 0) {
            spell({heading}, [this, joint](const KnownPeriod& p) {
                return QStringList{yearText(p.year) + joint + twoDigits(p.number)};
            });
        } else if (form == 1) {
            spell({"season", heading}, [this](const KnownPeriod& p) {
                const int opening = p.year - (p.number < 40 ? 1 : 0);
                return QStringList{yearText(opening) + '/' + yearText(opening + 1).right(2),
                                   QString::number(p.number)};
            });
            truth.yearBegins = 40;
        } else if (form == 2) {
            spell({thai_ ? "ปี" : "year", heading}, [this](const KnownPeriod& p) {
                return QStringList{yearText(p.year), QString::number(p.number)};
            });
        } else {
            spell({"period"}, [](const KnownPeriod& p) {
                return QStringList{p.first.toString(Qt::ISODate) + " to " +
                                   p.next.addDays(-1).toString(Qt::ISODate)};
            });
        }
    }

    void spellMonths() {
        const QString heading = oneOf({thai_ ? "เดือน" : "month", "period"});
        const QString joint = oneOf({"", "-", "M"});
        const std::size_t form = pick(5);
        const bool named = chance(2) || heading == "period";
        const bool whole = chance(2);
        const auto month = [=, this](const KnownPeriod& p) {
            return named ? monthName(p.number, whole) : QString::number(p.number);
        };
        if (form == 0) {
            spell({heading}, [this, joint](const KnownPeriod& p) {
                return QStringList{yearText(p.year) + joint + twoDigits(p.number)};
            });
        } else if (form == 1) {
            spell({heading}, [this](const KnownPeriod& p) {
                return QStringList{monthName(p.number, false) + (thai_ ? ' ' : '-') +
                                   yearText(p.year).right(2)};
            });
        } else if (form == 2) {
            spell({thai_ ? "ปีงบประมาณ" : "fiscal year", heading}, [=, this](const KnownPeriod& p) {
                return QStringList{yearText(p.year + (p.number >= 10 ? 1 : 0)), month(p)};
            });
            truth.yearKind = YearKind::Fiscal;
            truth.yearBegins = 10;
        } else if (periods_.front().year == periods_.back().year) {
            title_ = (thai_ ? "จำนวนผู้ป่วยรายเดือน พ.ศ. " : "Monthly cases in ") + yearText(periods_[0].year);
            spell({heading}, [=](const KnownPeriod& p) { return QStringList{month(p)}; });
        } else {
            spell({thai_ ? "ปี" : "year", heading}, [=, this](const KnownPeriod& p) {
                return QStringList{yearText(p.year), month(p)};
            });
        }
    }

    /// The first three places are the parts, and any other is their total.
    void chooseRows() {
        const QString total =
            oneOf(thai_ ? QStringList{"รวม", "ทั้งประเทศ", "ประเทศไทย"} : QStringList{"Total", "All", "Siam"});
        const QStringList names =
            thai_ ? QStringList{"เลย", "น่าน", "ตาก"} : QStringList{"Loei", "Nan", "Tak, west"};
        const std::size_t form = pick(4);
        if (form == 0) {
            places_ = {{total, -1}};
        } else {
            places_ = {{names[0], 0}, {names[1], 1}, {names[2], 2}};
            if (form > 1)
                places_.insert(form == 2 ? places_.begin() : places_.end(), {total, -1});
            onePlace_ = chance(3);
        }
        placeHeading_ = thai_ ? "จังหวัด" : "province";
        if (onePlace_)
            asked.where = {{placeHeading_.toStdString(), names[1].toStdString()}};
        if (title_.isEmpty() && chance(3))
            title_ = thai_ ? "รายงานโรคในระบบเฝ้าระวัง 506" : "Notified cases (provisional)";
        workbook_ = chance(3);
        grouped_ = !workbook_ && chance(3);
    }

    [[nodiscard]] QString valueText(const KnownPeriod& period, int part) const {
        const int value = part < 0 ? period.total() : period.parts.at(static_cast<std::size_t>(part));
        return grouped_ ? QLocale(QLocale::English).toString(value) : QString::number(value);
    }

    void writeLong() {
        const QString values = thai_ ? "ผู้ป่วย" : "cases";
        const bool numbered = chance(3);
        const bool merged = !numbered && timeHeadings_.size() == 2 && chance(2);
        const bool labelled = places_.size() > 1;
        const auto row = [&](const QString& number, const QStringList& time, const QString& place,
                             const QString& value) {
            rows_.push_back((numbered ? QStringList{number} : QStringList()) + time +
                                (labelled ? QStringList{place} : QStringList())
                            << value);
        };
        row(thai_ ? "ลำดับ" : "No.", timeHeadings_, placeHeading_, values);
        QString lastYear;
        for (const KnownPeriod& period : periods_) {
            for (const auto& [place, part] : places_) {
                QStringList time = timeCells_(period);
                if (merged && std::exchange(lastYear, time[0]) == time[0])
                    time[0] = workbook_ ? "^" : "";
                row(QString::number(rows_.size()), time, place, valueText(period, part));
            }
        }
        asked.column = values.toStdString();
    }

    void writeWide() {
        // Bare numbers in a header say nothing of what they count.
        const QStringList first = timeCells_(periods_[0]);
        if (numericDays_ || first.back().size() <= 2 || truth.yearKind == YearKind::Fiscal)
            return writeLong();
        rows_.resize(static_cast<std::size_t>(first.size()), {""});
        rows_[0][0] = placeHeading_;
        QString lastYear;
        for (const KnownPeriod& period : periods_) {
            const QStringList time = timeCells_(period);
            if (time.size() == 2)
                rows_[0] << (std::exchange(lastYear, time[0]) == time[0] ? "" : time[0]);
            rows_.back() << time.back();
        }
        for (const auto& [place, part] : places_) {
            QStringList& row = rows_.emplace_back(QStringList{place});
            for (const KnownPeriod& period : periods_)
                row << valueText(period, part);
        }
    }

    /// A column for each year, and a row for each week or month.
    void writeYearsAcross() {
        QStringList years;
        std::map<int, std::pair<QString, std::map<QString, QString>>> lines;
        const int begins = truth.yearBegins.value_or(1);
        for (const KnownPeriod& period : periods_) {
            const QStringList time = timeCells_(period);
            years << time[0];
            auto& [label, values] = lines[period.number + (period.number < begins ? 100 : 0)];
            label = time[1];
            values[time[0]] = valueText(period, -1);
        }
        years.removeDuplicates();
        if (years.size() < 2)
            return writeLong();
        if (truth.yearKind == YearKind::Fiscal)
            title_ = timeHeadings_[0];
        rows_.push_back(QStringList{timeHeadings_[1]} + years);
        for (auto& [order, line] : lines) {
            QStringList& row = rows_.emplace_back(QStringList{line.first});
            for (const QString& year : years)
                row << line.second[year];
        }
    }

    void encode() {
        const QString separator = oneOf({",", ",", ";", "\t"});
        const QString lineEnd = oneOf({"\n", "\r\n"});
        const char16_t zero = chance(5) ? (thai_ ? u'๐' : u'０') : u'0';
        QString whole;
        for (QStringList row : rows_) {
            for (QString& cell : row)
                cell = cell.contains(',') ? '"' + cell + '"' : cell;
            whole += row.join(separator) + lineEnd;
        }
        text = (workbook_ ? "As a workbook:\n" : "") + whole.left(900).toStdString();
        for (QChar& character : whole)
            character = character.isDigit() ? QChar(zero + character.digitValue()) : character;
        const QByteArray encoding =
            oneOf({"UTF-8", "UTF-16LE", thai_ ? "windows-874" : "UTF-16BE"}).toLatin1();
        const bool marked = encoding.startsWith("UTF-16") || (encoding == "UTF-8" && chance(2));
        if (workbook_)
            bytes = workbookOf({{{{"date", "cases"}, {"2001-01-01", "1"}}, "draft", true}, {rows_}},
                               !numericDays_ && chance(2));
        else
            bytes = QStringEncoder(encoding.constData())(marked ? QChar(0xFEFF) + whole : whole);
    }

    std::mt19937 random_;
    bool thai_ = false;
    KnownStep step_ = KnownStep::Day;
    std::vector<KnownPeriod> periods_;
    QStringList timeHeadings_;
    std::function<QStringList(const KnownPeriod&)> timeCells_;
    bool numericDays_ = false;
    std::vector<std::pair<QString, int>> places_;
    QString placeHeading_;
    bool onePlace_ = false;
    bool workbook_ = false;
    bool grouped_ = false;
    QString title_;
    std::vector<QStringList> rows_;
};

/// Gives the true value to the option that the doubt names first. Returns whether that changed anything.
bool settleByTruth(const Message& doubt, const ImportOptions& truth, ImportOptions& options) {
    const ImportOptions before = options;
    const QString named = qs(optionsThatSettle(doubt)).section(' ', 0, 0);
    const auto take = [&](const char* name, auto member) {
        if (named == name)
            options.*member = truth.*member;
    };
    take("--weeks", &ImportOptions::weeks);
    take("--time-unit", &ImportOptions::timeUnit);
    take("--year-kind", &ImportOptions::yearKind);
    take("--year-begins", &ImportOptions::yearBegins);
    take("--date-order", &ImportOptions::dateOrder);
    take("--decimal", &ImportOptions::decimal);
    take("--totals", &ImportOptions::totals);
    return options != before;
}

TEST(TableProperty, AKnownSeriesReadsBackEqualOrIsRefusedWithTheOptionThatSettlesIt) {
    const int tables = std::max(400, qEnvironmentVariableIntValue("EPISIAM_TABLES"));
    int questions = 0;
    for (int seed = 0; seed < tables; ++seed) {
        const TableWriter table(static_cast<unsigned>(seed));
        SCOPED_TRACE("seed " + std::to_string(seed) + '\n' + table.text);
        ImportOptions options = table.asked;
        Result<ImportedSeries> read = importBytes(table.bytes, options);
        questions += read ? 0 : 1;
        while (!read && settleByTruth(read.error(), table.truth, options))
            read = importBytes(table.bytes, options);
        if (!read) {
            ADD_FAILURE() << read.error().english();
            continue;
        }
        // Nothing in a table of bare week numbers need say on which day they start. The reader then says so.
        for (const Message& warning : Messages(read->warnings))
            if (warning.is("week-numbers") && settleByTruth(warning, table.truth, options))
                read = must(importBytes(table.bytes, options));
        EXPECT_TRUE(read->series.samples == table.samples()) << read->reading.english();

        const Result<ImportedSeries> again = importBytes(table.bytes, read->used);
        EXPECT_TRUE(again && again->series == read->series)
            << "The options that were used give another reading.";
    }
    EXPECT_LT(questions, tables / 10);
}

} // namespace
} // namespace episiam::test
