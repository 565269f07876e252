#include "core/project/convert.h"

#include "core/formats/sbml/sbml.h"
#include "core/formats/scripts.h"
#include "core/project/project_file.h"

#include <QStringList>

namespace episiam {

Result<QByteArray> convertProject(const Project& project, const QString& suffix, Messages& notes) {
    return convertProject(project, suffix, notes, std::nullopt);
}

Result<QByteArray> convertProject(const Project& project, const QString& suffix, Messages& notes,
                                  std::optional<double> step) {
    const QString format = suffix.toLower();
    if (format == "episiam")
        return packProject(project);
    if (format == "epi")
        return QByteArray::fromStdString(project.modelText);
    if (!QStringList{"xml", "sbml", "py", "r"}.contains(format))
        return message("model-format", "The name must end in .epi, .episiam, .xml, .sbml, .py or .R.");
    const Result<CompiledModel> model = CompiledModel::fromText(project.modelText);
    const Result<Values> values = model ? model->values() : model.error();
    if (!values)
        return values.error();
    const double end = project.horizon.value_or(defaultHorizon(model->model(), *values));
    const Result<std::string> text =
        format == "py" || format == "r"
            ? toScript(*model, format == "py" ? ScriptLanguage::Python : ScriptLanguage::R, end,
                       step.value_or(defaultStep(end)))
            : exportSbml(*model, notes);
    if (!text)
        return text.error();
    return QByteArray::fromStdString(*text);
}

} // namespace episiam
