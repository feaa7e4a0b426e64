#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace colla::engraving {

/// All lengths of engraved music are in staff spaces, and y runs downwards.
struct Point {
    float x = 0;
    float y = 0;

    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    Point operator-(Point other) const { return {x - other.x, y - other.y}; }
    Point operator*(float factor) const { return {x * factor, y * factor}; }
};

struct Box {
    float left = 1e9;
    float top = 1e9;
    float right = -1e9;
    float bottom = -1e9;

    bool isEmpty() const { return right < left; }
    float width() const { return right - left; }
    float height() const { return bottom - top; }
    Point centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
    Box widened(float by) const { return {left - by, top - by, right + by, bottom + by}; }
    Box placed(Point at, float scale) const
    {
        return {at.x + left * scale, at.y + top * scale, at.x + right * scale,
                at.y + bottom * scale};
    }
    bool meets(const Box& other) const
    {
        return other.right >= left && other.left <= right && other.bottom >= top &&
               other.top <= bottom;
    }
    void include(const Box& other)
    {
        *this = {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
                 std::max(bottom, other.bottom)};
    }
};

struct Outline {
    std::string verbs; ///< M and L take a point each, C three and Z none
    std::vector<Point> points;

    /// From the data of an SVG path, which has no arcs.
    static Outline of(std::string_view data);
    static Outline ofEllipse(Point centre, Point radii);

    /// Holds the control points too.
    Box box() const;
    /// As the data of an SVG path.
    std::string text() const;
};

/// Takes the next number off a list such as "1,2 3-4".
bool takeNumber(std::string_view& list, float& number);

} // namespace colla::engraving
