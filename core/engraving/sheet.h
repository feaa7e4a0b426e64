#pragma once

#include "core/engraving/edition/excerpt.h"

namespace colla::engraving {

/// An engraved system, with the measures and noteheads of the edition that it shows.
struct Sheet {
    struct Bar {
        int measure = 0;
        int step = kNone; ///< kNone as written, where it stands for each time that it is played
        Span<float> x;
        IndexRange heads;                                ///< of the drawing
        std::vector<std::pair<Quarters, float>> columns; ///< positions in the edition, rising

        float xOf(Quarters written) const;
        Quarters positionAt(float where) const;
    };

    /// Where a pitch would be written.
    struct Perch {
        int staff = 0;
        float y = 0;
        std::optional<int> accidental; ///< in semitones, if the key does not have it
    };

    /// `steps` has one for each entry of the excerpt, or none.
    Sheet(Drawing engraved, const Edition& edition, const Excerpt& excerpt,
          std::span<const int> steps);

    int barAt(float x) const
    {
        return lastUpTo(bars, x, [](const Bar& bar) { return bar.x.from; });
    }
    /// On the staff that has the nearest note of that part, or with kNone of any.
    Perch perchOf(const Edition& edition, int bar, float x, int pitch, int part) const;

    Drawing drawing;
    std::vector<ShownStaff> staves;
    std::vector<Bar> bars;
    std::vector<int> heads; ///< for each of the drawing, which of its measure's it is; or kNone
    int firstEntry = 0;
    Span<float> extent; ///< without the bars that are there only to lead in and out
};

} // namespace colla::engraving
