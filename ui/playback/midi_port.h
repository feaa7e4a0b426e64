#pragma once

#include "core/audio/playback/message.h"

#include <QStringList>
#include <chrono>
#include <memory>
#include <set>

class RtMidiOut;

namespace colla::ui {

/// A MIDI output port of any system that RtMidi knows. It leaves no key or pedal down.
class MidiPort {
public:
    /// Empty if no MIDI system is running.
    static QStringList names();
    /// What a port that was once called so is called now; the same name if it is not there.
    static QString presentName(const QString& name);

    /// Throws Error if there is no such port.
    explicit MidiPort(const QString& name);
    ~MidiPort();
    MidiPort(const MidiPort&) = delete;
    MidiPort& operator=(const MidiPort&) = delete;

    const QString& name() const { return name_; }
    /// Whether it has been opened only a moment ago.
    bool isNew() const;

    void send(const playback::Message& message);

    /// Releases the keys and pedals that are down.
    void release();

private:
    QString name_;
    std::chrono::steady_clock::time_point opened_ = std::chrono::steady_clock::now();
    std::unique_ptr<RtMidiOut> port_;
    std::set<std::pair<int, int>> keys_;   ///< by channel and pitch
    std::set<std::pair<int, int>> pedals_; ///< by channel and controller
    std::chrono::steady_clock::time_point lastSent_;
};

} // namespace colla::ui
