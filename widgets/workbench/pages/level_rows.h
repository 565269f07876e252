#pragma once

#include "core/control/plan.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/document/document.h"

namespace episiam {

/// A form's rows for a plan's limits, or its targets: an output and a value for each, and then an empty pair
/// for one more. Emptying a value removes that level.
class LevelRows {
public:
    struct Field {
        const char* name; ///< Later rows add their number.
        Phrase label;
    };

    LevelRows(Form& form, const Document& document, Field output, Field value);

    void show(const std::vector<Level>& levels);
    /// What the rows say, and after that any of `before` for which there are no rows.
    [[nodiscard]] std::vector<Level> read(const std::vector<Level>& before) const;

private:
    Form& form_;
    std::vector<std::pair<Choice*, ValueBox*>> rows_;
};

} // namespace episiam
