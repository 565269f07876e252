#pragma once

#include "core/study/study.h"
#include "core/tasks/subject.h"
#include "core/tasks/time_course.h"

// What the studies' recipes share. A recipe calls the same tasks as a user does, on library models.

namespace episiam {

/// A recipe gives up by throwing this; runStudy() turns it into an error.
struct RecipeStopped : std::exception {
    explicit RecipeStopped(Message why) : cause(std::move(why)) {}
    Message cause;
};

template <class T>
T required(Result<T> result) {
    if (!result)
        throw RecipeStopped(result.error());
    return *std::move(result);
}

/// A project that a recipe changes and analyses, as a user would in the window.
class Workpiece {
public:
    Workpiece(const std::string& libraryName, const Execution& execution);

    Workpiece& set(const Settings& values);
    Workpiece& rewrite(const std::string& modelText);
    /// Starts the model on the first of these days, and uses the data between them.
    Workpiece& during(const char* firstDay, const char* lastDay);

    /// Gives the parameter a new level from each of these times, and frees those levels.
    Workpiece& vary(const char* parameter, const std::vector<double>& times);

    /// What a task is given.
    [[nodiscard]] tasks::Subject subject() const { return {project, model, values()}; }
    /// A compartment's value at the endemic equilibrium.
    [[nodiscard]] double endemic(const char* compartment) const;
    [[nodiscard]] Values values() const { return required(model.values()); }
    [[nodiscard]] double valueOf(const char* name) const { return model.valueOf(name, values()); }
    [[nodiscard]] Comparison comparison() const { return required(project.comparison(model)); }
    [[nodiscard]] std::vector<double> predicted() const;
    [[nodiscard]] Goodness goodness(std::optional<std::size_t> match = std::nullopt) const {
        return comparison().goodness(predicted(), match);
    }
    [[nodiscard]] double r0() const;
    [[nodiscard]] double rAtStart() const;
    [[nodiscard]] TimeCourse course() const;
    /// Fits with the project's options, and takes the result.
    Fit fit();
    [[nodiscard]] std::function<Figure()> figure(std::function<QString()> title) const;

    Project project;
    CompiledModel model;
    Execution execution;
};

/// Adds rows under one heading.
class Section {
public:
    Section(StudyResult& result, std::string id, std::function<QString()> heading = {})
        : result_(result), id_(std::move(id)), heading_(std::move(heading)) {}

    /// `symbol` needs no translation, and makes the row's id. A `name`, if there is one, is shown instead.
    void compare(const char* symbol, Phrase name, double published, double computed, double tolerance,
                 Phrase note = {}) const;
    void add(const char* symbol, Phrase name, double computed, Phrase note = {}) const;
    /// Gives the last row its reason if the numbers have `borneOut` that, unless the row reproduces.
    void explain(bool borneOut, std::function<QString()> reason) const;

private:
    StudyResult& result_;
    std::string id_;
    std::function<QString()> heading_;
};

double dayNumber(const char* isoDate);

StudyResult seirPeriodsStudy(const Execution& execution);
StudyResult logisticStudy(const Execution& execution);
StudyResult vaccineDosesStudy(const Execution& execution);
StudyResult fractionalStudy(const Execution& execution);
StudyResult policyControlStudy(const Execution& execution);

} // namespace episiam
