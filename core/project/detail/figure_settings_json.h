#pragma once

#include "core/formats/json.h"
#include "core/project/figure_settings.h"

namespace episiam {

std::span<const char* const> keywords(LegendPlace);

} // namespace episiam

namespace episiam::detail {

/// As "#0072B2", or "plain".
QString inkToJson(Ink ink);
Ink inkFromJson(const JsonFields& fields, const QString& key);

QJsonObject figureSettingsToJson(const FigureSettings& settings);
FigureSettings figureSettingsFromJson(const JsonFields& fields);

} // namespace episiam::detail
