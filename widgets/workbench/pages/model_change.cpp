#include "widgets/workbench/pages/model_change.h"

#include "core/tasks/model_change.h"
#include "widgets/workbench/controls/dialogs.h"

namespace episiam {

bool takeOtherModel(Document& document, QWidget* parent, Phrase name, Project next) {
    // What came with a library model is not the user's to lose.
    if (document.isModified() || !document.path().isEmpty()) {
        tasks::ModelChange change = tasks::carryOver(document.project(), std::move(next));
        const QString question = Tr::tr("These do not suit the other model, and would be removed:") + "\n• " +
                                 change.lost.join("\n• ") + "\n\n" +
                                 Tr::tr("The rest of the project is kept, and Undo brings everything back.");
        if (!change.lost.isEmpty() &&
            ask(parent, question, {Tr::tr("Change the model"), Tr::tr("Cancel")}) != 0)
            return false;
        next = std::move(change.project);
    }
    document.edit(name, [&](Project& project) { project = next; });
    return true;
}

} // namespace episiam
