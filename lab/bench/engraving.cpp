// colla-bench-engraving [--line] FILE...: how many notes of each score are found in its engraving,
// in systems or as the editor's line.

#include "lab/material/engraved.h"

#include <fmt/format.h>

#include <chrono>

using namespace colla;

int main(int argc, char** argv)
{
    std::vector<std::string> files(argv + 1, argv + argc);
    const lab::Layout layout =
        std::erase(files, "--line") > 0 ? lab::Layout::Line : lab::Layout::Systems;
    engraving::Worker worker;
    int status = 0;
    fmt::print("notes\tengraved\tshown\tfrom\tseconds\tfile\n");
    for (const std::string& file : files) {
        try {
            const auto start = std::chrono::steady_clock::now();
            const lab::Census census = lab::engravedNotesOf(file, layout, worker);
            const double notes = std::max(1, census.notes);
            fmt::print(
                "{}\t{:.4f}\t{:.4f}\t{}\t{:.2f}\t{}\n", census.notes, census.engraved / notes,
                census.shown / notes, census.isTranscribed ? "notes" : "source",
                std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(),
                file);
            for (const Problem& warning : census.warnings)
                fmt::print(stderr, "{}: {}\n", file, warning.cause.text());
        } catch (const std::exception& error) {
            fmt::print(stderr, "{}: {}\n", file, error.what());
            status = 1;
        }
        std::fflush(stdout);
    }
    return status;
}
