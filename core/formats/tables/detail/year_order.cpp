#include "core/formats/tables/detail/year_order.h"

#include <algorithm>
#include <map>
#include <set>

namespace episiam {
namespace {

/// The numbers of one year, turned round if most steps go down.
std::vector<int> runningForward(std::vector<int> numbers, int count) {
    int balance = 0;
    for (std::size_t i = 1; i < numbers.size(); ++i) {
        const int step = numbers[i] - numbers[i - 1];
        const bool passesNewYear = 2 * std::abs(step) > count && std::abs(step) >= count - 1;
        balance += (step > 0) != passesNewYear ? 1 : -1;
    }
    if (balance < 0)
        std::ranges::reverse(numbers);
    return numbers;
}

/// Whether they rise to the end of the calendar year, and then again from its start, mostly in ones.
bool runsPastNewYear(const std::vector<int>& numbers, int count) {
    std::size_t falls = 0;
    std::size_t ones = 0;
    for (std::size_t i = 1; i < numbers.size(); ++i) {
        falls += numbers[i] < numbers[i - 1] ? 1 : 0;
        ones += numbers[i] == numbers[i - 1] + 1 || (numbers[i - 1] >= count && numbers[i] == 1) ? 1 : 0;
    }
    return falls == 1 && numbers.back() < numbers.front() && 2 * ones >= numbers.size();
}

} // namespace

YearOrder yearOrderOf(const std::vector<PeriodLabel>& labels, PeriodUnit unit) {
    const int count = periodsInYear(unit);
    std::map<int, std::vector<int>> years;
    for (const PeriodLabel& label : labels)
        if (std::vector<int>& numbers = years[label.year.value_or(0)];
            std::ranges::count(numbers, label.number) == 0)
            numbers.push_back(label.number);
    for (auto& [year, numbers] : years)
        numbers = runningForward(std::move(numbers), count);

    std::optional<int> begins;
    bool atJanuary = false;
    bool wraps = false;
    for (const auto& [year, numbers] : years) {
        const auto before = years.find(year - 1);
        const bool ownWrap = runsPastNewYear(numbers, count);
        const bool inOrder = std::ranges::is_sorted(numbers);
        // The year's number may change in the middle of a run, as from September to October.
        const bool runsOn = before != years.end() && inOrder &&
                            before->second.back() + 1 == numbers.front() && numbers.front() <= count;
        if (ownWrap || runsOn)
            begins = std::min(numbers.front(), begins.value_or(numbers.front()));
        wraps = wraps || ownWrap;
        atJanuary = atJanuary || (before != years.end() && inOrder && before->second.back() >= count &&
                                  numbers.front() == 1);
    }
    return {wraps || !atJanuary ? begins : std::nullopt, atJanuary && !wraps};
}

std::optional<int> beginningAcrossNewYear(const std::vector<PeriodLabel>& labels, PeriodUnit unit) {
    std::set<int> numbers;
    for (const PeriodLabel& label : labels)
        numbers.insert(label.number);
    if (numbers.size() < 2)
        return std::nullopt;
    const int count = periodsInYear(unit);
    int widest = 0;
    int begins = 0;
    for (auto number = std::next(numbers.begin()); number != numbers.end(); ++number) {
        if (const int gap = *number - *std::prev(number); gap > widest) {
            widest = gap;
            begins = *number;
        }
    }
    const int acrossNewYear = *numbers.begin() + count - *numbers.rbegin();
    return 4 * widest > count && widest > 3 * acrossNewYear ? std::optional(begins) : std::nullopt;
}

} // namespace episiam
