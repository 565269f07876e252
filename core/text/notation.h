#pragma once

#include "core/model/model.h"

#include <QString>

#include <vector>

// Formulas as mathematics. The LaTeX writer and the typesetter on screen both start from these.

namespace episiam {

/// A name as a symbol: "beta_2" is β with 2 below, "Iicu" is I with icu below, "seed" is a word.
struct Symbol {
    explicit Symbol(const std::string& name);

    QString base;
    QString greekName; ///< Where the base is a Greek letter that was spelled out.
    QString subscript;

    [[nodiscard]] bool isWord() const { return base.size() > 1; }
};

struct Equation {
    std::string name;
    bool derivative = false;
    Expr right;
};

/// Each compartment's equation, then the `let`s.
std::vector<Equation> equationsOf(const Model& model);

/// The formula under `name`, then a1, a2 and so on for long sums that it repeats.
std::vector<Equation> abbreviated(const std::string& name, Expr formula, const Model& model);

/// The terms of a sum in order, each with whether it is subtracted.
std::vector<std::pair<bool, const Expr*>> termsOf(const Expr& formula);

/// As needsBrackets(), for a layout in which fractions and powers group by position.
bool needsBracketsWhenStacked(const Expr& parent, std::size_t operand);

/// Whether a product needs a dot, as it does before a number and beside a word.
bool needsProductSign(const Expr& product);

QString toLatex(const Expr& formula);
/// An `align*` environment. With `fractional`, derivatives are Caputo's of order η.
QString toLatex(const std::vector<Equation>& equations, bool fractional = false);
QString escapedForLatex(const QString& text);

} // namespace episiam
