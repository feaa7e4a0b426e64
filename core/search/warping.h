#pragma once

#include "core/search/cells.h"
#include "core/search/leaps.h"

#include <cstdint>
#include <span>

namespace colla::search {

/// Compares every cell of a performance, the rows, with every cell of a score, the columns, and
/// finds the best way through them. A way may start and end anywhere, take leaps, and leave the
/// score, for a jump or for sound that is not the piece. Its worth is likeness times length.
class Warping {
public:
    /// The columns that a way at the expected tempo passes in a row.
    static constexpr double kUsualStep = 1.5;
    static constexpr int kWidestStep = 4;

    struct Terms {
        float length = 1; ///< of a row
        /// Likeness is a product over this. If it is relative, the product is first taken against
        /// the row's mean, and the row's spread is added here.
        float unit = 1;
        bool isRelative = false;
        float even = 0; ///< the likeness at which a row is as well not the piece
        float most = 5; ///< more counts for no more
        float jump = 0; ///< half for leaving the score and half for entering it
        std::array<float, kWidestStep + 1>
            steps{}; ///< costs by the columns passed, for each length

        /// For two sides that are known to belong together, however badly they fit.
        Terms insisting() const;
    };

    /// A pair of cells that is known to be on the way.
    struct Station {
        int row = 0;
        int column = 0;
        bool draws = false; ///< the way stays with it as long as it can
    };

    /// The leaps are between columns, and ordered by `from`.
    Warping(std::span<const Cell> played, std::span<const Cell> written, std::vector<Leap> leaps,
            const Terms& terms, std::span<const Station> stations = {});

    /// Of the best way. One that is never in the score has 0.
    float worth() const { return worth_; }

    float likeness(int row, int column) const;

    /// For each row, the column on the best way, or kNone.
    std::vector<int> path() const;

    /// Row by row, how much less the best way through each pair of cells is worth than the best of
    /// all, in multiples of `step`.
    std::vector<std::uint8_t> deficits(float step) const;

private:
    void compare(std::span<const Cell> played, std::span<const Cell> written);
    void lay(std::span<const Station> stations);
    void goForward();
    std::size_t startOf(int row) const { return static_cast<std::size_t>(row) * columns_; }
    void addRewards(int row, std::span<float> worths) const;
    void takeLeaps(std::span<float> worths) const;
    float entryCost(int row, int column) const { return column == 0 ? 0 : halfJumps_[row]; }
    float exitCost(int row, int column) const
    {
        return column + 1 == columns_ ? 0 : halfJumps_[row];
    }

    int rows_;
    int columns_;
    Terms terms_;
    std::vector<Leap> leaps_;
    std::vector<float> halfJumps_;      ///< by row
    std::vector<std::int8_t> likeness_; ///< row by row
    std::vector<float> worths_;         ///< the same: of the best way so far
    std::vector<float> outside_;        ///< of the best way that is outside the score before a row
    float worth_ = 0;
};

/// A warping that keeps to the stations, its path, and the path without regard to them.
struct GuidedWarping {
    Warping warping;
    std::vector<int> path;
    std::vector<int> freePath;
};

/// The stations that are more than `reach` columns off the free way draw.
GuidedWarping warpThrough(std::span<const Cell> played, std::span<const Cell> written,
                          const std::vector<Leap>& leaps, const Warping::Terms& terms,
                          std::vector<Warping::Station> stations, int reach);

/// The least of some deficits; 255 of none.
inline std::uint8_t leastOf(std::span<const std::uint8_t> deficits)
{
    std::uint8_t least = 255;
    for (const std::uint8_t deficit : deficits)
        least = std::min(least, deficit);
    return least;
}

} // namespace colla::search
