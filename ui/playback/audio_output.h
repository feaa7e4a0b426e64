#pragma once

#include "core/audio/playback/engine.h"
#include "ui/playback/midi_port.h"

#include <QElapsedTimer>
#include <QObject>

class QAudioDevice;
class QAudioSink;
class QIODevice;
class QTimer;

namespace colla::ui {

/// Feeds an audio device from the engine, and tells what is being heard by the device's clock. It
/// lives on a thread of its own, so that a busy window causes no gap. Only heard() may be called
/// from another.
class AudioOutput : public QObject {
    Q_OBJECT

public:
    static constexpr int kRate = 48'000;

    struct Heard {
        playback::Cue cue;
        QElapsedTimer since;
    };

    /// With a short one a change is heard sooner, and a busy machine may leave a gap.
    enum class Buffer : std::uint8_t { Safe, Short };
    static constexpr int kShortMicroseconds = 24'000;

    explicit AudioOutput(playback::Stream& engine, Buffer buffer = Buffer::Safe);

    /// The device with that id, or else the system's default. It is null if there is none.
    static QAudioDevice deviceOf(const QByteArray& id);

    /// Does nothing if it is open. With a null device a timer stands in, for a MIDI port alone.
    /// The device is let go when nothing has played for a few seconds.
    void open(const QAudioDevice& device);
    void close();

    /// What is still on its way of earlier takes is not sent to the port.
    void startTake(int take);

    /// An empty name closes the port.
    void setPort(const QString& name);

    Heard heard() const;

signals:
    void deviceFailed();
    void portFailed(const QString& cause);

private:
    std::int64_t samplesHeard();
    void push();
    void tick();

    playback::Stream* engine_;
    Buffer buffer_;
    QIODevice* pushed_ = nullptr; ///< the sink's own, with a short buffer
    QIODevice* feed_;
    QAudioSink* sink_ = nullptr;
    QTimer* timer_;
    std::optional<MidiPort> port_;
    int take_ = 0;
    std::int64_t firstSample_ = 0; ///< of the engine's, when the device was opened
    std::int64_t lastPulled_ = 0;
    QElapsedTimer sinceOpen_;
    QElapsedTimer sincePull_;
    QElapsedTimer sinceUse_;

    mutable std::mutex mutex_;
    Heard heard_;
};

} // namespace colla::ui
