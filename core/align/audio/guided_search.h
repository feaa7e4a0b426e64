#pragma once

#include "core/align/audio/chord_search.h"

namespace colla::align {

/// A stretch of a recording and of the score that is searched at once.
struct Leg {
    IndexRange chords;
    IndexRange frames;
    std::optional<Arrival> from = {}; ///< has happened just before it
    std::optional<Arrival> to = {};   ///< happens just after it
    std::optional<int> shift = {};    ///< the only transposition

    /// One that has heard nothing yet.
    ChordSearch search(const ChordTable& table) const;

    /// One that has heard all of it, drawn towards the outline if one is given.
    ChordSearch searched(const ChordTable& table, const audio::Hearing& hearing,
                         const Outline* guide, const Progress& progress) const;
};

/// The way of a search that has been through the whole leg, if it keeps to the outline or the
/// notes clearly speak for it. Otherwise that of a second search, which the outline guides.
std::vector<Arrival> pathWithin(const Outline& outline, const Leg& leg, const ChordSearch& free,
                                const ChordTable& table, const audio::Hearing& hearing,
                                const Progress& progress);

/// Stations that send a take to another copy of its passage, if that fits as well and is not
/// played, and either restores the order or frees a place that a later take needs.
std::vector<OutlineHints::Station> unusedCopies(const std::vector<Arrival>& path,
                                                const Outline& outline);

} // namespace colla::align
