#include "core/data/dataset.h"
#include "core/data/date_text.h"
#include "core/data/series.h"
#include "core/data/timeline.h"
#include "core/data/transforms.h"
#include "expect.h"

using namespace episiam;

int main() {
    const Date sunday = *startOfWeek(2021, 1);
    EXPECT(sunday.iso() == "2021-01-03");
    EXPECT(DateText::scan("3/1/2564")->date(DateOrder::DayFirst, ShortYears::Automatic) == sunday);
    const Timeline weeks{sunday, TimeUnit::Week};
    EXPECT(weeks.toModel(sunday.day + 14) == 2 && weeks.toAxis(1) == sunday.day + 7);

    // Two cases a day for two weeks.
    Series totals{"cases", {"Cases"}, Series::Measure::Cumulative, true, false, {}};
    for (int day = 0; day <= 14; ++day)
        totals.samples.push_back(Sample{sunday.day - 1.0 + day, 0, 0, 2.0 * day});
    inferIntervals(totals);
    const Series daily = differences(totals);
    const Period first{sunday.day, sunday.day + 6};
    EXPECT(daily.usualSpan() == 1 && daily.within(first).samples.size() == 7);
    EXPECT(smoothed(daily, Smoothing::Weekly).samples.at(1).value == 14);

    const Dataset dataset{"mine", {}, {}, {daily}, {{"first", {}, first}}, {{{"cases"}, first, {"Late"}}}};
    const Series week = must(dataset.select("cases", Smoothing::None, must(dataset.periodNamed("first"))));
    EXPECT(week.samples.size() == 7 && dataset.anomaliesIn(week).at(0).text == "Late");
    return failures;
}
