#include "lab/fit/examples.h"

#include "core/align/align_files.h"
#include "core/model/correspondence.h"
#include "lab/material/random.h"

#include <map>

namespace colla::fit {
namespace {

/// A piece with the true score note of each played note.
struct Labelled {
    AlignedPiece piece;
    std::vector<int> noteOfPlayed;
};

Labelled labelled(const corpus::Case& source)
{
    Warnings ignored;
    Labelled result{alignFiles(InputFile(source.score), InputFile(source.performance), ignored),
                    {}};
    const AlignedPiece truth = InputFile(source.truth).piece(ignored);
    const Correspondence same = correspondence(truth, result.piece);
    result.noteOfPlayed.resize(result.piece.performance.notes.size(), kNone);
    for (int played = 0; played < count(same.played); ++played) {
        if (const int note = truth.alignment.played(played).partner();
            note != kNone && same.played[played] != kNone)
            result.noteOfPlayed[same.played[played]] = same.score[note];
    }
    return result;
}

void setPerformance(Labelled& example, std::vector<PlayedNote> notes,
                    const std::vector<int>& labels)
{
    example.piece.performance.notes = std::move(notes);
    const std::vector<int> index = example.piece.performance.complete();
    example.noteOfPlayed.assign(index.size(), kNone);
    for (int i = 0; i < count(index); ++i)
        example.noteOfPlayed[index[i]] = labels[i];
}

/// No marks, voices or tempo marks, and grace notes as short notes before the beat.
Labelled withBareScore(Labelled example, Random& random)
{
    Score& score = example.piece.score;
    const bool keepsStaves = random.chance(0.5);
    const Quarters grace(random.between(0.04, 0.125));
    for (ScoreNote& note : score.notes) {
        if (note.isGrace()) {
            note.onset += Quarters(4) - grace * std::min(note.graceRank, 24);
            note.duration = std::max(note.duration, grace);
        } else {
            note.onset += Quarters(4);
        }
        note.marks = {};
        note.graceRank = 0;
        note.voice = note.staff = keepsStaves ? note.staff : 1;
    }
    score.tempos = {{{}, {}, Seconds(random.between(0.35, 0.9))}};
    const std::vector<int> index = score.complete();
    for (int& note : example.noteOfPlayed)
        note = note == kNone ? kNone : index[note];
    return example;
}

/// In another tempo and less even, with notes dropped, brushed and missed by a step.
Labelled playedCarelessly(Labelled example, Random& random)
{
    const double slips = random.between(0.005, 0.035);
    const double wrongNotes = 0.003;
    const double stretch = random.between(0.85, 1.35);
    const double jitter = random.between(0, 0.008);
    const int louder = random.below(21) - 10;
    std::vector<PlayedNote> notes;
    std::vector<int> labels;
    for (int i = 0; i < count(example.noteOfPlayed); ++i) {
        if (random.chance(slips))
            continue;
        PlayedNote note = example.piece.performance.notes[i];
        note.onset = note.onset * stretch + Seconds(1 + jitter * random.bell());
        note.offset = std::max(note.onset, note.offset * stretch + Seconds(1));
        note.velocity = std::clamp(note.velocity + louder, 1, 127);
        const int step = (random.chance(0.5) ? 1 : -1) * (random.chance(0.7) ? 1 : 2);
        const int neighbour = std::clamp(note.pitch + step, 0, kPitches - 1);
        notes.push_back(note);
        labels.push_back(example.noteOfPlayed[i]);
        if (random.chance(wrongNotes)) {
            notes.back().pitch = neighbour;
        } else if (random.chance(slips)) {
            note.pitch = neighbour;
            note.onset += Seconds(random.between(-0.015, 0.04));
            note.offset = note.onset + Seconds(random.between(0.02, 0.09));
            note.velocity = 15 + random.below(35);
            notes.push_back(note);
            labels.push_back(kNone);
        }
    }
    setPerformance(example, std::move(notes), labels);
    return example;
}

/// Starts late, then breaks off a few times to go back or to skip ahead.
Labelled rehearsed(Labelled example, Random& random)
{
    const Performance& whole = example.piece.performance;
    const double span = whole.end().value;
    std::vector<PlayedNote> notes;
    std::vector<int> labels;
    Seconds clock;
    for (Seconds from(random.between(0, 0.1) * span); from.value < span;) {
        const Seconds to = from + Seconds(random.between(0.12, 0.3) * span);
        const IndexRange take = whole.notesIn(from, to);
        for (int i = take.begin; i < take.end; ++i) {
            PlayedNote& note = notes.emplace_back(whole.notes[i]);
            note.onset += clock - from;
            note.offset =
                std::min(note.offset, to + Seconds(random.between(0, 0.4))) + clock - from;
            labels.push_back(example.noteOfPlayed[i]);
        }
        clock += to - from + Seconds(random.between(0.3, 3));
        const bool skips = to.value > span || random.chance(0.4);
        from = to + Seconds(skips ? random.between(0.01, 0.1) * span
                                  : -std::min(random.between(2, 12), 0.1 * span));
    }
    setPerformance(example, std::move(notes), labels);
    return example;
}

/// Some true files link a grace note and its main note of one pitch crosswise.
void uncross(Example& example)
{
    const std::vector<search::Sound>& sounds = example.task->score.sounds();
    for (int pitch = 0; pitch < kPitches; ++pitch) {
        int* before = nullptr;
        for (const int stroke : example.task->played.ofPitch(pitch)) {
            int& sound = example.orderedTruth[stroke];
            if (sound == kNone)
                continue;
            if (before != nullptr && *before > sound &&
                sounds[*before].chord == sounds[sound].chord)
                std::swap(*before, sound);
            before = &sound;
        }
    }
}

Example exampleOf(const corpus::Case& source, Labelled labelled, std::string variant, int piece)
{
    constexpr double usualNotes = 1500;
    Example example{source.set, source.name, std::move(variant), piece, std::move(labelled.piece)};
    const int strokes = count(example.input.performance.notes);
    example.input.alignment = Alignment(count(example.input.score.notes), strokes);
    example.task = std::make_unique<align::Task>(example.input, IndexRange{0, strokes});
    const align::Task& task = *example.task;
    example.path = align::track(task.score, {}, task.played, task.constraints);
    for (const int note : labelled.noteOfPlayed)
        example.truth.push_back(note == kNone ? kNone : task.score.soundOf(note));
    example.orderedTruth = example.truth;
    uncross(example);
    example.weight =
        static_cast<float>(std::sqrt(usualNotes / strokes) * (example.variant.empty() ? 1 : 0.5));
    return example;
}

/// Two editions of one piece open with the same pitches.
std::vector<int> openingOf(const Score& score)
{
    std::vector<int> pitches;
    const search::ScoreEvents events(score, 0);
    for (int i = 0; i < std::min(8, count(events.chords())); ++i)
        pitches.push_back(events.chords()[i].pitches.highest());
    return pitches;
}

} // namespace

std::vector<Example> examplesOf(const std::vector<corpus::Case>& cases)
{
    Random random(1);
    std::map<std::vector<int>, int> pieces;
    std::vector<Example> examples;
    for (const corpus::Case& source : cases) {
        const Labelled plain = labelled(source);
        const int piece =
            pieces.try_emplace(openingOf(plain.piece.score), count(pieces)).first->second;
        examples.push_back(exampleOf(source, plain, "", piece));
        examples.push_back(exampleOf(source, withBareScore(plain, random), "bare score", piece));
        examples.push_back(exampleOf(source, rehearsed(playedCarelessly(plain, random), random),
                                     "rehearsal", piece));
    }
    return examples;
}

} // namespace colla::fit
