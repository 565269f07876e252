// Prints R0 and the number ever infected, for a model of the library at three rates of transmission.

#include "core/analysis/reproduction.h"
#include "core/project/library.h"
#include "core/solve/simulate.h"

#include <iostream>

using namespace episiam;

namespace {

/// Errors are values. This program only prints them.
template <class T>
T orExit(Result<T> result) {
    if (!result) {
        std::cerr << result.error().english() << '\n';
        std::exit(1);
    }
    return *std::move(result);
}

} // namespace

int main() {
    const CompiledModel model = orExit(CompiledModel::fromText(orExit(libraryProject("sir")).modelText));
    const std::size_t recovered = orExit(model.outputNamed("R"));
    for (const double beta : {0.2, 0.3, 0.5}) {
        const Values values = orExit(model.values({{"beta", beta}, {"gamma", 0.1}}));
        const Trajectory run = orExit(simulate(model, values, orExit(Schedule::regular(1000, 1000))));
        std::cout << "R0 " << orExit(reproductionNumber(FlowField(model), values)).r0 << ": "
                  << run.values(1, recovered) << " infected\n";
    }
}
