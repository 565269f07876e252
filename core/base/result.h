#pragma once

#include "core/base/message.h"

#include <utility>
#include <variant>

namespace episiam {

/// A value, or the reason that there is none. Reading the wrong side throws std::bad_variant_access.
template <class T>
class [[nodiscard]] Result {
public:
    Result(T value) : content_(std::move(value)) {}
    Result(Message error) : content_(std::move(error)) {}

    explicit operator bool() const { return content_.index() == 0; }
    const T& operator*() const& { return std::get<0>(content_); }
    T& operator*() & { return std::get<0>(content_); }
    T operator*() && { return std::get<0>(std::move(content_)); }
    const T* operator->() const { return &std::get<0>(content_); }
    T* operator->() { return &std::get<0>(content_); }
    [[nodiscard]] const Message& error() const { return std::get<1>(content_); }

private:
    std::variant<T, Message> content_;
};

} // namespace episiam
