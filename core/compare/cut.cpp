#include "core/compare/cut.h"

#include "core/audio/wave_bytes.h"
#include "core/compare/clip.h"
#include "core/compare/comparison.h"
#include "core/compare/kinship.h"
#include "core/model/renditions.h"
#include "core/support/folders.h"
#include "core/support/text.h"
#include <algorithm>
#include <fmt/format.h>
#include <optional>
#include <string_view>
#include <vector>

namespace colla::compare {
namespace {

/// Adds the files of one member, none of which may take the place of an input.
class ClipFiles {
public:
    ClipFiles(const Gathering& gathering, OutputFiles& files) : files_(&files)
    {
        inputs_.push_back(gathering.scorePath);
        for (const Gathering::Member& member : gathering.members) {
            inputs_.insert(inputs_.end(), {member.path, Path(member.path).replace_extension(".mid"),
                                           member.piece.recording.path});
            for (const Stem& stem : member.piece.stems)
                inputs_.push_back(stem.path);
        }
    }

    void add(const AlignedPiece& whole, Clip clip, const Path& stem, const CutOptions& options)
    {
        AlignedPiece& piece = clip.piece;
        const Recording& clock = whole.recording;
        const Span<Seconds> heard{clock.timeOf(clip.time.from), clock.timeOf(clip.time.to)};
        makeFoldersFor(stem);
        if (clock.exists()) {
            piece.recording = {{}, {}, clock.rate, {}, clock.isClockKnown};
            for (const Recording::Splice& splice : clock.splices) {
                if (clip.time.contains(splice.performed))
                    piece.recording.splices.push_back(
                        {splice.performed - clip.time.from, splice.shift});
            }
            for (const Stem& own : whole.stems) {
                piece.stems.push_back(
                    {pathOf(stem, fmt::format(".{}.wav", count(piece.stems) + 1)), own.parts});
                files_->add(piece.stems.back().path, audio::waveOf(own.path, heard));
            }
            piece.recording.path =
                piece.stems.empty() ? pathOf(stem, ".wav") : piece.stems.front().path;
            if (piece.stems.empty())
                files_->add(piece.recording.path, audio::waveOf(clock.path, heard));
            piece.metadata.set("audioFileName",
                               decodeText(piece.recording.path.filename().string()));
        } else if (options.synthesize && !piece.placesOnsets()) {
            files_->add(pathOf(stem, ".synthesised.wav"), options.synthesize(piece.performance));
        }
        piece.metadata.set("midiFileName", decodeText(stem.filename().string()) + ".mid");
        files_->add(pathOf(stem, ".mid"), piece, OutputFormat::Midi);
        files_->add(pathOf(stem, ".match"), piece, OutputFormat::Match);
    }

private:
    Path pathOf(Path stem, std::string_view ending) const
    {
        stem += ending;
        if (isFile(stem) && std::ranges::any_of(inputs_, [&](const Path& input) {
                return wouldReplace(input, stem);
            }))
            throw Error(
                {stem.string(), 0, Phrase::tr("a cut would replace it; choose another folder")});
        return std::filesystem::absolute(stem);
    }

    OutputFiles* files_;
    std::vector<Path> inputs_;
};

} // namespace

int cut(const Gathering& gathering, const CutOptions& options, const Path& folder, Guard guard,
        Warnings& warnings, const Progress& progress)
{
    const std::vector<Tracing> tracings = tracingsOf(gathering, warnings, progress.part(0, 0.1));
    OutputFiles files(guard, warnings);
    ClipFiles clips(gathering, files);
    int done = 0;
    for (int index = 0; index < count(tracings); ++index) {
        progress.report(0.1 + 0.9 * index / count(tracings));
        const Gathering::Member& member = gathering.members[index];
        const Tracing& tracing = tracings[index];
        const IndexRange steps =
            stepsThrough(tracing.route, tracing.passes, options.bars, options.pass);
        std::optional<Clip> clip;
        if (!steps.empty())
            clip = Clip::of(member.piece,
                            {std::max(Quarters(), tracing.starts[steps.begin]),
                             std::min(member.piece.score.end(), tracing.starts[steps.end])});
        if (!clip) {
            warnings.push_back(
                {member.path.string(), 0, Phrase::tr("it does not play these bars")});
            continue;
        }
        if (tracing.route[steps.begin] != options.bars.begin ||
            tracing.route[steps.end - 1] != options.bars.end - 1)
            warnings.push_back({member.path.string(), 0,
                                Phrase::tr("it plays only some of these bars in one go")});
        about(member.path.string(),
              [&] { clips.add(member.piece, std::move(*clip), folder / member.name, options); });
        ++done;
    }
    if (done == 0)
        throw Error(Phrase::tr("no performance comes by these bars"));
    files.commit();
    return done;
}

} // namespace colla::compare
