#include "core/study/recipe.h"
#include "core/tasks/analysing.h"
#include "core/tasks/sensitivity.h"

#include <numeric>

namespace episiam {
namespace {

constexpr double dosePopulation = 66e6;

void compareDoses(StudyResult& result, const Execution& execution) {
    struct Dose {
        Settings vaccine;
        Settings fitted;
        double r0;
    };
    const std::array<Dose, 3> doses{
        {{{{"tau", 272 / 5588615.0}, {"m", 0.60}, {"s", 51416846 / dosePopulation}},
          {{"beta", 1.823}, {"lambda", 2.872}},
          1.487},
         {{{"tau", 272 / 7156006.0}, {"m", 0.64}, {"s", 46330080 / dosePopulation}},
          {{"beta", 1.885}, {"lambda", 2.786}},
          1.478},
         {{{"tau", 272 / 24667292.0}, {"m", 0.87}, {"s", 7466139 / dosePopulation}},
          {{"beta", 1.839}, {"lambda", 1.544}},
          1.036}}};
    for (std::size_t k = 0; k < doses.size(); ++k) {
        const auto title = [k] { return Tr::tr("Dose %1").arg(k + 1); };
        const Section rows(result, "dose_" + std::to_string(k + 1), title);
        Workpiece work("vaccine-doses", execution);
        const Dose& dose = doses.at(k);
        rows.compare("R₀", {}, dose.r0, work.set(dose.vaccine).r0(), 0.005,
                     Tr::later("The printed R₀ of every dose uses the third dose's β and λ."));
        rows.compare("own R₀", Tr::later("R₀ with its own β and λ"), dose.r0, work.set(dose.fitted).r0(),
                     0.005, Tr::later("The printed R₀ of every dose uses the third dose's β and λ."));
        result.figures.push_back(work.figure(title));
    }
}

void doseSensitivity(StudyResult& result, const Workpiece& work) {
    const Section local(result, "elasticity", [] { return Tr::tr("Elasticity of R₀"); });
    const std::vector<double> indices =
        required(tasks::runAnalysis(work.subject(), work.execution)).analysis.invasion.value().elasticities;
    for (const char* name : {"beta", "lambda", "tau", "m", "s", "mu", "omega", "gamma"})
        local.add(name, {}, indices[*indexOf(work.model.model().parameters, name)],
                  Tr::later("At the printed values."));

    tasks::Subject subject = work.subject();
    subject.project.horizon = 272;
    SamplingSettings& sampling = subject.project.sampling;
    sampling = {.topic = SamplingSettings::Topic::Prcc, .spreadPercent = 25, .samples = 2000};
    sampling.varied = required(tasks::rangedNames(work.model, sampling.spread()));
    const auto analyse = [&] {
        const tasks::SensitivityResult found = required(tasks::runSensitivity(subject, work.execution));
        result.figures.emplace_back([=] { return found.findings().figures[0]; });
        return std::get<RankSensitivity>(found.indices);
    };
    const RankSensitivity ofR0 = analyse();
    const Section rows(result, "prcc", [] { return QString("PRCC, R₀"); });
    for (const auto& [name, printed] :
         {std::pair("mu", -0.578), {"beta", 0.097}, {"tau", 0.697}, {"m", 0.829}})
        rows.compare(
            name, {}, printed,
            ofR0.indices[0][static_cast<std::size_t>(std::ranges::find(sampling.varied, name) -
                                                     sampling.varied.begin())]
                .value,
            0.05,
            Tr::later(
                "The printed PRCCs cannot come from the formula of R₀, whose elasticity in β is 1. The paper gives no ranges; ours are ±25%."));
    for (const char* output : {"I", "H1", "C", "H2"}) {
        sampling.response = Response::Kind::Final;
        sampling.output = output;
        analyse();
    }
}

double totalOver(const Workpiece& work, std::size_t match, bool reported) {
    const Comparison comparison = work.comparison();
    const std::vector<double> predicted = work.predicted();
    double total = 0;
    for (std::size_t i = 0; i < predicted.size(); ++i)
        if (const Comparison::Point& point = comparison.points()[i]; point.match == match)
            total += reported ? point.sample.value : predicted[i];
    return total;
}

} // namespace

StudyResult vaccineDosesStudy(const Execution& execution) {
    StudyResult result{
        .remarks = {Tr::later(
            "The paper fits β and λ to the daily cases of the Omicron wave, for one, two and three doses.")}};
    compareDoses(result, execution);
    Workpiece work("vaccine-doses", execution);
    const Section endemic(result, "endemic", [] { return Tr::tr("Endemic"); });
    for (const char* name : {"S", "Sv", "I"})
        endemic.add(name, {}, work.endemic(name), Tr::later("At the printed values."));
    doseSensitivity(result, work);

    const Section rows(result, "cases", [] { return Tr::tr("Fit to cases"); });
    rows.add("RMSD", {}, work.goodness().rmsd / dosePopulation, Tr::later("At the printed values."));
    Workpiece both = work;
    both.project.matches.push_back({"deaths", "thailand", "new_deaths"});
    both.project.shown = {"cases", "deaths"};
    rows.add("deaths", Tr::later("deaths in the model"), totalOver(both, 1, false),
             Tr::later("λ = 1.544 a day means that most cases die."));
    rows.add("reported", Tr::later("deaths reported"), totalOver(both, 1, true));
    const Fit best = work.fit();
    const Phrase ourData = Tr::later("Fitted to our copy of the data, which the paper does not list.");
    rows.compare("β", {}, 1.839, work.valueOf("beta"), 0.001, ourData);
    rows.compare("λ", {}, 1.544, work.valueOf("lambda"), 0.001, ourData);
    rows.add("best RMSD", Tr::later("best RMSD"), best.goodness.rmsd / dosePopulation);

    both.project.fit = {.free = {"beta", "lambda", "pi", "rho"}, .scaleSeries = true};
    both.project.logScale = true;
    both.set({{"beta", 0.27}, {"lambda", 0.001}, {"pi", 0.001}, {"rho", 0.01}})
        .vary("beta", {7, 28, 53, 95, 140, 200})
        .fit();
    const auto title = [] { return Tr::tr("Repaired"); };
    const Section repaired(result, "repaired", title);
    const Phrase how =
        Tr::later("Cases and deaths together, each scaled by its size, with six changes of β.");
    repaired.add("R² cases", Tr::later("R² of cases"), both.goodness(0).r2, how);
    repaired.add("R² deaths", Tr::later("R² of deaths"), both.goodness(1).r2, how);
    repaired.add("λ", {}, both.valueOf("lambda"), how);
    repaired.add("deaths", Tr::later("deaths in the model"), totalOver(both, 1, false), how);
    result.figures.push_back(both.figure(title));
    return result;
}

} // namespace episiam
