#pragma once

#include "core/model/pitch.h"

#include <bit>
#include <cstdint>

namespace colla::search {

/// A set of MIDI pitches. A pitch outside 0 to 127 is never in it.
class PitchSet {
public:
    constexpr PitchSet() = default;

    constexpr bool has(int pitch) const
    {
        return isPitch(pitch) && ((pitch < 64 ? low_ : high_) & bit(pitch)) != 0;
    }
    constexpr void add(int pitch)
    {
        (pitch < 64 ? low_ : high_) |= isPitch(pitch) ? bit(pitch) : 0;
    }
    constexpr void remove(int pitch) { (pitch < 64 ? low_ : high_) &= ~bit(pitch); }
    constexpr bool empty() const { return (low_ | high_) == 0; }
    /// Counts one by one, which for chords is faster than std::popcount without its instruction.
    constexpr int size() const
    {
        int size = 0;
        for (std::uint64_t bits : {low_, high_}) {
            for (; bits != 0; bits &= bits - 1)
                ++size;
        }
        return size;
    }

    /// Of a set that is not empty.
    constexpr int lowest() const
    {
        return low_ != 0 ? std::countr_zero(low_) : 64 + std::countr_zero(high_);
    }
    constexpr int highest() const
    {
        return high_ != 0 ? 127 - std::countl_zero(high_) : 63 - std::countl_zero(low_);
    }

    constexpr PitchSet operator|(PitchSet other) const
    {
        return {low_ | other.low_, high_ | other.high_};
    }
    constexpr PitchSet operator&(PitchSet other) const
    {
        return {low_ & other.low_, high_ & other.high_};
    }
    constexpr PitchSet operator-(PitchSet other) const
    {
        return {low_ & ~other.low_, high_ & ~other.high_};
    }

private:
    constexpr PitchSet(std::uint64_t low, std::uint64_t high) : low_(low), high_(high) {}
    static constexpr std::uint64_t bit(int pitch) { return std::uint64_t{1} << (pitch & 63); }

    std::uint64_t low_ = 0;
    std::uint64_t high_ = 0;
};

} // namespace colla::search
