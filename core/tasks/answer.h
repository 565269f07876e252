#pragma once

#include "core/report/findings.h"
#include "core/report/time_course.h"

#include <QJsonObject>

#include <concepts>

namespace episiam::tasks {

/// What every task gives. It is a plain value, which any thread may word at any time, in the language that
/// is current then.
template <class Value>
concept Answer = requires(const Value& answer) {
    { answer.findings() } -> std::same_as<Findings>;
    { answer.json() } -> std::same_as<QJsonObject>;
};

/// An answer that also adds to the main plot: see mainPlot().
template <class Value>
concept DrawnAnswer = Answer<Value> &&
    requires(const Value& answer, Figure& plot, const Project& project, const TimeCourse& course) {
    answer.draw(plot, project, course);
};

} // namespace episiam::tasks
