#include "core/project/kept_table.h"
#include "core/report/import_output.h"
#include "core/tasks/importing.h"
#include "core/tasks/series_view.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/dialogs.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/controls/table_view.h"
#include "widgets/workbench/pages/import_dialog.h"
#include "widgets/workbench/pages/match_editor.h"
#include "widgets/workbench/pages/pages.h"
#include "widgets/workbench/plot/chart_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>

namespace episiam {
namespace {

/// Any series of the project or the library, point by point. An unticked point is left out of fits.
class DataPage : public Page {
public:
    DataPage(Document& document, LiveResults& results)
        : Page("dataPage", Tr::later("Data"), document, results), form_(new Form), points_(new TableView),
          chart_(new ChartView), about_(plainLabel({}, true)) {
        form_->addWide(makeButton("importFile", Tr::later("Import a table…"), [this] {
            if (const QString path = askWhatToOpen(this, Tr::tr("Import a table…"), tablePatterns);
                !path.isEmpty())
                importTable(document_, this, path);
        }));
        series_ = form_->addChoice("viewedSeries", Tr::later("Series"),
                                   [this] { return seriesChoices(document_.project()); });
        unit_ = form_->addChoice("seriesTimeUnit", Tr::later("Unit of time"),
                                 [] { return Choice::numbered(timeUnitChoices()); });
        connect(unit_, &Choice::activated, this, &DataPage::restateUnit);
        form_->addWide(makeButton("compareSeries", Tr::later("Compare the model with it"), [this] {
            document_.edit(Tr::later("choice of data"), [this](Project& project) {
                tasks::compareKeepingDates(project, document_.compiled(), source().first, source().second);
            });
        }));
        form_->addWide(change_ = makeButton("changeSeries", Tr::later("Change this series…"),
                                            [this] { readKeptTable(changeSeries); }));
        form_->addWide(add_ = makeButton("addSeries", Tr::later("Add another series from this table…"),
                                         [this] { readKeptTable(addSeriesFromTable); }));
        form_->addWide(remove_ = makeButton("removeSeries", Tr::later("Remove it from the project"), [this] {
                           document_.edit(Tr::later("deletion"), [this](Project& project) {
                               project.forget(source().first, source().second);
                           });
                       }));
        form_->addWide(about_);
        identify(points_, "points", Tr::later("Points, ticked if fits use them"));
        identify(chart_, "seriesCurve", Tr::later("The series as it is read"));
        auto* series = new QSplitter;
        series->addWidget(chart_);
        series->addWidget(points_);
        series->setSizes({7'000, 3'000});
        auto* both = new QSplitter(Qt::Vertical);
        both->setObjectName("resultArea");
        both->addWidget(series);
        both->addWidget(makePlotPlace());
        both->setSizes({5'000, 5'000});
        both->setChildrenCollapsible(false);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(8, 6, 4, 4);
        row->addWidget(form_);
        row->addWidget(both, 1);

        connect(form_, &Form::edited, this, &DataPage::refresh);
        connect(points_, &TableView::rowToggled, this, [this](int point) {
            toggle(source(), shown_.samples.at(static_cast<std::size_t>(point)).time);
        });
        connect(&document, &Document::replaced, this, [this] {
            matches_.clear();
            justOpened_ = true;
        });
        followDocument([this](Document::Changes /*changes*/) {
            form_->refresh();
            const std::vector<DataMatch>& matches = document_.project().matches;
            if (std::exchange(matches_, matches) != matches && !matches.empty())
                series_->setKey(seriesKey(matches[0].dataset, matches[0].series));
            if (const int viewed = series_->findData(qs(document_.view("dataPage")));
                std::exchange(justOpened_, false) && viewed >= 0)
                series_->setCurrentIndex(viewed);
            refresh();
        });
    }

    void extendMenu(QMenu& menu, double x, int /*handle*/) override {
        if (shown_.samples.empty() || !results_.run() ||
            (shown_.dated && !results_.run()->course.timeline.start))
            return;
        const double pointed = results_.run()->course.seriesTimeAt(shown_, x);
        const double time = std::ranges::min(shown_.samples, {}, [&](const Sample& sample) {
                                return std::abs(sample.time - pointed);
                            }).time;
        menu.addAction(Tr::tr("Exclude or include the point at %1").arg(timeText(time)), this,
                       [=, this] { toggle(source(), time); });
    }

private:
    [[nodiscard]] std::pair<std::string, std::string> source() const {
        return splitSeriesKey(series_->key());
    }
    [[nodiscard]] QString timeText(double time) const {
        return shown_.dated ? displayDate(Date::containing(time)) : displayNumber(time);
    }

    void toggle(const std::pair<std::string, std::string>& series, double time) {
        document_.edit(Tr::later("excluding a point"), [&](Project& project) {
            if (std::erase(project.excluded[series], time) == 0)
                project.excluded[series].push_back(time);
            std::erase_if(project.excluded, [](const auto& entry) { return entry.second.empty(); });
        });
    }

    /// Opens one of the dialogs on the viewed series' table, and then views what was read.
    void readKeptTable(decltype(&changeSeries) dialog) {
        const auto [dataset, series] = source();
        if (const std::optional<std::string> read = dialog(document_, this, dataset, series)) {
            series_->setKey(seriesKey(dataset, *read));
            refresh();
        }
    }

    void restateUnit(int choice) {
        document_.edit(Tr::later("choice of data"), [&](Project& project) {
            project.timeUnits.erase(source());
            if (static_cast<TableTimeUnit>(choice) != TableTimeUnit::Model)
                project.timeUnits[source()] = static_cast<TimeUnit>(choice);
        });
    }

    void refresh() {
        const Result<tasks::SeriesView> found =
            tasks::viewSeries(document_.project(), source().first, source().second);
        const tasks::SeriesView view = found ? *found : tasks::SeriesView();
        shown_ = view.series;
        document_.setView("dataPage", series_->name());
        form_->showRow(unit_, !shown_.dated);
        unit_->setCurrentIndex(shown_.timeUnit ? static_cast<int>(*shown_.timeUnit)
                                               : static_cast<int>(TableTimeUnit::Model));
        Table table{{Tr::tr("Use"), Tr::tr("Value")}, {}};
        for (const Sample& sample : shown_.samples)
            table.rows.push_back({timeText(sample.time), sample.value});
        points_->setChecks(view.used);
        points_->setTable(std::move(table));
        chart_->setFigure(view.figure());
        remove_->setVisible(found && source().first != "thailand");
        const KeptTable* kept = keptTable(document_.project(), source().first);
        for (QPushButton* button : {change_, add_})
            button->setVisible(kept != nullptr && kept->readings.contains(source().second));
        about_->setText(view.remarks().join("\n\n"));
    }

    Form* form_;
    Choice* series_;
    Choice* unit_;
    QPushButton* change_;
    QPushButton* add_;
    QPushButton* remove_;
    TableView* points_;
    ChartView* chart_;
    QLabel* about_;
    Series shown_;
    std::vector<DataMatch> matches_;
    bool justOpened_ = false;
};

} // namespace

Page* makeDataPage(Document& document, LiveResults& results) { return new DataPage(document, results); }

} // namespace episiam
