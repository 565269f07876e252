#pragma once

#include "core/control/scenarios.h"
#include "core/data/dataset.h"
#include "core/infer/case_reproduction.h"
#include "core/infer/forecast.h"
#include "core/project/figure_settings.h"
#include "core/project/ink.h"
#include "core/project/lesson.h"
#include "core/project/sampling_settings.h"

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace episiam {

/// Which data one of the model's outputs is compared with.
struct DataMatch {
    std::string output;
    std::string dataset;
    std::string series;
    Smoothing smoothing = Smoothing::None;
    double weight = 1;

    bool operator==(const DataMatch&) const = default;
};

/// Data that the user brought. Copies share it, so that an undo step costs little.
struct ImportedData {
    std::shared_ptr<const Dataset> dataset;

    bool operator==(const ImportedData& other) const {
        return dataset == other.dataset || *dataset == *other.dataset;
    }
};

struct KeptTable;

/// The file that a data set was read from: see kept_table.h. Copies share it.
struct ImportedTable {
    std::shared_ptr<const KeptTable> table;

    bool operator==(const ImportedTable& other) const;
};

/// A fit that was applied, kept for comparing with others and for drawing from its uncertainty.
struct FitRecord {
    std::vector<Estimate> estimates;
    Loss loss = Loss::Squares;
    double aic = 0;
    double r2 = 0;
    std::size_t points = 0;
    double dataTotal = 0;            ///< With `points`, it tells which fits had the same data.
    std::vector<double> covariance;  ///< Of the estimates, by rows; empty if it was not found.
    std::optional<Estimate> r0 = {}; ///< If the model has one.

    bool operator==(const FitRecord&) const = default;
};

/// How the diagram looks, by compartment name. It has no bearing on any result.
struct Layout {
    struct Position {
        double x = 0;
        double y = 0;

        bool operator==(const Position&) const = default;
    };

    std::map<std::string, Position> positions; ///< Of the boxes' centres. The rest are placed automatically.
    std::map<std::string, Ink> colors;

    bool operator==(const Layout&) const = default;
};

/// What the plots of a model's mathematics have on their axes. An empty name stands for the usual one.
struct PortraitAxes {
    std::string acrossParameter;
    std::string upParameter;
    std::string branchHeight; ///< The compartment of a bifurcation diagram, in place of all the infected.
    std::string acrossCompartment;
    std::string upCompartment;

    bool operator==(const PortraitAxes&) const = default;
};

/// A scenario: named changes that are laid over the model, and never alter it.
struct Overlay {
    std::string name;
    Settings values;        ///< In place of the model's own, from the start.
    std::string statements; ///< `during` and `at` statements, which follow the model's own.

    bool operator==(const Overlay&) const = default;
};

/// A plan's levels as they were drawn by hand.
struct DrawnPlan {
    std::vector<std::string> inputs;
    std::vector<double> times;
    std::vector<double> levels; ///< A row of inputs for each time.

    bool operator==(const DrawnPlan&) const = default;
};

/// What a task answered, as a file holds it. See tasks::Record.
struct StoredResult {
    std::string topic;
    std::shared_ptr<const std::string> content;

    bool operator==(const StoredResult& other) const {
        return topic == other.topic && *content == *other.content;
    }
};

/// Everything that a user works on, as one value. The model is held as text, so that comments and
/// unfinished lines are never lost.
struct Project {
    std::string modelText;
    Layout layout;
    std::vector<ImportedData> imported;
    std::vector<DataMatch> matches;
    /// The times of points that no fit is to use, by data set and series.
    std::map<std::pair<std::string, std::string>, std::vector<double>> excluded;
    Period period;  ///< The part of the data that counts, on the data's own axis.
    FitOptions fit; ///< But for its solver, which is the project's.
    std::vector<FitRecord> fits;
    ForecastOptions forecast;
    PlanOptions plan;
    std::vector<Scenario> scenarios; ///< Pinned copies of the whole model. See also `overlays`.
    std::vector<LessonStep> lesson;
    std::string study; ///< The published study that the project belongs to, if any.
    SolverOptions solver;
    std::optional<double> horizon;                 ///< In place of the model's own.
    std::optional<std::vector<std::string>> shown; ///< The outputs that are plotted, if not the usual ones.
    bool logScale = false;
    SamplingSettings sampling;
    /// The units of undated series, by data set and series. Any other is in the model's.
    std::map<std::pair<std::string, std::string>, TimeUnit> timeUnits = {};
    std::optional<double> step = {};        ///< The time between the rows of exported curves and of bands.
    SerialInterval serialInterval = {};     ///< For Rt from the cases.
    std::optional<double> logisticCap = {}; ///< The total for which a logistic model's removal is sought.
    std::string scenarioOutput = {};        ///< What scenarios are compared on, if not the usual output.
    PortraitAxes axes = {};
    /// By the name of the data set. No result depends on these, and a data set need not have one.
    std::map<std::string, ImportedTable> tables = {};
    std::vector<Overlay> overlays = {};
    std::optional<DrawnPlan> drawnPlan = {}; ///< It takes the place of the plan that is found.
    FigureSettings figures = {};
    std::vector<StoredResult> results = {}; ///< The latest on each topic.
    /// What the window has on show: the workspace, and the topic of each that has several.
    std::map<std::string, std::string> view = {};

    /// An imported data set or the built-in one; null if there is none of that name.
    [[nodiscard]] const Dataset* dataset(std::string_view name) const;
    [[nodiscard]] Result<Series> seriesOf(const DataMatch& match, const Period& within) const;
    [[nodiscard]] Result<std::vector<Match>> selectedMatches() const;
    [[nodiscard]] Result<Comparison> comparison(const CompiledModel& model) const;
    /// The model's clock, whose start may come from the data.
    [[nodiscard]] Timeline timeline(const CompiledModel& model) const;
    /// The known faults of the data that is compared.
    [[nodiscard]] std::vector<Label> anomalies() const;
    [[nodiscard]] FitOptions fitOptions() const;
    /// The same, without the free values that the model no longer has.
    [[nodiscard]] FitOptions fitOptions(const Model& model) const;
    [[nodiscard]] bool shows(const Model& model, std::size_t column) const;

    /// One colour for each compartment or observable, wherever it is shown.
    [[nodiscard]] Ink inkOf(const Model& model, std::size_t column) const;

    /// Adds a series to the imported data set of that name, in place of any of its own name. Returns the
    /// name that the set was given.
    std::string store(const std::string& datasetName, const Series& series);
    /// Removes an imported series, and every use of it. A kept table goes with its last series.
    void forget(const std::string& datasetName, const std::string& series);

    /// Compares the model with a series, through the output that suits it best: in place of the match at
    /// `position` (or after the last), or with no position in place of them all.
    void compareWith(const std::optional<CompiledModel>& model, const std::string& datasetName,
                     const std::string& series, std::optional<std::size_t> position = std::nullopt);

    /// This project's model and settings, with the data of another and its first comparison.
    [[nodiscard]] Project withDataOf(const Project& other) const;

    /// Whether the two give the same curves, so that only their looks or plans differ.
    [[nodiscard]] bool solvesLike(const Project& other) const;

    /// Follows a change of name of a compartment, parameter or observable: in every setting and record, and
    /// in the pinned scenarios, but not in the model's own text.
    void rename(const std::string& name, const std::string& newName);

    bool operator==(const Project&) const = default;
};

} // namespace episiam
