#pragma once

#include "core/report/findings.h"
#include "core/text/display.h"

// What the displays of plans and of scenarios share.

namespace episiam::detail {

std::vector<double> onAxis(std::vector<double> times, const Timeline& timeline);
Figure figureThroughTime(QString title, const Timeline& timeline);

/// "cases per day", or "cases in 14 days".
QString countTitle(const QString& name, double interval, TimeUnit unit);

/// Adds warnings with their places, since they may be about any of several models.
void warnWithPlaces(Findings& findings, const Messages& warnings);

/// As arguments of a message: a number, a date with its time, and a length of time.
std::string numberInWords(double value);
std::string timeInWords(double time, const Timeline& timeline);
std::string durationInWords(double length, TimeUnit unit);

} // namespace episiam::detail
