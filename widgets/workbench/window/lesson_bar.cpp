#include "widgets/workbench/window/lesson_bar.h"

#include "core/project/lesson_start.h"
#include "widgets/workbench/controls/dialogs.h"
#include "widgets/workbench/controls/fields.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/window/lesson_editor.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTextEdit>

#include <algorithm>
#include <utility>

namespace episiam {

LessonBar::LessonBar(Document& document)
    : document_(document), reading_(new QWidget), editor_(new LessonEditor(document)),
      text_(plainLabel({}, true)), answer_(plainLabel({}, true)), place_(plainLabel()),
      reveal_(makeButton("lessonReveal", Tr::later("Answer"), [this] { refresh(); })),
      back_(makeButton("lessonBack", Tr::later("Back"), [this] { turn(false); })),
      next_(makeButton("lessonNext", Tr::later("Next"), [this] { turn(true); })) {
    setObjectName("lessonBar");
    text_->setObjectName("lessonText");
    answer_->setObjectName("lessonAnswer");
    place_->setObjectName("lessonPlace");
    reveal_->setCheckable(true);
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(6);
    for (QWidget* part : std::initializer_list<QWidget*>{reveal_, back_, place_, next_, makeEditButton()})
        buttons->addWidget(part);
    auto* grid = new QGridLayout(reading_);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    grid->addWidget(text_, 0, 0);
    grid->addLayout(buttons, 0, 1, Qt::AlignTop);
    grid->addWidget(answer_, 1, 0, 1, 2);
    grid->setColumnStretch(0, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 4, 4, 4);
    column->addWidget(reading_);
    column->addWidget(editor_);
    addPagingKeys();

    connect(editor_, &LessonEditor::kept, this, &LessonBar::keepStep);
    connect(editor_, &LessonEditor::cancelled, this, &LessonBar::stopWriting);
    connect(&document, &Document::replaced, this, [this] {
        index_ = 0;
        writing_ = Writing::Nothing;
        // The same lesson may be opened again, and has to set its scene again.
        if (shown_ != LessonStep())
            shown_.reset();
    });
    connect(&document, &Document::changed, this, &LessonBar::refresh);
    whenLanguageChanges(this, [this] { refresh(); });
}

QWidget* LessonBar::makeEditButton() {
    earlier_ = makeAction(this, "moveLessonStepEarlier", Tr::later("Move this step earlier"),
                          [this] { moveStep(false); });
    later_ = makeAction(this, "moveLessonStepLater", Tr::later("Move this step later"),
                        [this] { moveStep(true); });
    const QList<QAction*> edits{
        makeAction(this, "editLessonStep", Tr::later("Edit this step"), [this] { editStep(); }),
        makeAction(this, "insertLessonStep", Tr::later("Add a step after it"), [this] { addStep(page_); }),
        earlier_, later_,
        makeAction(this, "removeLessonStep", Tr::later("Remove this step"), [this] { removeStep(); })};
    reading_->addActions(edits);
    reading_->setContextMenuPolicy(Qt::ActionsContextMenu);
    QPushButton* button = makeButton("lessonEdits", Tr::later("Edit"), {});
    button->setMenu(new QMenu(button));
    button->menu()->addActions(edits);
    return button;
}

/// A presenter's clicker sends these. They stay in force at the first and last steps, where they would
/// otherwise fall through to the slider that has the focus.
void LessonBar::addPagingKeys() {
    addAction(makeAction(
        this, "nextLessonStep", Tr::later("Next"), [this] { turn(true); }, "PgDown"));
    addAction(makeAction(
        this, "previousLessonStep", Tr::later("Back"), [this] { turn(false); }, "PgUp"));
    connect(qApp, &QApplication::focusChanged, this, &LessonBar::enablePagingKeys);
}

/// The focus may move while the bar's parts are being deleted.
LessonBar::~LessonBar() { qApp->disconnect(this); }

void LessonBar::enablePagingKeys() {
    const QWidget* focus = QApplication::focusWidget();
    const bool inText = qobject_cast<const QPlainTextEdit*>(focus) != nullptr ||
                        qobject_cast<const QTextEdit*>(focus) != nullptr;
    for (QAction* key : actions())
        key->setEnabled(!inText && !isWriting());
}

/// Not by a style sheet, which would keep the type from growing in a presentation.
void LessonBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).fillRect(rect(), QColor(86, 180, 233, 50));
}

LessonStep LessonBar::step() const {
    return !isWriting() && index_ < stepCount() ? document_.project().lesson[index_] : LessonStep();
}

void LessonBar::turn(bool forward) {
    if (forward ? index_ + 1 >= stepCount() : index_ == 0)
        return;
    index_ = forward ? index_ + 1 : index_ - 1;
    setScene();
}

void LessonBar::setScene() {
    document_.finishSlides();
    // A step has no value for a parameter that had a formula when it was written.
    for (const std::string& name : namesOf(document_.model().parameters))
        if (!step().values.contains(name) && !document_.replacedFormulas().empty())
            document_.restoreValue(name);
    document_.explore(Tr::later("lesson step"), changesFor(step(), document_.model()));
    refresh();
}

void LessonBar::addStep(const std::string& page) {
    page_ = page;
    if (isWriting())
        return;
    writing_ = Writing::NewStep;
    refresh();
    editor_->open({}, true);
}

void LessonBar::editStep() {
    if (isWriting() || index_ >= stepCount())
        return;
    const LessonStep present = step();
    writing_ = Writing::ThisStep;
    refresh();
    editor_->open(present, false);
}

void LessonBar::keepStep() {
    ValueBox::commitTyped();
    document_.finishSlides();
    if (const Messages replaced = document_.replacedFormulas(); !replaced.empty()) {
        const QString question =
            sentences(replaced.front()) + ' ' +
            Tr::tr("A lesson that is saved without the formula cannot bring it back for its other steps.");
        if (ask(this, question, {Tr::tr("Keep the step"), Tr::tr("Cancel")}) != 0)
            return;
    }
    const LessonStep written = editor_->written(page_);
    // An undo may have taken the step away while it was being edited.
    const bool replaces = writing_ == Writing::ThisStep && index_ < stepCount();
    const std::size_t place = replaces ? index_ : std::min(index_ + 1, stepCount());
    document_.edit(Tr::later("lesson step"), [&](Project& project) {
        if (replaces)
            project.lesson[place] = written;
        else
            project.lesson.insert(project.lesson.begin() + static_cast<std::ptrdiff_t>(place), written);
    });
    index_ = place;
    stopWriting();
}

void LessonBar::stopWriting() {
    writing_ = Writing::Nothing;
    refresh();
}

void LessonBar::moveStep(bool later) {
    if (later ? index_ + 1 >= stepCount() : index_ == 0)
        return;
    const std::size_t from = std::exchange(index_, later ? index_ + 1 : index_ - 1);
    document_.edit(Tr::later("move"),
                   [&](Project& project) { std::swap(project.lesson[from], project.lesson[index_]); });
    refresh();
}

/// The step that takes its place gets its own values, in the same undo step.
void LessonBar::removeStep() {
    if (index_ >= stepCount())
        return;
    document_.finishSlides();
    std::vector<LessonStep> rest = document_.project().lesson;
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(index_));
    const Settings values =
        rest.empty() ? Settings() : changesFor(rest[std::min(index_, rest.size() - 1)], document_.model());
    document_.setValues(Tr::later("deletion"), values, [&](Project& project) { project.lesson = rest; });
}

void LessonBar::refresh() {
    const std::size_t count = stepCount();
    if (!isWriting())
        index_ = std::min(index_, std::max<std::size_t>(count, 1) - 1);
    const LessonStep present = step();
    const bool changed = std::exchange(shown_, present) != present;
    if (changed)
        reveal_->setChecked(false);
    text_->setText(inWords(present.text));
    answer_->setText(reveal_->isChecked() ? Tr::tr("Answer: %1").arg(inWords(present.answer)) : QString());
    answer_->setVisible(reveal_->isChecked());
    reveal_->setVisible(!present.answer.empty());
    place_->setText(QString("%1/%2").arg(index_ + 1).arg(count));
    back_->setEnabled(index_ > 0);
    next_->setEnabled(index_ + 1 < count);
    earlier_->setEnabled(index_ > 0);
    later_->setEnabled(index_ + 1 < count);
    enablePagingKeys();
    reading_->setVisible(!isWriting());
    editor_->setVisible(isWriting());
    setVisible(!isWindow() && (count > 0 || isWriting()));
    // A lesson's first step is written where there was no step before, and still needs the sliders.
    const bool switched = std::exchange(shownWriting_, isWriting()) != isWriting();
    if (changed || switched)
        emit stepChanged();
}

} // namespace episiam
