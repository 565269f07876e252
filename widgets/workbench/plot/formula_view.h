#pragma once

#include "widgets/figure/typeset.h"

#include <QWidget>

namespace episiam {

/// Typeset equations, as high as they need to be. A formula that is too wide to break is shrunk.
class FormulaView : public QWidget {
    Q_OBJECT

public:
    FormulaView();

    void setEquations(std::vector<Equation> equations, bool fractional = false);
    [[nodiscard]] QString latex() const { return toLatex(equations_, fractional_); }

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;

private:
    void typeset();

    std::vector<Equation> equations_;
    bool fractional_ = false;
    MathBox box_;
    double scale_ = 1;
};

} // namespace episiam
