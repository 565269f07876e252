#pragma once

#include "core/model/edit.h"

#include <map>
#include <set>
#include <string>
#include <vector>

namespace episiam {

/// The edits that drawing a diagram makes, carried out on the model's text so that its comments stay.
/// The model need not be complete: lines that do not parse are left alone.
class Drawing {
public:
    explicit Drawing(std::string text);

    [[nodiscard]] const std::string& text() const { return text_; }
    [[nodiscard]] const Model& model() const { return model_; }

    /// `stem`, or the first of stem2, stem3 and so on that nothing has.
    [[nodiscard]] std::string freeName(const std::string& stem) const;

    /// A `let` that sums all the compartments takes the new one in.
    [[nodiscard]] std::optional<Message> addCompartment(const std::string& name);
    /// With `seeds`, the first compartment to be infected is given one case, so that something happens.
    void setInfected(const std::string& compartment, bool infected, bool seeds = false);

    /// The usual rates for a flow between these ends, as formulas. An empty end is the outside.
    struct Forms {
        std::string perCapita;
        std::vector<std::string> infection; ///< One for each compartment that could be the infectious one.
        std::string constant;
        bool isLikelyInfection = false; ///< So that the first of `infection` should be offered first.
    };
    [[nodiscard]] Forms formsFor(const std::string& from, const std::string& to) const;

    /// For a flow that is about to be added in one of its usual forms: marks the compartments that the form
    /// shows to be infected.
    void markInfectedBy(const std::string& from, const std::string& to, const std::string& formula);
    /// Returns the flow's name. See setFormula() for what becomes of unknown names.
    Result<std::string> addFlow(const std::string& from, const std::string& to, const std::string& formula);

    /// Sets a flow's rate or a quantity's value. An unknown name becomes a parameter; but N becomes the
    /// sum of the compartments. A parameter that only the old formula used, and has no label, goes.
    [[nodiscard]] std::optional<Message> setFormula(const std::string& name, bool isFlow,
                                                    const std::string& formula);

    /// Changes the name wherever it is used.
    [[nodiscard]] std::optional<Message> rename(const std::string& name, bool isFlow,
                                                const std::string& newName);

    /// Compartments go with their flows, and drop out of plain sums.
    void remove(const std::set<std::string>& compartments, const std::set<std::string>& flows);

    /// These compartments as model text, with the flows among them and the definitions that those use.
    [[nodiscard]] std::string copy(const std::set<std::string>& compartments) const;
    /// Adds such text. Compartments and flows get free names, and the result maps old compartments to new.
    std::map<std::string, std::string> paste(const std::string& fragment);

    /// Adds a statement after the last of its kind.
    void add(const std::string& statement);
    void apply(std::vector<Replacement> edits);
    /// Removes statements, with their lines unless they hold a comment.
    void erase(const std::vector<Span>& statements);

private:
    [[nodiscard]] bool defines(const std::string& name) const;
    [[nodiscard]] std::optional<Message> checkName(const std::string& name, bool isFlow) const;
    [[nodiscard]] std::set<std::string> usedNames() const;
    [[nodiscard]] std::set<std::string> likelyInfected() const;
    void defineUnknownNames(const Expr& formula);

    std::string text_;
    Model model_;
};

} // namespace episiam
