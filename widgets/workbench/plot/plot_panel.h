#pragma once

#include "widgets/workbench/document/live_results.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QMenu;

namespace episiam {

class ChartView;
class CheckList;
class ValueBox;

/// What a page adds to the main plot while it is the one on show.
class PlotOverlay {
public:
    PlotOverlay() = default;
    PlotOverlay(const PlotOverlay&) = delete;
    PlotOverlay& operator=(const PlotOverlay&) = delete;
    virtual ~PlotOverlay() = default;

    virtual void decorate(Figure& /*figure*/, const LiveResults::Run& /*run*/) const {}
    /// Whether decorate() draws curves of its own in place of those that the series toggles choose.
    [[nodiscard]] virtual bool replacesCurves() const { return false; }
    virtual void dragGuide(int /*handle*/, double /*value*/) {}
    /// `x` is on the plot's axis, and `handle` is that of the guide there, or -1.
    virtual void extendMenu(QMenu& /*menu*/, double /*x*/, int /*handle*/) {}
};

/// The main plot with its series toggles, and whatever is wrong with the run.
class PlotPanel : public QWidget {
    Q_OBJECT

public:
    PlotPanel(Document& document, LiveResults& results);

    void setOverlay(PlotOverlay* overlay);
    /// In the current language, with the overlay and the zoom.
    [[nodiscard]] Figure figure() const;
    void refresh();

    /// Hides the controls. Then, and in a lesson, each drag leaves a ghost of the curves as they were.
    void setPresenting(bool presenting);
    void forgetGhost();

signals:
    void exportRequested();

private:
    [[nodiscard]] Figure compose() const;
    void refreshControls();
    void refreshMessages();
    void connectChart();
    QWidget* makeMends();

    Document& document_;
    LiveResults& results_;
    PlotOverlay* overlay_ = nullptr;
    QWidget* controls_;
    CheckList* series_;
    QCheckBox* logScale_;
    ValueBox* horizon_;
    ChartView* chart_;
    QLabel* messages_;
    QWidget* mends_; ///< Buttons for the parameter that the first such warning is about.
    std::string mendable_;
    bool presenting_ = false;
    std::shared_ptr<const LiveResults::Run> ghost_;
};

} // namespace episiam
