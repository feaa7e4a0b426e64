#pragma once

#include "core/align/audio/sketch.h"
#include "core/align/track/tracker.h"

#include <cstdint>

namespace colla::align {

/// Compares every cell of a recording with every cell of a score, and finds the best way through
/// them. A way may start and end anywhere, take leaps, and leave the score, for a jump or for sound
/// that is not the piece. Its worth is in standard deviations of likeness times seconds.
class Warping {
public:
    /// The cells of the score that a way at the expected tempo passes in one of the recording.
    static constexpr double kUsualStep = 1.5;

    enum class Likeness : std::uint8_t {
        Relative, ///< to that of the same sound with the rest of the score: it tells places apart
        Absolute, ///< it tells keys apart, since in a wrong one the few cells that fit stand out
    };

    /// The leaps are between cells, and ordered by `from`. `seconds` is the length of a cell of the
    /// recording.
    Warping(const Sketch& heard, const Sketch& written, std::vector<Leap> leaps, double seconds,
            Likeness likeness);

    /// Of the best way. One that is never in the score has 0.
    float worth() const { return worth_; }

    /// For each cell of the recording, that of the score on the best way, or kNone.
    std::vector<int> path() const;

    /// Row by row, how much less the best way through each pair of cells is worth than the best of
    /// all, in steps of kDeficitStep.
    std::vector<std::uint8_t> deficits() const;
    static constexpr float kDeficitStep = 0.05F;

private:
    static constexpr int kWidestStep = 4;

    void compare(const Sketch& heard, const Sketch& written, Likeness likeness);
    void goForward();
    float rewardAt(std::size_t index) const;
    std::span<const float> rowAt(int row) const;
    void takeLeaps(std::span<float> worths) const;

    int rows_;
    int columns_;
    float seconds_;
    std::vector<Leap> leaps_;
    std::array<float, kWidestStep + 1> stepCosts_{};
    std::vector<float> entryCosts_; ///< by column
    std::vector<float> exitCosts_;
    std::vector<std::int8_t> likeness_; ///< row by row
    std::vector<float> worths_;         ///< the same: of the best way so far
    std::vector<float> outside_;        ///< of the best way that is outside the score before a row
    float worth_ = 0;
};

} // namespace colla::align
