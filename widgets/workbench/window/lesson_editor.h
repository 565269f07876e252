#pragma once

#include "widgets/workbench/document/document.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;

namespace episiam {

class CheckList;

/// The boxes in which a lesson's step is written. The rest of the window stays in use, so that the scene can
/// be set meanwhile. Enter keeps the step, and Escape gives it up.
class LessonEditor : public QWidget {
    Q_OBJECT

public:
    explicit LessonEditor(Document& document);

    void open(LessonStep step, bool takesScene);
    /// The step as it now stands. `page` is the workspace on show.
    [[nodiscard]] LessonStep written(const std::string& page) const;

signals:
    void kept();
    void cancelled();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void keep();
    void listSliders();

    Document& document_;
    LessonStep step_;
    QLineEdit* question_;
    QLineEdit* thaiQuestion_;
    QLineEdit* answer_;
    QLineEdit* thaiAnswer_;
    CheckList* sliders_;
    QCheckBox* takesScene_;
    QLabel* fault_;
};

} // namespace episiam
