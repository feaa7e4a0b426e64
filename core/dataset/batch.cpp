#include "core/dataset/batch.h"

#include "core/align/align_files.h"
#include "core/align/audio/recording_aligner.h"
#include "core/dataset/receipt.h"
#include "core/formats/catalogue.h"
#include "core/hear/hearer.h"
#include "core/support/csv.h"
#include "core/support/folders.h"
#include "core/support/parallel.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <atomic>
#include <chrono>
#include <mutex>
#include <sys/stat.h>

namespace colla::dataset {
namespace {

/// In bytes of MIDI. A recording takes far less time for each of its bytes.
double weightOf(const Entry& entry)
{
    constexpr double least = 2000;
    std::error_code error;
    const auto size = std::filesystem::file_size(entry.mainFile(), error);
    return least + (error ? 0 : static_cast<double>(size) / (entry.performance.empty() ? 20 : 1));
}

/// Without a receipt, the time at which an input was last moved or copied counts too.
bool isOutdated(const Entry& entry, const Path& output, const Path& file)
{
    const std::optional<Receipt> receipt = Receipt::of(output);
    const auto isNewer = [&](const Path& input) {
        std::error_code ignored;
        struct stat own = {};
        struct stat made = {};
        return !input.empty() &&
               (std::filesystem::last_write_time(input, ignored) >
                    std::filesystem::last_write_time(file, ignored) ||
                (!receipt && ::stat(input.c_str(), &own) == 0 && ::stat(file.c_str(), &made) == 0 &&
                 own.st_ctime > made.st_ctime));
    };
    return isNewer(entry.score) || isNewer(entry.mainFile()) ||
           (receipt && receipt->inputs != fingerprintOfInputs(entry));
}

bool mayReplace(const Entry& entry, const Path& output, bool isDocument, Replacing replacing)
{
    const Path file = isFolder(output) ? output / "align.csv" : output;
    if (!isFile(file) || replacing == Replacing::Everything)
        return true;
    if (replacing == Replacing::Nothing ||
        (replacing == Replacing::Outdated && !isOutdated(entry, output, file)))
        return false;
    // Any other format has no `.colla` file to tell.
    return isDocument ? isAutomatic(file) : file != entry.alignment && !holdsCorrections(file);
}

void recall(const Entry& entry, Outcome& outcome)
{
    const std::optional<Receipt> receipt = Receipt::of(outcome.output);
    if (!receipt)
        return;
    outcome.earlierWarnings = receipt->warnings;
    outcome.earlierVerdict = receipt->verdict;
    outcome.earlierReasons = receipt->reasons;
    if (receipt->inputs != fingerprintOfInputs(entry))
        outcome.problems.push_back({outcome.output.string(), 0,
                                    Phrase::tr("its score or performance has changed since it was "
                                               "aligned, and it is kept as it is")});
}

bool isInput(const Entry& entry, const Path& output)
{
    std::error_code ignored;
    return std::ranges::any_of(
        std::array{entry.score, entry.performance, entry.recording},
        [&](const Path& input) { return std::filesystem::equivalent(input, output, ignored); });
}

/// Formats that are in the recording's time need its clock.
void write(const Entry& entry, AlignedPiece& piece, OutputFormat format, Guard guard,
           Outcome& outcome, const Progress& progress)
{
    if (isInput(entry, outcome.output))
        throw Error({outcome.output.string(), 0,
                     Phrase::tr("it is one of the dataset's files and is not overwritten")});
    const bool hasOwnTime =
        describe(format).holds(Format::Links) && !describe(format).holds(Format::Onsets);
    if (!piece.recording.exists() && isFile(entry.recording) && !hasOwnTime)
        setRecording(piece,
                     synchronise(piece.performance, entry.recording, outcome.problems, progress));
    makeFoldersFor(outcome.output);
    OutputFiles files(guard, outcome.problems);
    files.add(outcome.output, piece, format);
    files.commit();
    outcome.details = Details::of(piece);
}

} // namespace

std::string Outcome::verdict() const
{
    return details && details->grade ? PieceVerdict::nameOf(*details->grade) : earlierVerdict;
}

std::string Outcome::reasons() const
{
    return details && details->grade ? joined(details->reasons, "; ") : earlierReasons;
}

void forEachEntry(const Dataset& dataset, const std::vector<int>& entries, int jobs,
                  const Task& task, const std::function<void(Outcome, double)>& listener,
                  const Progress& progress)
{
    std::vector<double> weights(entries.size());
    std::ranges::transform(entries, weights.begin(),
                           [&](int index) { return weightOf(dataset.entries[index]); });
    const double total = std::reduce(weights.begin(), weights.end());
    // The longest first, so that no thread is left alone with one at the end.
    const std::vector<int> order =
        orderBy(count(entries), [&](int index) { return -weights[index]; });
    std::atomic<int> next = 0;
    std::mutex mutex;
    double done = 0;
    inParallel(
        jobs,
        [&](int, const Progress& own) {
            const OnOneThread alone;
            for (int index = next++; index < count(order); index = next++) {
                own.report(0);
                const auto start = std::chrono::steady_clock::now();
                Outcome outcome{entries[order[index]]};
                const Entry& entry = dataset.entries[outcome.entry];
                const auto fail = [&](Problem problem) {
                    problem.file = problem.file.empty() ? entry.mainFile().string() : problem.file;
                    outcome.status = Outcome::Failed;
                    outcome.problems.push_back(std::move(problem));
                };
                try {
                    task(entry, outcome, own);
                } catch (const Error& error) {
                    fail(error.problem());
                } catch (const std::bad_alloc&) {
                    fail({{}, 0, Phrase::tr("there is not enough memory for it")});
                }
                outcome.seconds =
                    std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
                const std::scoped_lock lock(mutex);
                done += weights[order[index]];
                listener(std::move(outcome), done / total);
            }
        },
        progress);
}

void alignEntry(const Entry& entry, const Path& output, std::optional<OutputFormat> format,
                Replacing replacing, Outcome& outcome, const Progress& progress, Seconds tolerance)
{
    const OutputFormat own =
        entry.isRecordingOnly() ? OutputFormat::MirexReference : OutputFormat::Match;
    const bool isDocument = format.value_or(own) == own || format == OutputFormat::Match ||
                            format == OutputFormat::Match3;
    outcome.output = output;
    outcome.status = Outcome::Skipped;
    if (!mayReplace(entry, output, isDocument, replacing)) {
        recall(entry, outcome);
        return;
    }
    Receipt receipt{fingerprintOfInputs(entry), {}};
    AlignedPiece piece = align(entry, outcome.problems, progress);
    if (piece.placesOnsets()) {
        piece.placing.tolerance = tolerance;
        piece.alignment.rateOnsets(tolerance);
    }
    if (gainsByHearing(piece, format.value_or(own)))
        piece = hearPerformance(piece, progress.part(0.4, 1));
    if (!mayReplace(entry, output, isDocument, replacing)) // someone has saved it meanwhile
        return;
    write(entry, piece, format.value_or(own),
          replacing == Replacing::Everything ? Guard::None : Guard::Refuse, outcome, progress);
    std::ranges::transform(outcome.problems, std::back_inserter(receipt.warnings), &Problem::text);
    receipt.verdict = outcome.verdict();
    receipt.reasons = outcome.reasons();
    receipt.save(output);
    outcome.status = Outcome::Written;
}

void exportEntry(const Workspace& workspace, const Entry& entry, const Path& folder,
                 OutputFormat format, Outcome& outcome)
{
    const Path source = workspace.alignmentOf(entry);
    outcome.output = folder / (entry.key + std::string(endingOf(format)));
    if (source.empty()) {
        outcome.status = Outcome::Skipped;
        return;
    }
    std::error_code ignored;
    if (std::filesystem::equivalent(source, outcome.output, ignored) ||
        std::filesystem::equivalent(entry.alignment, outcome.output, ignored))
        throw Error({outcome.output.string(), 0,
                     Phrase::tr("it is one of the dataset's files and is not overwritten")});
    AlignedPiece piece = load(entry, source, outcome.problems);
    // An earlier export of the same corrections is no loss.
    const bool isSame =
        isFile(outcome.output) && readFile(outcome.output) == serialize(piece, format);
    write(entry, piece, format, isSame ? Guard::None : Guard::Refuse, outcome, {});
}

std::string summaryHeader()
{
    return "name,status,output,score_notes,performed_notes,matches,deletions,ornaments,insertions,"
           "doubts,seconds,message,verdict,reasons\n";
}

std::string summaryRow(const Dataset& dataset, const Outcome& outcome)
{
    constexpr std::array statuses{"aligned", "skipped", "failed"};
    std::vector<std::string> cells{
        inertText(decodeText(dataset.entries[outcome.entry].key)), statuses[outcome.status],
        outcome.status == Outcome::Failed ? "" : inertText(decodeText(outcome.output.string()))};
    if (const std::optional<Details>& own = outcome.details) {
        for (const int number :
             {own->scoreNotes, own->playedNotes, own->counts.linked, own->counts.omitted,
              own->counts.ornament, own->counts.extra, own->doubts})
            cells.push_back(std::to_string(number));
    }
    cells.resize(10);
    cells.push_back(fmt::format("{:.3f}", outcome.seconds));
    // The cause of a failure comes first.
    std::vector<std::string> messages = outcome.earlierWarnings;
    std::ranges::transform(outcome.problems, std::back_inserter(messages), &Problem::text);
    if (outcome.status == Outcome::Failed)
        std::ranges::rotate(messages, messages.end() - 1);
    constexpr int mostMessages = 10;
    messages.resize(std::min(count(messages), mostMessages));
    cells.push_back(inertText(decodeText(fmt::format("{}", fmt::join(messages, " | ")))));
    cells.push_back(outcome.verdict());
    cells.push_back(inertText(decodeText(outcome.reasons())));
    return csvLine(cells);
}

} // namespace colla::dataset
