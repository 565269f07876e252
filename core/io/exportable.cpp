#include "core/io/exportable.h"

namespace episiam {

Result<Values> exportableValues(const CompiledModel& model) {
    Result<Values> values = model.values();
    if (!values)
        return values.error();
    if (!model.model().interventions.empty())
        return message("export-during",
                       "“during” cannot be written in this format. Use “at” or if() instead.")
            .at(model.model().interventions[0].span);
    if (!values->isOrdinary())
        return message("export-fractional", "A model of fractional order cannot be written in this format.");
    return values;
}

} // namespace episiam
