#pragma once

#include <QDialog>

#include <string>
#include <vector>

class QLineEdit;

namespace episiam {

class CheckList;
class Document;

/// Asks for a report's title and results. Accepting it keeps them in the project, as one step of the history.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    ReportDialog(QWidget* parent, Document& document);

    void accept() override;

private:
    Document& document_;
    QLineEdit* title_;
    CheckList* results_;
    std::vector<std::string> offered_;
};

} // namespace episiam
