#include "core/formats/tables/detail/headings.h"

#include "core/formats/tables/sheet.h"
#include "core/text/language.h"

#include <QRegularExpression>

#include <array>
#include <map>

namespace episiam {
namespace {

/// In lower case, with a space wherever words were joined, as in "weekNumber" and "MMWR_WEEK".
QString wordsOfHeading(const std::string& heading) {
    static const QRegularExpression camel("([a-z])([A-Z])");
    return qs(heading).replace(camel, "\\1 \\2").replace('_', ' ').toLower().trimmed();
}

/// Headings are tried against a few dozen patterns many times over, so each is compiled once.
bool matchesPattern(const QString& words, const QString& pattern) {
    thread_local std::map<QString, QRegularExpression> compiled;
    return words.contains(compiled.try_emplace(pattern, pattern).first->second);
}

/// Languages in Latin letters are matched by whole words. Thai has no spaces.
bool headingHas(const std::string& heading, const char* latin, const char* thai = "(?!)") {
    return matchesPattern(wordsOfHeading(heading), QString("(^|[^a-z])(%1)([^a-z]|$)|%2").arg(latin, thai));
}

struct FieldWords {
    const char* latin;
    const char* thai;
};

/// In the order of CalendarField, with the words of a few other agencies that publish surveillance.
constexpr std::array<FieldWords, 5> fieldWords{
    {{"(epi|iso|mmwr|fiscal)?(year|yr)s?|fy|season|(melde)?jahr|saison|ano|año|anio|année|annee",
      "^(ปี|พ\\.? ?ศ|ค\\.? ?ศ|ฤดูกาล)"},
     {"quarters?|qtr|quartal|trimestre", "^ไตรมาส"},
     {"(year)?months?(no|num|number)?|monat|mes|mês|mois|yyyymm", "^(ประจำ)?เดือน"},
     {"(epi|iso|mmwr|year)?(week|wk)s?(no|num|number|ofyear)?|^(se|ew|kw|mw)|(melde|kalender)?woche|semana|semaine|yyyyww",
      "^(ปี.?)?(สัปดาห์|อาทิตย์)"},
     {"days?(ofyear)?|doy|tag|dia|día|jour", "^วัน(ที่)?$"}}};

} // namespace

std::optional<TimeUnit> unitInHeading(const std::string& heading) {
    constexpr std::array<std::pair<const char*, const char*>, 4> words{
        {{"days?(no|num|number|ofyear)?|doy", "วัน"},
         {"(epi|iso|mmwr)?(week|wk)s?(no|num|number|ofyear)?|woche|semana|semaine", "สัปดาห์|อาทิตย์"},
         {"months?(no|num|number)?", "เดือน"},
         {"(epi|iso)?(year|yr)s?|fy|(melde)?jahr|ano|año|année", "ปี|พ\\.?ศ|ค\\.?ศ"}}};
    for (std::size_t unit = 0; unit < words.size(); ++unit)
        if (headingHas(heading, words.at(unit).first, words.at(unit).second))
            return static_cast<TimeUnit>(unit);
    return std::nullopt;
}

bool headsPlainTime(const std::string& heading) {
    return QStringList{"t", "time", "times", "เวลา"}.contains(qs(heading).trimmed(), Qt::CaseInsensitive);
}

bool headsDates(const std::string& heading) {
    return headingHas(heading, "[a-z]*date[a-z]*|[a-z]*datum|fecha|timestamp|epoch|unix",
                      "วันที่|วัน/เดือน|ว/ด|วันเดือน|วดป|^วัน(เริ่ม|รับ|พบ)");
}

bool headsTimes(const std::string& heading) {
    using enum CalendarField;
    return headsDates(heading) ||
           std::ranges::any_of(std::array{Year, Quarter, Month, Week, Day},
                               [&](CalendarField field) { return strengthAsField(heading, field) > 0; }) ||
           (headingHas(heading, "t|times?|ts|period|onset|doy|biweek", "เวลา|สัปดาห์|^งวด") &&
            !headsAmounts(heading));
}

int strengthAsField(const std::string& heading, CalendarField field) {
    const FieldWords& words = fieldWords.at(static_cast<std::size_t>(field));
    if (!headingHas(heading, words.latin, words.thai))
        return 0;
    const QString qualifier = "epi|epidemiological|iso|mmwr|cdc|calendar|fiscal|no|num|number|of|year|code";
    const QString alone =
        QString("^([^a-z]|%1)*(%2)([^a-z]|%1)*$|%3(ที่)?$").arg(qualifier, words.latin, words.thai);
    if (matchesPattern(wordsOfHeading(heading), alone))
        return 2;
    // A Thai heading begins with what it holds, so the rest does not matter.
    const bool amount = headsAmounts(heading) && !headingHas(heading, "(?!)", words.thai);
    return amount || headsStamps(heading) ? 0 : 1;
}

bool headsStamps(const std::string& heading) {
    return headingHas(heading,
                      "[a-z]*update[a-z]*|modified|retrieved|extracted|[a-z]*birth[a-z]*|dob|as of|version",
                      "ปรับปรุง|เกิด(?!โรค|เหตุ)");
}

bool headsRowNumbers(const std::string& heading) {
    return matchesPattern(
        wordsOfHeading(heading),
        "^(#|n[or°º]\\.?|num|number|(row|record|line|case|patient|serial)? ?(no\\.?|num|number|id)|row|record|index|idx|s/?n|s[lr]?\\.? ?no\\.?|rank|item|obs|seq|unnamed: 0|ที่|เลขที่|ลำดับ.*|รายที่|รหัส.*|.* id|[of]id|objectid)$");
}

bool headsAmounts(const std::string& heading) {
    return headingHas(
        heading,
        "cases|deaths|counts?|total|rate|incidence|new|cum|cumulative|confirmed|positives?|infected|tests|values?|population|previous|max|mean|per|ages?|duration|delay",
        "ผู้ป่วย|จำนวน|ติดเชื้อ|เสียชีวิต|ตาย|อัตรา|สะสม|อายุ|ประชากร");
}

bool namesRunningTotals(const std::string& text) {
    return headingHas(
        text, "(ac|a)?cum[a-z]*|[a-z]*cumul[a-z]*|[a-z]+cum|kumul[a-z]*|ytd|to date|running total", "สะสม");
}

bool namesFiscalYears(const std::string& text) {
    return headingHas(text, "fiscal(year)?|fy|financial year|budget year", "ปี ?งบ|งบประมาณ|งปม");
}

bool namesSchoolYears(const std::string& text) {
    return headingHas(text, "(school|academic) year", "ปีการศึกษา|ปี ?กศ");
}

bool namesSeasons(const std::string& text) {
    return headingHas(text, "season|saison", "ฤดูกาล") || namesSchoolYears(text);
}

bool headsOnsets(const std::string& heading) {
    return headingHas(heading, "[a-z]*onset[a-z]*|(date)?sick(date)?|symptoms?", "เริ่มป่วย|เริ่มมีอาการ");
}

std::optional<WeekRule> weekRuleNamed(const std::string& text) {
    if (headingHas(text, "iso ?(8601)? ?(year|week|wk|yw)[a-z]*|(weeks?|wk) ?\\(?iso"))
        return WeekRule::Iso;
    return headingHas(text, "mmwr[a-z]*|cdc ?weeks?") ? std::optional(WeekRule::Sunday) : std::nullopt;
}

std::optional<WeekRule> weekRuleSuggested(const std::string& heading) {
    if (headingHas(heading, "epi[a-z]*|se|ew|semana", "สัปดาห์"))
        return WeekRule::Sunday;
    return headingHas(heading, "year ?week|weekofyear|kw|mw|[a-z]*woche|semaine")
               ? std::optional(WeekRule::Iso)
               : std::nullopt;
}

bool headsStarts(const std::string& heading) {
    return headingHas(heading, "[a-z]*start[a-z]*|begin[a-z]*|from|sdate|commencing", "เริ่มต้น|ตั้งแต่|วันแรก");
}

bool headsEnds(const std::string& heading) {
    return headingHas(
        heading,
        "(week|month|period|year)?end(ing|ed|date)|ends?|edate|weekendingdate|w/e|w\\.e|^we( date)?$|^(date )?(to|until)( date)?$",
        "สิ้นสุด|สิ้นเดือน|^ถึง");
}

bool headsReplicates(const std::string& heading) {
    return headingHas(heading, "rep|replicates?|replication|repeat|run|trial|experiment|sim|simulation",
                      "ซ้ำที่|^ซ้ำ|การทดลอง");
}

bool headsParts(const std::string& heading) {
    return headingHas(heading,
                      "ages?|agegroup|sex|gender|group|province|district|region|zone|county|state|code",
                      "อายุ|เพศ|กลุ่ม|จังหวัด|อำเภอ|ตำบล|เขต|รหัส") ||
           headingHas(heading, "^(year|quarter|month|week|weekofyear|day)$", "^(ปี|ไตรมาส|เดือน|สัปดาห์)(ที่)?$");
}

bool headsIndicators(const std::string& heading) {
    return headingHas(heading, "^(indicator|measure|metric|variable|statistic|unit)( name)?$",
                      "^(ตัวชี้วัด|ตัวแปร|หน่วย)$");
}

bool namesRates(const std::string& text) {
    return headingHas(
        text,
        "rates?|percent(age)?|pct|proportion|ratio|positivity|cfr|per ?(1[0-9, ]+k?|million|thousand|capita)",
        "^[^%]*(?<![0-9] |[0-9])%[^%]*$|อัตรา|ร้อยละ|สัดส่วน|ต่อแสน|ต่อประชากร");
}

bool namesLastYear(const std::string& text) {
    return headingHas(text, "(last|previous|prev\\.?|prior) ?(year|yr|season)|a year (ago|earlier)",
                      "(?<![0-9] |[0-9])ปี(ที่แล้ว|ก่อน|ที่ผ่านมา|กลาย)") &&
           !headingHas(text, "change|diff[a-z]*|vs|versus|than|over|compared", "เทียบ|เพิ่ม|ลด|ต่าง");
}

bool namesPeriodEnds(const std::string& title) {
    // With a date after it, it only says when the report was made.
    return headingHas(
        title, "((week|month|period)s?[ -]end(ing|ed)|w/e)(?![ :]*(on )?([a-z]+,? ){0,2}[0-9]{1,2}\\b)",
        "วัน(ที่)?(สิ้นสุด|สุดท้ายของ)สัปดาห์");
}

bool headsSubmissions(const std::string& heading) {
    return headingHas(
        heading, "report[a-z]*|submi[a-z]*|received|sent|entered|entry|publi[a-z]*|issued?|released?|filed",
        "รายงาน|ส่ง|บันทึก|เผยแพร่");
}

bool headsCaseCounts(const std::string& heading) {
    return headingHas(heading, "cases|counts?|^n$|freq|frequency|^total$", "^จำนวน($|ผู้|ราย|คน| ?\\()|^ผู้ป่วย");
}

bool headsRowAttributes(const std::string& heading) {
    return headsAmounts(heading) || headsParts(heading) || headsRowNumbers(heading) || namesRates(heading) ||
           namesRunningTotals(heading) || namesLastYear(heading) ||
           totalClaimOf(heading) != TotalClaim::None ||
           headingHas(
               heading,
               "lat|latitude|lon|long|longitude|fips|u?id|iso[0-9]?|pop|target|median|average|avg|min|sum|change|notes?",
               "เป้า|มัธยฐาน|เฉลี่ย|อันดับ|หมายเหตุ");
}

bool labelsSubset(const std::string& label) {
    return headingHas(label, "^[^a-z]*(of wh(ich|om)|thereof|davon)", "^[-– (]*(ในจำนวนนี้|ในนี้|ซึ่งเป็น|โดยเป็น)");
}

bool labelsSex(const std::string& label) {
    return headingHas(label, "^((fe)?males?|(wo)?men)$", "^(เพศ)?(ชาย|หญิง)$");
}

bool labelsAges(const std::string& label) {
    return headingHas(label, "^(aged? )?[0-9]+ ?([-–] ?[0-9]+|\\+) ?(years?|yrs?|y|ปี)?$");
}

Measurand measurandNamed(const std::string& text) {
    if (namesRates(text))
        return Measurand::Rate;
    if (headingHas(text, "cum|cumulative|accumulated|ytd|running total", "สะสม"))
        return Measurand::RunningTotal;
    if (headingHas(text, "^(total )?population$", "^(จำนวน)?ประชากร(กลางปี)?$"))
        return Measurand::Population;
    if (headingHas(text, "[a-z]*death[a-z]*", "ตาย|เสียชีวิต"))
        return Measurand::Deaths;
    if (headingHas(text, "^(total |number |people |new )?(tests|tested|specimens|samples|examined|screened)",
                   "^(จำนวน)?(ผู้|ที่|การ)?(ส่ง)?ตรวจ(ทั้งหมด)?$") &&
        !headingHas(text, "positive|negative"))
        return Measurand::Tests;
    return headingHas(text, "[a-z]*(case|confirm)[a-z]*|positives?", "ป่วย|ติดเชื้อ|พบเชื้อ|ผลบวก")
               ? Measurand::Cases
               : Measurand::Other;
}

TotalClaim totalClaimOf(std::string_view cell) {
    constexpr std::size_t longest = 120;
    if (cell.empty() || cell.size() > longest)
        return TotalClaim::None;
    const QString words = qs(plainCell(cell)).toLower().replace('_', ' ');
    static const QRegularExpression whole(
        "^[^\\p{L}\\d]*((grand |national )?(totals?|totale|sum)|all( (ages?|age groups|sexes|persons|provinces|regions|states|countries|areas|districts|groups|causes))?|overall|btsx|both( sexes)?|"
        "whole country|nationwide|national|world|global|gesamt|insgesamt|bundesweit|"
        "(ยอด|ผล)?รวม(ทั้งหมด|ทั้งสิ้น)?|ทั้งหมด|ทุก(จังหวัด|อำเภอ|เขต|กลุ่มอายุ|อายุ|เพศ)|.*(ทั้ง|ทั่ว)ประเทศ.*)[^\\p{L}\\d]*$");
    static const QRegularExpression part(
        "^(ยอด|ผล)?รวม|รวม$|^(average|mean|median|(ค่า)?เฉลี่ย|(ค่า)?มัธยฐาน)$|\\b(sub-?)?total\\b");
    if (words.contains(whole))
        return TotalClaim::Whole;
    return words.contains(part) ? TotalClaim::Subtotal : TotalClaim::None;
}

} // namespace episiam
