#include "widgets/workbench/plot/formula_view.h"

#include <QResizeEvent>

namespace episiam {

FormulaView::FormulaView() { setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed); }

void FormulaView::setEquations(std::vector<Equation> equations, bool fractional) {
    equations_ = std::move(equations);
    fractional_ = fractional;
    setAccessibleName(equations_.empty() ? QString()
                                         : qs(equations_[0].name + " = " + toText(equations_[0].right)));
    typeset();
}

void FormulaView::typeset() {
    constexpr std::size_t mostShown = 250;
    const std::vector<Equation> shown(
        equations_.begin(),
        equations_.begin() + static_cast<std::ptrdiff_t>(std::min(equations_.size(), mostShown)));
    box_ = typesetEquations(shown, fractional_, width() - 8,
                            Look::onScreen(font(), palette()).withFontScaled(1.2));
    scale_ = std::clamp((width() - 8) / std::max(box_.width, 1.0), 0.1, 1.0);
    setFixedHeight(qRound(box_.descent * scale_) +
                   (shown.size() < equations_.size() ? 2 * fontMetrics().height() : 8));
    update();
}

void FormulaView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (height() - box_.descent * scale_ > fontMetrics().height())
        painter.drawText(rect(), Qt::AlignBottom,
                         Tr::tr("Further equations are left out here, but are in the LaTeX."));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(4, 4);
    painter.scale(scale_, scale_);
    box_.paint(painter, {});
}

bool FormulaView::event(QEvent* event) {
    const bool widened =
        event->type() == QEvent::Resize && static_cast<QResizeEvent*>(event)->oldSize().width() != width();
    if (widened || event->type() == QEvent::FontChange || event->type() == QEvent::PaletteChange)
        typeset();
    return QWidget::event(event);
}

} // namespace episiam
