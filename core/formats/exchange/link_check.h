#pragma once

#include "core/support/diagnostics.h"

/// A table that links notes by id may count them otherwise than the files that it refers to, and
/// then every link is wrong. The pitches tell.
namespace colla {

struct LinkedPitches {
    int line = 0;
    int written = 0;
    int played = 0;
};

/// The share of the links that join one key, under any one transposition and whatever the octave.
double agreementOf(const std::vector<LinkedPitches>& links);

/// Fails if far more links join different keys than wrong notes can explain, and warns if many do.
void checkPitches(const std::vector<LinkedPitches>& links, Diagnostics& diagnostics);

} // namespace colla
