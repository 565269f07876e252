#pragma once

#include "widgets/workbench/document/parameter_model.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QVBoxLayout;

namespace episiam {

/// A view of the ParameterModel: a slider, number box, unit, meaning and reset for each row.
class SliderPanel : public QWidget {
    Q_OBJECT

public:
    explicit SliderPanel(Document& document);

    /// Shows only these, as a presentation does; or with an empty list, all.
    void showOnly(std::vector<std::string> names);

private:
    class Row;

    void rebuild();

    Document& document_;
    ParameterModel* model_;
    QLineEdit* filter_;
    QVBoxLayout* column_;
    QLabel* footnote_;
    std::vector<std::string> only_;
    std::map<int, Row*> rows_;
};

} // namespace episiam
