#pragma once

#include <cstdint>

namespace colla {

/// As 0xRRGGBB, for light paper and for dark.
struct Colour {
    std::uint32_t light;
    std::uint32_t dark;

    constexpr std::uint32_t on(bool isDark) const { return isDark ? dark : light; }
};

/// The states of notes, after Okabe and Ito: people with any common colour blindness can tell them
/// apart.
namespace colours {

constexpr Colour kLinked{0x2F7DB8, 0x56A4DC};
constexpr Colour kUnlinked{0xD54E00, 0xF57838};
constexpr Colour kOrnament{0x009E73, 0x2BC297};
constexpr Colour kWrong{0xB8508C, 0xE08FBD};
constexpr Colour kDoubt{0xE69F00, 0xF0C442};

} // namespace colours

} // namespace colla
