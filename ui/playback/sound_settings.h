#pragma once

#include "core/audio/playback/programme.h"

#include <QString>

namespace colla::ui {

/// How the user wants to hear things. All but the speed is kept between runs.
struct SoundSettings {
    playback::Mix mix;
    bool hearsSelection = true;
    QByteArray device; ///< empty for the system's default
    QString port;      ///< empty for the synthesiser
    QString soundFont; ///< empty for the default

    static SoundSettings load();
    void save() const;
    /// Empty if there is none.
    Path soundFontPath() const;

    bool operator==(const SoundSettings&) const = default;
};

} // namespace colla::ui
