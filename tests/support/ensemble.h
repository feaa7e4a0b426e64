#pragma once

#include <string>

namespace colla::testing {

/// A kern score of 16 bars for flute, oboe and bass clarinet. In every other bar two of them play
/// in unison, and in every eighth all three.
std::string trio();

} // namespace colla::testing
