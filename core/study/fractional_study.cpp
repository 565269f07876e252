#include "core/study/recipe.h"
#include "core/tasks/calibration.h"

namespace episiam {
namespace {

void repairFractional(StudyResult& result, Workpiece work) {
    work.project.fit.scaleSeries = true;
    work.project.fit.mostEvaluations = 300;
    work.set({{"beta", 0.25},
              {"alpha", 0},
              {"gamma", 0.05},
              {"delta", 0.08},
              {"lambda0", 0.3},
              {"lambda1", 0.3},
              {"kappa0", 0.003},
              {"kappa1", 0},
              {"zeta", 0.01},
              {"rho", 2e-4}});
    work.vary("rho", {60, 99, 145}).vary("beta", {60, 105, 155}).fit();
    const auto title = [] { return Tr::tr("Repaired"); };
    const Section rows(result, "repaired", title);
    constexpr std::array names{"R² I", "R² R", "R² D", "R² V"};
    for (std::size_t match = 0; match < names.size(); ++match)
        rows.add(
            names.at(match), {}, work.goodness(match).r2,
            Tr::later("At η = 1, with each series scaled by its size, and three changes each of ρ and β."));
    result.figures.push_back(work.figure(title));
}

} // namespace

StudyResult fractionalStudy(const Execution& execution) {
    StudyResult result{
        .remarks = {Tr::later(
            "The paper omits λ(t), κ(t) and the initial state, so we assume them: see the model's text. Its results do not reproduce under those assumptions.")}};
    Workpiece work("fractional", execution);
    const Phrase tooFast =
        Tr::later("Under our assumptions, the printed values vaccinate 20 million people in ten days.");
    const Section printed(result, "printed", [] { return Tr::tr("Printed values"); });
    printed.compare("θ, η = 1", {}, 3.52e6, std::sqrt(work.goodness().sse), 5e3, tooFast);
    Workpiece fractional = work;
    printed.compare("θ, η = 0.9", {}, 2.58e6, std::sqrt(fractional.set({{"eta", 0.9}}).goodness().sse), 5e3,
                    tooFast);
    result.figures.push_back(fractional.figure([] { return Tr::tr("Printed values") + ", η = 0.9"; }));
    fractional.project.horizon = dayNumber("2021-12-31") - dayNumber("2021-02-28");
    const TimeCourse year = fractional.course();
    const Section projected(result, "projected", [] { return Tr::tr("End of 2021"); });
    for (const auto& [name, value] : {std::pair("I", 4300.0), {"R", 4.65e6}, {"D", 36'000}})
        projected.compare(name, {}, value, year.outputs[required(work.model.outputNamed(name))].values.back(),
                          0.02 * value, tooFast);

    tasks::Subject drawn = work.subject();
    drawn.project.sampling = SamplingSettings().about(SamplingSettings::Topic::BackAnalysis);
    const tasks::CalibrationResult calibration = required(tasks::runCalibration(drawn, execution));
    const auto& found = std::get<BackAnalysis>(calibration.runs);
    const Section rows(result, "back", [] { return Tr::tr("Back analysis"); });
    const Phrase noneKept =
        Tr::later("Of 10,000 draws, none stays within ±15% of the data. We go on with the nearest.");
    rows.compare("kept", Tr::later("runs kept"), 40, static_cast<double>(found.kept.size()), 13, noneKept);
    rows.compare("θ", {}, 3.52e6, found.best().theta, 5e3, noneKept);
    rows.compare("η", {}, 0.9,
                 std::ranges::min(found.orderSweep, {}, &std::pair<double, double>::second).first, 0.01,
                 noneKept);
    result.figures.emplace_back([=] { return calibration.findings().figures[0]; });

    Workpiece searched = work;
    searched.project.fit.mostEvaluations = 300;
    searched.set({{"beta", 1}, {"alpha", 0.005}, {"gamma", 0.045}, {"delta", 0.45}, {"rho", 0.001}});
    rows.add("best θ", Tr::later("least θ within the ranges"), std::sqrt(searched.fit().goodness.sse),
             Tr::later("Nearly all of it is V: a constant ρ cannot follow a roll-out that speeds up."));
    repairFractional(result, work);
    return result;
}

} // namespace episiam
