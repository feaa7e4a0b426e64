#pragma once

#include "core/model/patch.h"

/// Corrections of the performance itself. They return and throw as those of edits.h do.
namespace colla::edits {

/// What is to be other in a played note. What is given counts as set by hand.
struct NoteChange {
    std::optional<int> pitch;
    std::optional<Seconds> onset;
    std::optional<Seconds> end;
    std::optional<int> velocity; ///< 0 for unknown
};

/// An extra note, on the track and channel of the one before it. It needs a pitch and an onset.
Patch addNote(const AlignedPiece& piece, const NoteChange& note);

/// A linked note for each omitted score note among these, where the map puts it. Its onset is
/// estimated, and its end and velocity are unknown.
Patch addNotesFor(const AlignedPiece& piece, const TimeMap& map, const NoteSet& notes);

/// Their score notes are omitted.
Patch removeNotes(const AlignedPiece& piece, const NoteSet& notes);

/// They keep their lengths and their links.
Patch moveNotes(const AlignedPiece& piece, const NoteSet& notes, Seconds by, int semitones = 0);

Patch changeNote(const AlignedPiece& piece, int note, const NoteChange& change);

} // namespace colla::edits
