#pragma once

#include "core/tasks/answer.h"
#include "core/tasks/basis.h"
#include "core/tasks/subject.h"

#include <functional>
#include <memory>

namespace episiam::tasks {

/// What applying an answer does to the project.
struct Proposal {
    Settings values;
    std::optional<FitRecord> fit = {}; ///< With one, the answer also holds once it has been applied.
};

/// A task's answer as a project keeps it: worded in either language, drawn on the main plot, and known to be
/// current or not. It behaves the same whether it was just computed or read from a file. Copies are cheap,
/// and any thread may use one.
class Record {
public:
    enum class Standing : std::uint8_t {
        Current,
        OtherSettings, ///< It still holds for the model and the data, but the task would now be asked
                       ///< otherwise.
        OutOfDate
    };

    /// For an answer that is drawn this runs the model, so call it where the task was run.
    template <Answer Value>
    static Record of(ResultTopic topic, const Subject& subject, std::shared_ptr<const Value> answer,
                     Proposal proposal = {}) {
        Source source{[answer] { return answer->findings(); }, [answer] { return answer->json(); }};
        if constexpr (DrawnAnswer<Value>)
            source.draw = [answer](Figure& figure, const Project& project, const TimeCourse& course) {
                answer->draw(figure, project, course);
            };
        if constexpr (requires { answer->toFile(QString()); })
            source.file = [answer](const QString& suffix) { return answer->toFile(suffix); };
        return ofSource(topic, subject, std::move(source), std::move(proposal));
    }

    /// One that is damaged gives a record that says so. One on an unknown topic gives nothing.
    static std::optional<Record> restored(const StoredResult& stored);
    /// Past storedResultBytes it keeps the words and the small tables, and says so.
    [[nodiscard]] StoredResult stored() const;

    [[nodiscard]] ResultTopic topic() const;
    /// The topic's word in files.
    [[nodiscard]] std::string key() const;
    [[nodiscard]] QString title() const { return titleOf(topic()); }
    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
    /// The content of a file that ends in json, xlsx, tex or csv: the answer's own, if it has such files.
    [[nodiscard]] Result<QByteArray> toFile(const QString& suffix) const;
    /// The main plot of the project that was asked, with the answer over it; if the answer is drawn.
    [[nodiscard]] std::optional<Figure> plot() const;
    /// Adds the answer's curves to a run's plot, unless it is out of date for that run.
    void draw(Figure& figure, const Project& project, const Model& model) const;

    /// `model` is that of the project's text.
    [[nodiscard]] Standing standing(const Project& project, const Model& model) const;
    [[nodiscard]] bool isCurrent(const Project& project, const Model& model) const {
        return standing(project, model) == Standing::Current;
    }

    [[nodiscard]] const Proposal& proposal() const;
    /// Whether there is a proposal, and the model and data are still those that it was found from.
    [[nodiscard]] bool canBeApplied(const Project& project, const Model& model) const;

private:
    struct Source {
        std::function<Findings()> findings;
        std::function<QJsonObject()> json;
        std::function<void(Figure&, const Project&, const TimeCourse&)> draw = {};
        std::function<Result<QByteArray>(const QString&)> file = {};
    };
    struct State;

    explicit Record(std::shared_ptr<State> state) : state_(std::move(state)) {}
    static Record ofSource(ResultTopic topic, const Subject& subject, Source source, Proposal proposal);

    std::shared_ptr<State> state_;
};

/// What to tell a reader of a result. It is empty for a current one.
QString cautionOf(Record::Standing standing);

/// The results that a project was saved with, in the order of the topics.
std::vector<Record> recordsOf(const Project& project);
/// Puts a record into a project, in place of any on its topic.
void keepIn(Project& project, const Record& record);

} // namespace episiam::tasks
