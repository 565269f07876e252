#include "core/tasks/detail/settings_table.h"

#include "core/report/fit_output.h"
#include "core/text/display.h"

#include <cstdint>
#include <optional>

namespace episiam::tasks::detail {
namespace {

class SettingRows {
public:
    explicit SettingRows(const Subject& subject) : subject_(subject), project_(subject.project) {}

    [[nodiscard]] const Table& table() const { return table_; }

    void addSolver() {
        const SolverOptions& solver = project_.solver;
        addChoice(Tr::tr("Solver"), solver.method,
                  {Tr::tr("Automatic"), Tr::tr("Explicit (Dormand–Prince)"), Tr::tr("Stiff (Rosenbrock)")});
        addNumber(Tr::tr("Relative tolerance"), solver.relativeTolerance);
        addNumber(Tr::tr("Absolute tolerance"), solver.absoluteTolerance);
        addNumber(Tr::tr("Fractional step"), solver.fractionalStep);
        add(Tr::tr("Run to"), modelTime(subject_.end()));
    }

    void addData() {
        for (const DataMatch& match : project_.matches) {
            const Result<Series> series = project_.seriesOf(match, project_.period);
            if (!series || series->samples.empty())
                continue;
            const QString period = Tr::tr("%1 to %2")
                                       .arg(dataTime(series->samples.front().time, series->dated),
                                            dataTime(series->samples.back().time, series->dated));
            add(Tr::tr("Data for %1").arg(displaySymbol(match.output)),
                QStringList{qs(match.series) + " (" + qs(match.dataset) + ')', displayName(match.smoothing),
                            period}
                    .join("; "));
            if (match.weight != 1)
                addNumber(Tr::tr("Weight"), match.weight);
            const auto excluded = project_.excluded.find({match.dataset, match.series});
            if (excluded == project_.excluded.end())
                continue;
            QStringList times;
            for (const double time : excluded->second)
                times << dataTime(time, series->dated);
            add(Tr::tr("Excluded"), times.join(", "));
        }
    }

    void addFit() {
        const FitOptions& fit = project_.fit;
        add(Tr::tr("Loss"), displayName(fit.loss));
        addChoice(Tr::tr("Search"), fit.method, {"Levenberg–Marquardt", "Nelder–Mead", "BOBYQA"});
        addCount(Tr::tr("Starts"), fit.starts);
        if (fit.starts > 1)
            addCount(Tr::tr("Random seed"), fit.seed);
        addFlag(Tr::tr("Scale each series by its size"), fit.scaleSeries);
        addFlag(Tr::tr("Search on a log scale"), fit.logarithmic);
        addFlag(Tr::tr("Lift the bounds"), fit.unbounded);
        for (const auto& [name, range] : fit.bounds)
            add(Tr::tr("Bounds of %1").arg(displaySymbol(name)), displayRange(range));
    }

    void addSampling(bool draws) {
        const SamplingSettings& sampling = project_.sampling;
        if (draws) {
            QStringList names;
            for (const std::string& name : sampling.varied)
                names << displaySymbol(name);
            add(Tr::tr("Values to draw"), names.join(", "));
            add(Tr::tr("Drawn from"),
                sampling.spread() ? "±" + displayPercent(*sampling.spread()) : Tr::tr("The whole ranges"));
        }
        addCount(Tr::tr("Runs"), sampling.samples);
        addCount(Tr::tr("Random seed"), sampling.seed);
    }

    void addForecast() {
        const ForecastOptions& forecast = project_.forecast;
        addChoice(Tr::tr("Method"), forecast.method, {Tr::tr("Fit the model"), Tr::tr("Damped trend")});
        if (const auto matches = project_.selectedMatches(); forecast.cutoff && matches && !matches->empty())
            add(Tr::tr("Cut-off"), dataTime(*forecast.cutoff, matches->front().data.dated));
        addCount(Tr::tr("Points ahead"), forecast.ahead);
        if (forecast.window > 0)
            addCount(Tr::tr("Points to fit"), forecast.window);
        if (forecast.method == ForecastOptions::Method::Model)
            addFit();
    }

    void addSerialInterval() {
        addNumber(Tr::tr("Serial interval: mean, in days"), project_.serialInterval.mean);
        addNumber(Tr::tr("Serial interval: standard deviation"), project_.serialInterval.deviation);
    }

    void addScenarios() {
        for (const Overlay& overlay : project_.overlays) {
            QStringList changes;
            for (const auto& [name, value] : overlay.values)
                changes << displaySymbol(name) + " = " + displayNumber(value, digits);
            changes << qs(overlay.statements).split('\n', Qt::SkipEmptyParts);
            add(qs(overlay.name), changes.join("; "));
        }
    }

    void addPlan() {
        const PlanOptions& plan = project_.plan;
        if (project_.drawnPlan)
            add(Tr::tr("Method"), Tr::tr("Drawn by hand"));
        else
            addChoice(Tr::tr("Method"), plan.method,
                      {Tr::tr("All at once"), Tr::tr("Nonlinear MPC"), Tr::tr("Linear MPC")});
        add(Tr::tr("Time between moves"), displayDuration(plan.every, subject_.timeline().unit));
        for (const Level& limit : plan.limits)
            addNumber(Tr::tr("Limit") + ": " + displaySymbol(limit.output), limit.value);
        if (plan.limitFrom)
            add(Tr::tr("Limit from"), modelTime(*plan.limitFrom));
        for (const Level& target : plan.targets)
            addNumber(Tr::tr("Target") + ": " + displaySymbol(target.output), target.value);
        for (const PlanInput& input : plan.inputs) {
            const QString name = ": " + displaySymbol(input.name);
            addNumber(Tr::tr("Cost") + name, input.cost);
            addNumber(Tr::tr("Largest change") + name, input.largestChange);
            addNumber(Tr::tr("Budget") + name, input.budget);
        }
    }

private:
    static constexpr int digits = 8;

    void add(const QString& name, const QString& value) {
        if (!value.isEmpty())
            table_.rows.push_back({name, value});
    }
    void addNumber(const QString& name, std::optional<double> value) {
        add(name, value ? displayNumber(*value, digits) : QString());
    }
    void addCount(const QString& name, std::uint64_t value) { add(name, QString::number(value)); }
    void addFlag(const QString& name, bool set) { add(name, set ? displayYesNo(true) : QString()); }
    template <class Enum>
    void addChoice(const QString& name, Enum value, const QStringList& words) {
        add(name, words.value(static_cast<qsizetype>(value)));
    }

    [[nodiscard]] QString modelTime(double time) const { return displayTime(time, subject_.timeline()); }
    static QString dataTime(double time, bool dated) {
        return dated ? displayDate(Date::containing(time)) : displayNumber(time, digits);
    }

    const Subject& subject_;
    const Project& project_;
    Table table_{{Tr::tr("Setting"), Tr::tr("Value")}, {}, Tr::tr("Settings")};
};

} // namespace

Table runSettingsTable(const Subject& subject) {
    SettingRows rows(subject);
    rows.addSolver();
    rows.addData();
    return rows.table();
}

Table taskSettingsTable(ResultTopic topic, const Subject& subject) {
    using enum ResultTopic;
    SettingRows rows(subject);
    switch (topic) {
    case Fit:
    case PeriodFits: rows.addFit(); break;
    case Chance: rows.addSampling(subject.project.sampling.drawsWithChance); break;
    case Bands:
    case Prcc:
    case Sobol:
    case BackAnalysis:
    case Abc: rows.addSampling(true); break;
    case Forecast:
    case Backtest: rows.addForecast(); break;
    case CaseReproduction: rows.addSerialInterval(); break;
    case Scenarios: rows.addScenarios(); break;
    case Plan: rows.addPlan(); break;
    default: break;
    }
    return rows.table();
}

} // namespace episiam::tasks::detail
