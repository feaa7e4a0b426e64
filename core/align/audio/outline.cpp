#include "core/align/audio/outline.h"

#include "core/align/audio/settings.h"
#include "core/align/audio/sketch.h"

#include <cmath>
#include <limits>

namespace colla::align {
namespace {

constexpr double kMostPairs = 8e6; ///< of cells: each takes six bytes
constexpr int kRoughFactor = 4;    ///< the key and the tempo are found in cells this much longer
constexpr double kMostTempo = 2.5; ///< over the expected one, or under it
constexpr int kTempoRows = 8;      ///< over which a tempo is measured

constexpr float kDeficitStep = 0.05F;

/// Likeness that is relative to that of the same sound with the rest of the score tells places
/// apart. An absolute one tells keys apart, since in a wrong key the few cells that fit stand out.
Warping::Terms termsFor(double rowSeconds, bool isRelative)
{
    const auto length = static_cast<float>(rowSeconds);
    // The longer the cells, the more two copies of a passage differ by where the cells cut them.
    // That must not pay for a jump.
    const float coarseness = isRelative ? std::max(1.0F, length / kOutline.cell) : 1;
    return {.length = length,
            .unit = kOutline.leastSpread + (isRelative ? 0 : kOutline.usualSpread),
            .isRelative = isRelative,
            .even = kOutline.even,
            .most = kOutline.most,
            .jump = kOutline.jump * coarseness,
            .steps = kOutline.steps};
}

/// The score in cells for one tempo.
struct Layout {
    /// The number of columns for the chord past the last.
    int columnOf(int chord) const
    {
        return chord < count(score->chords())
                   ? static_cast<int>(std::max(0.0, score->chords()[chord].start) / cellSeconds)
                   : static_cast<int>(Sketch::lengthOf(*score) / cellSeconds) + 1;
    }

    std::vector<Leap> inCells(std::vector<Leap> leaps) const
    {
        for (Leap& leap : leaps)
            leap = {columnOf(leap.from), columnOf(leap.to)};
        return leaps;
    }

    const ScoreEvents* score = nullptr;
    double cellSeconds = 1;
};

/// How the recording runs against the score as a whole.
struct Manner {
    int shift = 0;
    double tempo = 1; ///< nominal over performed time
    float worth = -1e9F;
};

/// The usual advance of a path in a row, over that at the expected tempo.
double tempoOf(const std::vector<int>& path)
{
    std::vector<int> advances;
    for (int row = kTempoRows; row < count(path); ++row) {
        if (const int from = path[row - kTempoRows]; from != kNone && path[row] > from)
            advances.push_back(path[row] - from);
    }
    return advances.empty() ? 1
                            : std::clamp(median(advances) / (kTempoRows * Warping::kUsualStep),
                                         1 / kMostTempo, kMostTempo);
}

/// The frames in a cell of the recording, if the score takes that many at its expected tempo.
int cellFramesFor(double heardFrames, double writtenFrames)
{
    const double pairs = heardFrames * writtenFrames * Warping::kUsualStep;
    // Nor may one side alone be too long, however short the other.
    const double least = std::max(std::sqrt(pairs / kMostPairs), writtenFrames / 1e5);
    return static_cast<int>(std::ceil(std::max(kOutline.cell / audio::kFrame.value, least)));
}

/// Tries all keys at the score's tempo, and at the one that fits all of it into the recording.
Manner mannerOf(const ScoreEvents& score, const std::vector<Leap>& leaps, const Sketch& heard,
                double rowSeconds)
{
    const double filling = Sketch::lengthOf(score) / (heard.size() * rowSeconds);
    std::vector<double> tempos{1};
    if (std::abs(std::log(filling)) > std::log(1.6))
        tempos.push_back(std::clamp(filling, 1 / kMostTempo, kMostTempo));
    const std::vector<Cell> rows = heard.contrasts();
    Manner best;
    for (const double tempo : tempos) {
        const Layout layout{&score, rowSeconds * tempo / Warping::kUsualStep};
        const Sketch written(score, layout.cellSeconds);
        for (int shift = -5; shift <= 6; ++shift) {
            const Warping warping(rows, written.merged(1, shift).contrasts(), layout.inCells(leaps),
                                  termsFor(rowSeconds, false));
            if (const float worth = warping.worth() - (shift == 0 ? 0 : kOutline.otherKey);
                worth > best.worth)
                best = {shift, tempo * tempoOf(warping.path()), worth};
        }
    }
    return best;
}

} // namespace

Outline::Outline(const ScoreEvents& score, const std::vector<Leap>& leaps,
                 const audio::Hearing& hearing)
{
    const double nominalFrames = Sketch::lengthOf(score) / audio::kFrame.value;
    frames_ = cellFramesFor(hearing.frames(), nominalFrames);
    Sketch heard(hearing, frames_);
    const Manner manner = mannerOf(score, leaps, heard.merged(kRoughFactor),
                                   kRoughFactor * frames_ * audio::kFrame.value);
    if (const int frames = cellFramesFor(hearing.frames(), nominalFrames / manner.tempo);
        frames != frames_) {
        frames_ = frames;
        heard = Sketch(hearing, frames_);
    }
    const double rowSeconds = frames_ * audio::kFrame.value;
    const Layout layout{&score, rowSeconds * manner.tempo / Warping::kUsualStep};
    const Sketch written = Sketch(score, layout.cellSeconds).merged(1, manner.shift);
    const Warping warping(heard.contrasts(), written.contrasts(), layout.inCells(leaps),
                          termsFor(rowSeconds, true));
    shift_ = manner.shift;
    columns_ = written.size();
    path_ = warping.path();
    deficits_ = warping.deficits(kDeficitStep);
    for (int chord = 0; chord <= count(score.chords()); ++chord)
        columnOfChord_.push_back(std::min(layout.columnOf(chord), columns_ - 1));
    const auto reach =
        static_cast<int>(std::max(kOutline.rivalSeconds / rowSeconds, 3.0) * Warping::kUsualStep);
    for (int row = 0; row < count(path_); ++row)
        margins_.push_back(std::min(leastDeficit(row, {0, path_[row] - reach}),
                                    leastDeficit(row, {path_[row] + reach + 1, columns_})));
}

int Outline::rowOf(int frame) const
{
    return std::clamp(frame / frames_, 0, count(path_) - 1);
}

int Outline::chordAt(int frame) const
{
    const int column = path_[rowOf(frame)];
    return column == kNone
               ? kNone
               : std::clamp(lastUpTo(columnOfChord_, column), 0, count(columnOfChord_) - 2);
}

float Outline::leastDeficit(int row, IndexRange columns) const
{
    const std::uint8_t* deficits = &deficits_[static_cast<std::size_t>(row) * columns_];
    std::uint8_t least = std::numeric_limits<std::uint8_t>::max();
    for (int column = columns.begin; column < columns.end; ++column)
        least = std::min(least, deficits[column]);
    return kDeficitStep * static_cast<float>(least);
}

float Outline::distance(int frame, int chord) const
{
    const int column = path_[rowOf(frame)];
    const int columns =
        std::max({0, columnOfChord_[chord] - column, column - columnOfChord_[chord + 1]});
    const double rowSeconds = frames_ * audio::kFrame.value;
    const double blur = rowSeconds - kOutline.cell;
    return static_cast<float>(std::max(0.0, columns * rowSeconds / Warping::kUsualStep - blur));
}

float Outline::deficit(int frame, int chord) const
{
    const int row = rowOf(frame);
    return path_[row] == kNone
               ? 0
               : leastDeficit(row, {columnOfChord_[chord], columnOfChord_[chord + 1] + 1});
}

float Outline::chanceOfPassage(int frame, int chord) const
{
    const int row = rowOf(frame);
    if (path_[row] == kNone)
        return 1;
    const float margin = deficit(frame, chord) > kOutline.astray ? 0 : margins_[row];
    return 1 / (1 + std::exp(-kOutline.rivalOdds * margin));
}

} // namespace colla::align
