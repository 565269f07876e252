#include "core/base/date.h"
#include "core/base/label.h"
#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/number.h"
#include "core/base/parallel.h"
#include "core/base/result.h"
#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "expect.h"

#include <atomic>

using namespace episiam;

int main() {
    const Date leapDay = must(Date::parse("2020-02-29"));
    EXPECT(Date::fromParts({2020, 2, 29}) == leapDay && (leapDay + 1).iso() == "2020-03-01");
    EXPECT(leapDay.parts().year + buddhistEraOffset == 2563 && leapDay.daysSinceSunday() == 6);
    EXPECT(Date::containing(1.5) == Date{1} && Date::looksLike("2020-01-01"));
    EXPECT(Label{"Cases", "ผู้ป่วย"}.thai == "ผู้ป่วย" && Label{}.empty());
    EXPECT(limits::compartments >= 10'000);

    const Message error = message("mine", "%1 is %2.").with("x", 2).at(Span{3, 4, 5, 6}).in("a.epi");
    EXPECT(error.is("mine") && error.english() == "x is 2." && error.span.end == 6 && error.file == "a.epi");
    EXPECT(Message{"mine", "", {}, {}, "", {}, true}.computational && error.inComputation().computational);
    EXPECT(substitute("%2%1", {"a", "b"}) == "ba");
    const Result<int> refused = error;
    EXPECT(!refused && refused.error().is("mine") && *Result<int>(7) == 7);

    EXPECT(formatNumber(0.1) == "0.1" && formatNumber(1.2345, 2) == "1.2" && roundToDigits(126, 2) == 130);
    EXPECT(parseNumber("1e3") == 1000.0 && !parseNumber("1x"));
    EXPECT(nearestName("betta", {"beta", "gamma"}) == "beta" && joined({"a", "b"}) == "a, b");
    EXPECT(suggesting(error, "betta", {"beta"}).details.size() == 1);
    EXPECT(firstCharacter("β").code == U'β' && characters("βx").size() == 2 && excerpt("short") == "short");

    const Execution execution{{}, {}, 2};
    std::atomic<std::size_t> sum = 0;
    execution.forEach(101, [&](std::size_t index) { sum += index; });
    EXPECT(sum == 5050 && execution.threadCount() == 2 && !execution.stage(0, 1).inner().stopped());
    return failures;
}
