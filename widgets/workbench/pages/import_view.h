#pragma once

#include "widgets/workbench/pages/import_proposal.h"

#include <QWidget>

class QLabel;
class QTabWidget;

namespace episiam {

class ChartView;
class TableView;

/// Shows a proposal: the table, the rows left out, the curve, and all that is to be said of them.
class ImportView : public QWidget {
public:
    /// `chosen` is given the options of a rival reading that the user picks.
    explicit ImportView(const std::function<void(const ImportOptions&)>& chosen);

    /// `storage` says whether the whole table will be saved, and may be empty.
    void display(const ImportProposal& proposal, const QString& storage);

private:
    void showSeries(const ImportPreview& preview);
    void showRemarks(const ImportProposal& proposal, const QString& storage);
    [[nodiscard]] Choice::Items rivalItems() const;

    std::vector<RivalReading> readings_;
    TableView* rows_;
    TableView* leftOut_;
    QTabWidget* tabs_;
    ChartView* chart_;
    QLabel* summary_;
    QLabel* warnings_;
    QLabel* notes_;
    Choice* rivals_;
};

} // namespace episiam
