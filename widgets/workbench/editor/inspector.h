#pragma once

#include "widgets/workbench/editor/diagram_edits.h"
#include "widgets/workbench/editor/typed_field.h"

#include <QWidget>

#include <vector>

class QCheckBox;
class QLabel;

namespace episiam {

class LabelledRows;

class Choice;

/// All that the model says of the selected compartment, flow or parameter, to be read and changed.
class Inspector : public QWidget {
    Q_OBJECT

public:
    explicit Inspector(Document& document);
    ~Inspector() override;

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// Boxes side by side, with the place under them where they say what is wrong.
    struct Row {
        QWidget* boxes;
        std::vector<TypedField*> fields;
        QLabel* fault;
    };

    TypedField* makeField(const char* name, Phrase label, TypedField::Accept accept);
    void addRow(QLabel* label, const std::vector<TypedField*>& fields);
    void addTextRows();
    void addCompartmentRows();

    std::optional<Message> rename(const std::string& newName);
    std::optional<Message> setFormula(const std::string& formula);
    std::optional<Message> setRange();

    void followSelection();
    void followChange(Document::Changes changes);
    void choose(const QString& key);
    void discardTyping();
    void refresh();
    void findItem();
    void showItem(const Definition& item);
    void showCompartment();
    void showRelated(const Definition& item);
    void showFaults();

    Document& document_;
    DiagramEdits edits_;
    Document::Selection item_;
    bool listOutdated_ = true;
    std::vector<std::string> invented_; ///< The parameters that the last change of a rate brought in.

    Choice* chooser_;
    QWidget* sheet_;
    LabelledRows* form_;
    QLabel* nothing_;
    std::vector<Row> rows_;
    TypedField* name_ = nullptr;
    QLabel* formulaLabel_ = nullptr;
    TypedField* formula_ = nullptr;
    QLabel* outcome_ = nullptr;
    TypedField* meaning_ = nullptr;
    TypedField* thai_ = nullptr;
    TypedField* unit_ = nullptr;
    TypedField* low_ = nullptr;
    TypedField* high_ = nullptr;
    QCheckBox* infected_ = nullptr;
    Choice* colour_ = nullptr;
    QLabel* related_ = nullptr;
};

} // namespace episiam
