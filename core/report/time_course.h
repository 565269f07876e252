#pragma once

#include "core/project/project.h"
#include "core/report/figure.h"

#include <optional>
#include <vector>

namespace episiam {

/// A project's curves through time, beside its data: the numbers behind the main plot.
struct TimeCourse {
    /// A count is drawn as its total over a sliding interval as long as the data's, so that the curve
    /// passes through the model's value for each data point.
    struct Output {
        std::vector<double> times;
        std::vector<double> values;
        double span = 0; ///< In the model's time; 0 for a stock.
    };

    CompiledModel model;
    Values values;
    Timeline timeline;
    double horizon = 0;
    std::vector<Output> outputs; ///< By column.
    std::optional<Comparison> comparison;
    std::optional<Goodness> goodness;
    RunReport report; ///< Its warnings include why the data cannot be compared, if it cannot.

    /// Whether the plot's x axis holds dates, and where a time lies on it.
    [[nodiscard]] bool dated() const;
    [[nodiscard]] Timeline axis() const;
    /// Where one of a series' own times lies on the plot, and the reverse.
    [[nodiscard]] double placeOf(const Series& series, double time) const;
    [[nodiscard]] double seriesTimeAt(const Series& series, double x) const;
};

/// "I: Infectious", or "New cases per week".
QString outputTitle(const TimeCourse& course, std::size_t column);

Figure::Axis timeAxis(const TimeCourse& course);

/// One output as a line on that axis.
Figure::Curve outputCurve(const Project& project, const TimeCourse& course, std::size_t column);

/// Adds the data that the shown outputs are compared with.
void addData(Figure& figure, const Project& project, const TimeCourse& course);

Figure timeCourseFigure(const Project& project, const TimeCourse& course);

} // namespace episiam
