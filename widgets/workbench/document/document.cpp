#include "widgets/workbench/document/document.h"

#include "core/model/edit.h"
#include "core/model/parser.h"
#include "core/project/project_vocabulary.h"
#include "core/text/vocabulary.h"

namespace episiam {
namespace {

/// The old and the new name, if the two models' quantities differ in just one.
std::optional<std::pair<std::string, std::string>> renamedBetween(const Model& before, const Model& after) {
    const std::vector<std::string> old = before.quantityNames();
    const std::vector<std::string> now = after.quantityNames();
    const auto [from, to] = std::ranges::mismatch(old, now);
    if (from == old.end() || to == now.end() || !std::equal(from + 1, old.end(), to + 1, now.end()))
        return std::nullopt;
    return std::pair(*from, *to);
}

} // namespace

class Document::Swap : public QUndoCommand {
public:
    Swap(Document& document, Phrase name, Project next, QString gesture, bool valuesOnly, Intent intent)
        : document_(document), other_(std::move(next)), gesture_(std::move(gesture)), valuesOnly_(valuesOnly),
          intent_(intent) {
        setText(name.english);
    }

    void redo() override { document_.become(std::exchange(other_, document_.project_), valuesOnly_); }
    void undo() override { redo(); }
    [[nodiscard]] Intent intent() const { return intent_; }
    [[nodiscard]] int id() const override { return gesture_.isEmpty() ? -1 : 1; }

    /// This step already holds the state from before the gesture, so there is nothing to take over.
    bool mergeWith(const QUndoCommand* later) override {
        if (static_cast<const Swap*>(later)->gesture_ != gesture_)
            return false;
        setObsolete(other_ == document_.project_);
        return true;
    }

private:
    Document& document_;
    Project other_;
    QString gesture_;
    bool valuesOnly_;
    Intent intent_;
};

Document::Document() : reading_(Reading::of({})) {
    setNameStyle(NameStyle::Symbols);
    connect(&history_, &QUndoStack::cleanChanged, this, &Document::statusChanged);
    // The stack may be unclean already, by exploring alone.
    connect(&history_, &QUndoStack::indexChanged, this, [this] {
        if (std::exchange(wasModified_, isModified()) != isModified())
            emit statusChanged();
    });
    connect(&slideJob_, &BackgroundJob::failed, this, [this] { slides_.clear(); });
}

Document::~Document() { history_.disconnect(); }

std::optional<tasks::Subject> Document::subject() const {
    if (!reading_.compiled)
        return std::nullopt;
    return tasks::Subject{project_, *reading_.compiled, *reading_.values};
}

std::optional<double> Document::valueOf(const Quantity& quantity) const {
    return reading_.compiled ? reading_.compiled->valueOf(quantity.name, *reading_.values)
                             : constantValue(quantity.formula);
}

void Document::edit(Phrase name, const std::function<void(Project&)>& change, const QString& gesture) {
    Project next = project_;
    change(next);
    push(name, std::move(next), numbered(gesture), false, Intent::Work);
}

void Document::changeLooks(const std::function<void(Project&)>& change) {
    Project next = project_;
    change(next);
    push(Tr::later("change of view"), std::move(next), {}, false, Intent::Exploring);
}

QString Document::numbered(const QString& gesture) const {
    return gesture.isEmpty() ? gesture : gesture + '#' + QString::number(gestureCount_);
}

void Document::push(Phrase name, Project next, const QString& gesture, bool valuesOnly, Intent intent) {
    if (next != project_)
        history_.push(new Swap(*this, name, std::move(next), gesture, valuesOnly, intent));
}

void Document::setValues(Phrase name, const Settings& values, const std::function<void(Project&)>& also) {
    for (const auto& entry : values)
        dropSlides(entry.first);
    Project next = project_;
    if (also)
        also(next);
    next.modelText = withValues(project_.modelText, model(), values);
    push(name, std::move(next), {}, true, Intent::Work);
}

void Document::explore(Phrase name, const Settings& values) {
    for (const auto& entry : values)
        dropSlides(entry.first);
    Project next = project_;
    next.modelText = withValues(project_.modelText, model(), values);
    push(name, std::move(next), {}, true, Intent::Exploring);
}

void Document::slide(const std::string& name, double value, Intent intent) {
    Slide next{name, value, numbered("value " + qs(name)), intent};
    // Of the moves that come while the job is busy, only the last matters.
    if (slides_.size() > 1 && slides_.back().gesture == next.gesture)
        slides_.pop_back();
    slides_.push_back(std::move(next));
    if (slides_.size() == 1)
        startSlide();
}

std::optional<double> Document::slidValue(const std::string& name) const {
    const auto last = std::find_if(slides_.rbegin(), slides_.rend(),
                                   [&](const Slide& slide) { return slide.name == name; });
    return last != slides_.rend() ? std::optional(last->value) : std::nullopt;
}

void Document::startSlide() {
    if (slides_.empty())
        return slideJob_.drop();
    const Slide slide = slides_.front();
    const std::string text = project_.modelText;
    slideJob_.run(
        [slide, text, compiled = reading_.compiled](const BackgroundJob::Context& /*context*/) {
            const Settings value{{slide.name, slide.value}};
            return Reading::of(compiled ? withValues(text, compiled->model(), value)
                                        : withValues(text, parseModel(text).model, value));
        },
        [this, slide, text](Reading reading) {
            // If another edit came first, the value is written again, into the new text.
            if (text != project_.modelText)
                return startSlide();
            slides_.pop_front();
            takeSlide(slide, std::move(reading));
            startSlide();
        });
}

void Document::takeSlide(const Slide& slide, Reading reading) {
    Project next = project_;
    next.modelText = reading.text;
    prepared_ = std::move(reading);
    push(Tr::later("change of value"), std::move(next), slide.gesture, true, slide.intent);
    prepared_.reset();
}

void Document::finishSlides() {
    slideJob_.drop();
    for (const Slide& slide : std::exchange(slides_, {}))
        takeSlide(slide, Reading::of(withValues(project_.modelText, model(), {{slide.name, slide.value}})));
}

/// A value that is given later must not be overwritten by a slide that is still on its way.
void Document::dropSlides(const std::string& name) {
    if (std::erase_if(slides_, [&](const Slide& slide) { return slide.name == name; }) > 0)
        startSlide();
}

void Document::restoreValue(const std::string& name) {
    dropSlides(name);
    const Quantity* quantity = model().quantity(name);
    if (quantity == nullptr || !originals_.contains(name))
        return;
    Project next = project_;
    next.modelText = episiam::replaced(project_.modelText, {{quantity->formulaSpan, originals_[name].text}});
    push(Tr::later("reset"), std::move(next), {}, true, Intent::Exploring);
}

bool Document::hasOriginalValue(const Quantity& quantity) const {
    const auto original = originals_.find(quantity.name);
    return original == originals_.end() ||
           original->second.text == sourceOf(project_.modelText, quantity.formulaSpan);
}

std::optional<double> Document::originalValue(const std::string& name) const {
    const auto original = originals_.find(name);
    return original == originals_.end() ? std::nullopt : original->second.value;
}

Messages Document::replacedFormulas() const {
    Messages warnings;
    for (const Parameter& parameter : model().parameters)
        if (!hasOriginalValue(parameter) && originals_.at(parameter.name).computed)
            warnings.push_back(
                message(
                    "formula-replaced",
                    "“%1” is now a number, and no longer follows %2. The ↺ beside its slider brings that back.")
                    .with(parameter.name, originals_.at(parameter.name).text));
    return warnings;
}

void Document::setDragging(bool dragging) {
    endGesture();
    if (std::exchange(dragging_, dragging) != dragging)
        emit draggingChanged(dragging);
}

void Document::select(Selection selection) {
    // Choosing the same thing again is still a wish to see it.
    if (std::exchange(selection_, std::move(selection)) != selection_ || !selection_.name.empty())
        emit selectionChanged();
}

std::optional<tasks::Record> Document::record(tasks::ResultTopic topic) const {
    const auto found = std::ranges::find(records_, topic, &tasks::Record::topic);
    return found != records_.end() ? std::optional(*found) : std::nullopt;
}

void Document::keep(tasks::Record record, Intent intent) {
    if (const auto earlier = this->record(record.topic()); earlier && intent == Intent::Work)
        displaced_.insert_or_assign(record.topic(), *earlier);
    std::erase_if(records_, [&](const tasks::Record& old) { return old.topic() == record.topic(); });
    const auto place = std::ranges::lower_bound(records_, record.topic(), {}, &tasks::Record::topic);
    records_.insert(place, std::move(record));
    emit recordsChanged();
    if (intent == Intent::Work) {
        hasUnsavedRecord_ = true;
        emit statusChanged();
    }
}

tasks::Record::Standing Document::standing(const tasks::Record& record) const {
    return compiled() ? record.standing(project_, model()) : tasks::Record::Standing::OutOfDate;
}

std::string Document::view(const std::string& key) const {
    const auto choice = view_.find(key);
    return choice != view_.end() ? choice->second : std::string();
}

std::function<Project()> Document::whole() const {
    return [project = project_, kept = records_, shown = view_] {
        Project all = project;
        all.view = shown;
        for (const tasks::Record& record : kept)
            all.results.push_back(record.stored());
        return all;
    };
}

bool Document::isModified() const {
    if (hasUnsavedRecord_)
        return true;
    if (!isFromLibrary_)
        return !history_.isClean() || isSliding();
    for (int step = std::max(0, history_.cleanIndex()); step < history_.index(); ++step)
        if (static_cast<const Swap*>(history_.command(step))->intent() == Intent::Work)
            return true;
    return std::ranges::count(slides_, Intent::Work, &Slide::intent) > 0;
}

void Document::reset(Project project, const QString& path, bool saved) {
    records_.clear();
    displaced_.clear();
    emit replaced();
    records_ = tasks::recordsOf(project);
    project.results.clear();
    view_ = std::exchange(project.view, {});
    hasUnsavedRecord_ = false;
    isFromLibrary_ = saved && path.isEmpty();
    select({});
    slides_.clear();
    slideJob_.drop();
    history_.clear();
    originals_.clear();
    path_ = path;
    project_ = {};
    reading_ = {};
    become(std::move(project), false);
    if (!saved)
        history_.resetClean();
    wasModified_ = isModified();
    emit statusChanged();
    emit recordsChanged();
    emit opened();
}

void Document::markSaved(const QString& path) {
    path_ = path;
    hasUnsavedRecord_ = false;
    isFromLibrary_ = false;
    wasModified_ = false;
    history_.setClean();
    emit statusChanged();
}

Document::Reading Document::Reading::of(std::string text) {
    ParsedModel parsed = parseModel(text);
    Reading reading{std::move(text), std::move(parsed.model), {}, {}, std::move(parsed.errors)};
    if (!reading.errors.empty())
        return reading;
    const Result<CompiledModel> model = CompiledModel::compile(reading.model, &reading.errors);
    if (!model)
        return reading;
    if (Result<Values> values = model->values()) {
        reading.compiled = *model;
        reading.values = std::move(*values);
    } else {
        reading.errors.push_back(values.error());
    }
    return reading;
}

void Document::become(Project next, bool valuesOnly) {
    const Project before = std::exchange(project_, std::move(next));
    const bool fresh = originals_.empty();
    Changes changes{fresh || before.modelText != project_.modelText, false,
                    fresh || !before.solvesLike(project_)};
    changes.structure = changes.model && !valuesOnly;
    if (changes.model) {
        const Model old = std::move(reading_.model);
        std::optional<Reading> prepared = std::exchange(prepared_, std::nullopt);
        reading_ = prepared ? std::move(*prepared) : Reading::of(project_.modelText);
        const auto renamed = renamedBetween(old, model());
        const auto note = [&](const auto& quantities) {
            for (const Quantity& quantity : quantities) {
                const std::string_view text = sourceOf(project_.modelText, quantity.formulaSpan);
                const Quantity* was = fresh ? nullptr : old.quantity(quantity.name);
                if (was == nullptr && renamed && renamed->second == quantity.name)
                    was = old.quantity(renamed->first);
                if (was == nullptr || sourceOf(before.modelText, was->formulaSpan) != text)
                    originals_[quantity.name] = {std::string(text), valueOf(quantity),
                                                 !constantValue(quantity.formula)};
            }
        };
        if (changes.structure) {
            if (renamed && originals_.contains(renamed->first))
                originals_[renamed->second] = originals_[renamed->first];
            note(model().parameters);
            note(model().compartments);
        }
    }
    if (!valuesOnly)
        setVocabulary(vocabularyOf(project_, model()));
    emit changed(changes);
}

} // namespace episiam
