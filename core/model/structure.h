#pragma once

#include "core/model/compiled_model.h"

namespace episiam {

/// What a model's flows mean, worked out once for every analysis: who moves where, which movements are one
/// event, which compartments carry infection, and which form a population. It rests on the form of the
/// formulas, and its equations are the model's at any values of the parameters. docs/methods.md gives the
/// rules.
class Structure {
public:
    /// Part of one of the model's flows.
    struct FlowPart {
        std::size_t flow;
        double sign; ///< -1 for a term that the flow subtracts.
    };

    /// People moving one way. Most flows are one transition. A flow that sums gains and losses is several,
    /// and a loss from one compartment that is a gain to another is one.
    struct Transition {
        Equations::Ends ends;
        Node rate;
        std::vector<FlowPart> parts;
        bool isWholeFlow = true; ///< Its rate is that of its first part's flow.
        bool isNewInfection = false;
    };

    /// Transitions that happen together, as an admission and the taking of its bed do.
    using Event = std::vector<std::size_t>;

    /// Compartments among which the same individuals move: people, mosquitoes, beds, a reservoir.
    struct Population {
        std::vector<std::size_t> members;
        bool isHost = false; ///< It counts in the peak and the final size.
    };

    explicit Structure(const CompiledModel& model);

    /// The model's graph, with the transitions' rates added.
    [[nodiscard]] const Graph& graph() const { return graph_; }
    [[nodiscard]] const std::vector<Transition>& transitions() const { return transitions_; }
    [[nodiscard]] const std::vector<Event>& events() const { return events_; }
    [[nodiscard]] const std::vector<Population>& populations() const { return populations_; }

    /// The marked compartments, and those through which infection must pass as well.
    [[nodiscard]] bool isInfected(std::optional<std::size_t> compartment) const {
        return compartment && infected_[*compartment];
    }
    [[nodiscard]] std::vector<std::size_t> infected() const;
    [[nodiscard]] std::vector<std::size_t> hosts() const;
    /// The hosts that count as infected in a peak: the marked ones, if there are any.
    [[nodiscard]] const std::vector<std::size_t>& infectedHosts() const { return infectedHosts_; }

    /// Where the marks and the flows disagree.
    [[nodiscard]] const Messages& warnings() const { return warnings_; }
    /// What was read into the model that it does not state.
    [[nodiscard]] const Messages& remarks() const { return remarks_; }

    /// How often each event happens in a unit of time, and the formulas through which time enters that or a
    /// `when`.
    [[nodiscard]] const Tape& eventRates() const { return eventRates_; }
    [[nodiscard]] const Tape& forcing() const { return forcing_; }

    /// The same model with a flow for each transition, and every mark and role stated. Nothing if the model
    /// is already so. It is for analysis, and its formulas' text is not kept up.
    [[nodiscard]] const std::optional<CompiledModel>& restated() const { return restated_; }

private:
    void findPopulations(const Model& model);
    void restate(const CompiledModel& model);

    Graph graph_;
    std::vector<Transition> transitions_;
    std::vector<Event> events_;
    std::vector<Population> populations_;
    std::vector<bool> infected_;
    std::vector<std::size_t> infectedHosts_;
    Messages warnings_;
    Messages remarks_;
    Tape eventRates_;
    Tape forcing_;
    std::optional<CompiledModel> restated_;
};

/// Whether a flow is one of new infections, by the marks and roles alone.
bool isMarkedAsNewInfection(const Model& model, const Equations& equations, std::size_t flow);

} // namespace episiam
