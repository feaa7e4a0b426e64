#pragma once

#include "core/support/diagnostics.h"
#include "core/support/files.h"
#include "core/support/progress.h"

namespace colla::engraving {

constexpr std::string_view kVerovioVersion = "6.4.1";

/// Verovio is not there, or not in that version.
class NotInstalled : public Error {
public:
    NotInstalled();
};

struct EngraverPython {
    std::string program = "python3";
    std::string modules = {}; ///< a folder that it does not search by itself
};

/// The Python that is to have Verovio. It is that of the environment in the folder COLLA_ENGRAVER,
/// if that is set; else of the first that has it of engraver/ beside the programs' folder and
/// colla/engraver/ among the user's data; else the last resort.
EngraverPython engraverPython();
/// To be called before any other thread starts.
void setLastResort(EngraverPython python);

/// Makes the environment in COLLA_ENGRAVER, or else among the user's data, and fetches Verovio into
/// it with pip, unless that is done. Returns its folder. Throws Error.
Path installEngraver(const Progress& progress = {});

} // namespace colla::engraving
