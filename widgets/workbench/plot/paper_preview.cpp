#include "widgets/workbench/plot/paper_preview.h"

#include <QPainter>

namespace episiam {

PaperPreview::PaperPreview() {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(240, 150);
}

void PaperPreview::setFigure(Figure figure) {
    picture_ = Picture::of(std::move(figure));
    setAccessibleDescription(picture_.description);
    update();
}

void PaperPreview::paintEvent(QPaintEvent* /*event*/) {
    const PageSetup setup;
    QRectF page({}, QSizeF(setup.widthMm, setup.heightMm).scaled(size() - QSize(2, 2), Qt::KeepAspectRatio));
    page.moveCenter(QRectF(rect()).center());
    QPainter painter(this);
    paintWithin(painter, page, picture_, setup);
    painter.setPen(palette().color(QPalette::Mid));
    painter.drawRect(page);
}

} // namespace episiam
