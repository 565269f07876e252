#pragma once

#include "core/tasks/record.h"
#include "core/tasks/subject.h"
#include "core/text/language.h"
#include "widgets/workbench/controls/background_job.h"

#include <QObject>
#include <QUndoStack>

#include <deque>
#include <functional>
#include <map>

namespace episiam {

/// The open project and its history. Every change goes through edit(), and is one swap of a value. The
/// project's results and its view are held beside it: an undo neither takes a result away nor turns the page.
class Document : public QObject {
    Q_OBJECT

public:
    struct Changes {
        bool model = false;     ///< Its text.
        bool structure = false; ///< More in it than the values of parameters and compartments.
        bool run = false;       ///< Anything that the curves depend on.
    };

    /// What the inspector looks at: a compartment, parameter or flow.
    struct Selection {
        std::string name;
        bool isFlow = false;

        bool operator==(const Selection&) const = default;
    };

    /// Exploring a library model leaves nothing that is worth asking to save. Anything else is work.
    enum class Intent : std::uint8_t { Work, Exploring };

    Document();
    ~Document() override;

    [[nodiscard]] const Project& project() const { return project_; }
    /// Every statement that parses, even while others do not.
    [[nodiscard]] const Model& model() const { return reading_.model; }
    /// Nothing while there are errors.
    [[nodiscard]] const std::optional<CompiledModel>& compiled() const { return reading_.compiled; }
    [[nodiscard]] const Messages& errors() const { return reading_.errors; }
    /// What a task is given; nothing while there are errors.
    [[nodiscard]] std::optional<tasks::Subject> subject() const;
    /// A parameter's or compartment's starting value, if it can be told.
    [[nodiscard]] std::optional<double> valueOf(const Quantity& quantity) const;

    /// Edits in a row with the same `gesture` make one undo step, until endGesture().
    void edit(Phrase name, const std::function<void(Project&)>& change, const QString& gesture = {});
    /// The same for a change of what is plotted, which is exploring.
    void changeLooks(const std::function<void(Project&)>& change);
    void endGesture() { ++gestureCount_; }

    /// Changes values in the text. What they were when last typed or opened is kept for restoreValue().
    void setValues(Phrase name, const Settings& values, const std::function<void(Project&)>& also = {});
    /// The same, as exploring.
    void explore(Phrase name, const Settings& values);
    /// The same for a slider. The text is rewritten, parsed and compiled off the window's thread, so the
    /// project changes a moment later. Moves of one slider make one undo step, until endGesture().
    void slide(const std::string& name, double value, Intent intent = Intent::Exploring);
    /// The value that a slider has been moved to, while the project has yet to take it.
    [[nodiscard]] std::optional<double> slidValue(const std::string& name) const;
    [[nodiscard]] bool isSliding() const { return !slides_.empty(); }
    /// Takes those values at once, as saving and undoing must.
    void finishSlides();
    void restoreValue(const std::string& name);
    [[nodiscard]] bool hasOriginalValue(const Quantity& quantity) const;
    [[nodiscard]] std::optional<double> originalValue(const std::string& name) const;

    /// A warning for each parameter whose formula has since given way to a number, as a slider makes it.
    [[nodiscard]] Messages replacedFormulas() const;

    /// While something is dragged, plots hold their axes still.
    void setDragging(bool dragging);
    [[nodiscard]] bool isDragging() const { return dragging_; }

    void select(Selection selection);
    [[nodiscard]] const Selection& selection() const { return selection_; }

    /// The latest result on each topic, in the order of the topics.
    [[nodiscard]] const std::vector<tasks::Record>& records() const { return records_; }
    [[nodiscard]] std::optional<tasks::Record> record(tasks::ResultTopic topic) const;
    /// A result that the user asked for is unsaved work. One that a page computes by itself is not.
    void keep(tasks::Record record, Intent intent);
    /// Whether a result that the user asked for has taken the place of another, which can be had back.
    [[nodiscard]] bool hasOtherRecord(tasks::ResultTopic topic) const { return displaced_.contains(topic); }
    void swapRecords(tasks::ResultTopic topic) { keep(displaced_.at(topic), Intent::Work); }
    [[nodiscard]] bool hasAskedResults() const { return hasUnsavedRecord_; }
    /// Out of date while the model has errors.
    [[nodiscard]] tasks::Record::Standing standing(const tasks::Record& record) const;

    /// See Project::view. It is empty if nothing has been chosen.
    [[nodiscard]] std::string view(const std::string& key) const;
    void setView(const std::string& key, std::string choice) { view_[key] = std::move(choice); }

    /// The project as it now is, with its results and its view. Any thread may call what is returned.
    [[nodiscard]] std::function<Project()> whole() const;

    /// Starts afresh, with no history. A recovered project is not `saved`.
    void reset(Project project, const QString& path, bool saved = true);
    [[nodiscard]] const QString& path() const { return path_; }
    void markSaved(const QString& path);
    [[nodiscard]] bool isModified() const;
    /// Its steps are named in English: see Phrase.
    QUndoStack& history() { return history_; }

signals:
    void changed(episiam::Document::Changes changes);
    /// Another project is about to take this one's place. Results of the old one are void.
    void replaced();
    /// The other project is in place.
    void opened();
    void recordsChanged();
    void selectionChanged();
    void draggingChanged(bool dragging);
    /// The path, or whether there are unsaved changes.
    void statusChanged();

private:
    class Swap;
    struct Original {
        std::string text;
        std::optional<double> value;
        bool computed = false; ///< It reads other names.
    };

    /// All that follows from a text alone.
    struct Reading {
        std::string text;
        Model model;
        std::optional<CompiledModel> compiled;
        std::optional<Values> values;
        Messages errors;

        static Reading of(std::string text);
    };
    struct Slide {
        std::string name;
        double value;
        QString gesture;
        Intent intent;
    };

    [[nodiscard]] QString numbered(const QString& gesture) const;
    void push(Phrase name, Project next, const QString& gesture, bool valuesOnly, Intent intent);
    void become(Project next, bool valuesOnly);
    void startSlide();
    void takeSlide(const Slide& slide, Reading reading);
    void dropSlides(const std::string& name);

    Project project_;
    Reading reading_;
    std::optional<Reading> prepared_; ///< Of the text that the project is about to have.
    std::deque<Slide> slides_;        ///< The first is with the job.
    std::map<std::string, Original> originals_;
    std::vector<tasks::Record> records_;
    std::map<tasks::ResultTopic, tasks::Record> displaced_; ///< These are not saved.
    std::map<std::string, std::string> view_;
    Selection selection_;
    bool hasUnsavedRecord_ = false;
    bool wasModified_ = false;
    bool isFromLibrary_ = false;
    QUndoStack history_;
    QString path_;
    int gestureCount_ = 0;
    bool dragging_ = false;
    BackgroundJob slideJob_;
};

} // namespace episiam
