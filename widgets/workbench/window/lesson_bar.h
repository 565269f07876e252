#pragma once

#include "widgets/workbench/document/document.h"

#include <QWidget>

class QAction;
class QLabel;
class QPushButton;

namespace episiam {

class LessonEditor;

/// The present step of the project's lesson, or the one that is being written. It is hidden if there is
/// neither.
class LessonBar : public QWidget {
    Q_OBJECT

public:
    explicit LessonBar(Document& document);
    ~LessonBar() override;

    /// An empty one if there is no lesson, and while a step is being written, which needs every slider.
    [[nodiscard]] LessonStep step() const;
    [[nodiscard]] bool isWriting() const { return writing_ != Writing::Nothing; }

    /// Opens the editor on a new step, which is to follow this one. `page` is the workspace on show.
    void addStep(const std::string& page);
    /// The workspace that a step takes with the present values.
    void setPresentPage(std::string page) { page_ = std::move(page); }

signals:
    void stepChanged();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    enum class Writing : std::uint8_t { Nothing, NewStep, ThisStep };

    QWidget* makeEditButton();
    void addPagingKeys();
    [[nodiscard]] std::size_t stepCount() const { return document_.project().lesson.size(); }

    void turn(bool forward);
    void setScene();
    void editStep();
    void keepStep();
    void stopWriting();
    void moveStep(bool later);
    void removeStep();
    void enablePagingKeys();
    void refresh();

    Document& document_;
    std::size_t index_ = 0;
    std::optional<LessonStep> shown_;
    bool shownWriting_ = false;
    Writing writing_ = Writing::Nothing;
    std::string page_;
    QWidget* reading_;
    LessonEditor* editor_;
    QLabel* text_;
    QLabel* answer_;
    QLabel* place_;
    QPushButton* reveal_;
    QPushButton* back_;
    QPushButton* next_;
    QAction* earlier_ = nullptr;
    QAction* later_ = nullptr;
};

} // namespace episiam
