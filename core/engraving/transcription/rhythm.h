#pragma once

#include "core/model/score.h"

#include <map>
#include <span>

namespace colla::engraving::transcription {

using Tick = std::int64_t;

constexpr Tick kQuarter = 6720;
constexpr Tick kShortest = kQuarter / 32; ///< the shortest written value

struct TickSpan {
    Tick from = 0;
    Tick to = 0;

    Tick length() const { return to - from; }
};

/// A bar in ticks.
struct Frame {
    TickSpan span;
    Tick origin = 0;          ///< where its first beat is, or with a pickup would be
    Tick cell = kQuarter;     ///< the stretch that is divided evenly, and that a tuplet fills
    Tick beat = kQuarter;     ///< three cells in a compound metre
    Tick full = 4 * kQuarter; ///< the length of a whole bar

    /// The cell around a tick, as far as it lies in the bar.
    TickSpan cellAt(Tick tick) const;
};

std::vector<Frame> framesOf(const Score& score);

/// How each cell of a staff is divided: in the simplest way that fits its onsets.
class Grid {
public:
    /// The notes are those of the staff. The arguments have to outlive it.
    Grid(const Score& score, std::span<const Frame> frames, std::span<const int> notes);

    Tick onsetOf(Quarters position) const;
    /// After the onset. An end that is not on the grid goes to a simple place nearby.
    Tick endOf(Tick onset, Quarters position) const;
    /// 3, 5 or 7 if the cell that starts there is a tuplet; else 1.
    int tupletOf(Tick cell) const;

private:
    std::pair<TickSpan, double> locate(Quarters position) const;
    Tick stepOf(TickSpan cell) const;

    const Score* score_;
    std::span<const Frame> frames_;
    std::map<Tick, int> divisions_; ///< by the cell's start
};

struct Value {
    Tick plain = kQuarter;
    bool isDotted = false;

    Tick length() const { return isDotted ? plain * 3 / 2 : plain; }
};

/// The tied notes, or the rests, that fill a stretch of a bar and keep its beats in sight.
std::vector<Value> valuesOf(TickSpan span, const Frame& frame, bool isRest);
/// The same for a written length in a tuplet.
std::vector<Value> valuesOf(Tick length);

} // namespace colla::engraving::transcription
