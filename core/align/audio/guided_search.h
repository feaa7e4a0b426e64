#pragma once

#include "core/align/audio/chord_search.h"

namespace colla::align {

/// The way of a search that has been through the whole hearing, if it keeps to the outline or the
/// notes clearly speak for it. Otherwise that of a second search, which the outline guides.
std::vector<Arrival> pathWithin(const Outline& outline, const ChordSearch& free,
                                const ChordTable& table, const audio::Hearing& hearing,
                                const Progress& progress);

} // namespace colla::align
