#include "widgets/workbench/pages/task_page.h"

#include "core/formats/json.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/job_bar.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/plot/findings_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>

namespace episiam {

TaskPage::TaskPage(const char* name, Phrase title, Document& document, LiveResults& results,
                   Arrangement arrangement)
    : Page(name, title, document, results), form_(new Form), buttons_(new QHBoxLayout), job_(this),
      arrangement_(arrangement), split_(new QSplitter(Qt::Vertical)), view_(new FindingsView(document)),
      stale_(warningLabel()) {
    stale_->setObjectName("stale");
    stale_->hide();
    split_->setObjectName("resultArea");
    split_->setChildrenCollapsible(false);
    if (arrangement != Arrangement::NoPlot) {
        auto* plotSide = new QWidget;
        underPlot_ = new QVBoxLayout(plotSide);
        underPlot_->setContentsMargins({});
        underPlot_->addWidget(makePlotPlace(), 1);
        split_->addWidget(plotSide);
    }
    auto* findingsSide = new QWidget;
    auto* sheet = new QVBoxLayout(findingsSide);
    sheet->setContentsMargins({});
    sheet->addWidget(new JobBar(job_));
    sheet->addWidget(stale_);
    sheet->addWidget(view_, 1);
    split_->addWidget(findingsSide);

    auto* whole = new QBoxLayout(
        arrangement == Arrangement::NoPlot ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight, this);
    whole->setContentsMargins(8, 6, 4, 4);
    auto* settings = new QVBoxLayout;
    settings->addWidget(form_, 1);
    swap_ = makeButton("otherResult", Tr::later("Swap with the earlier result"), [this] {
        document_.swapRecords(topic_);
        refreshView();
    });
    swap_->hide();
    whenLanguageChanges(swap_,
                        [this] { swap_->setToolTip(Tr::tr("Only the result that is on show is saved.")); });
    settings->addWidget(swap_);
    settings->addLayout(buttons_);
    whole->addLayout(settings);
    if (arrangement == Arrangement::NoPlot)
        form_->hide();
    whole->addWidget(split_, 1);

    connect(&job_, &BackgroundJob::failed, this, &TaskPage::complain);
    connect(&job_, &BackgroundJob::busyChanged, this, [this](bool busy) {
        if (!busy && std::exchange(interim_, nullptr))
            refreshView();
        refreshCaution();
    });
    // Queued, so that a page that follows the change by itself has begun its work by then.
    connect(&document, &Document::changed, this, &TaskPage::refreshCaution, Qt::QueuedConnection);
    connect(&document, &Document::replaced, this, &TaskPage::stopWork);
    connect(&document, &Document::opened, this, &TaskPage::refreshView);
    whenLanguageChanges(this, [this] { refreshCaution(); });
}

Findings TaskPage::findings() const { return hasCurrentRecord() ? record()->findings() : Findings(); }

void TaskPage::decorate(Figure& figure, const LiveResults::Run& run) const {
    if (const std::optional<tasks::Record> shown = record(); shown && !interim_)
        shown->draw(figure, run.project, run.course.model.model());
}

std::string TaskPage::figureKey() const {
    return arrangement_ == Arrangement::NoPlot ? std::string() : keyword(topic_).toStdString();
}

void TaskPage::setTopic(Topic topic, Phrase hint) {
    if (topic == topic_ && hint.english == hint_.english)
        return;
    if (topic != topic_)
        complaint_.reset();
    topic_ = topic;
    hint_ = hint;
    refreshView();
}

std::size_t TaskPage::viewedAmong(std::span<const Topic> topics) const {
    const QString viewed = qs(document_.view(objectName().toStdString()));
    const auto found = std::ranges::find(topics, viewed, keyword<Topic>);
    return found != topics.end() ? static_cast<std::size_t>(found - topics.begin()) : 0;
}

Choice::Items TaskPage::topicChoices(std::span<const Topic> topics) {
    QStringList titles;
    for (const Topic one : topics)
        titles << tasks::titleOf(one);
    return Choice::numbered(titles);
}

void TaskPage::setViewed(Topic topic) {
    document_.setView(objectName().toStdString(), keyword(topic).toStdString());
}

bool TaskPage::hasCurrentRecord() const {
    const std::optional<tasks::Record> shown = record();
    return shown && document_.standing(*shown) == tasks::Record::Standing::Current;
}

void TaskPage::keep(const tasks::Record& record, Document::Intent intent) {
    const std::optional<tasks::Record> earlier = document_.record(record.topic());
    // A page that repeats a task by itself must not replace a current result, which may hold more.
    if (intent == Document::Intent::Work || !earlier ||
        document_.standing(*earlier) != tasks::Record::Standing::Current)
        document_.keep(record, intent);
    complaint_.reset();
    interim_ = nullptr;
    refreshView();
}

void TaskPage::presentInterim(std::function<Findings()> interim) {
    interim_ = std::move(interim);
    refreshView();
}

void TaskPage::complain(const Message& error) {
    complaint_ = error;
    interim_ = nullptr;
    refreshView();
}

void TaskPage::stopWork() {
    job_.drop();
    if (std::exchange(complaint_, std::nullopt))
        refreshView();
}

std::optional<tasks::Subject> TaskPage::subjectOrComplain() {
    if (!document_.compiled()) {
        job_.drop();
        complain(document_.errors().front());
    }
    return document_.subject();
}

void TaskPage::refreshView() {
    const bool plotHasTheFigure = topic_ == Topic::Scenarios || topic_ == Topic::Plan;
    const auto source = [shown = record(), error = complaint_, hint = hint_, plotHasTheFigure] {
        Findings found = shown ? shown->findings() : Findings();
        if (plotHasTheFigure && !found.figures.empty())
            found.figures.erase(found.figures.begin());
        if (error)
            found.warnings.prepend(inWords(*error));
        else if (!shown && *hint.english != '\0')
            found.remarks << hint();
        return found;
    };
    view_->present(interim_ ? interim_ : source, keyword(topic_).toStdString());
    // A plan follows the project by itself, so an earlier one is had back by an undo.
    swap_->setVisible(document_.hasOtherRecord(topic_) && topic_ != Topic::Plan && !interim_);
    refreshCaution();
    emit overlayChanged();
}

void TaskPage::refreshCaution() {
    const std::optional<tasks::Record> shown = isVisible() && !interim_ ? record() : std::nullopt;
    // It would flicker while a page follows a slider. The progress bar shows if the wait is long.
    if (shown && job_.isBusy() && stale_->isHidden())
        return;
    stale_->setText(shown ? tasks::cautionOf(document_.standing(*shown)) : QString());
    stale_->setVisible(!stale_->text().isEmpty());
}

QString TaskPage::symbolAndMeaning(const Quantity& item, bool isInitialValue) {
    return (displaySymbol(item.name) + (isInitialValue ? "(0)" : "") + "  " + inWords(item.label)).trimmed();
}

void TaskPage::showPlot(bool shown) {
    if (split_->widget(0)->isHidden() == shown)
        split_->widget(0)->setVisible(shown);
}

void TaskPage::resizeEvent(QResizeEvent* event) {
    Page::resizeEvent(event);
    arrange();
}

void TaskPage::showEvent(QShowEvent* event) {
    Page::showEvent(event);
    refreshCaution();
}

void TaskPage::arrange() {
    constexpr int linesForTwoColumns = 62;
    const bool beside =
        arrangement_ == Arrangement::PlotBeside && width() > linesForTwoColumns * fontMetrics().height();
    const Qt::Orientation orientation = beside ? Qt::Horizontal : Qt::Vertical;
    if (arrangement_ == Arrangement::NoPlot || (isArranged_ && orientation == split_->orientation()))
        return;
    isArranged_ = true;
    split_->setOrientation(orientation);
    // Sizes past the room are taken as shares.
    split_->setSizes(beside ? QList{5'250, 4'750} : QList{6'000, 4'000});
}

} // namespace episiam
