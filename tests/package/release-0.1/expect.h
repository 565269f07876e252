#pragma once

#include "core/base/result.h"

#include <cmath>
#include <cstdlib>
#include <iostream>

#define EXPECT(...) expect(static_cast<bool>(__VA_ARGS__), #__VA_ARGS__, __FILE__, __LINE__)

/// What each program's main() returns.
inline int failures = 0;

inline void expect(bool holds, const char* claim, const char* file, int line) {
    if (holds)
        return;
    std::cerr << file << ':' << line << ": untrue: " << claim << '\n';
    ++failures;
}

inline bool near(double value, double wanted, double tolerance = 1e-6) {
    return std::abs(value - wanted) <= tolerance * std::abs(wanted);
}

template <class T>
T must(episiam::Result<T> result) {
    if (!result) {
        std::cerr << result.error().english() << '\n';
        std::exit(1);
    }
    return *std::move(result);
}
