#pragma once

#include "core/formats/detail/dependencies.h"
#include "core/formats/identifiers.h"
#include "core/formats/scripts.h"

namespace episiam::detail {

/// A model's formulas as Python or R. Every condition goes through the script's hold(), by which its solver
/// restarts where one flips.
class ScriptFormulas {
public:
    /// What a parameter's name means in a formula.
    enum class Reading : std::uint8_t {
        Start,      ///< At t = 0, where every quantity follows its formula.
        Running,    ///< With any `during` applied.
        Underlying, ///< Without, as a change reads it.
    };

    /// The assignments that come before some results in one function of the script.
    struct Block {
        std::vector<std::string> lines;
        std::set<std::string> defined;
    };

    /// The model must outlive this.
    ScriptFormulas(const CompiledModel& model, ScriptLanguage language, std::set<std::string> reserved);

    /// Adds to the block whatever the formula needs that it does not have yet.
    std::string text(const Expr& formula, Reading reading, Block& block);
    /// The same, as 1 or 0.
    std::string truth(const Expr& formula, Reading reading, Block& block);
    /// The rate of change of each state.
    std::vector<std::string> slopes(Block& block);

    /// A block that begins by naming the states.
    [[nodiscard]] Block unpacked() const;
    [[nodiscard]] std::string assignment(const std::string& name, const std::string& value) const;
    /// Counted as the language counts.
    [[nodiscard]] std::string place(std::size_t index) const {
        return std::to_string(python_ ? index : index + 1);
    }
    [[nodiscard]] std::string number(double value) const;

    /// The compartments, then the flows' counters.
    [[nodiscard]] const std::vector<std::string>& state() const { return state_; }
    Identifiers& ids() { return ids_; }

private:
    void findCutFlows();
    std::string named(const Expr& use, Reading reading, Block& block);
    std::string defined(const std::string& id, const Expr& formula, Reading reading, Block& block);
    std::string flowRate(std::size_t flow, Reading reading, Block& block);
    void applyInterventions(Block& block);
    std::string operand(const Expr& parent, std::size_t i, Reading reading, Block& block);
    std::string call(const Expr& formula, Reading reading, Block& block);
    [[nodiscard]] bool readsTimeAlone(const Expr& formula) const;

    const CompiledModel& model_;
    const Model& in_;
    bool python_;
    Identifiers ids_;
    Dependencies dependencies_;
    std::vector<std::string> state_;
    std::map<std::string, std::string> intervened_; ///< The identifier of a parameter with `during` applied.
    std::map<std::string, Expr> terms_;             ///< Shared parts of the limited rates, by identifier.
    std::map<std::size_t, Expr> limitedRates_;
    std::map<std::size_t, Expr> limitedSlopes_;
};

} // namespace episiam::detail
