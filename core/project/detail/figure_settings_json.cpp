#include "core/project/detail/figure_settings_json.h"

namespace episiam::detail {

QJsonObject figureSettingsToJson(const FigureSettings& settings) {
    return {{"report_title", toJson(settings.reportTitle)}};
}

FigureSettings figureSettingsFromJson(const JsonFields& fields) { return {fields.text("report_title")}; }

} // namespace episiam::detail
