#include "core/formats/former_notes.h"

#include "core/formats/mirex/reference.h"

#include <unordered_map>

namespace colla::sidecar {
namespace {

struct FormerNotes {
    std::string pitches;
    std::vector<int> indices;

    void add(int pitch, int index)
    {
        pitches += static_cast<char>(pitch);
        indices.push_back(index);
    }
};

/// A note for each line, and if asked, in between those of the score that have none.
FormerNotes byLines(const AlignedPiece& piece, bool withUnplaced)
{
    FormerNotes former;
    int next = 0;
    const auto addUnplacedBefore = [&](int note) {
        for (; withUnplaced && next < note; ++next) {
            if (!piece.alignment.score(next).onset)
                former.add(piece.score.notes[next].pitch(), next);
        }
    };
    for (const ReferenceLine& line : piece.referenceLines) {
        addUnplacedBefore(line.note);
        if (const auto row = mirex::rowIn(line.text))
            former.add(row->pitch, line.note);
    }
    addUnplacedBefore(count(piece.score.notes));
    return former;
}

/// With ties joined in written order only, as version 0.1 has them.
FormerNotes byWrittenTies(const AlignedPiece& piece)
{
    Score written = *piece.written;
    written.tiedOver.clear();
    for (ScoreNote& note : written.notes)
        note.marks.remove(Mark::TiedBack);
    std::unordered_map<std::string_view, int> noteOfId;
    for (int note = 0; note < count(piece.score.notes); ++note)
        noteOfId.emplace(piece.score.notes[note].id, note);
    FormerNotes former;
    for (const ScoreNote& note : unfold(written, piece.route).notes) {
        const auto same = noteOfId.find(note.id);
        former.add(note.pitch(), same == noteOfId.end() ? kNone : same->second);
    }
    return former;
}

} // namespace

std::string fingerprintOfNotes(const Score& score)
{
    std::string pitches;
    for (const ScoreNote& note : score.notes)
        pitches += static_cast<char>(note.pitch());
    return fingerprint(pitches);
}

std::optional<std::vector<int>> formerNotesOf(const AlignedPiece& piece,
                                              std::string_view notesFingerprint)
{
    if (fingerprintOfNotes(piece.score) == notesFingerprint)
        return orderBy(count(piece.score.notes), std::identity());
    for (const FormerNotes& former : {byLines(piece, false), byLines(piece, true),
                                      piece.written ? byWrittenTies(piece) : FormerNotes()}) {
        if (fingerprint(former.pitches) == notesFingerprint)
            return former.indices;
    }
    return std::nullopt;
}

} // namespace colla::sidecar
