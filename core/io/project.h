#pragma once

#include "core/data/dataset.h"
#include "core/infer/fit.h"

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

    bool operator==(const DataMatch&) const = default;
};

/// Data that the user brought. Copies share it, so that an undo step costs little.
struct ImportedData {
    std::shared_ptr<const Dataset> dataset;

    bool operator==(const ImportedData& other) const {
        return dataset == other.dataset || *dataset == *other.dataset;
    }
};

struct FitPlan {
    std::vector<std::string> free;
    FitOptions::Method method = FitOptions::Method::LevenbergMarquardt;

    bool operator==(const FitPlan&) const = default;
};

/// Everything that a user works on, as one value. The model is held as text, so that comments and
/// unfinished lines are never lost.
struct Project {
    std::string modelText;
    std::vector<ImportedData> imported;
    std::vector<DataMatch> matches;
    Period period; ///< The part of the data that counts, on the data's own axis.
    FitPlan fit;
    SolverOptions solver;
    std::optional<double> horizon;                 ///< In place of the model's own.
    std::optional<std::vector<std::string>> shown; ///< The outputs that are plotted, if not the usual ones.
    bool logScale = false;

    /// An imported data set or the built-in one; null if there is none of that name.
    [[nodiscard]] const Dataset* dataset(std::string_view name) const;
    [[nodiscard]] Result<Series> seriesOf(const DataMatch& match, const Period& within) const;
    [[nodiscard]] Result<Comparison> comparison(const CompiledModel& model) const;
    /// The known faults of the data that is compared.
    [[nodiscard]] std::vector<Label> anomalies() const;
    [[nodiscard]] FitOptions fitOptions() const;
    [[nodiscard]] bool shows(const Model& model, std::size_t column) const;

    bool operator==(const Project&) const = default;
};

} // namespace episiam
