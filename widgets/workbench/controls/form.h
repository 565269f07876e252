#pragma once

#include "core/text/language.h"
#include "widgets/workbench/controls/fields.h"

#include <QScrollArea>

class QCheckBox;
class QFormLayout;

namespace episiam {

/// A column of labelled controls, which scrolls if it must.
class Form : public QScrollArea {
    Q_OBJECT

public:
    explicit Form(int widthInLetters = 39);

    Choice* addChoice(const char* name, Phrase label, std::function<Choice::Items()> items);
    ValueBox* addNumber(const char* name, Phrase label, std::optional<double> value, Range limits,
                        bool whole = false);
    QCheckBox* addCheck(const char* name, Phrase label);
    void addHeading(Phrase text);
    /// Across the whole width.
    void addWide(QWidget* widget);
    void addRow(Phrase label, QWidget* field);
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
    QFormLayout* rows_;
    int letters_;
};

} // namespace episiam
