#include "core/model/attach_score.h"

#include "core/support/text.h"

#include <unordered_map>

namespace colla {
namespace {

/// For each note of the piece, its index in the written score or kNone.
std::vector<int> resolveAnchors(const Score& unfolded, const Score& written)
{
    std::unordered_map<std::string_view, int> noteOfId;
    for (int i = 0; i < count(written.notes); ++i)
        noteOfId.try_emplace(written.notes[i].id, i);
    std::vector<int> sources;
    for (const ScoreNote& note : unfolded.notes) {
        const std::string_view id = note.id;
        auto found = noteOfId.find(id);
        const std::size_t dash = id.rfind('-');
        if (found == noteOfId.end() && dash != std::string_view::npos &&
            parseInteger(id.substr(dash + 1)))
            found = noteOfId.find(id.substr(0, dash));
        const bool same =
            found != noteOfId.end() && written.notes[found->second].pitch() == note.pitch();
        sources.push_back(same ? found->second : kNone);
    }
    return sources;
}

/// A bar is entered anew whenever the anchors move to another one, or back within it.
Route routeOf(AlignedPiece& piece, const Score& written, const std::vector<int>& sources)
{
    Route route;
    std::vector<int> passes(written.bars.size());
    const auto enter = [&](int bar) {
        route.push_back(bar);
        ++passes[bar];
    };
    const auto isEmpty = [&](int bar) {
        const IndexRange notes = written.notesOfBar(bar);
        return notes.empty() || written.notes[notes.begin].isGrace();
    };
    Quarters last;
    for (int i = 0; i < count(sources); ++i) {
        if (sources[i] == kNone || written.notes[sources[i]].isGrace())
            continue;
        const Quarters onset = written.notes[sources[i]].onset;
        const int bar = written.barAt(onset);
        if (route.empty() || bar != route.back() || onset < last - written.bars[bar].length / 2) {
            for (int next = route.empty() ? 0 : route.back() + 1; next < bar && isEmpty(next);
                 ++next)
                enter(next);
            enter(bar);
        }
        last = onset;
        Bar& own = piece.score.bars[piece.score.barAt(piece.score.notes[i].onset)];
        own.label = written.bars[bar].label;
        own.pass = passes[bar];
    }
    while (!route.empty() && route.back() + 1 < count(written.bars) && isEmpty(route.back() + 1))
        enter(route.back() + 1);
    return route;
}

} // namespace

int attachScore(AlignedPiece& piece, std::shared_ptr<const Score> written, const Path& path)
{
    const std::vector<int> sources = resolveAnchors(piece.score, *written);
    const auto unresolved = static_cast<int>(std::ranges::count(sources, kNone));
    if (unresolved * 2 >= count(sources))
        return unresolved;
    for (int i = 0; i < count(sources); ++i) {
        if (sources[i] == kNone)
            continue;
        ScoreNote& note = piece.score.notes[i];
        note.marks.add(written->notes[sources[i]].marks);
        note.event = written->notes[sources[i]].event;
        if (note.graceRank > 0 && written->notes[sources[i]].graceRank > 0)
            note.graceRank = written->notes[sources[i]].graceRank;
    }
    const Route traced = routeOf(piece, *written, sources);
    const auto isBar = [&](int bar) { return bar < count(written->bars); };
    if (piece.route.empty() || piece.scorePath != path || !std::ranges::all_of(piece.route, isBar))
        piece.route = traced;
    if (!piece.route.empty()) {
        const Score unfolded = unfold(*written, piece.route);
        constexpr Quarters rounding{0.01};
        if (!unfolded.notes.empty() &&
            abs(unfolded.notes.back().onset - piece.score.notes.back().onset) < rounding)
            piece.score.tempos = unfolded.tempos;
        piece.written = std::move(written);
        piece.scorePath = path;
    }
    return unresolved;
}

} // namespace colla
