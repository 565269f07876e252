#include "core/formats/tables/detail/headings.h"

#include "core/text/language.h"

#include <QRegularExpression>

#include <array>

namespace episiam {
namespace {

/// English is matched by whole words, which may be joined as in "weekNumber". Thai has no spaces.
bool headingHas(const std::string& heading, const char* english, const char* thai) {
    const QString words = qs(heading).replace(QRegularExpression("([a-z])([A-Z])"), "\\1 \\2").toLower();
    return words.contains(QRegularExpression(QString("(^|[^a-z])(%1)([^a-z]|$)|%2").arg(english, thai)));
}

} // namespace

std::optional<TimeUnit> unitInHeading(const std::string& heading) {
    constexpr std::array<std::pair<const char*, const char*>, 4> words{
        {{"days?(no|num|number|ofyear)?|doy", "วัน"},
         {"(epi|iso|mmwr)?(week|wk)s?(no|num|number|ofyear)?", "สัปดาห์|อาทิตย์"},
         {"months?(no|num|number)?", "เดือน"},
         {"(epi|iso)?(year|yr)s?", "ปี|พ\\.?ศ|ค\\.?ศ"}}};
    for (std::size_t unit = 0; unit < words.size(); ++unit)
        if (headingHas(heading, words.at(unit).first, words.at(unit).second))
            return static_cast<TimeUnit>(unit);
    return std::nullopt;
}

bool headsPlainTime(const std::string& heading) {
    return QStringList{"t", "time", "times", "เวลา"}.contains(qs(heading).trimmed(), Qt::CaseInsensitive);
}

bool headsEnds(const std::string& heading) {
    return headingHas(heading, "(week|month|period|year)?end(ing|ed|date)|ends?", "สิ้นสุด|สิ้นเดือน");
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

} // namespace episiam
