#include "widgets/workbench/editor/inline_editor.h"

#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/plot/findings_view.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>

namespace episiam {

InlineEditor::InlineEditor(QWidget* parent)
    : QFrame(parent), prompt_(plainLabel()), line_(new QLineEdit), list_(new QListWidget),
      fault_(warningLabel()) {
    setFrameShape(StyledPanel);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Window);
    setAttribute(Qt::WA_NoMousePropagation);
    identify(line_, "inlineEditor", Tr::later("Name or formula"));
    identify(list_, "suggestions", Tr::later("Suggestions"));
    fault_->setObjectName("inlineFault");
    list_->setFocusPolicy(Qt::NoFocus);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(5, 3, 5, 5);
    column->setSpacing(2);
    for (QWidget* part : std::initializer_list<QWidget*>{prompt_, line_, list_, fault_})
        column->addWidget(part);
    line_->installEventFilter(this);
    connect(line_, &QLineEdit::textEdited, this, &InlineEditor::offerCompletions);
    connect(list_, &QListWidget::itemClicked, this, [this] {
        const bool wasForm = !completing_;
        take(list_->currentRow());
        if (wasForm)
            accept();
    });
    hide();
}

void InlineEditor::open(Request request, QPoint centre) {
    request_ = std::move(request);
    centre_ = centre;
    completing_ = false;
    prompt_->setText(request_.prompt);
    line_->setText(request_.text);
    line_->selectAll();
    fault_->hide();
    offer(request_.forms);
    show();
    raise();
    line_->setFocus();
}

void InlineEditor::fit() {
    const int letter = fontMetrics().horizontalAdvance('0');
    const int wanted =
        std::max(prompt_->sizeHint().width() + 12, letter * (request_.names.isEmpty() ? 24 : 52));
    setFixedWidth(std::min(wanted, parentWidget()->width()));
    layout()->activate();
    resize(width(), fault_->isHidden() ? sizeHint().height() : heightForWidth(width()));
    move(
        std::max(0, std::min(centre_.x() - width() / 2, parentWidget()->width() - width())),
        std::max(0, std::min(centre_.y() - 2 * fontMetrics().height(), parentWidget()->height() - height())));
}

void InlineEditor::offer(const std::vector<Form>& forms) {
    list_->clear();
    for (const Form& form : forms) {
        list_->addItem(form.meaning.isEmpty() ? form.text : form.meaning + ":  " + form.text);
        list_->item(list_->count() - 1)->setData(Qt::UserRole, form.text);
    }
    list_->setCurrentRow(0);
    list_->setVisible(!forms.empty());
    list_->setFixedHeight(std::max(0, list_->sizeHintForRow(0)) * std::min(list_->count(), 6) + 4);
    fit();
}

QString InlineEditor::wordBeingTyped() const {
    static const QRegularExpression lastWord(R"([\p{L}_][\p{L}\p{M}\p{N}_]*$)");
    return lastWord.match(line_->text().left(line_->cursorPosition())).captured();
}

void InlineEditor::offerCompletions() {
    const QString word = wordBeingTyped();
    std::vector<Form> matches;
    for (const QString& name : request_.names)
        if (!word.isEmpty() && name != word && name.startsWith(word) && matches.size() < 20)
            matches.push_back({name, {}});
    completing_ = true;
    fault_->hide();
    offer(matches);
}

void InlineEditor::take(int row) {
    const QString text = list_->item(row)->data(Qt::UserRole).toString();
    if (completing_) {
        line_->insert(text.mid(wordBeingTyped().size()));
        offer({});
    } else {
        line_->setText(text);
    }
}

bool InlineEditor::accept() {
    if (isHidden())
        return true;
    // Accepting changes the document, which dismisses this editor and so replaces the request.
    const auto use = request_.accept;
    if (const auto error = use(line_->text().trimmed().toStdString())) {
        fault_->setText(sentences(*error));
        fault_->show();
        fit();
        return false;
    }
    dismiss();
    return true;
}

void InlineEditor::dismiss() {
    if (line_->hasFocus())
        parentWidget()->setFocus();
    hide();
}

bool InlineEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (event->type() == QEvent::ShortcutOverride) {
        event->setAccepted(key == Qt::Key_Escape);
        return key == Qt::Key_Escape;
    }
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        accept();
    } else if (key == Qt::Key_Escape) {
        dismiss();
    } else if (key != Qt::Key_Tab && key != Qt::Key_Up && key != Qt::Key_Down) {
        return false;
    } else if (list_->count() > 0) {
        if (key != Qt::Key_Tab)
            list_->setCurrentRow((list_->currentRow() + list_->count() + (key == Qt::Key_Up ? -1 : 1)) %
                                 list_->count());
        if (key == Qt::Key_Tab || !completing_)
            take(list_->currentRow());
    }
    return true;
}

} // namespace episiam
