#include "widgets/figure/scale.h"

#include "core/base/number.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

using Style = Figure::Curve::Style;

bool canShow(double value, bool logarithmic) {
    constexpr double largest = 1e300;
    return std::abs(value) < largest && (!logarithmic || value > 1 / largest);
}

class Extent {
public:
    explicit Extent(bool logarithmic) : logarithmic_(logarithmic) {}

    void include(double value) {
        if (canShow(value, logarithmic_))
            range_ = {std::min(range_.low, value), std::max(range_.high, value)};
    }

    /// With a margin, and from zero if the values come anywhere near it.
    [[nodiscard]] Scale scale(double margin, bool fromZero) const {
        if (range_.low > range_.high)
            return {logarithmic_ ? Range{1, 10} : Range{0, 1}, logarithmic_};
        if (logarithmic_) {
            // A curve that dies away would otherwise stretch the axis over hundreds of decades.
            const double low = std::max(range_.low, range_.high * 1e-9);
            const double slack =
                std::pow(std::max(range_.high / low, 10.0), std::max(margin, range_.high == low ? 0.5 : 0));
            return {{low / slack, range_.high * slack}, true};
        }
        Range shown = range_;
        if (fromZero && shown.low > -1e-6 * shown.high && shown.low < 0.6 * shown.high)
            shown.low = 0;
        const double size = std::max(std::abs(shown.low), std::abs(shown.high));
        const double slack = shown.high - shown.low > 1e-9 * size ? margin * (shown.high - shown.low)
                                                                  : (size > 0 ? 0.1 * size : 1);
        return {{shown.low == 0 ? 0 : shown.low - slack, shown.high + slack}, false};
    }

private:
    bool logarithmic_;
    Range range_{HUGE_VAL, -HUGE_VAL};
};

std::optional<Scale> statedScale(const Figure::Axis& axis) {
    if (!axis.categories.isEmpty())
        return Scale{{-0.6, static_cast<double>(axis.categories.size()) - 0.4}, false};
    if (axis.range && axis.range->high > axis.range->low && canShow(axis.range->low, axis.logarithmic) &&
        canShow(axis.range->high, axis.logarithmic))
        return Scale{*axis.range, axis.logarithmic};
    return std::nullopt;
}

/// Where one chosen end lies beyond the other, automatic one, that gives way.
Scale withChosenEnds(Scale scale, const Figure::Axis& axis) {
    const bool hasLow = axis.low && canShow(*axis.low, scale.logarithmic);
    const bool hasHigh = axis.high && canShow(*axis.high, scale.logarithmic);
    Range range{hasLow ? *axis.low : scale.range.low, hasHigh ? *axis.high : scale.range.high};
    const double width = scale.range.high - scale.range.low;
    if (range.low >= range.high && !hasHigh)
        range.high = scale.logarithmic ? 10 * range.low : range.low + width;
    else if (range.low >= range.high && !hasLow)
        range.low = scale.logarithmic ? range.high / 10 : range.high - width;
    if (range.low < range.high)
        scale.range = range;
    return scale;
}

double roundStep(double least) {
    const double decade = std::pow(10, std::floor(std::log10(least)));
    for (const double multiple : {1.0, 2.0, 5.0})
        if (multiple * decade >= least)
            return multiple * decade;
    return 10 * decade;
}

std::vector<Tick> linearTicks(Range range, double count) {
    const double step = roundStep((range.high - range.low) / count);
    const double first = std::ceil(range.low / step - 1e-9);
    const double size = std::max(std::abs(range.low), std::abs(range.high));
    std::vector<Tick> ticks;
    for (int i = 0; i <= count + 1 && (first + i) * step <= range.high + 1e-9 * step; ++i) {
        const double value = roundToDigits((first + i) * step, 13);
        ticks.push_back({value, displayNumber(value, 2 + static_cast<int>(std::clamp(std::log10(size / step),
                                                                                     0.0, 11.0)))});
    }
    return ticks;
}

std::vector<Tick> logarithmicTicks(Range range, double count) {
    const double decades = std::log10(range.high) - std::log10(range.low);
    if (decades < 0.8)
        return linearTicks(range, count);
    const auto stride = static_cast<int>(std::ceil(decades / count));
    const std::vector<double> multiples =
        decades * 3 < count + 1 ? std::vector{1.0, 2.0, 5.0} : std::vector{1.0};
    std::vector<Tick> ticks;
    for (auto power = static_cast<int>(std::floor(std::log10(range.low))); power <= std::log10(range.high);
         ++power)
        for (const double multiple : multiples)
            if (const double value = multiple * std::pow(10, power);
                power % stride == 0 && value >= range.low && value <= range.high)
                ticks.push_back({value, displayNumber(value)});
    return ticks;
}

std::vector<Tick> dayTicks(Range range, int step, Era era) {
    std::vector<Tick> ticks;
    for (Date date = Date::containing(range.low + 0.999); date.day <= Date::containing(range.high).day;
         date = date + 1) {
        if ((date.day + 4) % step != 0) // Weeks start on Sunday.
            continue;
        const Date::Parts parts = date.parts();
        const bool newYear = ticks.empty() || Date::containing(ticks.back().value).parts().year != parts.year;
        ticks.push_back(
            {static_cast<double>(date.day),
             newYear ? displayDate(date, era) : QString::number(parts.day) + ' ' + monthName(parts.month)});
    }
    return ticks;
}

std::vector<Tick> dateTicks(Range range, double count, Era era) {
    const double least = (range.high - range.low) / count;
    for (const int days : {1, 2, 7, 14})
        if (days >= least)
            return dayTicks(range, days, era);
    int step = 12 * static_cast<int>(std::clamp(roundStep(least / 365), 1.0, 1e4));
    for (const int months : {6, 3, 2, 1})
        if (months * 34 >= least)
            step = months;
    std::vector<Tick> ticks;
    const int firstYear = Date::containing(range.low).parts().year;
    for (int month = firstYear * 12; month < (Date::containing(range.high).parts().year + 1) * 12; ++month) {
        const auto date = month % step == 0 ? Date::fromParts({month / 12, month % 12 + 1, 1}) : std::nullopt;
        if (!date || date->day < range.low || date->day > range.high)
            continue;
        const QString year = QString::number(displayYear(month / 12, era));
        const bool withYear = ticks.empty() || month % 12 == 0;
        ticks.push_back({static_cast<double>(date->day),
                         step >= 12 ? year : monthName(month % 12 + 1) + (withYear ? ' ' + year : "")});
    }
    return ticks;
}

/// Thai has a word for each power of ten up to a million, where English counts in thousands.
QString inLargeUnits(double value) {
    struct Unit {
        double size;
        QString pattern;
    };
    std::vector<Unit> units{{1e6, Tr::tr("%1M")}, {1e3, Tr::tr("%1k")}};
    if (currentLanguage() == Language::Thai)
        units.insert(units.begin() + 1,
                     {{1e5, Tr::tr("%1 hundred thousand")}, {1e4, Tr::tr("%1 ten thousand")}});
    constexpr int allDigits = 12;
    for (const Unit& unit : units)
        if (std::abs(value) >= unit.size)
            return unit.pattern.arg(displayNumber(value / unit.size, allDigits));
    return displayNumber(value, allDigits);
}

void shorten(std::vector<Tick>& ticks) {
    constexpr Range worthwhile{1e4, 1e12};
    double largest = 0;
    for (const Tick& tick : ticks)
        largest = std::max(largest, std::abs(tick.value));
    if (largest < worthwhile.low || largest >= worthwhile.high)
        return;
    for (Tick& tick : ticks)
        if (std::abs(tick.value) >= 1000)
            tick.label = inLargeUnits(tick.value);
}

} // namespace

double Scale::share(double value) const {
    if (!logarithmic)
        return (value - range.low) / (range.high - range.low);
    return value > 0 ? std::log(value / range.low) / std::log(range.high / range.low) : std::nan("");
}

double Scale::valueAt(double share) const {
    return logarithmic ? range.low * std::pow(range.high / range.low, share)
                       : range.low + share * (range.high - range.low);
}

Scale horizontalScale(const Figure& figure) {
    if (const auto stated = statedScale(figure.x))
        return withChosenEnds(*stated, figure.x);
    Extent extent(figure.x.logarithmic);
    for (const Figure::Curve& curve : figure.curves) {
        for (std::size_t i = 0; i < curve.x.size() && !curve.faint; ++i) {
            extent.include(curve.x[i]);
            if (curve.style == Style::Bars)
                extent.include(curve.base.empty() ? 0 : curve.base[i]);
        }
    }
    for (const Figure::Guide& guide : figure.guides)
        if (guide.vertical)
            extent.include(guide.value);
    return withChosenEnds(extent.scale(0.03, false), figure.x);
}

Scale verticalScale(const Figure& figure, const Scale& x) {
    if (const auto stated = statedScale(figure.y))
        return withChosenEnds(*stated, figure.y);
    Extent extent(figure.y.logarithmic);
    for (const Figure::Curve& curve : figure.curves) {
        for (std::size_t i = 0; i < curve.x.size() && (!curve.faint || curve.framed); ++i) {
            if (curve.x[i] < x.range.low || curve.x[i] > x.range.high)
                continue;
            extent.include(curve.y[i]);
            if (curve.style == Style::Band || curve.style == Style::Columns)
                extent.include(curve.base.empty() ? 0 : curve.base[i]);
        }
    }
    for (const Figure::Guide& guide : figure.guides)
        if (!guide.vertical)
            extent.include(guide.value);
    return withChosenEnds(extent.scale(0.06, true), figure.y);
}

std::vector<Tick> ticksFor(const Figure::Axis& axis, const Scale& scale, double count, Era era, bool brief) {
    if (!axis.categories.isEmpty()) {
        std::vector<Tick> ticks;
        for (const QString& name : axis.categories)
            if (const auto value = static_cast<double>(&name - axis.categories.data());
                value >= scale.range.low && value <= scale.range.high)
                ticks.push_back({value, name});
        return ticks;
    }
    count = std::clamp(count, 2.5, 14.0);
    const auto about = [&](double wanted) {
        if (axis.dates)
            return dateTicks(scale.range, wanted, era);
        return scale.logarithmic ? logarithmicTicks(scale.range, wanted) : linearTicks(scale.range, wanted);
    };
    std::vector<Tick> ticks = about(count);
    // One tick alone gives no scale.
    for (const double factor : {1.5, 2.0, 3.0})
        if (ticks.size() < 2)
            ticks = about(factor * count);
    if (brief && !axis.dates)
        shorten(ticks);
    return ticks;
}

} // namespace episiam
