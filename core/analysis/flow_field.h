#pragma once

#include "core/expr/derivative.h"
#include "core/model/compiled_model.h"

#include <span>
#include <vector>

namespace episiam {

/// Whether the whole of a flow is new infections, as the model's Structure reads it.
bool isNewInfection(const CompiledModel& model, std::size_t flow);

/// The marked ones. Structure::infected() has those that the analyses count.
std::vector<std::size_t> infectedCompartments(const Model& model);

/// A model's flows and their exact slopes at any state, from which the Jacobian, F and V are all sums.
/// Flow counters read as zero unless the state has them.
class FlowField {
public:
    /// Compartments joined by flows, such as the hosts or the vectors.
    struct Population {
        std::vector<std::size_t> members;
        bool hasBirths = false; ///< Some flow from outside is more than new infections.
        bool conserved = false; ///< The members' total never changes.
    };

    explicit FlowField(CompiledModel model, Divisors divisors = Divisors::Vary);

    [[nodiscard]] const CompiledModel& model() const { return model_; }
    /// The field of Structure::restated(), which every analysis works on. Often it is this one.
    [[nodiscard]] const FlowField& restated() const { return restated_ ? *restated_ : *this; }
    /// The flows that happen together, in a restated field.
    [[nodiscard]] const std::vector<std::vector<std::size_t>>& events() const { return events_; }
    /// Whether a flow is marked as new infections, or enters an infected compartment from outside the
    /// infected.
    [[nodiscard]] bool infects(std::size_t flow) const;
    /// Whether each flow can be other than zero at these parameters.
    [[nodiscard]] std::vector<bool> runningFlows(const Values& values) const;
    /// What the Structure of the model as written has to say.
    [[nodiscard]] const Messages& warnings() const { return warnings_; }
    [[nodiscard]] const Messages& remarks() const { return remarks_; }
    [[nodiscard]] std::size_t size() const { return read_.size(); }
    /// Whether no flow depends on the compartment, as none does on the dead.
    [[nodiscard]] bool onlyAccumulates(std::size_t compartment) const { return !read_[compartment]; }
    /// Whether a flow reads t or a counter, or a statement changes values after the start.
    [[nodiscard]] bool changesWithTime(const Values& values) const;

    [[nodiscard]] std::vector<double> rates(std::span<const double> parameters, std::span<const double> state,
                                            double time = 0) const;
    /// What enters each compartment, less what leaves it.
    [[nodiscard]] std::vector<double> balance(std::span<const double> rates) const;
    /// What enters each compartment, plus what leaves it: the scale on which a balance is small.
    [[nodiscard]] std::vector<double> turnover(std::span<const double> rates) const;

    /// Whether every compartment that does more than accumulate is in balance.
    [[nodiscard]] bool isAtRest(std::span<const double> parameters, std::span<const double> state) const;

    /// The derivatives of flows (rows) by compartments (columns) that are not always zero.
    [[nodiscard]] const std::vector<MatrixPlace>& slopePlaces() const { return places_; }
    [[nodiscard]] std::vector<double> slopes(std::span<const double> parameters,
                                             std::span<const double> state, double time = 0) const;

    /// The compartments that do more than accumulate, grouped by the flows that run at these parameters.
    [[nodiscard]] std::vector<Population> populations(const Values& values) const;

private:
    FlowField(CompiledModel model, Divisors divisors, const Structure& structure);

    [[nodiscard]] std::vector<double> evaluate(const Tape& tape, std::span<const double> parameters,
                                               std::span<const double> state, double time) const;

    CompiledModel model_;
    std::vector<MatrixPlace> places_;
    Tape slopes_;
    std::vector<bool> read_;
    bool readsTime_ = false;
    std::vector<std::vector<std::size_t>> events_;
    Messages warnings_;
    Messages remarks_;
    std::shared_ptr<const FlowField> restated_;
};

/// The sum of flows' slopes into a matrix over some compartments.
class SlopeSum {
public:
    /// The Jacobian over `compartments`.
    static SlopeSum jacobian(const FlowField& field, std::span<const std::size_t> compartments);
    /// Its part from new infections (F), and the rest (-V).
    static SlopeSum newInfections(const FlowField& field, std::span<const std::size_t> compartments);
    static SlopeSum transfers(const FlowField& field, std::span<const std::size_t> compartments);

    /// A place may be named more than once.
    [[nodiscard]] const std::vector<MatrixPlace>& places() const { return places_; }
    [[nodiscard]] std::vector<double> entries(std::span<const double> slopes) const;
    [[nodiscard]] Matrix dense(std::span<const double> slopes) const;

private:
    SlopeSum(const FlowField& field, std::span<const std::size_t> compartments, bool withNew, bool withRest);

    std::size_t size_;
    std::vector<MatrixPlace> places_;
    std::vector<std::size_t> sources_;
    std::vector<double> signs_;
};

} // namespace episiam
