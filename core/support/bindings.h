#pragma once

#include <tuple>
#include <type_traits>

/// For a struct that has gained members since it was released: a structured binding still takes the
/// first `size`, which the struct's member `get<I>()` returns.
// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot have them
#define COLLA_BINDS_FIRST(Type, size)                                                              \
    template <>                                                                                    \
    struct std::tuple_size<Type> : std::integral_constant<std::size_t, size> {};                   \
    template <std::size_t I>                                                                       \
    struct std::tuple_element<I, Type> {                                                           \
        using type = std::remove_reference_t<                                                      \
            decltype(std::declval<std::add_lvalue_reference_t<Type>>().template get<I>())>;        \
    }
// NOLINTEND(bugprone-macro-parentheses)

/// That member.
#define COLLA_GET_OF(...)                                                                          \
    template <std::size_t I>                                                                       \
    auto& get()                                                                                    \
    {                                                                                              \
        return std::get<I>(std::tie(__VA_ARGS__));                                                 \
    }                                                                                              \
    template <std::size_t I>                                                                       \
    const auto& get() const                                                                        \
    {                                                                                              \
        return std::get<I>(std::tie(__VA_ARGS__));                                                 \
    }
