#include "app/cli/commands.h"
#include "app/cli/program.h"
#include "core/engraving/verovio/installation.h"
#include "core/support/limits.h"
#include "python/bindings/calling.h"

#include <cstdio>

namespace colla::python {
namespace {

int runProgram(const std::vector<nb::bytes>& words)
{
    std::vector<const char*> arguments{"colla"};
    for (const nb::bytes& word : words)
        arguments.push_back(word.c_str());
    const nb::gil_scoped_release unlock;
    const int status = cli::runProgram(count(arguments), arguments.data());
    std::fflush(stdout);
    return status;
}

std::string evaluate(const std::vector<nb::bytes>& words)
{
    return released([own = wordsOf(words)](Warnings& warnings, const Progress&) {
        return cli::figuresOf(cli::callOf<cli::EvaluateCall>(own), warnings)
            .dump(-1, ' ', false, Json::error_handler_t::replace);
    });
}

void compare(const std::vector<nb::bytes>& words)
{
    runReleased([own = wordsOf(words)](Warnings& warnings, const Progress& progress) {
        auto call = cli::callOf<cli::CompareCall>(own);
        call.progress = progress;
        cli::run(call, warnings);
    });
}

void bindAll(nb::module_& module)
{
    nb::set_leak_warnings(false);
    translateErrors();
    module.attr("VERSION") = COLLA_VERSION;
    module.attr("MOST_NOTES") = limits::kNotes;
    module.attr("MOST_SECONDS") = limits::kSeconds;
    module.attr("MOST_QUARTERS") = limits::kQuarters;
    module.attr("SAMPLE_RATES") = std::pair(limits::kLowestSampleRate, limits::kHighestSampleRate);
    module.def("run_program", runProgram);
    module.def("evaluate", evaluate);
    module.def("compare", compare);
    module.def("set_engraver", [](const nb::bytes& program, const nb::bytes& modules) {
        engraving::setLastResort({wordOf(program), wordOf(modules)});
    });
    bindNotes(module);
    bindPieces(module);
    bindFollower(module);
}

} // namespace
} // namespace colla::python

NB_MODULE(_core, module) // NOLINT: it is nanobind's code
{
    colla::python::bindAll(module);
}
