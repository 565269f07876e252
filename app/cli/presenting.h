#pragma once

#include "app/cli/arguments.h"
#include "core/tasks/basis.h"
#include "core/tasks/main_plot.h"
#include "widgets/figure/picture.h"

#include <type_traits>

// How every command gives its result: as text or JSON, and as files of its tables and figures.

namespace episiam::tasks {
struct FitResult;
struct ForecastResult;
} // namespace episiam::tasks

namespace episiam::cli {

Option jsonOption();
Option tablesOption();
/// The size and look of a figure.
Options pageOptions();
PageSetup pageSetupOf(const Arguments& arguments);
/// --json, --tables, --figures and the page's options.
Options resultOptions();
/// Refuses wrong ones before any time is spent on the result.
void checkResultOptions(const Arguments& arguments);

/// Refuses a file for a table whose ending promises another format, unless that is among `alsoWritten`.
void checkTableFile(const Arguments& arguments, const QString& option, const QStringList& alsoWritten);

/// The keyed figure as the project has it, after a warning if the edits hide something or are for other
/// curves.
Figure withSavedEdits(Figure figure, const FigureSettings& settings);

/// A result in each of its forms. Only those that are asked for are made.
struct Presentation {
    std::function<Findings()> findings;
    std::function<QJsonObject()> json;
    std::function<Figure()> plot = {};     ///< What the window's main plot shows, if the result changes it.
    std::function<QByteArray()> rows = {}; ///< CSV to print. The findings' remarks then go to standard error.
    std::string topic = {};                ///< That under which the window keeps the edits of that plot.
};

/// Under which the window keeps the edits of the main plot with such an answer on it.
template <class Value>
std::string plotTopicOf(const Project& project) {
    if constexpr (std::is_same_v<Value, tasks::FitResult>)
        return keyword(tasks::ResultTopic::Fit).toStdString();
    else if constexpr (std::is_same_v<Value, tasks::ForecastResult>)
        return keyword(tasks::ResultTopic::Forecast).toStdString();
    else
        return keyword(tasks::topicOf(project.sampling.topic)).toStdString();
}

/// It refers to the answer.
template <tasks::Answer Value>
Presentation presentationOf(const Value& answer) {
    return {[&] { return answer.findings(); }, [&] { return answer.json(); }};
}

/// The same, with the answer drawn over the subject's curves. It refers to both.
template <tasks::DrawnAnswer Value>
Presentation presentationOf(const Value& answer, const tasks::Subject& subject) {
    Presentation presentation = presentationOf(answer);
    presentation.plot = [&] { return must(tasks::mainPlot(subject, answer)); };
    presentation.topic = plotTopicOf<Value>(subject.project);
    return presentation;
}

/// Prints the result and its warnings, and writes the files that are asked for.
void present(const Arguments& arguments, const Presentation& result);
/// Only the files.
void writeResultFiles(const Arguments& arguments, const Presentation& result);

} // namespace episiam::cli
