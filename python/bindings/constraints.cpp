#include "python/bindings/constraints.h"

#include "app/cli/commands.h"
#include "core/support/text.h"
#include <algorithm>
#include <fmt/format.h>
#include <string>
#include <unordered_map>
#include <unordered_set>

namespace colla::python {

namespace {

using cli::WrongCall;

/// Finds notes by their ids.
class Names {
public:
    Names(const auto& notes, const char* side) : side_(side)
    {
        for (int note = 0; note < count(notes); ++note)
            notes_.emplace(notes[note].id, note);
        example_ = notes.empty()
                       ? ""
                       : fmt::format("; its ids are such as “{}”", excerpt(notes.front().id));
    }

    int find(const std::string& id) const
    {
        const auto found = notes_.find(id);
        if (found == notes_.end())
            throw WrongCall(fmt::format("the {} has no note “{}”{}", side_, excerpt(id), example_));
        return found->second;
    }

    /// Each note has one decision.
    int take(const std::string& id)
    {
        if (!taken_.insert(id).second)
            throw WrongCall(
                fmt::format("links: the note “{}” of the {} is given twice", excerpt(id), side_));
        return find(id);
    }

private:
    const char* side_;
    std::string example_;
    std::unordered_map<std::string, int> notes_;
    std::unordered_set<std::string> taken_;
};

} // namespace

void keepTo(const Known& known, AlignedPiece& piece, const Progress& progress)
{
    if (known.links.empty() && known.anchors.empty())
        return;
    Alignment& alignment = piece.alignment;
    Names written(piece.score.notes, "score");
    Names played(piece.performance.notes, "performance");
    for (const auto& [scoreId, playedId, isOrnament] : known.links) {
        if (scoreId && playedId && isOrnament) {
            const int main = written.find(*scoreId);
            alignment.makeOrnament(played.take(*playedId), main,
                                   std::string(ornamentKindOf(piece.score.notes[main].marks)),
                                   kByHand);
        } else if (scoreId && playedId) {
            alignment.link(written.take(*scoreId), played.take(*playedId), kByHand);
        } else if (scoreId) {
            alignment.omit(written.take(*scoreId), kByHand);
        } else if (playedId) {
            alignment.makeExtra(played.take(*playedId), kByHand);
        }
    }
    for (const auto& [scoreId, quarters, seconds] : known.anchors) {
        const Quarters position =
            scoreId ? piece.score.notes[written.find(*scoreId)].onset : Quarters(quarters);
        if (position > piece.score.end())
            throw WrongCall(fmt::format("anchors: the score ends before quarter {}", quarters));
        alignment.setAnchor({position, piece.recording.performedAt(Seconds(seconds)), {}, {}});
    }
    if (std::ranges::adjacent_find(alignment.anchors(), std::greater_equal(), &BeatAnchor::time) !=
        alignment.anchors().end())
        throw WrongCall("anchors: a later place has to have a later time");
    alignment = alignAgain(piece, progress);
}

} // namespace colla::python
