#include "core/tasks/portraits.h"

#include "core/analysis/bifurcation.h"
#include "core/analysis/equilibria.h"
#include "core/analysis/reproduction.h"
#include "core/model/structure.h"
#include "core/tasks/time_course.h"
#include "core/text/display.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace episiam {
namespace {

using Style = Figure::Curve::Style;

QString quantityTitle(const Model& model, const std::string& name) {
    const Label& label = model.quantity(name)->label;
    return displaySymbol(name) + (label.empty() ? QString() : ": " + inWords(label));
}

Result<Range> sweepOf(const CompiledModel& model, const std::string& name) {
    const Result<Values> values = model.values();
    const Quantity* quantity = model.model().quantity(name);
    if (!values || quantity == nullptr)
        return values ? unknownQuantity(model.model(), name) : values.error();
    return rangeOrDefault(*quantity, model.valueOf(name, *values));
}

void addEquilibria(Figure& figure, const std::vector<Equilibrium>& points, std::size_t across,
                   std::optional<std::size_t> up) {
    for (const Equilibrium& point : points) {
        const bool stable = point.stability.holds();
        if (!std::isnan(point.state[across] + point.state[up.value_or(across)]))
            figure.add(stable ? Tr::tr("Stable equilibrium") : Tr::tr("Unstable equilibrium"),
                       stable ? Style::Points : Style::OpenPoints, plainInk, {point.state[across]},
                       {up ? point.state[*up] : 0});
    }
}

/// An arrow along the axis for each stretch over which the rate keeps its sign.
std::vector<Figure::Curve> directionsOf(const Figure::Curve& rate) {
    const auto signAt = [&](std::size_t i) {
        return static_cast<int>(rate.y[i] > 0) - static_cast<int>(rate.y[i] < 0);
    };
    std::vector<Figure::Curve> arrows;
    for (std::size_t from = 0, to = 0; from < rate.x.size(); from = ++to) {
        while (to + 1 < rate.x.size() && signAt(to + 1) == signAt(from))
            ++to;
        if (signAt(from) == 0 || to == from)
            continue;
        Figure::Curve& arrow =
            arrows.emplace_back(Figure::Curve{.x = {rate.x[from], rate.x[to]}, .y = {0, 0}, .arrows = true});
        if (signAt(from) < 0)
            std::ranges::reverse(arrow.x);
    }
    return arrows;
}

Portrait phaseLine(const FlowField& field, const Values& values, std::size_t compartment,
                   const std::vector<Equilibrium>& points) {
    double end = values.initial[compartment];
    for (const Equilibrium& point : points)
        end = std::fmax(end, point.state[compartment]);
    const Values start = afterOpeningChanges(field.model(), values);
    std::vector<double> state = start.initial;
    Figure::Curve curve{{}, Style::Line, paletteInk(compartment), {}, {}, {}};
    for (int i = 0; i <= 300; ++i) {
        state[compartment] = (end > 0 ? end : 1) * i / 270;
        curve.add(state[compartment], field.balance(field.rates(start.parameters, state))[compartment]);
    }
    const std::vector<Figure::Curve> arrows = directionsOf(curve);
    return [=, model = field.model()] {
        const std::string& name = model.model().compartments[compartment].name;
        Figure figure{.title = Tr::tr("Phase line"),
                      .x = {quantityTitle(model.model(), name)},
                      .y = {'d' + displaySymbol(name) + "/dt"},
                      .curves = {curve},
                      .guides = {{false, 0, {}}},
                      .key = drawingKey("phase", {name})};
        figure.curves.insert(figure.curves.end(), arrows.begin(), arrows.end());
        addEquilibria(figure, points, compartment, std::nullopt);
        return figure;
    };
}

/// Marching squares: a segment for each cell that the level crosses, with NaN between segments.
Figure::Curve contour(const Matrix& values, Range across, Range up, double level) {
    Figure::Curve curve{"R₀ = 1", Style::Line, plainInk, {}, {}, {}};
    constexpr std::array<MatrixPlace, 5> corners{{{0, 0}, {0, 1}, {1, 1}, {1, 0}, {0, 0}}};
    for (std::size_t i = 0; i + 1 < values.rows(); ++i) {
        for (std::size_t j = 0; j + 1 < values.columns(); ++j) {
            int crossings = 0;
            for (std::size_t side = 0; side < 4; ++side) {
                const MatrixPlace a{i + corners.at(side).row, j + corners.at(side).column};
                const MatrixPlace b{i + corners.at(side + 1).row, j + corners.at(side + 1).column};
                const double share =
                    (level - values(a.row, a.column)) / (values(b.row, b.column) - values(a.row, a.column));
                if ((values(a.row, a.column) < level) == (values(b.row, b.column) < level) ||
                    std::isnan(share))
                    continue;
                const auto crossing = [&](std::size_t from, std::size_t to, std::size_t count, Range range) {
                    return std::lerp(range.low, range.high,
                                     std::lerp(static_cast<double>(from), static_cast<double>(to), share) /
                                         static_cast<double>(count - 1));
                };
                curve.add(crossing(a.column, b.column, values.columns(), across),
                          crossing(a.row, b.row, values.rows(), up));
                ++crossings;
            }
            if (crossings > 0)
                curve.add(std::nan(""), std::nan(""));
        }
    }
    return curve;
}

/// The infected hosts, or everybody if nobody can be infected.
double infectedOrAll(const CompiledModel& model, std::span<const double> state) {
    const std::vector<std::size_t>& infected = model.structure().infectedHosts();
    double total = 0;
    for (const std::size_t i : infected)
        total += std::isnan(state[i]) ? 0 : state[i];
    return infected.empty() ? prevalence(model.model(), state) : total;
}

} // namespace

Result<Portrait> bifurcationDiagram(const CompiledModel& model, const std::string& parameter,
                                    const std::string& compartment, const std::stop_token& stop) {
    const Result<Range> range = sweepOf(model, parameter);
    const Result<std::size_t> shown = compartment.empty() ? 0 : compartmentNamed(model.model(), compartment);
    if (!range || !shown)
        return range ? shown.error() : range.error();

    Result<std::vector<Branch>> traced = traceBranches(FlowField(model), parameter, *range, stop);
    if (!traced)
        return traced.error();
    return Portrait([=, branches = std::move(*traced)] {
        const bool hasInfected = !model.structure().infectedHosts().empty();
        Figure figure{.title = Tr::tr("Bifurcation diagram"),
                      .x = {.title = quantityTitle(model.model(), parameter), .range = *range},
                      .y = {compartment.empty() ? (hasInfected ? Tr::tr("Infected at equilibrium")
                                                               : Tr::tr("Total at equilibrium"))
                                                : quantityTitle(model.model(), compartment)},
                      .guides = {{true, model.valueOf(parameter, *model.values()), Tr::tr("Present value")}},
                      .key = drawingKey("bifurcation", {parameter, compartment})};
        figure.x.quantity = drawingKey("value", {parameter});
        double highest = 0;
        for (const Branch& branch : branches) {
            for (const BranchPoint& point : branch) {
                const double height =
                    compartment.empty() ? infectedOrAll(model, point.state) : point.state[*shown];
                highest = std::max(highest, height);
                if (&point != branch.data())
                    figure.curves.back().add(point.parameter, height);
                if (&point == branch.data() || point.stable != (&point - 1)->stable)
                    figure.add(point.stable ? Tr::tr("Stable") : Tr::tr("Unstable"),
                               point.stable ? Style::Line : Style::Dashed, paletteInk(point.stable ? 0 : 2),
                               {point.parameter}, {height});
            }
        }
        // Room below zero keeps the disease-free branch off the axis.
        highest = highest > 0 ? highest : 1;
        figure.y.range = Range{-0.06 * highest, 1.06 * highest};
        return figure;
    });
}

Result<Portrait> phasePortrait(const Project& project, const CompiledModel& model, const std::string& across,
                               const std::string& up, const std::stop_token& stop) {
    const Result<std::size_t> x = compartmentNamed(model.model(), across);
    const Result<std::size_t> y = compartmentNamed(model.model(), up);
    const Result<TimeCourse> course = x && y ? runTimeCourse(project, model, {}, stop) : (x ? y : x).error();
    if (!course)
        return course.error();
    const FlowField field(model);
    const std::vector<Equilibrium> points = findEquilibria(field, course->values, stop).found;
    if (*x == *y)
        return phaseLine(field, course->values, *x, points);

    const Figure::Curve run{
        {}, Style::Line, paletteInk(0), course->outputs[*x].values, course->outputs[*y].values, {}};
    constexpr double neighbourSteps = 2000;
    std::vector<Figure::Curve> neighbours;
    for (const double share : {0.15, 0.4, 0.7, 1.1}) {
        // People move from one compartment to the other, so that the population stays the same.
        Values values = course->values;
        const double moved = std::min(share * largestMagnitude(run.y), values.initial[*x]);
        values.initial[*x] -= moved;
        values.initial[*y] += moved;
        if (const auto other =
                simulate(model, values, *Schedule::regular(course->horizon, course->horizon / neighbourSteps),
                         project.solver, stop))
            neighbours.push_back(
                {{}, Style::Line, paletteInk(5), other->values.column(*x), other->values.column(*y), {}});
    }
    return Portrait([=] {
        Figure figure{.title = Tr::tr("Phase plane"),
                      .x = {quantityTitle(model.model(), across)},
                      .y = {quantityTitle(model.model(), up)},
                      .curves = neighbours,
                      .key = drawingKey("phase", {across, up})};
        for (Figure::Curve& curve : figure.curves)
            curve.name = Tr::tr("Other starts");
        figure.curves.push_back(run);
        figure.curves.back().name = Tr::tr("This run");
        for (Figure::Curve& curve : figure.curves)
            curve.arrows = true;
        addEquilibria(figure, points, *x, *y);
        return figure;
    });
}

Result<Portrait> reproductionMap(const CompiledModel& model, const std::string& across, const std::string& up,
                                 const std::stop_token& stop) {
    const Result<Range> x = sweepOf(model, across);
    const Result<Range> y = sweepOf(model, up);
    if (!x || !y)
        return (x ? y : x).error();
    if (across == up)
        return message("same-parameter", "Choose two different parameters.");
    const FlowField field(model);
    if (const Result<Reproduction> present = reproductionNumber(field, *model.values()); !present)
        return present.error();
    constexpr std::size_t steps = 50;
    Matrix r0(steps + 1, steps + 1);
    for (std::size_t i = 0; i <= steps; ++i) {
        for (std::size_t j = 0; j <= steps; ++j) {
            if (stop.stop_requested())
                return cancelled();
            const auto at = [](Range range, std::size_t step) {
                return std::lerp(range.low, range.high, static_cast<double>(step) / steps);
            };
            r0(i, j) = reproductionAt(field, {{across, at(*x, j)}, {up, at(*y, i)}});
        }
    }
    return Portrait([=] {
        Figure figure{.title = Tr::tr("R₀ over two parameters"),
                      .x = {.title = quantityTitle(model.model(), across), .range = *x},
                      .y = {.title = quantityTitle(model.model(), up), .range = *y},
                      .curves = {contour(r0, *x, *y, 1)},
                      .heatMap = Figure::HeatMap{r0, "R₀", 1},
                      .key = drawingKey("r0-map", {across, up})};
        const Values values = *model.values();
        figure.add(Tr::tr("Present value"), Style::Points, plainInk, {model.valueOf(across, values)},
                   {model.valueOf(up, values)});
        return figure;
    });
}

Result<Portrait> reproductionCurve(const Project& project, const CompiledModel& model,
                                   const std::stop_token& stop) {
    Result<TimeCourse> run = runTimeCourse(project, model, {}, stop);
    if (!run)
        return run.error();
    if (const Result<Reproduction> present = reproductionNumber(FlowField(model), run->values); !present)
        return present.error();
    const std::vector<double> rt =
        effectiveReproduction(model, run->values, run->outputs[0].times, project.solver, stop);
    return Portrait([rt, course = std::move(*run)] {
        Figure figure{.title = Tr::tr("Effective reproduction number"),
                      .x = timeAxis(course),
                      .y = {"Rₜ"},
                      .guides = {{false, 1, {}}},
                      .key = "rt"};
        for (double& x :
             figure.add(Tr::tr("Rₜ of the model"), Style::Line, paletteInk(0), course.outputs[0].times, rt).x)
            x = course.axis().toAxis(x);
        return figure;
    });
}

} // namespace episiam
