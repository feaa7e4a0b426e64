#pragma once

#include "core/support/phrase.h"

#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace colla {

/// Something wrong, and where. `file` may be empty; `line` counts from 1, and 0 means none.
struct Problem {
    std::string file;
    int line = 0;
    Phrase cause;

    /// "file:line: cause"
    std::string text() const;
};

/// Input that cannot be used, or a file that cannot be written.
class Error : public std::runtime_error {
public:
    explicit Error(Problem problem);
    explicit Error(Phrase cause);

    const Problem& problem() const { return *problem_; }

private:
    std::shared_ptr<const Problem> problem_;
};

using Warnings = std::vector<Problem>;

/// Where the reader of one file reports to.
class Diagnostics {
public:
    Diagnostics(std::string file, Warnings& warnings);

    const std::string& file() const { return file_; }

    /// After limits::kWarningsPerFile warnings, one more says that the rest are left out.
    void warn(int line, Phrase cause);
    [[noreturn]] void fail(int line, Phrase cause) const;

private:
    std::string file_;
    Warnings* warnings_;
    int count_ = 0;
};

/// Does the work, and puts the file's name into an Error that has none.
auto about(const std::string& file, auto work)
{
    try {
        return work();
    } catch (const Error& error) {
        if (!error.problem().file.empty())
            throw;
        throw Error({file, error.problem().line, error.problem().cause});
    }
}

/// The same for a reader, which gets the file's Diagnostics.
auto located(const std::string& file, Warnings& warnings, auto read)
{
    Diagnostics diagnostics(file, warnings);
    return about(file, [&] { return read(diagnostics); });
}

} // namespace colla
