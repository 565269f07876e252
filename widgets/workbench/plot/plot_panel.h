#pragma once

#include "widgets/workbench/document/live_results.h"

#include <QWidget>

class QBoxLayout;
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
    /// `x` is where the span now lies on the plot's axis.
    virtual void dragSpan(int /*handle*/, Range /*x*/) {}
    virtual void chooseSpan(int /*handle*/) {}
    /// The topic under which the user's edits of the plot are kept. Empty for the model's own plot.
    [[nodiscard]] virtual std::string figureKey() const { return {}; }
    /// `x` is on the plot's axis, and `handle` is that of the guide there, or -1.
    virtual void extendMenu(QMenu& /*menu*/, double /*x*/, int /*handle*/) {}
};

/// The main plot with its series toggles, and whatever is wrong with the run.
class PlotPanel : public QWidget {
    Q_OBJECT

public:
    PlotPanel(Document& document, LiveResults& results);

    void setOverlay(PlotOverlay* overlay);
    /// In the current language, with the overlay, the zoom and the user's edits.
    [[nodiscard]] Figure figure() const;
    /// The same without the edits.
    [[nodiscard]] Figure plainFigure() const;
    void editFigure();
    void refresh();

    /// Hides the controls. Then, and in a lesson, each drag leaves a ghost of the curves as they were.
    void setPresenting(bool presenting);
    void forgetGhost();
    /// A small live plot, with its messages but no controls.
    void setCompact(bool compact);

signals:
    void exportRequested();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] Figure compose() const;
    /// Passes a step of a drag on the plot to the overlay.
    void drag(bool finished, const std::function<void(PlotOverlay&)>& step);
    void setLogScale(bool on);
    void refreshControls();
    void refreshMessages();
    void connectChart();
    QWidget* makeMends();

    Document& document_;
    LiveResults& results_;
    PlotOverlay* overlay_ = nullptr;
    QWidget* controls_;
    QBoxLayout* controlRows_;
    CheckList* series_;
    QCheckBox* logScale_;
    ValueBox* horizon_;
    ChartView* chart_;
    QLabel* messages_;
    QWidget* mends_; ///< Buttons for the parameter that the first such warning is about.
    std::string mendable_;
    bool presenting_ = false;
    bool compact_ = false;
    std::shared_ptr<const LiveResults::Run> ghost_;
};

} // namespace episiam
