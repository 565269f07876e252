#include "core/report/detail/findings_store.h"

#include "core/base/limits.h"
#include "tests/support/fixtures.h"

#include <QJsonDocument>

#include <bit>
#include <cmath>

namespace episiam::test {
namespace {

const std::vector<double> awkwardNumbers{0.1,      -0.0,      5e-324,      1.7976931348623157e308,
                                         HUGE_VAL, -HUGE_VAL, std::nan("")};

Findings fullFindings() {
    Figure figure{.title = "หัวเรื่อง",
                  .credit = "credit",
                  .x = {"x", true, false, Range{1, 2}, {}, 1.25, 1.5, "time"},
                  .y = {"y", false, true, Range{3, 4}, {"a", "b"}},
                  .curves = {{"band", Figure::Curve::Style::Band, 0x00A1FF, awkwardNumbers, awkwardNumbers,
                              awkwardNumbers, true, true, true, "band:I"},
                             {}},
                  .guides = {{false, HUGE_VAL, "limit", 3}},
                  .heatMap = Figure::HeatMap{Matrix(2, 3), "R₀", 1},
                  .spans = {{{5, HUGE_VAL}, "lockdown", 0x123456, 2, true}},
                  .legend = LegendPlace::BottomRight,
                  .key = "profile:beta"};
    figure.heatMap->values(1, 2) = 7;
    const Model model = compiled("start 2021-04-01\nparameter a = 1\ncompartment S = 1\n"
                                 "flow f: S -> = if(t > 2021-05-01, -a, min(a, 2)^2) * S")
                            .model();
    return {{"remark"},
            {"warning"},
            {{"S", true, model.flows[0].formula}},
            {{{"a", "b"}, {{QString("=1"), std::nan("")}, {QString(), -HUGE_VAL}}, "table", true}},
            {figure},
            true};
}

Findings throughText(const QJsonObject& stored) {
    return detail::restoreFindings(JsonFields(QJsonDocument::fromJson(toJsonText(stored)).object()));
}

TEST(FindingsStore, LosesNothing) {
    const Findings before = fullFindings();
    const Findings after = throughText(detail::storeFindings(before));
    EXPECT_EQ(detail::storeFindings(after), detail::storeFindings(before));

    EXPECT_EQ(after.formulas.at(0).right, before.formulas[0].right);
    EXPECT_TRUE(after.figuresFirst && after.formulas[0].derivative && after.tables.at(0).startsWithNames);
    EXPECT_EQ(std::get<QString>(after.tables[0].rows.at(0).at(0)), "=1");
    EXPECT_EQ(std::get<double>(after.tables[0].rows.at(1).at(1)), -HUGE_VAL);
    const Figure& figure = after.figures.at(0);
    const Figure::Curve& band = figure.curves.at(0);
    for (std::size_t i = 0; i < awkwardNumbers.size(); ++i)
        EXPECT_EQ(std::bit_cast<std::uint64_t>(band.base.at(i)),
                  std::bit_cast<std::uint64_t>(awkwardNumbers[i]));
    EXPECT_TRUE(band.faint && band.framed && band.arrows);
    EXPECT_EQ(band.ink, 0x00A1FFU);
    EXPECT_EQ(band.key, "band:I");
    EXPECT_EQ(figure.curves.at(1).ink, plainInk);
    EXPECT_EQ(figure.x.low, 1.25);
    EXPECT_EQ(figure.x.quantity, "time");
    EXPECT_EQ(figure.guides.at(0).handle, 3);
    EXPECT_EQ(figure.spans.at(0).x, (Range{5, HUGE_VAL}));
    EXPECT_EQ(figure.heatMap.value().values(1, 2), 7);
    EXPECT_EQ(figure.legend, LegendPlace::BottomRight);
}

TEST(FindingsStore, RefusesWhatIsDamaged) {
    const QByteArray sound =
        QJsonDocument(detail::storeFindings(fullFindings())).toJson(QJsonDocument::Compact);
    const std::vector<std::pair<QByteArray, QByteArray>> damages{
        {R"("y":"0.1 )", R"("y":")"},
        {R"("base":"0.1 )", R"("base":")"},
        {R"("x":"0.1 )", R"("x":"0.1x )"},
        {R"("style":"band")", R"("style":"pie")"},
        {"#00A1FF", "#00A1F"},
        {"bottom-right", "middle"},
        {R"("columns":3)", R"("columns":4)"},
        {R"("columns":3)", R"("columns":0)"},
        {R"("range":"1 2")", R"("range":"1")"},
        {R"("handle":3)", R"("handle":1e99)"},
        {R"("headings":["a","b"])", R"("headings":["a"])"},
        {"=nan", "nan"},
        {R"("op":"negate")", R"("op":"if")"},
        {R"("op":"min")", R"("op":"exp")"},
        {R"("op":"min")", R"("op":"mean")"}};
    for (const auto& [from, to] : damages) {
        ASSERT_TRUE(sound.contains(from)) << from.data();
        const QJsonObject damaged = QJsonDocument::fromJson(QByteArray(sound).replace(from, to)).object();
        EXPECT_THROW(throughText(damaged), JsonError) << to.data();
    }
}

TEST(FindingsStore, KeepsALongSumAndRefusesAnEndlessOne) {
    const auto sumOf = [](int terms) {
        QJsonArray nodes{QJsonObject{{"op", "name"}, {"name", "a"}}};
        for (int i = 1; i < terms; ++i) {
            nodes.append(nodes[0]);
            nodes.append(QJsonObject{{"op", "+"}});
        }
        return QJsonObject{{"formulas", QJsonArray{QJsonObject{{"name", "R0"}, {"right", nodes}}}}};
    };
    const Findings kept = throughText(detail::storeFindings(throughText(sumOf(1500))));
    EXPECT_EQ(termsOf(kept.formulas.at(0).right).size(), 1500U);
    EXPECT_THROW(throughText(sumOf(limits::formulaDepth + 1)), JsonError);
}

} // namespace
} // namespace episiam::test
