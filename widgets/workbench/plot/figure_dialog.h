#pragma once

#include "core/report/figure_edits.h"
#include "core/text/language.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace episiam {

class Choice;
class Document;
class Form;
class PaperPreview;
class ValueBox;

/// Edits a figure's words, ranges, scales and colours beside a preview. OK makes them one step of the
/// history.
class FigureDialog : public QDialog {
    Q_OBJECT

public:
    /// The figure has its key, and none of its edits.
    FigureDialog(QWidget* parent, Document& document, Figure plain);

    void accept() override;

private:
    struct AxisFields {
        QLineEdit* label = nullptr;
        ValueBox* low = nullptr;
        ValueBox* high = nullptr;
        QCheckBox* logarithmic = nullptr;
    };
    struct CurveRow {
        EditableCurve plain;
        QPushButton* swatch;
        QLineEdit* name;
        std::optional<Ink> ink;
    };

    QLineEdit* makeText(const QString& name, Phrase label, const QString& whenEmpty);
    AxisFields addAxis(Form& form, const Figure::Axis& axis, const QString& prefix, Phrase heading);
    void addCurve(Form& form, const EditableCurve& curve);
    void setInk(std::size_t row, std::optional<Ink> ink);

    /// From the edits to the fields, and back.
    void showEdits();
    void takeEdits();
    /// Why the edits cannot be used, or nothing.
    [[nodiscard]] QString fault() const;

    Document& document_;
    Figure plain_;
    FigureEdits edits_;
    QLineEdit* title_ = nullptr;
    AxisFields x_;
    AxisFields y_;
    Choice* legend_ = nullptr;
    std::vector<CurveRow> curves_;
    PaperPreview* preview_;
    QLabel* fault_;
};

} // namespace episiam
