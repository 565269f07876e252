#include "widgets/workbench/controls/fields.h"

#include "core/base/number.h"
#include "core/base/utf8.h"
#include "core/data/date_text.h"
#include "core/expr/token_reader.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/retranslate.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QKeyEvent>
#include <QRegularExpression>
#include <QToolTip>

namespace episiam {
namespace {

/// In ten characters or so: a number that the box cut short would read as another.
QString boxedNumber(double value) {
    static const QRegularExpression padding(R"(\.?0*(?=e)|\+|(?<=e[+-])0)");
    const double size = std::abs(value);
    if (size > 0 && (size < 1e-4 || size >= 1e10))
        return QString::number(value, 'e', 4).remove(padding);
    return qs(formatNumber(value, size >= 1e9 ? 10 : (size >= 1e5 ? 9 : 5)));
}

bool isUndoOrRedo(const QKeyEvent& key) {
    return key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo) ||
           key.keyCombination() == QKeyCombination(Qt::ControlModifier, Qt::Key_Y);
}

} // namespace

Choice::Choice(std::function<Items()> items) : source_(std::move(items)) {
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(3);
    setFocusPolicy(Qt::StrongFocus);
    setMaxVisibleItems(24);
    whenLanguageChanges(this, [this] { refresh(); });
}

Choice::Items Choice::numbered(const QStringList& texts) {
    Items items;
    for (const QString& text : texts)
        items.push_back({QString::number(items.size()), text});
    return items;
}

Choice::Items Choice::named(const std::vector<std::string>& names) {
    Items items;
    for (const std::string& name : names)
        items.push_back({qs(name), displaySymbol(name)});
    return items;
}

void Choice::refresh() {
    Items items = source_();
    if (items == items_)
        return;
    items_ = std::move(items);
    const QString chosen = key();
    const QSignalBlocker quiet(this);
    clear();
    int widest = 0;
    for (const Item& item : items_) {
        addItem(item.text, item.key);
        widest = std::max(widest, fontMetrics().horizontalAdvance(item.text));
    }
    view()->setMinimumWidth(std::min(widest + 50, 600));
    setCurrentIndex(std::max(0, findData(chosen)));
}

/// Scrolling a form must not change what passes under the pointer.
void Choice::wheelEvent(QWheelEvent* event) { hasFocus() ? QComboBox::wheelEvent(event) : event->ignore(); }

ValueBox::ValueBox() {
    connect(this, &QLineEdit::editingFinished, this, &ValueBox::commit);
    whenLanguageChanges(this, [this] { setValue(value_); });
}

void ValueBox::setDated(bool dated) {
    if (std::exchange(dated_, dated) != dated) {
        setValue(value_);
        updateGeometry();
    }
}

void ValueBox::setLimits(Range limits, bool whole) {
    limits_ = limits;
    whole_ = whole;
}

void ValueBox::allowEmpty(const QString& hint) {
    optional_ = true;
    setPlaceholderText(hint);
}

void ValueBox::setValue(std::optional<double> value) {
    if (isModified() && hasFocus() && value == value_)
        return;
    value_ = value;
    QString shown;
    if (value && std::isfinite(*value))
        shown = dated_ ? displayDate(Date::containing(*value)) : boxedNumber(*value);
    if (shown != text()) {
        setText(shown);
        setCursorPosition(0);
    }
    mark({});
}

QSize ValueBox::sizeHint() const {
    return {fontMetrics().horizontalAdvance(dated_ ? "30 May 2564" : "0.00000000") + 12,
            QLineEdit::sizeHint().height()};
}

Result<double> ValueBox::read() const {
    QString typed = text().trimmed();
    if (dated_) {
        const auto written = DateText::scan(typed.toStdString());
        if (const auto date = written ? written->date(DateOrder::DayFirst) : std::nullopt)
            return date->day;
        return message("not-a-date", "“%1” is not a date. Write the day, month and year, in that order.")
            .with(excerpt(typed.toStdString()));
    }
    static const QRegularExpression grouped(R"(^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$)");
    if (grouped.match(typed).hasMatch())
        typed.remove(',');
    Result<double> value = numberFromFormula(typed.toStdString());
    if (value && whole_ && (*value != std::floor(*value) || *value < limits_.low || *value > limits_.high))
        return message("whole-number", "Give a whole number from %1 to %2.").with(limits_.low, limits_.high);
    if (value && (*value < limits_.low || *value > limits_.high))
        return message("number-limits", "Give a number from %1 to %2.").with(limits_.low, limits_.high);
    return value;
}

void ValueBox::commit() {
    if (!isModified())
        return;
    const Result<double> value = read();
    if (!value && !(optional_ && text().trimmed().isEmpty())) {
        mark(sentences(value.error()));
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), toolTip(), this);
        return;
    }
    setModified(false);
    setValue(value ? std::optional(*value) : std::nullopt);
    emit committed();
}

void ValueBox::commitTyped() {
    if (auto* box = qobject_cast<ValueBox*>(QApplication::focusWidget()))
        box->commit();
}

/// Once a value has been entered, undoing it is the document's work. The box alone would change only its
/// text.
bool ValueBox::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && !isModified() &&
        isUndoOrRedo(*static_cast<QKeyEvent*>(event))) {
        event->ignore();
        return false;
    }
    return QLineEdit::event(event);
}

void ValueBox::mark(const QString& fault) {
    if (fault == accessibleDescription())
        return;
    setAccessibleDescription(fault);
    setToolTip(asToolTip(fault));
    setStyleSheet(fault.isEmpty() ? "" : "QLineEdit { border: 2px solid #D55E00; }");
}

void ValueBox::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && isModified()) {
        setModified(false);
        setValue(value_);
    } else if (isModified() || !isUndoOrRedo(*event)) {
        QLineEdit::keyPressEvent(event);
    }
}

} // namespace episiam
