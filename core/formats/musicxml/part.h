#pragma once

#include "core/formats/xml.h"
#include "core/model/score.h"

#include <vector>

namespace colla::musicxml {

/// Something whose position still counts from the start of its bar.
template <class Item>
struct InBar {
    int bar = 0;
    Item item;
};

struct WrittenNote {
    ScoreNote note;
    bool tieStart = false;
    bool tieStop = false;
    pugi::xml_node node;
};

/// What one part holds, before the bars of all parts are laid end to end.
struct Part {
    std::vector<InBar<WrittenNote>> notes; ///< in file order
    std::vector<InBar<Metre>> metres;
    std::vector<InBar<Key>> keys; ///< as they sound
    std::vector<InBar<Tempo>> tempos;
    std::vector<Quarters> barLengths; ///< as far as the music reaches in each
    int staves = 1;
};

Part readPart(const XmlFile& file, const std::vector<pugi::xml_node>& measures);

} // namespace colla::musicxml
