#pragma once

#include "core/data/cadence.h"
#include "core/report/time_course.h"

#include <cmath>

namespace episiam::detail {

/// The interval over which an output is drawn as it slides along. That of a stock is empty.
class SlidingInterval {
public:
    /// The course needs only its model, clock, horizon and data.
    SlidingInterval(const TimeCourse& course, std::size_t column);

    [[nodiscard]] double span() const { return span_; }
    [[nodiscard]] double endFrom(double time) const {
        if (calendar_)
            return timeline_.toModel(calendar_->after(timeline_.toAxis(time)));
        return days_ > 0 ? timeline_.toModel(timeline_.toAxis(time) + days_) : time + span_;
    }
    /// A count stands in its interval where the data's times do: at the start, the middle or the end.
    [[nodiscard]] double placeOf(const Reading& reading) const {
        return std::lerp(reading.from, reading.to, lead_);
    }
    [[nodiscard]] double divisor() const { return divisor_; }

    [[nodiscard]] bool slidesLike(const SlidingInterval& other) const {
        return span_ == other.span_ && days_ == other.days_ && !calendar_ && !other.calendar_;
    }

private:
    Timeline timeline_;
    double span_ = 0;
    double lead_ = 0;
    double divisor_ = 1;
    double days_ = 0; ///< Its length, where the model's unit has no fixed length.
    std::optional<Cadence> calendar_;
};

/// A time course with its clock, horizon and data, but no curves yet. Data that cannot be compared is a
/// warning.
TimeCourse emptyCourse(const Project& project, const CompiledModel& model, Values values);

} // namespace episiam::detail
