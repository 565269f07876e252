#include "widgets/workbench/document/document.h"

#include "core/model/edit.h"
#include "core/model/parser.h"

namespace episiam {

class Document::Swap : public QUndoCommand {
public:
    Swap(Document& document, Phrase name, Project next, QString gesture, bool valuesOnly)
        : document_(document), other_(std::move(next)), gesture_(std::move(gesture)),
          valuesOnly_(valuesOnly) {
        setText(name.english);
    }

    void redo() override { document_.become(std::exchange(other_, document_.project_), valuesOnly_); }
    void undo() override { redo(); }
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
};

Document::Document() {
    readModel();
    connect(&history_, &QUndoStack::cleanChanged, this, &Document::statusChanged);
}

Document::~Document() { history_.disconnect(); }

std::optional<double> Document::valueOf(const Quantity& quantity) const {
    return compiled_ && values_ ? compiled_->valueOf(quantity.name, *values_)
                                : constantValue(quantity.formula);
}

void Document::edit(Phrase name, const std::function<void(Project&)>& change, const QString& gesture) {
    Project next = project_;
    change(next);
    push(name, std::move(next), gesture, false);
}

void Document::push(Phrase name, Project next, const QString& gesture, bool valuesOnly) {
    if (next != project_)
        history_.push(new Swap(*this, name, std::move(next),
                               gesture.isEmpty() ? gesture : gesture + '#' + QString::number(gestureCount_),
                               valuesOnly));
}

void Document::setValues(Phrase name, const Settings& values, const QString& gesture,
                         const std::function<void(Project&)>& also) {
    Project next = project_;
    if (also)
        also(next);
    next.modelText = withValues(project_.modelText, model_, values);
    push(name, std::move(next), gesture, true);
}

void Document::restoreValue(const std::string& name) {
    const Quantity* quantity = model_.quantity(name);
    if (quantity == nullptr || !originals_.contains(name))
        return;
    Project next = project_;
    next.modelText = episiam::replaced(project_.modelText, {{quantity->formulaSpan, originals_[name].text}});
    push(Tr::later("reset"), std::move(next), {}, true);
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

void Document::setDragging(bool dragging) {
    endGesture();
    if (std::exchange(dragging_, dragging) != dragging)
        emit draggingChanged(dragging);
}

void Document::reset(Project project, const QString& path, bool saved) {
    emit replaced();
    history_.clear();
    originals_.clear();
    path_ = path;
    project_ = {};
    model_ = {};
    become(std::move(project), false);
    if (!saved)
        history_.resetClean();
    emit statusChanged();
}

void Document::markSaved(const QString& path) {
    path_ = path;
    history_.setClean();
    emit statusChanged();
}

void Document::readModel() {
    ParsedModel parsed = parseModel(project_.modelText);
    model_ = std::move(parsed.model);
    errors_ = std::move(parsed.errors);
    compiled_.reset();
    values_.reset();
    const Result<CompiledModel> model =
        errors_.empty() ? CompiledModel::compile(model_, &errors_) : errors_[0];
    if (!model)
        return;
    if (Result<Values> values = model->values()) {
        compiled_ = *model;
        values_ = std::move(*values);
    } else {
        errors_.push_back(values.error());
    }
}

void Document::become(Project next, bool valuesOnly) {
    const Project before = std::exchange(project_, std::move(next));
    const bool fresh = originals_.empty();
    Changes changes{fresh || before.modelText != project_.modelText, false,
                    fresh || !before.solvesLike(project_)};
    changes.structure = changes.model && !valuesOnly;
    if (changes.model) {
        const Model old = std::move(model_);
        readModel();
        const auto note = [&](const auto& quantities) {
            for (const Quantity& quantity : quantities) {
                const std::string_view text = sourceOf(project_.modelText, quantity.formulaSpan);
                const Quantity* was = fresh ? nullptr : old.quantity(quantity.name);
                if (was == nullptr || sourceOf(before.modelText, was->formulaSpan) != text)
                    originals_[quantity.name] = {std::string(text), valueOf(quantity)};
            }
        };
        if (changes.structure) {
            note(model_.parameters);
            note(model_.compartments);
        }
    }
    emit changed(changes);
}

} // namespace episiam
