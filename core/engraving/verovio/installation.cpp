#include "core/engraving/verovio/installation.h"

#include "core/support/child_process.h"
#include "core/support/text.h"

#include "core/support/system.h"
#include <algorithm>
#include <cstdlib>
#include <utility>

namespace colla::engraving {
namespace {

EngraverPython& lastResort()
{
    static EngraverPython python;
    return python;
}

Path folderIn(const char* variable)
{
    const char* value = std::getenv(variable);
    return value == nullptr ? "" : value;
}

Path usersEnvironment()
{
    if (Path given = folderIn("COLLA_ENGRAVER"); !given.empty())
        return given;
    const Path data = folderIn("XDG_DATA_HOME");
    return (data.is_absolute() ? data : folderIn("HOME") / ".local/share") / "colla/engraver";
}

bool hasVerovio(const Path& environment)
{
    const std::string record =
        std::string("site-packages/verovio-").append(kVerovioVersion).append(".dist-info/RECORD");
    std::error_code ignored;
    const auto has = [&](const Path& file) { return std::filesystem::exists(file, ignored); };
    return has(environment / "bin/python") &&
           std::ranges::any_of(std::filesystem::directory_iterator(environment / "lib", ignored),
                               [&](const Path& python) { return has(python / record); });
}

void runToEnd(std::vector<std::string> words, const Path& folder, const Progress& progress)
{
    ChildProcess program(std::move(words), ChildProcess::Errors::WithOutput);
    std::string output;
    while (program.receive(output, [&] { progress.report(0); })) {
    }
    if (program.finish())
        return;
    constexpr std::size_t mostQuoted = 600;
    const std::size_t from =
        output.size() < mostQuoted ? 0 : output.find('\n', output.size() - mostQuoted) + 1;
    throw Error({folder.string(), 0,
                 Phrase::tr("the engraver cannot be installed. That takes Python's module venv, "
                            "and a connection to PyPI.\n%1")
                     .arg(trimmed(decodeText(output.substr(from))))});
}

} // namespace

NotInstalled::NotInstalled()
    : Error(Phrase::tr(
                "notation needs the engraver Verovio %1, which “colla engrave --setup” installs")
                .arg(kVerovioVersion))
{
}

void setLastResort(EngraverPython python)
{
    lastResort() = std::move(python);
}

EngraverPython engraverPython()
{
    if (const Path given = folderIn("COLLA_ENGRAVER"); !given.empty())
        return {given / "bin/python"};
    for (const Path& folder :
         {Path(programFile()).parent_path().parent_path() / "engraver", usersEnvironment()}) {
        if (folder.is_absolute() && hasVerovio(folder))
            return {folder / "bin/python"};
    }
    return lastResort();
}

Path installEngraver(const Progress& progress)
{
    Path folder = std::filesystem::absolute(usersEnvironment());
    if (hasVerovio(folder))
        return folder;
    runToEnd({lastResort().program, "-I", "-m", "venv", folder}, folder, progress);
    runToEnd({folder / "bin/python", "-I", "-m", "pip", "install", "--quiet", "--no-input",
              "--disable-pip-version-check",
              "--only-binary=:all:", std::string("verovio==").append(kVerovioVersion)},
             folder, progress.part(0.5, 1));
    return folder;
}

} // namespace colla::engraving
