#pragma once

#include "widgets/workbench/controls/fields.h"
#include "widgets/workbench/pages/page.h"

class QBoxLayout;
class QLabel;
class QPushButton;
class QSplitter;

namespace episiam {

class FindingsView;
class Form;

/// A page with one column of settings, and in the rest the main plot and the project's result on one topic.
/// The result stays through edits, errors and cancelled runs, and is marked once it is out of date.
class TaskPage : public Page {
    Q_OBJECT

public:
    enum class Arrangement : std::uint8_t {
        PlotAbove,
        PlotBeside, ///< Where there is the width.
        NoPlot      ///< The settings are then one row above the findings.
    };

    TaskPage(const char* name, Phrase title, Document& document, LiveResults& results,
             Arrangement arrangement);

    /// Nothing if the result is out of date.
    [[nodiscard]] Findings findings() const override;
    void decorate(Figure& figure, const LiveResults::Run& run) const override;
    [[nodiscard]] std::string figureKey() const override;

protected:
    using Topic = tasks::ResultTopic;

    /// Runs a task on the present project, off the window's thread, and keeps its answer in the document.
    /// `task` takes a Subject and an Execution. `take` is then given a pointer to the answer, or null.
    template <class Task, class Take>
    void perform(Topic topic, Document::Intent intent, Task task, Take take) {
        const std::optional<tasks::Subject> subject = subjectOrComplain();
        if (!subject)
            return;
        using Value = std::remove_cvref_t<decltype(*task(*subject, Execution()))>;
        using Outcome = std::pair<std::shared_ptr<const Value>, tasks::Record>;
        job_.run(
            [subject, topic, task](const BackgroundJob::Context& context) -> Result<Outcome> {
                Result<Value> result = task(*subject, context.execution());
                if (!result)
                    return result.error();
                const auto answer = std::make_shared<const Value>(*std::move(result));
                return Outcome(answer, recordOf(topic, *subject, answer));
            },
            [this, intent, take](const Result<Outcome>& outcome) {
                outcome ? keep(outcome->second, intent) : complain(outcome.error());
                take(outcome ? outcome->first : nullptr);
            });
    }
    template <class Task>
    void perform(Topic topic, Document::Intent intent, Task task) {
        perform(topic, intent, std::move(task), [](const auto& /*answer*/) {});
    }
    /// For a page that follows the project by itself: runs the task unless the topic's result is current.
    template <class Task>
    void keepCurrent(Task task) {
        if (hasCurrentRecord())
            stopWork();
        else
            perform(topic(), Document::Intent::Exploring, std::move(task));
    }

    template <class Value>
    static tasks::Record recordOf(Topic topic, const tasks::Subject& subject,
                                  const std::shared_ptr<const Value>& answer) {
        if constexpr (requires { answer->proposal(); })
            return tasks::Record::of(topic, subject, answer, answer->proposal());
        else if constexpr (requires { answer->best(); })
            return tasks::Record::of(topic, subject, answer, {answer->best()});
        else
            return tasks::Record::of(topic, subject, answer);
    }

    /// Turns to the result on a topic. With none, the hint says how to get one.
    void setTopic(Topic topic, Phrase hint = {});
    [[nodiscard]] Topic topic() const { return topic_; }
    /// The one among these that the document's view names for this page, or else the first.
    [[nodiscard]] std::size_t viewedAmong(std::span<const Topic> topics) const;
    static Choice::Items topicChoices(std::span<const Topic> topics);
    void setViewed(Topic topic);
    [[nodiscard]] std::optional<tasks::Record> record() const { return document_.record(topic_); }
    [[nodiscard]] bool hasCurrentRecord() const;

    void keep(const tasks::Record& record, Document::Intent intent);
    /// Shows something in the result's place, such as the best of a search so far, until the work ends.
    void presentInterim(std::function<Findings()> interim);
    /// Says why there is no new result, above any earlier one.
    void complain(const Message& error);
    /// Drops the work in hand, and any complaint.
    void stopWork();
    /// The project with its compiled model; or nothing, after saying why.
    std::optional<tasks::Subject> subjectOrComplain();

    /// For a list of values to tick.
    static QString symbolAndMeaning(const Quantity& item, bool isInitialValue = false);

    /// Some topics have nothing to add to the main plot, and need its room.
    void showPlot(bool shown);
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

    Form* form_;
    QBoxLayout* buttons_;             ///< Always in view: under the settings, or beside their row.
    QBoxLayout* underPlot_ = nullptr; ///< For an editor that belongs with the plot.
    BackgroundJob job_;

private:
    void refreshView();
    void refreshCaution();
    void arrange();

    Arrangement arrangement_;
    bool isArranged_ = false;
    QSplitter* split_;
    FindingsView* view_;
    QLabel* stale_;
    QPushButton* swap_ = nullptr;
    Topic topic_ = {};
    Phrase hint_;
    std::optional<Message> complaint_;
    std::function<Findings()> interim_;
};

} // namespace episiam
