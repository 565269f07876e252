#include "core/infer/fit.h"

// What a page must not do. A test shows that the build's check refuses it.
bool fitsDirectly(const episiam::CompiledModel& model, const episiam::Comparison& comparison) {
    return static_cast<bool>(episiam::fit(model, comparison, {}));
}
