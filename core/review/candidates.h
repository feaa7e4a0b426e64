#pragma once

#include "core/model/note_set.h"
#include "core/model/time_map.h"

namespace colla {

enum class Likeness : std::uint8_t {
    Partner,  ///< the same note
    Ornament, ///< a score note that a played note may decorate
};

/// The few notes of the other side that a note may belong to, best first: by their distance in
/// time along the map, in pitch, and by how firmly they are linked elsewhere. A partner that is
/// likely right comes first.
std::vector<int> rankedCandidates(const AlignedPiece& piece, const TimeMap& map, NoteRef note,
                                  Likeness likeness = Likeness::Partner);

} // namespace colla
