#include "core/compare/chart/svg_canvas.h"

#include "core/formats/xml.h"
#include "core/support/containers.h"
#include <algorithm>
#include <array>
#include <cmath>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <ranges>
#include <string_view>
#include <utility>
#include <vector>

namespace colla::compare {
namespace {

constexpr float kFontSize = 11;

std::string svgNumber(float number)
{
    return fmt::format("{:.6g}", std::round(number * 100) / 100);
}

std::string svgColour(Rgb colour)
{
    return fmt::format("#{:06x}", colour);
}

void addPoints(std::string& path, char command, auto&& points)
{
    for (const Point point : points)
        path += fmt::format("{}{} {}", std::exchange(command, ' '), svgNumber(point.x),
                            svgNumber(point.y));
}

pugi::xml_node addRectangle(pugi::xml_node parent, const Box& box)
{
    return appendElement(parent, "rect",
                         {{"x", svgNumber(box.left)},
                          {"y", svgNumber(box.top)},
                          {"width", svgNumber(std::max(0.0F, box.right - box.left))},
                          {"height", svgNumber(box.bottom - box.top)}});
}

} // namespace

SvgCanvas::SvgCanvas(Point size, float millimetresWide, const std::string& title)
    : root_(appendElement(
          document_, "svg",
          {{"xmlns", "http://www.w3.org/2000/svg"},
           {"width", svgNumber(millimetresWide) + "mm"},
           {"height", svgNumber(millimetresWide * size.y / size.x) + "mm"},
           {"viewBox", fmt::format("0 0 {} {}", svgNumber(size.x), svgNumber(size.y))},
           {"font-family", "'Liberation Sans', Arial, Helvetica, sans-serif"},
           {"font-size", svgNumber(kFontSize)},
           {"stroke-linejoin", "round"}})),
      parent_(root_)
{
    root_.append_child("title").text() = title.c_str();
    setAttribute(addRectangle(root_, {0, 0, size.x, size.y}), "fill", "white");
}

std::string SvgCanvas::text() const
{
    return textOfXml(root_) + '\n';
}

void SvgCanvas::clip(std::optional<Box> box)
{
    parent_ = root_;
    if (!box)
        return;
    const std::string id = fmt::format("clip{}", ++clips_);
    addRectangle(appendElement(root_, "clipPath", {{"id", id}}), *box);
    parent_ = appendElement(root_, "g", {{"clip-path", "url(#" + id + ')'}});
}

void SvgCanvas::fill(const Box& box, Rgb colour, float opacity)
{
    const pugi::xml_node node = addRectangle(parent_, box);
    setAttribute(node, "fill", svgColour(colour));
    if (opacity < 1)
        setAttribute(node, "fill-opacity", svgNumber(opacity));
}

void SvgCanvas::stroke(std::span<const Curve> curves)
{
    for (const Curve& curve : curves) {
        std::string path;
        curve.forEachRun([&](std::span<const Point> run) { addPoints(path, 'M', run); });
        const Pen& pen = curve.pen;
        const pugi::xml_node node = appendElement(parent_, "path",
                                                  {{"d", path},
                                                   {"fill", "none"},
                                                   {"stroke", svgColour(pen.colour)},
                                                   {"stroke-width", svgNumber(pen.width)},
                                                   {"stroke-opacity", svgNumber(pen.opacity)}});
        std::vector<std::string> dashes;
        for (const float length : dashesOf(pen.dash))
            dashes.push_back(svgNumber(length * pen.width));
        if (!dashes.empty())
            setAttribute(node, "stroke-dasharray", fmt::to_string(fmt::join(dashes, " ")));
    }
}

void SvgCanvas::shade(const Curve& upper, const Curve& lower)
{
    std::string path;
    upper.forEachRun([&](std::span<const Point> run) {
        addPoints(path, 'M', run);
        addPoints(path, 'L',
                  std::span(lower.points).subspan(run.data() - upper.points.data(), run.size()) |
                      std::views::reverse);
        path += 'Z';
    });
    appendElement(parent_, "path",
                  {{"d", path},
                   {"fill", svgColour(upper.pen.colour)},
                   {"fill-opacity", svgNumber(upper.pen.opacity)}});
}

/// Each cell reaches a little under the next, or a reader would show seams.
void SvgCanvas::fillGrid(std::span<const float> xs, std::span<const float> ys,
                         std::span<const Rgb> colours)
{
    constexpr float overlap = 0.4F;
    const int columns = count(xs) - 1;
    for (int cell = 0; cell < count(colours); ++cell) {
        const int column = cell % columns;
        const int row = cell / columns;
        fill({xs[column], ys[row], std::min(xs.back(), xs[column + 1] + overlap),
              std::min(ys.back(), ys[row + 1] + overlap)},
             colours[cell], 1);
    }
}

void SvgCanvas::write(Point at, const std::string& text, Anchor anchor, Rgb colour, bool isTurned)
{
    const pugi::xml_node node = appendElement(
        root_, "text",
        {{"x", svgNumber(at.x)},
         {"y", svgNumber(at.y + 0.35F * kFontSize)},
         {"fill", svgColour(colour)},
         {"text-anchor", std::array{"start", "middle", "end"}[static_cast<int>(anchor)]}});
    if (isTurned)
        setAttribute(node, "transform",
                     fmt::format("rotate(-90 {} {})", svgNumber(at.x), svgNumber(at.y)));
    node.text() = text.c_str();
}

float SvgCanvas::widthOf(const std::string& text) const
{
    float ems = 0;
    for (const char byte : text) {
        const auto code = static_cast<unsigned char>(byte);
        if (std::string_view(" iljtfrI.,:;()'-").find(byte) != std::string_view::npos)
            ems += 0.3F;
        else if (code >= 0xE0 || byte == 'm' || byte == 'w' || byte == '%')
            ems += 0.95F;
        else if (code < 0x80 || code >= 0xC0)
            ems += byte >= 'A' && byte <= 'Z' ? 0.74F : 0.56F;
    }
    return ems * kFontSize;
}

float SvgCanvas::lineHeight() const
{
    return 1.25F * kFontSize;
}

} // namespace colla::compare
