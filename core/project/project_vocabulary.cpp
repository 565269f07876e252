#include "core/project/project_vocabulary.h"

namespace episiam {

Vocabulary vocabularyOf(const Project& project, const Model& model) {
    Vocabulary vocabulary(model);
    // A message gives only a series' name, so the data that is compared has the last word on it.
    const auto addLabels = [&](const Dataset& dataset) {
        for (const Series& series : dataset.series)
            vocabulary.series[series.name] = series.label;
    };
    for (const ImportedData& data : project.imported)
        addLabels(*data.dataset);
    for (const DataMatch& match : project.matches)
        if (const Dataset* dataset = project.dataset(match.dataset))
            addLabels(*dataset);
    return vocabulary;
}

} // namespace episiam
