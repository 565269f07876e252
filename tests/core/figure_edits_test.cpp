#include "core/report/figure_edits.h"

#include "core/project/project_file.h"
#include "core/report/detail/findings_store.h"
#include "core/report/figure_overlay.h"
#include "core/tasks/analysing.h"
#include "core/tasks/time_course.h"
#include "tests/support/fixtures.h"
#include "widgets/figure/diagram.h"
#include "widgets/figure/panels.h"
#include "widgets/figure/placement.h"
#include "widgets/figure/scale.h"

#include <cmath>
#include <random>

namespace episiam::test {
namespace {

using CurveStyle = Figure::Curve::Style;
using testing::ElementsAre;

Project outbreakShowing(std::vector<std::string> shown, const std::string& infected = "I") {
    Project project;
    project.modelText =
        QString("end 100\nparameter beta = 0.4\ncompartment S = 1e6\ncompartment %1 = 10 infected\n"
                "compartment R = 0\nflow a: S -> %1 = beta * S * %1 / 1e6\nflow b: %1 -> R = 0.1 * %1\n"
                "observe cases = incidence(a)\n")
            .arg(qs(infected))
            .toStdString();
    project.shown = std::move(shown);
    return project;
}

Figure plainPlotOf(const Project& project) {
    return keyed(timeCourseFigure(project, must(runTimeCourse(project, compiled(project.modelText)))), {});
}

FigureSettings settingsFor(const Figure& plot) {
    FigureSettings settings{"A report", {"fit"}};
    FigureEdits& edits = settings.edits[plot.key];
    edits.titles[quantityOf(plot.y)] = "The wave";
    edits.x[quantityOf(plot.x)] = {"Days since the first case", 10, {}, {}};
    edits.y[quantityOf(plot.y)] = {"Ill", 1, 1000, true};
    edits.curves[editableCurves(plot).at(0).key] = {"Model", 0x112233};
    edits.legend = LegendPlace::TopRight;
    return settings;
}

QStringList namesIn(const Figure& figure) {
    QStringList names;
    for (const Figure::Curve& curve : figure.curves)
        names << curve.name;
    return names;
}

TEST(FigureEdits, OutlastSavingALanguageAValueAndANewName) {
    Project project = outbreakShowing({"I"});
    project.figures = settingsFor(plainPlotOf(project));
    FigureSettings settings = must(unpackProject(must(packProject(project)))).figures;
    EXPECT_EQ(settings, project.figures);

    settings.rename("I", "Y");
    Project later = outbreakShowing({"Y"}, "Y");
    later.modelText.replace(later.modelText.find("0.4"), 3, "0.7");
    const LanguageScope thai(Language::Thai);
    const Figure figure = edited(plainPlotOf(later), settings);
    EXPECT_EQ(figure.title, "The wave");
    EXPECT_EQ(figure.y.title, "Ill");
    EXPECT_EQ(figure.curves.at(0).name, "Model");
    EXPECT_EQ(figure.curves[0].ink, 0x112233U);
    EXPECT_EQ(horizontalScale(figure), (Scale{{10, 100}, false}));
    EXPECT_EQ(verticalScale(figure, horizontalScale(figure)), (Scale{{1, 1000}, true}));
    EXPECT_THAT(reminderOf(figure, settings.edits.at(figure.key)), testing::Ne(QString()));
}

TEST(FigureEdits, NeverDescribeOrCropAnotherQuantity) {
    const FigureSettings settings = settingsFor(plainPlotOf(outbreakShowing({"I"})));
    for (const auto& shown : {std::vector<std::string>{"R"}, {"I", "R"}, {"cases"}}) {
        const Figure plain = plainPlotOf(outbreakShowing(shown));
        const Figure figure = edited(plain, settings);
        EXPECT_EQ(figure.title, plain.title);
        EXPECT_EQ(figure.y.title, plain.y.title);
        EXPECT_EQ(figure.y.high, std::nullopt);
        EXPECT_EQ(figure.curves.back().name, plain.curves.back().name);
        EXPECT_EQ(figure.x.title, "Days since the first case");
    }
    Project weeks = outbreakShowing({"I"});
    weeks.modelText.insert(0, "time week\n");
    EXPECT_EQ(edited(plainPlotOf(weeks), settings).x.title, "Weeks");
}

TEST(FigureEdits, ANewNameTouchesOnlyTheModelsNames) {
    FigureSettings settings;
    const std::string scenario = drawingKey("scenario", {}, "more:beta");
    settings.edits = {{drawingKey("phase", {"beta", "beta_2"}), {}}, {scenario, {}}, {"beta", {}}};
    settings.rename("beta", "b");
    EXPECT_THAT(settings.edits,
                ElementsAre(testing::Key("beta"), testing::Key("phase:b:beta_2"), testing::Key(scenario)));
}

TEST(FigureEdits, ABandTakesTheColourOfItsLineButAnotherLineDoesNot) {
    Figure figure{.curves = {{"Band", CurveStyle::Band, 1},
                             {"Line", CurveStyle::Line, 1},
                             {"Other", CurveStyle::Line, 1}}};
    figure = edited(figure, FigureEdits{.curves = {{editableCurves(figure).at(1).key, {{}, 2}}}});
    EXPECT_THAT((std::vector{figure.curves[0].ink, figure.curves[1].ink, figure.curves[2].ink}),
                ElementsAre(2, 2, 1));
}

TEST(FigureEdits, BadAxesAreRefusedInWords) {
    const auto faultOf = [](AxisEdits axis, double value) {
        const Figure figure{.curves = {{"", CurveStyle::Line, 0, {1}, {value}}}};
        const auto error = checkAxes(edited(figure, FigureEdits{.y = {{"", std::move(axis)}}}));
        return error ? sentences(*error).toStdString() : "";
    };
    EXPECT_EQ(faultOf({.low = 2, .high = 2}, 1),
              "Vertical axis: The start of the range must lie below its end.");
    EXPECT_THAT(faultOf({.low = 0, .logarithmic = true}, 1), testing::HasSubstr("cannot reach zero"));
    EXPECT_THAT(faultOf({.logarithmic = true}, -1), testing::HasSubstr("No value lies above zero"));
    EXPECT_EQ(faultOf({.low = 0.5, .logarithmic = true}, 1), "");
}

TEST(SharedFigures, CommonAxesDrawWhatIsSharedOnceAndTellTheRestApart) {
    Project faster = outbreakShowing({"I"});
    faster.modelText.replace(faster.modelText.find("0.4"), 3, "0.7");
    Figure second = plainPlotOf(faster);
    second.title = "Faster";
    const Figure whole = must(
        overlaid({plainPlotOf(outbreakShowing({"I"})), plainPlotOf(outbreakShowing({"I", "R"})), second}));
    EXPECT_EQ(namesIn(whole), (QStringList{"I", "R", "I (Faster)"}));
    EXPECT_NE(whole.curves[2].ink, whole.curves[0].ink);
    EXPECT_NE(whole.curves[2].ink, whole.curves[1].ink);

    faster.modelText.insert(0, "time week\n");
    EXPECT_EQ(codeOf(overlaid({second, plainPlotOf(faster)})), "overlay-axes");
    EXPECT_EQ(codeOf(overlaid({second, Figure{.y = {.categories = {"a"}}}})), "overlay-kind");
}

TEST(SharedFigures, PanelsHaveOneLegendThatNamesAPanelWhereItMust) {
    const auto panel = [](const QString& name) {
        return Picture::of(
            {.curves = {{"Data", CurveStyle::Points, plainInk}, {name, CurveStyle::Line, paletteInk(0)}}});
    };
    QStringList names;
    for (const Legend::Entry& entry : SharedLegend({panel("Fit"), panel("Plan"), panel("Fit")}, {}).entries)
        names << entry.name;
    EXPECT_EQ(names, (QStringList{"Data", "Fit (A, C)", "Plan (B)"}));
    EXPECT_EQ(panelLetter(27), "AB");
}

TEST(SharedFigures, SmallPanelsCountInThousandsAndMillions) {
    const auto labels = [](double high) {
        QStringList words;
        for (const Tick& tick : ticksFor({}, {{0, high}}, 4, Era::Common, true))
            words << tick.label;
        return words.join('|');
    };
    EXPECT_EQ(labels(1.6e6), "0|500k|1M|1.5M");
    EXPECT_EQ(labels(6500), "0|2,000|4,000|6,000");
    const LanguageScope thai(Language::Thai);
    EXPECT_EQ(labels(1.6e6), "0|5 แสน|1 ล้าน|1.5 ล้าน");
    EXPECT_EQ(labels(16'000), "0|5 พัน|1 หมื่น|1.5 หมื่น");
}

TEST(PhasePortraits, ArrowsFollowTime) {
    const Project project = outbreakShowing({});
    const Figure plane = must(phasePortrait(project, compiled(project.modelText), "S", "I"))();
    for (const Figure::Curve& curve : plane.curves)
        EXPECT_EQ(curve.arrows, curve.style == CurveStyle::Line);
    Figure bare = plane;
    for (Figure::Curve& curve : bare.curves)
        curve.arrows = false;
    EXPECT_NE(toImage(Picture::of(plane), {.dotsPerInch = 60}),
              toImage(Picture::of(bare), {.dotsPerInch = 60}));

    Project logistic;
    logistic.modelText = "compartment x = 1\nflow in: -> x = x\nflow out: x -> = x^2 / 50\n";
    int arrows = 0;
    for (const Figure::Curve& curve :
         must(phasePortrait(logistic, compiled(logistic.modelText), "x", "x"))().curves) {
        if (curve.arrows) {
            EXPECT_NEAR(curve.x.back(), 50, 0.5);
            ++arrows;
        }
    }
    EXPECT_EQ(arrows, 2);
}

TEST(Diagrams, ALongLabelClearsTheBoxes) {
    Project project = outbreakShowing({});
    project.modelText +=
        "parameter u = 0\ncompartment D = 0\nflow c: R -> D = (1 - u) * beta * R * I / (S + I + R)\n";
    const Model model = compiled(project.modelText).model();
    const Diagram diagram(model, project, placeBoxes(model, {}), {});
    EXPECT_GT(diagram.arrows.back().labelRect.width(), 110);
    for (const Diagram::Arrow& arrow : diagram.arrows)
        for (const Diagram::Box& box : diagram.boxes)
            EXPECT_FALSE(arrow.labelRect.intersects(box.rect)) << arrow.name << ' ' << box.name;
}

TEST(FindingsStore, WhateverIsRestoredCanBePainted) {
    const std::vector<double> odd{0,       -1,       1,         1e-320,       1e299, -1e299,
                                  1.7e308, HUGE_VAL, -HUGE_VAL, std::nan(""), 18'000};
    std::mt19937 random(5);
    const auto any = [&] { return odd[random() % odd.size()]; };
    const auto coin = [&] { return random() % 2 == 0; };
    for (int round = 0; round < 150; ++round) {
        Figure figure{.guides = {{coin(), any(), "guide"}},
                      .spans = {{{any(), any()}, "span"}},
                      .legend = static_cast<LegendPlace>(random() % 8)};
        for (Figure::Axis* axis : {&figure.x, &figure.y}) {
            *axis = {"axis", coin(), coin(), coin() ? std::optional(Range{any(), any()}) : std::nullopt};
            axis->low = coin() ? std::optional(any()) : std::nullopt;
            axis->high = coin() ? std::optional(any()) : std::nullopt;
        }
        figure.curves = {{"curve",
                          static_cast<CurveStyle>(random() % 8),
                          0,
                          {any(), any(), any()},
                          {any(), any(), any()},
                          {any(), any(), any()},
                          false,
                          false,
                          true}};
        if (round % 10 == 0) {
            figure.heatMap = {Matrix(1 + random() % 2, 2), "map", any()};
            figure.heatMap->values(0, 0) = any();
        }
        const QByteArray svg =
            toSvg(Picture::of(detail::restoreFigure(JsonFields(detail::storeFigure(figure)))), {});
        EXPECT_TRUE(svg.trimmed().endsWith("</svg>")) << round;
    }
}

} // namespace
} // namespace episiam::test
