#include "core/report/figure.h"

#include <algorithm>
#include <cmath>

namespace episiam {

void Figure::Curve::add(double atX, double atY) {
    x.push_back(atX);
    y.push_back(atY);
}

Figure::Curve& Figure::add(QString name, Curve::Style style, Ink ink, std::vector<double> xs,
                           std::vector<double> ys) {
    return curves.emplace_back(Curve{std::move(name), style, ink, std::move(xs), std::move(ys), {}});
}

double interpolated(const std::vector<double>& xs, const std::vector<double>& ys, double x) {
    const auto after = static_cast<std::size_t>(std::ranges::lower_bound(xs, x) - xs.begin());
    if (after >= std::min(xs.size(), ys.size()) || (after == 0 && xs[0] != x))
        return std::nan("");
    return xs[after] == x
               ? ys[after]
               : std::lerp(ys[after - 1], ys[after], (x - xs[after - 1]) / (xs[after] - xs[after - 1]));
}

} // namespace episiam
