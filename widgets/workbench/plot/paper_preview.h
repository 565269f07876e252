#pragma once

#include "widgets/figure/picture.h"

#include <QWidget>

namespace episiam {

/// A figure as it will be on paper, as large as there is room for.
class PaperPreview : public QWidget {
    Q_OBJECT

public:
    PaperPreview();

    void setFigure(Figure figure);
    [[nodiscard]] const Figure& figure() const { return *picture_.figure; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Picture picture_ = Picture::of({});
};

} // namespace episiam
