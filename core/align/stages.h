#pragma once

#include "core/align/trust.h"
#include "core/model/aligned_piece.h"

/// The aligner's stages, for the functions of aligner.h and realign.h and for fitting.
namespace colla::align {

/// A piece, or a window on its performance, in the aligner's terms.
struct Task {
    /// Confirmed decisions and anchors become constraints. So do links out of the window.
    Task(const AlignedPiece& piece, IndexRange playedNotes);

    /// Makes constraints of the window's decisions outside `open` too, and leaves them as they are.
    void settleOutside(IndexRange open, const Alignment& alignment);

    /// Tracks the strokes, and moves those of transposed passages into the key of the rest.
    std::vector<Step> findPath(const Progress& progress = {});

    bool isKeyGiven;
    IndexRange window;
    ScoreEvents score;
    PlayedEvents played;
    Constraints constraints;
};

Decisions decide(const Task& task, const std::vector<Step>& path, const Model& model,
                 const Progress& progress = {}, const EvidenceObserver& observer = {});

/// Puts the decisions on the window's notes, and on the score notes that they concern, into the
/// alignment, with their ornaments and confidences. Confirmed decisions stay.
void apply(const Task& task, const Decisions& decisions, const Model& model,
           const AlignedPiece& piece, Alignment& alignment);

/// Removes the links that have hardly any others near them on both sides: other music in the place
/// of a passage shares some notes with it by chance.
void unlinkChanceMatches(IndexRange playedNotes, Alignment& alignment);

/// Aligns all notes of a piece whose two sides are known to belong together, however badly they
/// fit.
Alignment alignTogether(const AlignedPiece& piece, const Progress& progress = {});

} // namespace colla::align
