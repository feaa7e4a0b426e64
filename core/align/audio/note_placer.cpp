#include "core/align/audio/note_placer.h"

namespace colla::align {
namespace {

using audio::Detection;

constexpr float kWeights[] = {
#include "core/align/weights/placer.inc"
};

constexpr int kKeptPictures = 64;
constexpr double kGraceFrames = 4;
constexpr double kFar = 1e6; ///< frames away, for what is not there
constexpr int kReachChords = 6;

float bump(double distance, double width)
{
    return static_cast<float>(1 / (1 + distance * distance / (width * width)));
}

float ramp(double distance, double width)
{
    return static_cast<float>(std::clamp(distance / width, -1.0, 1.0));
}

float flag(bool value)
{
    return value ? 1.0F : 0.0F;
}

} // namespace

/// What the score and the chord times say about a sound. Times are in frames.
struct NotePlacer::Surroundings {
    int pitch = 0; ///< as heard, like the others
    int pitchBefore = kNone;
    int pitchAfter = kNone;
    std::vector<int> chordMates;
    double expected = 0;
    double chordBefore = -kFar;
    double chordAfter = kFar;
    double inTempo = kFar; ///< where those two would put it
    double sameKeyBefore = -kFar;
    double sameKeyAfter = kFar;
    std::array<float, 10> constants{};
};

const audio::TemporalNetwork& NotePlacer::fitted()
{
    static const audio::TemporalNetwork network(
        audio::Picture::kInputs + kContext,
        {{32, {0}}, {32, {-1, 0, 1}}, {32, {-3, 0, 3}}, {32, {-8, 0, 8}}, {16, {0}}}, kWeights);
    return network;
}

NotePlacer::NotePlacer(const audio::Hearing& hearing, const ScoreEvents& score,
                       std::span<const ChordTime> times, const audio::TemporalNetwork& network)
    : hearing_(&hearing),
      score_(&score),
      times_(times),
      tuning_(hearing.tuning.bands()),
      strip_(network, kFrames),
      pictures_(kKeptPictures, {std::numeric_limits<int>::min(), {}})
{
}

const audio::Picture& NotePlacer::pictureAt(int frame)
{
    auto& [drawn, picture] = pictures_[static_cast<unsigned>(frame) % kKeptPictures];
    if (std::exchange(drawn, frame) != frame)
        picture.draw(hearing_->spectra, frame, tuning_);
    return picture;
}

double NotePlacer::expectedFrameOf(int sound) const
{
    const Sound& own = score_->sounds()[sound];
    return times_[own.chord].frame - kGraceFrames * own.graceRank;
}

/// A line that stands alone may be sung or played a step off.
int NotePlacer::heardPitchOf(int sound) const
{
    const Sound& own = score_->sounds()[sound];
    const Chord& chord = score_->chords()[own.chord];
    const int written = own.pitch + times_[own.chord].shift;
    int heard = written;
    if (chord.sounds.size() == 1 && chord.held.empty() && chord.ornaments.empty()) {
        const auto first = static_cast<int>(times_[own.chord].frame);
        const bool hasNext =
            own.chord + 1 < count(times_) && times_[own.chord + 1].source != ChordTime::Unplayed;
        const int length =
            hasNext ? std::min(40, static_cast<int>(times_[own.chord + 1].frame) - first) : 20;
        float best = 0;
        for (const int step : {0, -1, 1, -2, 2}) {
            float sum = 0;
            for (int frame = first; frame < first + length; ++frame)
                sum += hearing_->probability(Detection::Sounding, frame, written + step);
            sum = step == 0 ? 2 * sum + 4 : sum;
            heard = sum > best ? written + step : heard;
            best = std::max(best, sum);
        }
    }
    return std::clamp(heard, audio::kLowestPitch, audio::kLowestPitch + audio::kKeys - 1);
}

double NotePlacer::nearestRepetition(int sound, int direction) const
{
    const std::vector<Sound>& sounds = score_->sounds();
    for (int i = sound + direction; i >= 0 && i < count(sounds) &&
                                    std::abs(sounds[i].chord - sounds[sound].chord) <= kReachChords;
         i += direction) {
        if (sounds[i].pitch == sounds[sound].pitch &&
            times_[sounds[i].chord].source != ChordTime::Unplayed)
            return expectedFrameOf(i);
    }
    return direction * kFar;
}

NotePlacer::Surroundings NotePlacer::surroundingsOf(int sound) const
{
    const std::vector<Sound>& sounds = score_->sounds();
    const std::vector<Chord>& chords = score_->chords();
    const Sound& own = sounds[sound];
    const Chord& chord = chords[own.chord];
    const auto isPlayed = [&](int index) {
        return index >= 0 && index < count(chords) && times_[index].source != ChordTime::Unplayed;
    };
    const auto pitchOf = [&](int other) {
        return other != kNone && isPlayed(sounds[other].chord) ? heardPitchOf(other) : kNone;
    };
    Surroundings around{heardPitchOf(sound), pitchOf(own.before), pitchOf(own.after)};
    for (int mate = chord.sounds.begin; mate < chord.sounds.end; ++mate) {
        if (mate != sound && !sounds[mate].isGrace())
            around.chordMates.push_back(sounds[mate].pitch + times_[own.chord].shift);
    }
    around.expected = expectedFrameOf(sound);
    around.sameKeyBefore = nearestRepetition(sound, -1);
    around.sameKeyAfter = nearestRepetition(sound, 1);
    if (isPlayed(own.chord - 1))
        around.chordBefore = times_[own.chord - 1].frame;
    if (isPlayed(own.chord + 1))
        around.chordAfter = times_[own.chord + 1].frame;
    if (isPlayed(own.chord - 1) && isPlayed(own.chord + 1)) {
        const double from = chords[own.chord - 1].start;
        around.inTempo =
            std::lerp(around.chordBefore, around.chordAfter,
                      (chord.start - from) / (chords[own.chord + 1].start - from + 1e-6));
    }
    const bool follows = around.pitchBefore != kNone;
    const PitchSet all = chord.pitches | chord.graces;
    around.constants = {
        flag(around.pitchBefore == around.pitch),
        follows ? ramp(around.pitch - around.pitchBefore, 5) : 0,
        flag(!follows || sounds[own.before].start + sounds[own.before].length < own.start - 0.1),
        std::log(static_cast<float>(all.size())),
        ramp((all | chord.held).size() - 1, 3),
        flag(own.pitch == (all | chord.held).highest()),
        flag(own.pitch == all.lowest()),
        flag(own.isGrace() || own.length < 0.07),
        flag(chord.spread),
        flag(times_[own.chord].source == ChordTime::Guessed),
    };
    return around;
}

void NotePlacer::describeFrame(const Surroundings& around, int frame, float* out) const
{
    const auto onset = [&](int pitch) {
        return hearing_->probability(Detection::Onset, frame, pitch);
    };
    const auto sounding = [&](int pitch) {
        return hearing_->probability(Detection::Sounding, frame, pitch);
    };
    const auto logOdds = [&](Detection::Kind kind) {
        return static_cast<float>(hearing_->logOdds(kind, frame, around.pitch) + 32) / 40;
    };
    float matesStart = 0;
    float matesSound = 0;
    for (const int pitch : around.chordMates) {
        matesStart += onset(pitch) / static_cast<float>(count(around.chordMates));
        matesSound += sounding(pitch) / static_cast<float>(count(around.chordMates));
    }
    const double late = frame - around.expected;
    const std::array<float, kContext - std::tuple_size_v<decltype(around.constants)>> values{
        logOdds(Detection::PromptOnset),
        logOdds(Detection::PromptSounding),
        logOdds(Detection::Onset),
        logOdds(Detection::Sounding),
        2 * onset(around.pitch),
        sounding(around.pitch),
        2 * std::max(onset(around.pitch - 1), onset(around.pitch + 1)),
        std::max(sounding(around.pitch - 1), sounding(around.pitch + 1)),
        sounding(around.pitchBefore),
        2 * onset(around.pitchBefore),
        sounding(around.pitchAfter),
        2 * onset(around.pitchAfter),
        2 * matesStart,
        matesSound,
        ramp(late, 20),
        bump(late, 8),
        bump(late, 2),
        ramp(frame - around.chordBefore, 6),
        ramp(frame - around.chordAfter, 6),
        bump(frame - around.inTempo, 4),
        ramp(frame - around.sameKeyBefore, 8),
        ramp(frame - around.sameKeyAfter, 8),
    };
    std::ranges::copy(around.constants, std::ranges::copy(values, out).out);
}

int NotePlacer::describe(int sound, audio::Strip& strip)
{
    const Surroundings around = surroundingsOf(sound);
    const int first = static_cast<int>(std::lround(around.expected)) - kFrames / 2;
    for (int i = 0; i < kFrames; ++i) {
        pictureAt(first + i + kLag).copyInputs(around.pitch - audio::kLowestPitch, strip.inputs(i));
        describeFrame(around, first + i, strip.inputs(i) + audio::Picture::kInputs);
    }
    return first;
}

std::array<float, NotePlacer::kFrames + 1> NotePlacer::probabilitiesOf(const audio::Strip& strip)
{
    std::array<float, kFrames + 1> values{};
    for (int i = 0; i < kFrames; ++i) {
        values[i] = strip.outputs(i)[Here];
        values.back() += strip.outputs(i)[Absent] / kFrames;
    }
    const float top = std::ranges::max(values);
    float sum = 0;
    for (float& value : values)
        sum += value = std::exp(value - top) + 1e-12F;
    for (float& value : values)
        value /= sum;
    return values;
}

/// Takes the mean of the likeliest 100 ms, which is finer than a frame.
NotePlacer::Placement NotePlacer::place(int sound, double earliest, double latest)
{
    constexpr std::array<float, 4> shares{1, 0.98F, 0.92F, 0.55F}; // by distance in frames
    const int first = describe(sound, strip_);
    strip_.run();
    auto probabilities = probabilitiesOf(strip_);
    for (int i = 0; i < kFrames; ++i)
        probabilities[i] *= flag(first + i > earliest - 1 && first + i < latest + 1);
    Placement best{expectedFrameOf(sound), 0};
    for (int centre = 0; centre < kFrames; ++centre) {
        float mass = 0;
        float moment = 0;
        for (int i = std::max(0, centre - 3); i <= std::min(kFrames - 1, centre + 3); ++i) {
            const float weight = probabilities[i] * shares[std::abs(i - centre)];
            mass += weight;
            moment += weight * static_cast<float>(i);
        }
        if (mass > best.confidence)
            best = {first + static_cast<double>(moment / mass), mass};
    }
    best.frame = std::max(earliest, std::min(best.frame, latest));
    return best;
}

} // namespace colla::align
