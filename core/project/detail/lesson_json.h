#pragma once

#include "core/formats/json.h"
#include "core/project/lesson.h"

namespace episiam::detail {

QJsonObject lessonStepToJson(const LessonStep& step);
LessonStep lessonStepFromJson(const JsonFields& fields);

} // namespace episiam::detail
