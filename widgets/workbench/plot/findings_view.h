#pragma once

#include "core/report/findings.h"
#include "core/text/language.h"

#include <QScrollArea>

#include <functional>
#include <map>
#include <string>
#include <vector>

class QGridLayout;
class QLabel;
class QPushButton;
class QVBoxLayout;

namespace episiam {

class ChartView;
class Document;
class FormulaView;
class TableView;

/// Findings on one scrolling sheet, with a way to copy or export each part.
class FindingsView : public QScrollArea {
    Q_OBJECT

public:
    /// Called again whenever the language changes.
    using Source = std::function<Findings()>;

    explicit FindingsView(Document& document);

    /// The user's edits of a figure that has no key of its own are kept under `topic`, such as "fit".
    void present(Source source, std::string topic = {});
    void presentError(const Message& error);
    void presentHint(Phrase hint);
    [[nodiscard]] Findings findings() const { return source_ ? source_() : Findings(); }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    template <class View>
    struct Block {
        QWidget* frame;
        QLabel* title;
        View* view;
    };

    /// With their keys, and none of their edits.
    [[nodiscard]] std::vector<Figure> plainFigures() const;
    void editFigure(std::size_t index);
    void exportFigure(std::size_t index);
    void refresh();
    void placeFigures(bool first);
    void arrangeFigures();
    void foldWarnings();
    Block<ChartView> makeFigureBlock(std::size_t index);
    Block<TableView> makeTableBlock();

    Document& document_;
    Source source_;
    std::string topic_;
    std::map<std::string, FigureEdits> edits_; ///< Those that the figures were last drawn with.
    QLabel* remarks_;
    QLabel* warnings_;
    QPushButton* moreWarnings_;
    QStringList warningLines_;
    FormulaView* formulas_;
    QWidget* formulaFrame_;
    QGridLayout* figureGrid_;
    QVBoxLayout* tableColumn_;
    std::vector<Block<ChartView>> figures_;
    std::vector<Block<TableView>> tables_;
    std::vector<int> figureBars_; ///< For each figure on show, how many named bars it has.
    bool hasTables_ = false;
    bool tablesFirst_ = true;
};

/// Text that stands out as a warning, in a light or a dark theme.
QLabel* warningLabel();

} // namespace episiam
