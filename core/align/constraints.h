#pragma once

#include "core/support/containers.h"

#include <vector>

namespace colla::align {

/// What is settled before the aligner starts, by the indices of sounds and strokes.
struct Constraints {
    static constexpr int kOpen = -2; ///< the aligner decides; kNone means it stays unlinked

    /// A score position that is known to be played at a certain time.
    struct Anchor {
        double start = 0; ///< nominal
        double time = 0;
    };

    /// The notes on an anchor's beat may lie this many seconds from it, as the hands part.
    static constexpr double kAnchorSlack = 0.15;

    Constraints(int sounds, int strokes)
        : strokeOfSound(sounds, kOpen), soundOfStroke(strokes, kOpen)
    {
    }

    bool areOpen(int sound, int stroke) const
    {
        return strokeOfSound[sound] == kOpen && soundOfStroke[stroke] == kOpen;
    }

    void pin(int sound, int stroke)
    {
        strokeOfSound[sound] = stroke;
        soundOfStroke[stroke] = sound;
    }

    /// Whether the anchors allow that nominal position to be played at that time.
    bool allows(double start, double time) const
    {
        const int next = firstFrom(anchors, start - 1e-6, &Anchor::start);
        if (next < count(anchors) && anchors[next].start < start + 1e-6)
            return std::abs(time - anchors[next].time) < kAnchorSlack;
        // The further from the anchor a note is written, the less it may stray across.
        const auto slack = [](double distance) {
            return std::max(-0.01, kAnchorSlack - 0.6 * distance);
        };
        return (next == count(anchors) ||
                time < anchors[next].time + slack(anchors[next].start - start)) &&
               (next == 0 ||
                time > anchors[next - 1].time - slack(start - anchors[next - 1].start));
    }

    std::vector<int> strokeOfSound;
    std::vector<int> soundOfStroke;
    std::vector<Anchor> anchors; ///< rising in both
    bool belongTogether =
        false; ///< the strokes are known to play the score, however badly they fit
};

} // namespace colla::align
