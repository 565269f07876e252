#include "core/formats/tables/detail/title_year.h"

#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/time_text.h"
#include "core/model/timeline.h"
#include "core/text/language.h"

#include <QRegularExpression>

#include <set>

namespace episiam {
namespace {

/// In lower case, and without what it says of when or from what the table was drawn up.
QString titleWithoutStamps(const std::string& text) {
    static const QRegularExpression stamp(
        R"((ณ วันที่|ข้อมูล ณ|วันที่(พิมพ์|ออกรายงาน)|ปรับปรุง|ที่มา|หมายเหตุ|\b(as of|as at|updated?|generated|printed|retrieved|downloaded|source|notes?)\b)[^\n]*)");
    return qs(text).toLower().remove(stamp).trimmed();
}

/// Some years belong to the name of a disease, a law, a denominator or a baseline, and do not date the data.
QString withoutYearsOfNames(QString words) {
    static const QRegularExpression named(
        R"((โคโรน่?า|โควิด|covid|\bn-?cov|corona ?virus)(ไวรัส|สายพันธุ์ใหม่| disease| infection|[-– (])*2019|2019[-– ]*(n-?cov|novel corona))"
        R"(|(ไข้หวัด(ใหญ่)?|สายพันธุ์ใหม่|h1n1|influenza|\bflu|pdm)[-– ()/]*2009|2009[-– (]*(pandemic|a?\(?h1n1))"
        R"(|\b(act|regulations?|ihr|census|standard( population)?|definitions?|guidelines?|edition|revision|icd-?\d*)( of| b\.?e\.?|[ ,(:])+\d{4})"
        R"(|\d{4} (act|census|standard|(case )?definitions?|guidelines?|edition|revision)\b)"
        R"(|(ประชากรกลาง ?ปี|(\(|ฐาน|ใช้|จาก)ประชากร ?(ปี)?) *(พ\.?ศ\.?)? *\d{4})"
        R"(|(mid-?year |\()population( estimates?)?( of| for| in|[ :])+\d{4}|(\(|mid-|using (the )?|on (the )?)\d{4} (mid-?year )?population)"
        R"(|(มัธยฐาน|เฉลี่ย|\b(median|average|mean|baseline))(ย้อนหลัง|(\d\d? ?)?(ปี|years?)|พ\.?ศ\.?|of|for|[ (,:])*\d{4} ?[-–] ?\d{2,4})"
        R"(|\d{4} ?[-–] ?\d{2,4} (median|average|mean|baseline)\b)"
        R"(|(พระราชบัญญัติ|พ\.?ร\.?บ\.?|สำมะโน) ?[^\s\d]* *(พ\.?ศ\.?|ปี)? *\d{4})");
    return words.replace(named, "…");
}

} // namespace

std::optional<TitleYear> yearInTitle(const std::string& text) {
    static const QRegularExpression year(
        R"((?:(ปี ?งบประมาณ|ปี ?งบฯ?|งปม|fiscal year|fy)|(ปี|พ\.?ศ\.?|ค\.?ศ\.?|year|season|^))?[ .:]*(?:พ\.?ศ\.? *)?(?<![\d.]\d|\d)(\d{4}|\d\d)(?:\s*[-/–]\s*(\d{4}|\d\d))?(?!\d))");
    QString words = titleWithoutStamps(text);
    for (QChar& character : words)
        character = character.isDigit() ? QChar(u'0' + character.digitValue()) : character;
    words = withoutYearsOfNames(words);

    std::set<int> years;
    TitleYear found;
    for (const QRegularExpressionMatch& match : year.globalMatch(words)) {
        const int first = match.captured(3).toInt();
        const bool fiscal = match.capturedLength(1) > 0;
        const bool worded = fiscal || match.capturedLength(2) > 0;
        if (!isLikelyYear(first) && !(worded && match.capturedLength(3) == 2))
            continue;
        const int second = match.captured(4).toInt();
        const bool season = match.capturedLength(4) > 0 && second % 100 == (first + 1) % 100;
        if (fiscal && (season || match.capturedLength(4) == 0))
            return TitleYear{first, season, true, true};
        const int common = commonYear(first, ShortYears::Automatic);
        if (years.empty() || common < *years.begin())
            found.year = first;
        found.called = found.called || worded || match.capturedLength() == words.size();
        years.insert(common);
        if (season)
            years.insert(common + 1);
        else if (isLikelyYear(second) || (worded && second > first))
            years.insert(commonYear(second, ShortYears::Automatic));
    }
    if (years.empty() || *years.rbegin() - *years.begin() > 1)
        return std::nullopt;
    found.season = years.size() == 2;
    found.fiscal = namesFiscalYears(text);
    return found;
}

std::optional<Date> lastDayInTitle(const std::string& text) {
    static const QRegularExpression end(
        R"((?:[-–]|ถึง|ณ|\b(?:as of|as at|to|through|until|updated))\s*(?:วันที่|เดือน|:)?\s*)"
        R"((\d{1,2}/\d{1,2}/\d{4}|\d{4}-\d\d-\d\d|(?:\d{1,2}\s*)?[\p{L}\p{M}.]+\s*(?:\d{1,2},\s*)?(?:พ\.ศ\.\s*)?\d{4}))",
        QRegularExpression::CaseInsensitiveOption);
    std::optional<Date> last;
    const auto take = [&](const std::optional<Date>& date) {
        if (date && (!last || date->day > last->day))
            last = date;
    };
    const QString words = qs(text);
    for (const QRegularExpressionMatch& match : end.globalMatch(words)) {
        const TimeText time = scanTime(match.captured(1).toStdString());
        if (time.shape == TimeText::Shape::Day) {
            take(time.date.date(DateOrder::DayFirst));
            take(time.date.date(DateOrder::MonthFirst));
        } else if (time.shape == TimeText::Shape::Month && time.year) {
            if (const auto first =
                    Date::fromParts({commonYear(*time.year, ShortYears::Automatic), time.number, 1}))
                take(Date{monthsAfter(*first, 1).day - 1});
        }
    }
    return last;
}

std::optional<int> monthInTitle(const std::string& text) {
    static const QRegularExpression name(
        R"(\b(?!may +[a-z])[a-z]{3,}|(มกรา|กุมภา|มีนา|เมษา|พฤษภา|มิถุนา|กรกฎา|สิงหา|กันยา|ตุลา|พฤศจิกา|ธันวา)(คม|พันธ์|ยน)|(มี|เม|มิ|[มกพสตธ])\.[คพย])");
    const QString words = titleWithoutStamps(text);
    std::set<int> months;
    for (const QRegularExpressionMatch& match : name.globalMatch(words))
        months.insert(monthNamed(match.captured().remove('.').toStdString()));
    months.erase(0);
    return months.size() == 1 ? std::optional(*months.begin()) : std::nullopt;
}

} // namespace episiam
