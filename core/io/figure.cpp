#include "core/io/figure.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace episiam {

Ink paletteInk(std::size_t index) {
    constexpr std::array<Ink, 12> inks{0x0072B2, 0xE69F00, 0xD55E00, 0x009E73, 0xCC79A7, 0x56B4E9,
                                       0x999933, 0xAA4499, 0x44AA99, 0x888888, 0x7566CC, 0xCC6677};
    return inks.at(index % inks.size());
}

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
