#include "widgets/workbench/window/lesson_bar.h"

#include "core/text/display.h"
#include "widgets/workbench/controls/check_list.h"
#include "widgets/workbench/controls/retranslate.h"

#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>

namespace episiam {

LessonBar::LessonBar(Document& document)
    : document_(document), text_(plainLabel({}, true)), place_(plainLabel()),
      back_(makeButton("lessonBack", Tr::later("Back"), [this] { goTo(index_ - 1); })),
      next_(makeButton("lessonNext", Tr::later("Next"), [this] { goTo(index_ + 1); })) {
    setObjectName("lessonBar");
    text_->setObjectName("lessonText");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 4, 4, 4);
    row->addWidget(text_, 1);
    row->addWidget(place_);
    row->addWidget(back_);
    row->addWidget(next_);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(makeAction(this, "removeLessonStep", Tr::later("Remove this step"), [this] {
        document_.edit(Tr::later("deletion"), [this](Project& project) {
            project.lesson.erase(project.lesson.begin() + static_cast<std::ptrdiff_t>(index_));
        });
    }));
    connect(&document, &Document::replaced, this, [this] { index_ = 0; });
    connect(&document, &Document::changed, this, &LessonBar::refresh);
    whenLanguageChanges(this, [this] { refresh(); });
}

/// Not by a style sheet, which would keep the type from growing in a presentation.
void LessonBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).fillRect(rect(), QColor(86, 180, 233, 50));
}

LessonStep LessonBar::step() const {
    return index_ < document_.project().lesson.size() ? document_.project().lesson[index_] : LessonStep();
}

void LessonBar::goTo(std::size_t index) {
    index_ = index;
    Settings values = step().values;
    std::erase_if(values,
                  [this](const auto& entry) { return document_.model().quantity(entry.first) == nullptr; });
    document_.setValues(Tr::later("lesson step"), values);
    refresh();
}

void LessonBar::refresh() {
    const std::size_t count = document_.project().lesson.size();
    index_ = std::min(index_, std::max<std::size_t>(count, 1) - 1);
    if (isWindow() || count == 0)
        hide();
    else
        show();
    text_->setText(inWords(step().text));
    place_->setText(QString("%1/%2").arg(index_ + 1).arg(count));
    back_->setEnabled(index_ > 0);
    next_->setEnabled(index_ + 1 < count);
    if (std::exchange(shown_, step()) != step())
        emit stepChanged();
}

void LessonBar::addStep(const std::string& page) {
    QDialog dialog(this);
    dialog.setWindowTitle(Tr::tr("New lesson step"));
    auto* form = new QFormLayout(&dialog);
    const auto addRow = [&](auto* field, const char* name, Phrase label) {
        identify(field, name, label);
        form->addRow(makeLabel(label), field);
        return field;
    };
    const QLineEdit* english = addRow(new QLineEdit, "stepText", Tr::later("Scene and question"));
    const QLineEdit* thai = addRow(new QLineEdit, "stepThai", Tr::later("The same in Thai"));
    CheckList* sliders = addRow(new CheckList, "stepSliders", Tr::later("Sliders to show"));
    std::vector<CheckList::Item> items;
    Settings values;
    for (const Parameter& item : document_.model().parameters) {
        items.push_back({item.name, displaySymbol(item.name), displayName(item)});
        // One that follows others must go on following them.
        if (const std::optional<double> value = constantValue(item.formula))
            values[item.name] = *value;
    }
    sliders->setItems(std::move(items));
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(makeButton("addStep", Tr::later("Add"), [&] { dialog.accept(); }));
    buttons->addWidget(makeButton("close", Tr::later("Cancel"), [&] { dialog.reject(); }));
    form->addRow(buttons);
    dialog.resize(640, 360);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const std::size_t place = std::min(index_ + 1, document_.project().lesson.size());
    document_.edit(Tr::later("lesson step"), [&](Project& project) {
        const Label text{(english->text().isEmpty() ? thai : english)->text().toStdString(),
                         thai->text().toStdString()};
        project.lesson.insert(project.lesson.begin() + static_cast<std::ptrdiff_t>(place),
                              {text, values, sliders->checkedNames(), page});
    });
    index_ = place;
    refresh();
}

} // namespace episiam
