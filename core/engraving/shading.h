#pragma once

#include "core/measures/expression.h"
#include "core/support/colours.h"
#include "core/support/phrase.h"

namespace colla::engraving {

/// A colour for each score note, by how it is played.
class Shading {
public:
    static constexpr int kShades = 9;

    Shading(const AlignedPiece& piece, const TimeMap& map, Aspect aspect);

    std::optional<Colour> colourOf(int note) const;
    Colour shade(int index) const;
    bool isEmpty() const;

    Phrase title() const;
    /// What the first and the last shade stand for.
    std::pair<Phrase, Phrase> ends() const;

private:
    Aspect aspect_;
    std::pair<double, double> range_;
    std::vector<std::int8_t> shades_;
};

} // namespace colla::engraving
