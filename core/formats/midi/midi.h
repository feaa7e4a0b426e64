#pragma once

#include "core/model/performance.h"
#include "core/model/score.h"
#include "core/support/diagnostics.h"

#include <string>
#include <string_view>

namespace colla {

/// A file with one tempo keeps its ticks; one with more is put on a clock of 1920 ticks a second.
Performance readMidiPerformance(std::string_view bytes, Diagnostics& diagnostics);

/// Without the drums. Each track and channel is a staff.
Score readMidiScore(std::string_view bytes, Diagnostics& diagnostics);

/// With the performance's own ticks, where a MIDI header can hold its clock.
std::string writeMidi(const Performance& performance);

/// The score's MIDI form: each note starts at its Score::midiTime().
std::string writeMidi(const Score& score);

} // namespace colla
