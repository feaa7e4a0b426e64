#pragma once

#include "core/model/time.h"
#include "core/support/files.h"

namespace colla {

/// The audio file of a piece, and how its clock runs against that of the MIDI performance.
struct Recording {
    Path path;       ///< empty if there is none
    Seconds offset;  ///< where the performance's time 0 lies in the recording
    double rate = 1; ///< seconds of the recording for each of the performance

    /// The rates that can be set. They cover a recording that runs at 44.1 for 48 kHz.
    static constexpr double kLowestRate = 0.8;
    static constexpr double kHighestRate = 1.25;

    bool exists() const { return !path.empty(); }
    Seconds timeOf(Seconds performed) const { return offset + performed * rate; }
    Seconds performedAt(Seconds time) const { return (time - offset) / rate; }

    bool operator==(const Recording&) const = default;
};

} // namespace colla
