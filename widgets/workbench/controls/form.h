#pragma once

#include "core/text/language.h"
#include "widgets/workbench/controls/fields.h"

#include <QScrollArea>

class QCheckBox;
class QVBoxLayout;

namespace episiam {

class LabelledRows;

/// A column of labelled controls, which scrolls if it must.
class Form : public QScrollArea {
    Q_OBJECT

public:
    explicit Form(int widthInLetters = 37);

    Choice* addChoice(const char* name, Phrase label, std::function<Choice::Items()> items);
    ValueBox* addNumber(const char* name, Phrase label, std::optional<double> value, Range limits,
                        bool whole = false);
    QCheckBox* addCheck(const char* name, Phrase label);
    void addHeading(Phrase text);
    /// The rows that are added from now on are folded away under this heading, until it is clicked.
    void beginFold(const char* name, Phrase heading);
    /// Across the whole width.
    void addWide(QWidget* widget);
    /// Side by side.
    void addButtons(std::initializer_list<QWidget*> buttons);
    void addRow(Phrase label, QWidget* field);
    void setLabel(QWidget* field, const QString& text);
    void showRow(QWidget* field, bool shown);

    /// Works out every list's items again.
    void refresh();

    [[nodiscard]] QSize sizeHint() const override;

signals:
    /// The user changed a choice, number or check box.
    void edited();

protected:
    bool viewportEvent(QEvent* event) override;

private:
    void beginRows(QWidget* holder);

    QVBoxLayout* sections_;
    LabelledRows* rows_ = nullptr; ///< Of the last section.
    int letters_;
};

} // namespace episiam
