#pragma once

#include "core/report/findings.h"
#include "core/text/language.h"

#include <QScrollArea>

#include <functional>

class QGridLayout;
class QLabel;
class QVBoxLayout;

namespace episiam {

class ChartView;
class FormulaView;
class TableView;

/// Findings on one scrolling sheet, with a way to copy or export each part.
class FindingsView : public QScrollArea {
    Q_OBJECT

public:
    /// Called again whenever the language changes.
    using Source = std::function<Findings()>;

    FindingsView();

    void present(Source source);
    void presentError(const Message& error);
    void presentHint(Phrase hint);
    [[nodiscard]] Findings findings() const { return source_ ? source_() : Findings(); }

private:
    template <class View>
    struct Block {
        QWidget* frame;
        QLabel* title;
        View* view;
    };

    void refresh();
    void placeFigures(bool first);
    Block<ChartView> makeFigureBlock(std::size_t index);
    Block<TableView> makeTableBlock();

    Source source_;
    QLabel* remarks_;
    QLabel* warnings_;
    FormulaView* formulas_;
    QWidget* formulaFrame_;
    QGridLayout* figureGrid_;
    QVBoxLayout* tableColumn_;
    std::vector<Block<ChartView>> figures_;
    std::vector<Block<TableView>> tables_;
};

/// Text that stands out as a warning, in a light or a dark theme.
QLabel* warningLabel();

} // namespace episiam
