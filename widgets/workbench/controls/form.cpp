#include "widgets/workbench/controls/form.h"

#include "widgets/workbench/controls/retranslate.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QScrollBar>

namespace episiam {

Form::Form(int widthInLetters) : letters_(widthInLetters) {
    auto* content = new QWidget;
    rows_ = new QFormLayout(content);
    rows_->setContentsMargins(0, 0, 6, 0);
    rows_->setVerticalSpacing(4);
    rows_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
}

Choice* Form::addChoice(const char* name, Phrase label, std::function<Choice::Items()> items) {
    auto* choice = new Choice(std::move(items));
    identify(choice, name, label);
    addRow(label, choice);
    connect(choice, &Choice::activated, this, &Form::edited);
    return choice;
}

ValueBox* Form::addNumber(const char* name, Phrase label, std::optional<double> value, Range limits,
                          bool whole) {
    auto* box = new ValueBox;
    identify(box, name, label);
    box->setLimits(limits, whole);
    box->setValue(value);
    addRow(label, box);
    connect(box, &ValueBox::committed, this, &Form::edited);
    return box;
}

QCheckBox* Form::addCheck(const char* name, Phrase label) {
    auto* box = new QCheckBox;
    box->setObjectName(name);
    whenLanguageChanges(box, [=] { box->setText(label()); });
    addWide(box);
    connect(box, &QCheckBox::clicked, this, &Form::edited);
    return box;
}

void Form::addHeading(Phrase text) {
    QLabel* label = makeLabel(text);
    QFont bold;
    bold.setBold(true);
    label->setFont(bold);
    addWide(label);
}

void Form::addWide(QWidget* widget) { rows_->addRow(widget); }

void Form::addRow(Phrase label, QWidget* field) { rows_->addRow(makeLabel(label), field); }

void Form::showRow(QWidget* field, bool shown) { rows_->setRowVisible(field, shown); }

void Form::refresh() {
    for (Choice* choice : findChildren<Choice*>())
        choice->refresh();
}

bool Form::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::LayoutRequest)
        updateGeometry();
    return QScrollArea::viewportEvent(event);
}

QSize Form::sizeHint() const {
    const int needed = widget()->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width();
    return {std::max(needed, letters_ * fontMetrics().horizontalAdvance('0')), 100};
}

} // namespace episiam
