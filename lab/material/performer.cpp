#include "lab/material/performer.h"

#include "lab/material/random.h"

#include <fmt/format.h>
#include <map>

namespace colla::synthetic {
namespace {

constexpr Seconds kLeadIn{1};
constexpr Seconds kOrnamentStep{0.075};

int pitchOfDegree(int degree)
{
    static constexpr std::array<int, 7> major{0, 2, 4, 5, 7, 9, 11};
    return 12 * (degree / 7) + major[degree % 7];
}

void addNote(Score& score, int degree, double onset, double length, int staff)
{
    ScoreNote& note = score.notes.emplace_back();
    note.id = fmt::format("n{}", score.notes.size());
    note.spelling = Spelling::of(pitchOfDegree(degree));
    note.onset = Quarters(onset);
    note.duration = Quarters(length);
    note.voice = note.staff = staff;
}

/// The steps from the main note that follow it.
std::vector<int> ornamentOf(const ScoreNote& note, Seconds length)
{
    if (note.marks.hasAny({Mark::Mordent, Mark::InvertedMordent}))
        return {note.marks.has(Mark::Mordent) ? -1 : 2, 0};
    if (note.marks.has(Mark::Turn))
        return {2, 0, -1, 0};
    std::vector<int> steps;
    for (int i = 1; note.marks.hasAny(kOrnamentMarks) && kOrnamentStep * (i + 2) < length; ++i)
        steps.push_back(i % 2 == 1 && note.marks.has(Mark::Trill) ? 2 : 0);
    return steps;
}

/// Gives the played notes whole ticks and their order, and each the decision of the same index.
void settle(AlignedPiece& piece, const std::vector<PlayedDecision>& decisions)
{
    for (PlayedNote& note : piece.performance.notes) {
        note.onset = piece.performance.clock.rounded(note.onset);
        note.offset = piece.performance.clock.rounded(note.offset);
        note.id.clear();
    }
    const std::vector<int> index = piece.performance.complete();
    piece.alignment = Alignment(count(piece.score.notes), count(index));
    for (int i = 0; i < count(index); ++i) {
        if (decisions[i].role == Role::Linked)
            piece.alignment.link(decisions[i].score, index[i]);
        else if (decisions[i].role == Role::Ornament)
            piece.alignment.makeOrnament(index[i], decisions[i].score, decisions[i].ornament);
    }
}

} // namespace

Score composition(int bars, std::uint32_t seed)
{
    Random random(seed);
    Score score;
    int melody = 42;
    for (int beat = 0; beat < 4 * bars; ++beat) {
        if (beat % 2 == 0) {
            const int root = 23 + random.below(7);
            for (const int above : {0, 2, 4})
                addNote(score, root + above, beat, 2, 2);
        }
        const int parts = 1 << random.below(3);
        for (int part = 0; part < parts; ++part) {
            const int step = random.below(7) - 3;
            melody += melody + step < 36 || melody + step > 50 ? -step : step;
            addNote(score, melody, beat + 1.0 * part / parts, 1.0 / parts, 1);
        }
    }
    score.complete();
    return score;
}

Score joined(const Score& score, std::initializer_list<IndexRange> stretches)
{
    Route route;
    for (const IndexRange& bars : stretches) {
        for (int bar = bars.begin; bar < bars.end; ++bar)
            route.push_back(bar);
    }
    Score result = unfold(score, route);
    result.tempos = score.tempos; // without the time of the bars that are left out
    for (int bar = 0; bar < count(result.bars); ++bar) {
        result.bars[bar].label = std::to_string(bar + 1);
        result.bars[bar].pass = 1;
    }
    return result;
}

double shareWithin(Seconds tolerance, const AlignedPiece& truth, const AlignedPiece& found,
                   int first, const Recording& clock)
{
    int right = 0;
    for (int note = 0; note < truth.alignment.scoreCount(); ++note) {
        const auto played = truth.onsetOf(note);
        const auto onset = found.onsetOf(first + note);
        right += played && onset && abs(*onset - clock.timeOf(*played)) < tolerance ? 1 : 0;
    }
    return 1.0 * right / truth.alignment.counts().linked;
}

AlignedPiece perform(Score unfolded, std::uint32_t seed)
{
    Random random(seed);
    AlignedPiece piece;
    piece.score = std::move(unfolded);
    const Score& score = piece.score;
    const double phase = random.between(0, 6);
    const auto timeOf = [&](Quarters position) {
        return kLeadIn + score.midiTime(position) * 1.1 +
               Seconds(0.22 * std::sin(position.value / 3.8 + phase) +
                       0.02 * std::sin(position.value * 2.1));
    };
    std::vector<PlayedDecision> decisions;
    for (int index = 0; index < count(score.notes); ++index) {
        const ScoreNote& note = score.notes[index];
        if (const std::vector<int> twins = score.twinsOf(index);
            !twins.empty() && twins.front() < index)
            continue;
        PlayedNote played;
        played.onset = timeOf(note.onset) - kOrnamentStep * note.graceRank +
                       Seconds(0.007 * random.bell() - (note.staff == 1 ? 0.012 : 0));
        played.velocity = (note.staff == 1 ? 74 : 54) + static_cast<int>(7 * random.bell());
        const Seconds length =
            note.isGrace() ? kOrnamentStep * 0.9
                           : (timeOf(note.end()) - timeOf(note.onset)) * random.between(0.7, 0.92);
        const Seconds end = played.onset + length;
        std::vector<int> steps = ornamentOf(note, length);
        steps.insert(steps.begin(), 0);
        for (int i = 0; i < count(steps); ++i, played.onset += kOrnamentStep) {
            played.pitch = note.pitch() + steps[i];
            played.offset = std::max(played.onset + kOrnamentStep * 0.85,
                                     i + 1 == count(steps) ? end : Seconds());
            piece.performance.notes.push_back(played);
            decisions.push_back({i == 0 ? Role::Linked : Role::Ornament,
                                 index,
                                 std::string(ornamentKindOf(note.marks)),
                                 {}});
        }
    }
    for (const Bar& bar : score.bars) {
        piece.performance.sustain.push_back(
            {piece.performance.clock.rounded(timeOf(bar.start + Quarters(0.2))), 100});
        piece.performance.sustain.push_back(
            {piece.performance.clock.rounded(timeOf(bar.start + bar.length * 0.45)), 0});
    }
    settle(piece, decisions);
    return piece;
}

AlignedPiece withPlayedNotes(const AlignedPiece& piece,
                             const std::function<void(std::vector<PlayedNote>&)>& edit)
{
    std::map<std::string, PlayedDecision> decisionOfId{{"", {}}};
    for (int i = 0; i < piece.alignment.playedCount(); ++i)
        decisionOfId[piece.performance.notes[i].id] = piece.alignment.played(i);
    AlignedPiece edited = piece;
    edit(edited.performance.notes);
    std::vector<PlayedDecision> decisions;
    decisions.reserve(edited.performance.notes.size());
    for (const PlayedNote& note : edited.performance.notes)
        decisions.push_back(decisionOfId.at(note.id));
    settle(edited, decisions);
    return edited;
}

AlignedPiece exampleOf(const Score& minuet)
{
    const AlignedPiece clean = perform(unfold(minuet, RepeatGraph::of(minuet).longest), 7);
    const auto playedFor = [&](std::string_view id) {
        const auto note = std::ranges::find(clean.score.notes, id, &ScoreNote::id);
        return clean.alignment.score(static_cast<int>(note - clean.score.notes.begin())).played;
    };
    return withPlayedNotes(clean, [&](std::vector<PlayedNote>& notes) {
        const auto addSlip = [&](std::string_view id, int step, double delay, int velocity) {
            PlayedNote slip = notes[playedFor(id)];
            slip.id.clear();
            slip.pitch += step;
            slip.onset += Seconds(delay);
            slip.offset = slip.onset + Seconds(0.08);
            slip.velocity = velocity;
            notes.push_back(slip);
        };
        addSlip("n20-1", 2, 0.012, 34); // a neighbouring key is brushed
        addSlip("n56-1", 0, -0.11, 66); // a note is struck twice
        addSlip("n33-2", 0, 0.1, 70);
        notes[playedFor("n36-1")].pitch -= 1; // F for F sharp
        notes[playedFor("n68-2")].pitch -= 1;
        notes.erase(notes.begin() + playedFor("n12-1"));
    });
}

} // namespace colla::synthetic
