#pragma once

#include "core/review/doubts.h"
#include "core/review/note_states.h"
#include "core/review/timing.h"

#include <functional>

namespace colla {

/// What findDoubts() finds, kept up from edit to edit.
class DoubtList {
public:
    DoubtList() = default;

    /// If `counts` is given, only the notes that it lets pass are listed.
    DoubtList(const AlignedPiece& piece, const PieceTiming& timing, const NoteStates& states,
              float threshold, std::function<bool(NoteRef)> counts = {});

    /// After an edit that has left the anchors alone. `time` holds all notes that it has added or
    /// removed, or whose decisions or times it has changed, before and after. Only the places there
    /// are made anew.
    void revise(const AlignedPiece& piece, const PieceTiming& timing, const NoteStates& states,
                Span<Seconds> time);

    std::vector<Doubt> all() const;

private:
    void renumber(const AlignedPiece& piece, Span<Seconds> time);

    float threshold_ = kDefaultDoubtThreshold;
    std::function<bool(NoteRef)> counts_;
    std::vector<Doubt> passages_;
    std::vector<Doubt> places_; ///< in time order
    std::vector<bool> absurd_;
    std::array<std::vector<std::uint8_t>, 2> inPassage_; ///< for the notes of each side
};

} // namespace colla
