#include "core/formats/exportable.h"

namespace episiam {

Result<Values> ordinaryValues(const CompiledModel& model) {
    Result<Values> values = model.values();
    if (values && !values->isOrdinary())
        return message("export-fractional", "A model of fractional order cannot be written in this format.");
    return values;
}

Result<Values> exportableValues(const CompiledModel& model) {
    if (!model.model().interventions.empty())
        return message("export-during",
                       "“during” cannot be written in this format. Use “at” or if() instead.")
            .at(model.model().interventions[0].span);
    return ordinaryValues(model);
}

} // namespace episiam
