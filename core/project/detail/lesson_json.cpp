#include "core/project/detail/lesson_json.h"

#include "core/text/language.h"

namespace episiam::detail {

QJsonObject lessonStepToJson(const LessonStep& step) {
    QJsonObject values;
    for (const auto& [name, value] : step.values)
        values[qs(name)] = value;
    return {{"text", toJson(step.text)},
            {"values", values},
            {"sliders", toJson(step.sliders)},
            {"page", qs(step.page)},
            {"answer", toJson(step.answer)}};
}

LessonStep lessonStepFromJson(const JsonFields& fields) {
    Settings values;
    for (const QString& name : fields.object("values").keys())
        values[name.toStdString()] = fields.object("values").number(name).value_or(0);
    return {fields.label("text"), values, fields.texts("sliders"), fields.text("page"),
            fields.label("answer")};
}

} // namespace episiam::detail
