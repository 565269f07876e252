#pragma once

#include "widgets/workbench/document/document.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QTableView;

namespace episiam {

/// Every compartment's initial value, as a formula to edit and as a number, with each population's total.
class InitialValues : public QWidget {
    Q_OBJECT

public:
    explicit InitialValues(Document& document);

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Rows;

    void refresh();
    void showFault();

    Document& document_;
    Rows* rows_;
    QLineEdit* filter_;
    QTableView* view_;
    QLabel* fault_;
    bool listOutdated_ = true;
};

} // namespace episiam
