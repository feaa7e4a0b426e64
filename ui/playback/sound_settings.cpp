#include "ui/playback/sound_settings.h"

#include "core/audio/playback/synthesizer.h"
#include "ui/kit/text.h"
#include <QSettings>

namespace colla::ui {
namespace {

/// Calls `visit` with the key and the member of each setting.
void forEachSetting(auto& settings, auto visit)
{
    constexpr std::array<const char*, playback::kSources> sources{"recording", "performance",
                                                                  "score", "clicks"};
    for (int i = 0; i < playback::kSources; ++i) {
        visit(QStringLiteral("sound/%1On").arg(sources[i]), settings.mix.channels[i].isOn);
        visit(QStringLiteral("sound/%1Level").arg(sources[i]), settings.mix.channels[i].level);
    }
    visit("sound/clicksOnBeats", settings.mix.clicksOnBeats);
    visit("sound/splitsEars", settings.mix.splitsEars);
    visit("sound/hearsSelection", settings.hearsSelection);
    visit("sound/device", settings.device);
    visit("sound/port", settings.port);
    visit("sound/soundFont", settings.soundFont);
}

} // namespace

SoundSettings SoundSettings::load()
{
    SoundSettings settings;
    const QSettings stored;
    forEachSetting(settings, [&]<class Value>(const QString& key, Value& value) {
        value = stored.value(key, value).template value<Value>();
    });
    return settings;
}

Path SoundSettings::soundFontPath() const
{
    return soundFont.isEmpty() ? playback::defaultSoundFont() : toPath(soundFont);
}

void SoundSettings::save() const
{
    QSettings stored;
    forEachSetting(*this, [&]<class Value>(const QString& key, const Value& value) {
        if constexpr (std::is_same_v<Value, float>)
            stored.setValue(key, double{value}); // which is stored as text
        else
            stored.setValue(key, value);
    });
}

} // namespace colla::ui
