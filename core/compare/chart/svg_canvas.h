#pragma once

#include "core/compare/chart/canvas.h"
#include <optional>
#include <pugixml.hpp>
#include <span>
#include <string>

namespace colla::compare {

/// A chart as plain SVG, with its texts as text.
class SvgCanvas : public Canvas {
public:
    SvgCanvas(Point size, float millimetresWide, const std::string& title);

    std::string text() const;

    void clip(std::optional<Box> box) override;
    void fill(const Box& box, Rgb colour, float opacity) override;
    void stroke(std::span<const Curve> curves) override;
    void shade(const Curve& upper, const Curve& lower) override;
    void fillGrid(std::span<const float> xs, std::span<const float> ys,
                  std::span<const Rgb> colours) override;
    void write(Point at, const std::string& text, Anchor anchor, Rgb colour,
               bool isTurned) override;
    /// An estimate, since the reader's font is not known.
    float widthOf(const std::string& text) const override;
    float lineHeight() const override;

private:
    pugi::xml_document document_;
    pugi::xml_node root_;
    pugi::xml_node parent_;
    int clips_ = 0;
};

} // namespace colla::compare
