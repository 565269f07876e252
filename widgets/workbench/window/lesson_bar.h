#pragma once

#include "widgets/workbench/document/document.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace episiam {

/// The present step of the project's lesson. It is hidden if there is none.
class LessonBar : public QWidget {
    Q_OBJECT

public:
    explicit LessonBar(Document& document);

    /// An empty one if there is no lesson.
    [[nodiscard]] LessonStep step() const;
    /// Asks for the words and the sliders, and adds a step with the present values after this one.
    void addStep(const std::string& page);

signals:
    void stepChanged();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void goTo(std::size_t index);
    void refresh();

    Document& document_;
    std::size_t index_ = 0;
    LessonStep shown_;
    QLabel* text_;
    QLabel* place_;
    QPushButton* back_;
    QPushButton* next_;
};

} // namespace episiam
