// A program against the headers of version 0.1. It stays as it is, and has to keep working.
//
//     released SCORE PERFORMANCE OUT   aligns, corrects and saves; for MIDI it uses the rest too
//     released OUT                     prints what a saved file holds

#include <core/align/align_files.h>
#include <core/align/aligner.h>
#include <core/evaluate/following_scores.h>
#include <core/evaluate/link_scores.h>
#include <core/follow/followed_score.h>
#include <core/follow/runs.h>
#include <core/formats/input.h>
#include <core/formats/output.h>
#include <core/model/beat_times.h>
#include <core/model/note_set.h>
#include <core/model/route_text.h>
#include <core/model/time_map.h>
#include <core/review/doubts.h>

#include <cstdio>

namespace {

using namespace colla;

void require(bool holds, const char* what)
{
    if (!holds)
        throw Error(Problem{what, 0, {}});
}

void useModel(const AlignedPiece& piece)
{
    const Score& written = *piece.written;
    const Route all = RepeatGraph::of(written).longest;
    require(parseRoute(written, routeText(written, all)) == all &&
                RepeatGraph::fixed(all).shortcuts.empty() && segmentName(1) == "B" &&
                passesOf(written, all).size() >= segmentsOf(written).size() &&
                hasRepeats(written) != isStraight(written, all) &&
                routeWithoutRepeats(written).size() <= all.size(),
            "routes have names");
    const Score score = unfold(written, piece.route);
    const ScoreNote& first = score.notes.front();
    require(score.barAt(first.onset) == 0 && score.notesOfBar(0).contains(0) &&
                score.midiTime(first) == Seconds() && score.metreAt({}).isValid() &&
                Spelling::of(first.pitch(), score.fifthsAt({})).pitch() == first.pitch() &&
                !score.notesIn({}, score.end()).empty() && ornamentKindOf({Mark::Trill}) == "trill",
            "a score can be looked into");
    const auto& [clock, notes, sustain, soft] = piece.performance;
    Seconds last;
    for (const auto& [time, value] : sustain)
        last = value > 0 ? time : last;
    const Performance copy{clock, notes, sustain, soft};
    require(last <= copy.end() && copy.soundEnds().size() == notes.size() &&
                clock.tick(clock.seconds(Ticks(7))) == 7,
            "a performance can be copied");
    const auto [path, offset, rate] = Recording{"a.wav", Seconds(1), 2};
    require(Recording{path, offset, rate}.timeOf(Seconds(1)) == Seconds(3),
            "a recording has a clock");
    const TimeMap map = TimeMap::ofLinksAndAnchors(piece);
    require(abs(map.position(map.time(Quarters(3))) - Quarters(3)) < kSamePosition &&
                !beatTimesOf(piece).empty(),
            "times map both ways");
    const NoteRef note{Side::Score, 0};
    require(withPartners(piece.alignment, NoteSet::of(note))
                    .contains(partnerOf(piece.alignment, note)) &&
                pitchOf(piece, note) == first.pitch() &&
                timeOf(piece, map, note) == piece.onsetOf(0) && !chordOf(piece, 0).empty(),
            "notes have partners");
    require(findDoubts(piece, map, 1).size() >=
                findDoubts(piece, PieceTiming(piece), kDefaultDoubtThreshold).size(),
            "doubts are found");
}

void useEngines(const AlignedPiece& piece, Warnings& warnings)
{
    int reports = 0;
    const Progress progress([&](double) { return ++reports > 0; });
    AlignedPiece again =
        alignPiece(piece.written, piece.performance, {findRoute(piece), progress}, warnings);
    again.alignment = assess(again);
    again.alignment = alignAgain(again);
    require(reports > 0 && evaluateLinks(piece, again).matches.f() > 0.95, "aligning again agrees");
    const follow::FollowedScore score(*piece.written, piece.route);
    FollowingScores scores;
    scores.add(outcomesOf(mirex::rowsOf(piece),
                          follow::followPerformance(score, piece.performance).rows,
                          kMirexTolerance));
    require(scores.measures().at(4).name == "overall_precision" &&
                scores.measures().at(4).value > 0.9,
            "following works");
}

void useFiles(const AlignedPiece& piece, const Path& path, Warnings& warnings)
{
    for (const auto& [format, name, extension, ending] : outputFormats())
        require(outputFormatNamed(name) == format && endingOf(format) == ending &&
                    !serialize(piece, format).empty(),
                "each format is written");
    require(holdsCorrections(path) && outputFormatFor(path) == documentFormatOf(piece),
            "corrections are saved");
    const InputFile file(path);
    AlignedPiece stored = file.piece(warnings);
    attachScoreFile(stored, InputFile(stored.scorePath), warnings);
    require(nameOf(file.format()) == "match" && !file.isScore() && !file.isForeign() &&
                !file.rows(warnings).empty() &&
                changedNotes(stored.alignment, piece.alignment).empty() &&
                stored.route == piece.route,
            "a file is read back");
    OutputFiles files;
    files.add(path, stored, OutputFormat::Match);
    files.commit();
}

void correct(AlignedPiece& piece)
{
    const int last = piece.alignment.scoreCount() - 1;
    if (piece.hasOnsetsOnly)
        piece.alignment.place(last, piece.onsetOf(last).value_or(Seconds(99)) + Seconds(0.011),
                              kByHand);
    else
        piece.alignment.trustScore(last, kByHand);
    piece.alignment.omit(1, kByHand);
    piece.alignment.setAnchor(
        {Quarters(),
         piece.performance.clock.rounded(piece.onsetOf(0).value_or(Seconds())),
         {},
         {}});
    piece.metadata.set("performer", "A program");
}

void print(const AlignedPiece& piece)
{
    std::printf("%s; %zu anchors; %s; %s at %.4f\n", piece.metadata.get("performer").c_str(),
                piece.alignment.anchors().size(), piece.scorePath.filename().c_str(),
                piece.recording.path.filename().c_str(), piece.recording.offset.value);
    for (int note = 0; note < piece.alignment.scoreCount(); ++note) {
        const Trust trust = piece.alignment.score(note).trust;
        if (piece.onsetOf(note) || trust.confirmed)
            std::printf("%d %.4f %.3f %d\n", piece.score.notes[note].pitch(),
                        piece.onsetOf(note).value_or(Seconds(-1)).value, trust.confidence,
                        trust.confirmed ? 1 : 0);
    }
}

} // namespace

int main(int argc, char** argv)
{
    try {
        Warnings warnings;
        if (argc != 4) {
            print(InputFile(argv[argc - 1]).piece(warnings));
            return 0;
        }
        AlignedPiece piece = alignFiles(InputFile(argv[1]), InputFile(argv[2]), warnings);
        correct(piece);
        if (!piece.hasOnsetsOnly)
            setRecording(piece, {"take.wav", Seconds(0.25), 1});
        savePiece(piece, argv[3], documentFormatOf(piece));
        if (!piece.hasOnsetsOnly) {
            useModel(piece);
            useEngines(piece, warnings);
            useFiles(piece, argv[3], warnings);
        }
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
