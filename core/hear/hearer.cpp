#include "core/hear/hearer.h"

#include "core/formats/catalogue.h"
#include "core/hear/piano.h"
#include "core/hear/tones.h"
#include "core/model/renditions.h"
#include "core/support/text.h"

namespace colla {
namespace {

/// A recording in blocks, of which one is in memory at a time.
class Blocks {
public:
    explicit Blocks(const AlignedPiece& piece)
        : path_(piece.recording.path), time_{Seconds(), audio::SoundFile(path_).duration()}
    {
        if (const std::optional<Span<Seconds>>& asked = piece.placing.askedTime)
            time_ = {piece.recording.timeOf(asked->from),
                     std::min(time_.to, piece.recording.timeOf(asked->to))};
        size_ = 1 + std::max(0, static_cast<int>(time_.length() / kLength));
        // The tuning is one for all blocks, or else a quarter tone might fall to either side.
        load(size_ / 2, {});
    }

    double tuning() const { return hearing_.tuning.cents(); }

    void operator()(const hear::Visitor& visit, const Progress& progress)
    {
        for (int block = 0; block < size_; ++block) {
            const Progress own = progress.part(1.0 * block / size_, (block + 1.0) / size_);
            if (block != loaded_)
                load(block, own.part(0, 0.3));
            if (hearing_.detections.empty())
                hearing_.detect(audio::NoteDetector::fitted(), own.part(0.3, 0.8));
            visit(hearing_, {block == 0 ? -kLead : startOf(block),
                             startOf(block + 1) + (block + 1 == size_ ? kLead : Seconds())});
        }
    }

private:
    static constexpr Seconds kLength{150};
    static constexpr Seconds kLead{9}; ///< on either side: longer than a note is followed

    Seconds startOf(int block) const { return time_.from + time_.length() * (1.0 * block / size_); }

    void load(int block, const Progress& progress)
    {
        const audio::TuningEstimate tuning = std::exchange(hearing_, {}).tuning;
        hearing_ =
            audio::analyse(path_, startOf(block) - kLead, startOf(block + 1) + kLead, progress);
        if (std::exchange(loaded_, block) != kNone)
            hearing_.tuning = tuning;
    }

    Path path_;
    Span<Seconds> time_;
    int size_ = 1;
    int loaded_ = kNone;
    audio::Hearing hearing_;
};

/// These die away as a piano does, and have neither its dampers nor its pedal.
bool isPlucked(const ScorePart& part)
{
    const std::string name = std::string(1, ' ').append(lowerCase(part.name));
    return std::ranges::any_of(
        std::array{" guit", " gitarre", " chitarra", " lute", " laute", " luth", " harp", " harfe",
                   " cembalo", " clavecin", " mandol", " marimba", " vibraph", " xyloph"},
        [&](const char* word) { return name.find(word) != std::string::npos; });
}

bool mayBePiano(const AlignedPiece& piece)
{
    return piece.stems.empty() && piece.placing.askedParts.empty() &&
           std::ranges::none_of(piece.score.parts, isPlucked);
}

hear::Clues cluesOf(std::vector<hear::Expectation> expectations, Blocks& blocks,
                    const Progress& progress)
{
    hear::Clues clues{std::move(expectations)};
    blocks([&](const audio::Hearing& hearing, Span<Seconds> time) { clues.gather(hearing, time); },
           progress);
    return clues;
}

} // namespace

AlignedPiece hearPerformance(const AlignedPiece& piece, const Progress& progress, HearAs kind)
{
    if (!piece.placesOnsets())
        kind = piece.performance.isHeardPiano() ? HearAs::Piano : HearAs::Tones;
    Blocks blocks(piece);
    if (kind == HearAs::Piano || (kind == HearAs::Found && mayBePiano(piece))) {
        const hear::Clues clues =
            cluesOf(hear::expectationsOf(piece), blocks, progress.part(0, 0.35));
        if (kind == HearAs::Piano || hear::soundsStruck(clues)) {
            AlignedPiece heard = hear::withStrokes(
                piece, clues, hear::StrokeJudge(clues, progress.part(0.35, 0.5)).opinions(),
                progress.part(0.5, 0.55));
            hear::hearDampers(heard, std::ref(blocks), hear::Dampers::fitted(),
                              progress.part(0.55, 1));
            return heard;
        }
    }
    AlignedPiece heard = piece.placesOnsets() ? withPlayedNotes(piece) : piece;
    hear::hearTones(heard, blocks.tuning(), progress.part(0.35, 1));
    return heard;
}

bool gainsByHearing(const AlignedPiece& piece, OutputFormat format)
{
    return piece.placesOnsets() && !piece.placing.isOtherMusic &&
           piece.alignment.counts().linked > 0 && describe(format).holds(Format::PlayedNotes);
}

std::optional<int> checkPlayedNotes(AlignedPiece& piece, const Progress& progress)
{
    if (!mayBePiano(piece) || !piece.recording.isClockKnown)
        return std::nullopt;
    std::vector<hear::Expectation> expected;
    for (const PlayedNote& note : piece.performance.notes) {
        const PlayedDecision& decision = piece.alignment.played(count(expected));
        expected.push_back({.pitch = note.pitch,
                            .onset = piece.recording.timeOf(note.onset),
                            .length = note.duration(),
                            .note = count(expected),
                            .chances = decision.role == Role::Extra
                                           ? std::array{0.5F, 0.6F, 0.8F}
                                           : std::array{0.95F, 0.98F, 0.995F}});
        if (decision.trust.confirmed)
            expected.back().isPlayed = true;
    }
    Blocks blocks(piece);
    const hear::Clues clues = cluesOf(std::move(expected), blocks, progress.part(0, 0.7));
    if (!hear::soundsStruck(clues))
        return std::nullopt;
    const std::vector<hear::Opinion> opinions =
        hear::StrokeJudge(clues, progress.part(0.7, 1)).opinions();
    int unheard = 0;
    for (int index = 0; index < count(opinions); ++index) {
        const int note = clues.suspects[index].expectation;
        if (note == kNone || piece.alignment.played(note).trust.confirmed)
            continue;
        const float played = opinions[index].played;
        piece.performance.notes[note].isUnheard = played < 0.5F;
        if (played < 0.5F) {
            piece.alignment.trustPlayed(
                note, {std::min(played, piece.alignment.played(note).trust.confidence), false});
            ++unheard;
        }
    }
    return unheard;
}

} // namespace colla
