#include "widgets/workbench/window/lesson_editor.h"

#include "core/text/display.h"
#include "widgets/workbench/controls/check_list.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/plot/findings_view.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

namespace episiam {
namespace {

/// The parameters, and the compartments that have a range.
std::vector<const Quantity*> quantitiesWithSliders(const Model& model) {
    std::vector<const Quantity*> quantities;
    for (const Parameter& item : model.parameters)
        quantities.push_back(&item);
    for (const Compartment& item : model.compartments)
        if (item.range)
            quantities.push_back(&item);
    return quantities;
}

QLineEdit* makeStepLine(const char* name, Phrase label) {
    auto* line = new QLineEdit;
    identify(line, name, label);
    whenLanguageChanges(line, [=] { line->setPlaceholderText(label()); });
    return line;
}

/// Words in Thai alone serve for both languages.
Label labelFrom(const QLineEdit& english, const QLineEdit& thai) {
    const std::string first = english.text().trimmed().toStdString();
    const std::string second = thai.text().trimmed().toStdString();
    return {first.empty() ? second : first, second};
}

void fillFrom(const Label& label, QLineEdit& english, QLineEdit& thai) {
    english.setText(label.text == label.thai ? QString() : qs(label.text));
    thai.setText(qs(label.thai));
    english.setCursorPosition(0);
    thai.setCursorPosition(0);
}

} // namespace

LessonEditor::LessonEditor(Document& document)
    : document_(document), question_(makeStepLine("stepText", Tr::later("Scene and question"))),
      thaiQuestion_(makeStepLine("stepThai", Tr::later("The question in Thai"))),
      answer_(makeStepLine("stepAnswer", Tr::later("A model answer, hidden until it is asked for"))),
      thaiAnswer_(makeStepLine("stepAnswerThai", Tr::later("The answer in Thai"))),
      sliders_(new CheckList(true)), takesScene_(new QCheckBox), fault_(warningLabel()) {
    setObjectName("lessonEditor");
    identify(sliders_, "stepSliders", Tr::later("Sliders to show"));
    takesScene_->setObjectName("stepTakesScene");
    fault_->setObjectName("stepFault");
    auto* last = new QHBoxLayout;
    last->setSpacing(6);
    last->addWidget(takesScene_);
    last->addWidget(fault_);
    last->addStretch();
    last->addWidget(makeButton("keepStep", Tr::later("Keep the step"), [this] { keep(); }));
    last->addWidget(makeButton("cancelStep", Tr::later("Cancel"), [this] { emit cancelled(); }));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(3);
    grid->addWidget(makeLabel(Tr::later("Question")), 0, 0);
    grid->addWidget(question_, 0, 1);
    grid->addWidget(thaiQuestion_, 0, 2);
    grid->addWidget(makeLabel(Tr::later("Answer")), 1, 0);
    grid->addWidget(answer_, 1, 1);
    grid->addWidget(thaiAnswer_, 1, 2);
    grid->addWidget(makeLabel(Tr::later("Sliders to show")), 2, 0);
    grid->addWidget(sliders_, 2, 1, 1, 2);
    grid->addLayout(last, 3, 1, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setColumnStretch(2, 1);

    connect(sliders_, &CheckList::toggled, this, [this] { step_.sliders = sliders_->checkedNames(); });
    connect(&document, &Document::changed, this, [this](Document::Changes changes) {
        if (changes.structure && !isHidden())
            listSliders();
    });
    whenLanguageChanges(this, [this] {
        takesScene_->setText(Tr::tr("Take the present values and workspace"));
        fault_->setText(Tr::tr("Write the question first."));
    });
    hide();
}

void LessonEditor::open(LessonStep step, bool takesScene) {
    step_ = std::move(step);
    fillFrom(step_.text, *question_, *thaiQuestion_);
    fillFrom(step_.answer, *answer_, *thaiAnswer_);
    takesScene_->setChecked(takesScene);
    listSliders();
    fault_->hide();
    show();
    (currentLanguage() == Language::Thai ? thaiQuestion_ : question_)->setFocus();
}

void LessonEditor::listSliders() {
    std::vector<CheckList::Item> items;
    for (const Quantity* item : quantitiesWithSliders(document_.model()))
        items.push_back({item->name, displaySymbol(item->name), displayName(*item),
                         std::ranges::count(step_.sliders, item->name) > 0});
    sliders_->setItems(std::move(items));
}

LessonStep LessonEditor::written(const std::string& page) const {
    LessonStep step = step_;
    step.text = labelFrom(*question_, *thaiQuestion_);
    step.answer = labelFrom(*answer_, *thaiAnswer_);
    step.sliders = sliders_->checkedNames();
    if (!takesScene_->isChecked())
        return step;
    step.page = page;
    step.values.clear();
    // One that follows others must go on following them.
    for (const Quantity* item : quantitiesWithSliders(document_.model()))
        if (const std::optional<double> value = constantValue(item->formula))
            step.values[item->name] = *value;
    return step;
}

void LessonEditor::keep() {
    if (labelFrom(*question_, *thaiQuestion_).empty())
        fault_->show();
    else
        emit kept();
}

void LessonEditor::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        keep();
    else if (event->key() == Qt::Key_Escape)
        emit cancelled();
    else
        QWidget::keyPressEvent(event);
}

} // namespace episiam
