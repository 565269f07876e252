#pragma once

#include <span>
#include <vector>

namespace episiam {

double normalQuantile(double probability);
double studentQuantile(double probability, double degrees);
double gammaQuantile(double probability, double shape, double scale);
double gammaProbability(double x, double shape, double scale);
/// Unlike std::lgamma, it is safe on several threads.
double logGamma(double x);

double mean(std::span<const double> values);
double standardDeviation(std::span<const double> values);
/// By straight lines between the values, which must be in order.
double quantile(std::span<const double> sorted, double probability);

} // namespace episiam
