#pragma once

#include "core/formats/json.h"
#include "core/report/time_course.h"

#include <functional>

namespace episiam::tasks::detail {

/// The curves that an answer adds to the main plot, as plain data. They can then be drawn without the
/// answer, and still follow the outputs that are shown and their colours.
class PlotAdditions {
public:
    using Draw = std::function<void(Figure&, const Project&, const TimeCourse&)>;

    /// In the current language.
    static PlotAdditions of(const Draw& draw, Project project, const TimeCourse& course);
    static PlotAdditions fromJson(const JsonFields& fields);
    [[nodiscard]] QJsonObject json() const;

    void drawOn(Figure& plot, const Project& project, const Model& model) const;

private:
    struct OfOutput {
        std::string name;
        Ink ink; ///< The output's own, when they were drawn.
        Figure figure;
    };

    Figure common_; ///< What is there whichever outputs are shown.
    std::vector<OfOutput> outputs_;
    bool fadesCurves_ = false;
    std::optional<double> reach_; ///< Where the axis must go on to, as for a forecast past the run's end.
};

} // namespace episiam::tasks::detail
