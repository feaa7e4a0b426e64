#pragma once

#include "core/align/constraints.h"
#include "core/align/track/takes.h"

#include <vector>

namespace colla::align {

/// One take with all that bears on it.
struct Passage {
    const ScoreEvents* score = nullptr;
    const PlayedEvents* played = nullptr;
    const Constraints* constraints = nullptr;
    IndexRange strokes;
    IndexRange chords;
    IndexRange sounds;
};

/// The links of a passage, from both sides.
class Links {
public:
    explicit Links(const Passage& passage)
        : sounds_(passage.sounds),
          strokes_(passage.strokes),
          strokeOf_(sounds_.size(), kNone),
          soundOf_(strokes_.size(), kNone)
    {
    }

    /// Both give kNone for anything outside the passage, kNone too.
    int strokeOf(int sound) const
    {
        return sounds_.contains(sound) ? strokeOf_[sound - sounds_.begin] : kNone;
    }
    int soundOf(int stroke) const
    {
        return strokes_.contains(stroke) ? soundOf_[stroke - strokes_.begin] : kNone;
    }

    /// Links the two if both are free and in the passage.
    void add(int sound, int stroke)
    {
        if (sounds_.contains(sound) && strokes_.contains(stroke) && strokeOf(sound) == kNone &&
            soundOf(stroke) == kNone) {
            strokeOf_[sound - sounds_.begin] = stroke;
            soundOf_[stroke - strokes_.begin] = sound;
        }
    }

    void remove(int sound)
    {
        if (const int stroke = strokeOf(sound); stroke != kNone)
            strokeOf_[sound - sounds_.begin] = soundOf_[stroke - strokes_.begin] = kNone;
    }

private:
    IndexRange sounds_;
    IndexRange strokes_;
    std::vector<int> strokeOf_;
    std::vector<int> soundOf_;
};

/// When a chord should sound, judging by the links of the other chords alone.
struct Forecast {
    double earlier = 0; ///< the times of the nearest linked chords
    double later = 0;
    double between = 0;   ///< interpolated
    double fromLeft = 0;  ///< going on at the tempo before
    double fromRight = 0; ///< going back at the tempo after
    double smooth = 0;    ///< by chords further away, which a local mistake does not move
    double tempo = 1;     ///< performed over nominal seconds
    double gapTempo = 1;  ///< between the two linked chords
    double from = 0;      ///< the window in which its strokes are looked for
    double to = 0;
    int unlinkedBefore = 0; ///< chords since the linked one
    int unlinkedAfter = 0;
    bool hasEarlier = false;
    bool hasLater = false;
};

/// A forecast for each chord of the passage.
std::vector<Forecast> forecastsOf(const Passage& passage, const Links& links);

} // namespace colla::align
