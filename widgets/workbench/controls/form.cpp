#include "widgets/workbench/controls/form.h"

#include "widgets/workbench/controls/labelled_rows.h"
#include "widgets/workbench/controls/retranslate.h"

#include <QCheckBox>
#include <QLabel>
#include <QScrollBar>
#include <QTimer>
#include <QToolButton>

namespace episiam {

namespace {

QFont boldFont() {
    QFont bold;
    bold.setBold(true);
    return bold;
}

LabelledRows& rowsHolding(const QWidget& field) {
    return static_cast<LabelledRows&>(*field.parentWidget()->layout());
}

} // namespace

Form::Form(int widthInLetters) : letters_(widthInLetters) {
    auto* content = new QWidget;
    sections_ = new QVBoxLayout(content);
    sections_->setContentsMargins(0, 0, 6, 0);
    sections_->setSpacing(4);
    sections_->addStretch();
    beginRows(new QWidget);
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
}

void Form::beginRows(QWidget* holder) {
    rows_ = new LabelledRows(holder);
    rows_->setContentsMargins({});
    rows_->setVerticalSpacing(4);
    sections_->insertWidget(sections_->count() - 1, holder);
}

void Form::beginFold(const char* name, Phrase heading) {
    auto* toggle = new QToolButton;
    toggle->setObjectName(name);
    toggle->setCheckable(true);
    toggle->setAutoRaise(true);
    toggle->setArrowType(Qt::RightArrow);
    toggle->setIconSize({10, 10});
    toggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toggle->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    toggle->setFont(boldFont());
    whenLanguageChanges(toggle, [=] { toggle->setText(heading()); });
    sections_->insertWidget(sections_->count() - 1, toggle);

    auto* holder = new QWidget;
    holder->setProperty("foldedUnder", name);
    beginRows(holder);
    holder->hide();
    connect(toggle, &QToolButton::toggled, holder, [=, this](bool open) {
        toggle->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        holder->setVisible(open);
        // Once it has been laid out.
        if (open)
            QTimer::singleShot(0, holder, [=, this] { ensureWidgetVisible(holder, 0, 0); });
    });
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
    label->setFont(boldFont());
    label->setContentsMargins(0, rows_->count() > 0 ? 6 : 0, 0, 0);
    addWide(label);
}

void Form::addWide(QWidget* widget) { rows_->addRow(widget); }

void Form::addButtons(std::initializer_list<QWidget*> buttons) {
    auto* row = new QHBoxLayout;
    for (QWidget* button : buttons)
        row->addWidget(button);
    rows_->addRow(row);
}

void Form::addRow(Phrase label, QWidget* field) { rows_->addRow(makeLabel(label), field); }

void Form::setLabel(QWidget* field, const QString& text) {
    static_cast<QLabel*>(rowsHolding(*field).labelForField(field))->setText(text);
}

void Form::showRow(QWidget* field, bool shown) { rowsHolding(*field).setRowVisible(field, shown); }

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
