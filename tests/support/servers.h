#pragma once

#include "tests/support/testing.h"

#include <QProcess>
#include <array>

/// Real sound and MIDI servers without hardware, private to one test program.
class RtMidiOut;

namespace colla::testing {

/// A process that ends with the object.
class ChildProcess : public QProcess {
public:
    ChildProcess() = default;
    ~ChildProcess() override { stop(); }
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;

    void stop();
};

/// PulseAudio with one output, whose sound is recorded and comes back through the microphone "Mic".
/// Qt finds it through the environment.
class SoundServer {
public:
    static constexpr int kRate = 48'000;

    /// Throws if it does not start.
    SoundServer();
    ~SoundServer() { recorder_.disconnect(); } // it reads on while it is stopped

    void stop();

    /// Starts to play a file.
    void play(const Path& file);
    bool isPlaying() const { return player_.state() != QProcess::NotRunning; }
    /// The left and the right channel of what has sounded since the last clear(), as far as the
    /// event loop has run.
    const std::vector<float>& heard(int channel) const { return heard_[channel]; }
    void clear() { heard_ = {}; }

    /// Is called whenever more has been heard.
    std::function<void()> listener;

private:
    Scratch folder_;
    ChildProcess server_;
    ChildProcess recorder_;
    ChildProcess player_;
    std::array<std::vector<float>, 2> heard_;
};

/// JACK with its dummy driver. RtMidi finds it through the environment.
class MidiServer {
public:
    /// Throws if it does not start.
    MidiServer();

    void stop() { server_.stop(); }

private:
    ChildProcess server_;
};

/// The JACK port "keyboard:out", for as long as the object lives.
class MidiKeyboard {
public:
    MidiKeyboard();
    ~MidiKeyboard();
    MidiKeyboard(const MidiKeyboard&) = delete;
    MidiKeyboard& operator=(const MidiKeyboard&) = delete;

    /// In real time, while the event loop runs. `meanwhile` gets the time again and again.
    void play(const Performance& performance, Seconds until,
              const std::function<void(Seconds)>& meanwhile = {});

private:
    std::unique_ptr<RtMidiOut> port_;
};

} // namespace colla::testing
