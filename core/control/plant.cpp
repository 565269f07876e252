#include "core/control/plant.h"

#include "core/expr/derivative.h"

namespace episiam {

std::size_t checksPerMove(const Model& model, double every) {
    return static_cast<std::size_t>(std::clamp(std::round(every * daysIn(model.timeUnit)), 1.0, 31.0));
}

Plant::Plant(CompiledModel model, const PlanOptions& options, const PlantState& start)
    : model_(std::move(model)), options_(options), size_(model_.equations().derivatives.size()),
      firstInput_(size_ + model_.equations().countedFlows.size()), matters_(size_),
      changeTimes_(model_.values()->changeTimes) {
    const Equations& equations = model_.equations();
    const std::size_t compartments = model_.model().compartments.size();
    Graph graph = equations.graph;
    std::vector<Node> variables;
    for (std::size_t i = 0; i < firstInput_; ++i)
        variables.push_back(graph.input(Input::State, i));
    for (const PlanInput& input : options.inputs)
        variables.push_back(
            graph.input(Input::Fixed, inputs_.emplace_back(*indexOf(model_.model().parameters, input.name))));
    std::vector<Node> outputs;
    for (const std::vector<Level>* levels : {&options.limits, &options.targets})
        for (const Level& level : *levels) {
            const std::size_t column = *model_.outputNamed(level.output);
            outputs.push_back(column < compartments ? variables[column]
                                                    : equations.observables[column - compartments]);
            scales_.push_back(std::abs(level.value));
        }
    const auto compile = [&](std::vector<Node> roots) {
        const SparseFormulas entries = differentiate(graph, roots, variables);
        Tape plain(graph, roots);
        roots.insert(roots.end(), entries.nodes.begin(), entries.nodes.end());
        return Differentiated{std::move(plain), Tape(graph, roots), entries.places};
    };
    slopes_ = compile(equations.derivatives);
    outputs_ = compile(outputs);

    for (const MatrixPlace place : outputs_.places)
        if (place.column < firstInput_)
            matters_[place.column < size_ ? place.column : place.column - size_ + compartments] = true;
    for (bool grew = true; std::exchange(grew, false);)
        for (const MatrixPlace place : slopes_.places)
            if (matters_[place.row] && place.column < size_ && !matters_[place.column])
                grew = matters_[place.column] = true;

    // The step suits the fastest rate that the inputs can bring about.
    double fastest = 0;
    for (const bool high : {false, true}) {
        PlantState extreme = start;
        for (std::size_t j = 0; j < inputs_.size(); ++j)
            extreme.parameters[inputs_[j]] =
                high ? options.inputs[j].range->high : options.inputs[j].range->low;
        fastest = std::max(fastest, largestMagnitude(linearize(extreme).a.cells()));
    }
    const double check = options.every / static_cast<double>(checksPerMove(model_.model(), options.every));
    substeps_ = static_cast<std::size_t>(std::clamp(std::ceil(fastest * check / 0.9), 1.0, 500.0));

    const Course first = run(start, levelsOf(start), start.time + check, false);
    for (std::size_t k = 0; k < scales_.size(); ++k)
        for (const double otherwise : {std::abs(first.values(0, k)), 1.0})
            scales_[k] = scales_[k] > 0 ? scales_[k] : otherwise;
}

std::vector<double> Plant::levelsOf(const PlantState& at) const {
    std::vector<double> levels(inputs_.size());
    std::ranges::transform(inputs_, levels.begin(), [&](std::size_t index) { return at.parameters[index]; });
    return levels;
}

Plant::Linear Plant::linearize(const PlantState& at) const {
    std::vector<double> state = at.state;
    state.resize(firstInput_);
    const std::vector<double> slopes = Evaluator<>(slopes_.full, at.parameters)(at.time, state);
    const std::size_t outputs = outputs_.plain.outputs.size();
    Linear result{Matrix(size_, size_), Matrix(size_, inputs_.size()), Matrix(outputs, size_),
                  Evaluator<>(outputs_.full, at.parameters)(at.time, state)};
    for (std::size_t k = 0; k < slopes_.places.size(); ++k) {
        const auto [row, column] = slopes_.places[k];
        (column < size_ ? result.a(row, column) : result.b(row, column - firstInput_)) = slopes[size_ + k];
    }
    for (std::size_t k = 0; k < outputs_.places.size(); ++k)
        if (const auto [row, column] = outputs_.places[k]; column < size_)
            result.c(row, column) = result.outputs[outputs + k];
    result.outputs.resize(outputs);
    return result;
}

/// The state and its derivatives by the levels so far, as one table: the first column is the state itself.
class Plant::Stepping {
public:
    Stepping(const Plant& plant, std::size_t levels, bool withSlopes)
        : plant_(plant), withSlopes_(withSlopes),
          slopes_(withSlopes ? plant.slopes_.full : plant.slopes_.plain),
          outputs_(withSlopes ? plant.outputs_.full : plant.outputs_.plain),
          now_(plant.size_, withSlopes ? 1 + levels : 1), before_(now_), next_(now_), probe_(now_),
          slope_(now_), state_(plant.firstInput_) {}

    void hold(const PlantState& at, std::size_t move) {
        for (std::size_t i = 0; i < plant_.size_; ++i)
            now_(i, 0) = at.state[i];
        slopes_.setFixed(at.parameters);
        outputs_.setFixed(at.parameters);
        firstLevel_ = 1 + move * plant_.inputs_.size();
        width_ = withSlopes_ ? firstLevel_ + plant_.inputs_.size() : 1;
    }

    void advance(PlantState& at, double time) {
        before_ = now_;
        const double step = (time - at.time) / static_cast<double>(plant_.substeps_);
        for (std::size_t k = 0; k < plant_.substeps_; ++k)
            rungeKutta(at.time + static_cast<double>(k) * step, step);
        at.time = time;
        at.state = now_.column(0);
    }

    void observe(double time, std::size_t row, Course& course) {
        const std::size_t compartments = 2 * plant_.size_ - plant_.firstInput_;
        const std::size_t count = course.values.columns();
        for (std::size_t i = 0; i < state_.size(); ++i) {
            const std::size_t counter = i - plant_.size_ + compartments;
            state_[i] = i < plant_.size_ ? now_(i, 0) : now_(counter, 0) - before_(counter, 0);
        }
        outputs_.run(time, state_);
        for (std::size_t k = 0; k < count; ++k)
            course.values(row, k) = outputs_[k];
        for (std::size_t k = 0; withSlopes_ && k < plant_.outputs_.places.size(); ++k) {
            const auto [output, by] = plant_.outputs_.places[k];
            const std::span<double> target = course.slopes.row(row * count + output);
            if (by >= plant_.firstInput_) {
                target[firstLevel_ - 1 + by - plant_.firstInput_] += outputs_[count + k];
                continue;
            }
            const std::size_t counter = by - plant_.size_ + compartments;
            for (std::size_t j = 1; j < width_; ++j)
                target[j - 1] += outputs_[count + k] *
                                 (by < plant_.size_ ? now_(by, j) : now_(counter, j) - before_(counter, j));
        }
    }

private:
    void evaluate(double time, const Matrix& at) {
        const std::size_t size = plant_.size_;
        for (std::size_t i = 0; i < size; ++i)
            state_[i] = at(i, 0);
        slopes_.run(time, state_);
        for (std::size_t i = 0; i < size; ++i) {
            slope_(i, 0) = slopes_[i];
            if (plant_.matters_[i])
                std::fill_n(slope_.row(i).data() + 1, width_ - 1, 0);
        }
        for (std::size_t k = 0; withSlopes_ && k < plant_.slopes_.places.size(); ++k) {
            const auto [row, by] = plant_.slopes_.places[k];
            const double entry = slopes_[size + k];
            if (by >= plant_.firstInput_)
                slope_(row, firstLevel_ + by - plant_.firstInput_) += entry;
            else if (plant_.matters_[row])
                for (std::size_t j = 1; j < width_; ++j)
                    slope_(row, j) += entry * at(by, j);
        }
    }

    void rungeKutta(double time, double step) {
        constexpr std::array nodes{0.0, 0.5, 0.5, 1 - 1e-9, 0.0};
        constexpr std::array weights{1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};
        for (std::size_t stage = 0; stage < weights.size(); ++stage) {
            evaluate(time + nodes.at(stage) * step, stage == 0 ? now_ : probe_);
            const Matrix& sum = stage == 0 ? now_ : next_;
            const double weight = weights.at(stage) * step;
            const double ahead = nodes.at(stage + 1) * step;
            for (std::size_t i = 0; i < plant_.size_; ++i) {
                const std::size_t width = plant_.matters_[i] ? width_ : 1;
                for (std::size_t j = 0; j < width; ++j)
                    next_(i, j) = sum(i, j) + weight * slope_(i, j);
                for (std::size_t j = 0; j < width; ++j)
                    probe_(i, j) = now_(i, j) + ahead * slope_(i, j);
            }
        }
        std::swap(now_, next_);
    }

    const Plant& plant_;
    bool withSlopes_;
    Evaluator<> slopes_;
    Evaluator<> outputs_;
    Matrix now_;
    Matrix before_;
    Matrix next_;
    Matrix probe_;
    Matrix slope_;
    std::vector<double> state_;
    std::size_t firstLevel_ = 1;
    std::size_t width_ = 1;
};

Plant::Course Plant::run(PlantState from, std::span<const double> levels, double until, bool withSlopes,
                         const std::stop_token& stop) const {
    const std::size_t checks = checksPerMove(model_.model(), options_.every);
    Course course{.end = std::move(from)};
    PlantState& at = course.end;
    for (std::size_t k = 1;
         k <= checks * levels.size() / inputs_.size() && (k == 1 || course.times.back() < until - 1e-9); ++k)
        course.times.push_back(
            std::min(until, at.time + options_.every * static_cast<double>(k) / static_cast<double>(checks)));
    course.values = Matrix(course.times.size(), outputs_.plain.outputs.size());
    course.slopes = Matrix(withSlopes ? course.values.cells().size() : 0, levels.size());
    Stepping stepping(*this, levels.size(), withSlopes);
    for (std::size_t row = 0; row < course.times.size() && !stop.stop_requested(); ++row) {
        const double before = at.time;
        for (std::size_t j = 0; j < inputs_.size(); ++j)
            at.parameters[inputs_[j]] = levels[row / checks * inputs_.size() + j];
        stepping.hold(at, row / checks);
        stepping.advance(at, course.times[row]);
        stepping.observe(at.time, row, course);
        for (std::size_t change = 0; change < changeTimes_.size(); ++change)
            if (changeTimes_[change] > before + 1e-9 && changeTimes_[change] <= at.time + 1e-9)
                model_.applyChanges({&change, 1}, at.time, at.parameters, at.state);
    }
    return course;
}

} // namespace episiam
