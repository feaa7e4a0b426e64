#pragma once

#include "ui/kit/preference_form.h"
#include "ui/playback/transport.h"

#include <QCoreApplication>

namespace colla::ui {

/// The devices and the SoundFont.
class SoundPreferences {
    Q_DECLARE_TR_FUNCTIONS(SoundPreferences)

public:
    static void addTo(PreferenceForm& form, Transport& transport);

private:
    static void addSoundFont(PreferenceForm& form, Transport& transport);
};

} // namespace colla::ui
