#pragma once

#include "core/engraving/outline.h"
#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace colla::compare {

using engraving::Box;
using engraving::Point;
using Rgb = std::uint32_t; ///< 0xRRGGBB

struct Pen {
    Rgb colour = 0;
    float width = 1;
    float opacity = 1;
    int dash = 0; ///< see dashesOf()
};

constexpr int kDashKinds = 6;
/// The lengths of strokes and gaps in turn, in widths of the pen. Kind 0 has none.
inline std::vector<float> dashesOf(int kind)
{
    return std::array<std::vector<float>, kDashKinds>{
        {{},
         {4, 2},
         {1, 1.5F},
         {6, 1.5F, 1, 1.5F},
         {9, 3},
         {4, 1.2F, 1, 1.2F, 1, 1.2F}}}[kind % kDashKinds];
}

/// A line that is interrupted at each point whose y is not a number.
struct Curve {
    Pen pen;
    std::vector<Point> points;

    /// Calls `visit` with each uninterrupted run.
    void forEachRun(auto visit) const
    {
        const auto isGap = [](Point point) { return std::isnan(point.y); };
        for (auto first = points.begin(); first != points.end();) {
            const auto end = std::find_if(first, points.end(), isGap);
            if (end - first > 1)
                visit(std::span<const Point>(first, end));
            first = std::find_if_not(end, points.end(), isGap);
        }
    }
};

/// What a chart is painted on. Its unit is a pixel of an ordinary screen.
class Canvas {
public:
    enum class Anchor : std::uint8_t { Start, Middle, End };

    Canvas() = default;
    Canvas(const Canvas&) = delete;
    Canvas& operator=(const Canvas&) = delete;
    virtual ~Canvas() = default;

    /// Of the fills, curves and bands that follow.
    virtual void clip(std::optional<Box> box) = 0;
    virtual void fill(const Box& box, Rgb colour, float opacity) = 0;
    /// In each, x does not fall.
    virtual void stroke(std::span<const Curve> curves) = 0;
    /// Between two curves that have the same x and the same gaps, with the pen of the first.
    virtual void shade(const Curve& upper, const Curve& lower) = 0;
    /// A colour for each cell between those edges, row by row.
    virtual void fillGrid(std::span<const float> xs, std::span<const float> ys,
                          std::span<const Rgb> colours) = 0;
    /// The point is at half the height of the text. Turned text runs upwards.
    virtual void write(Point at, const std::string& text, Anchor anchor, Rgb colour,
                       bool isTurned) = 0;

    virtual float widthOf(const std::string& text) const = 0;
    virtual float lineHeight() const = 0;
};

} // namespace colla::compare
