#pragma once

#include <string>
#include <vector>

namespace colla::cli {

/// All of `colla`. Returns its exit status.
int runProgram(int argc, const char* const* argv);

/// From the words after a command's name, for those that the Python package shares. Throws
/// WrongCall.
template <class Call>
Call callOf(std::vector<std::string> words);

} // namespace colla::cli
