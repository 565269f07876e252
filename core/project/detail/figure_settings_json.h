#pragma once

#include "core/formats/json.h"
#include "core/project/figure_settings.h"

namespace episiam::detail {

QJsonObject figureSettingsToJson(const FigureSettings& settings);
FigureSettings figureSettingsFromJson(const JsonFields& fields);

} // namespace episiam::detail
