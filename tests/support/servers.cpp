#include "tests/support/servers.h"
#include "core/audio/playback/sequencer.h"

#include <QCoreApplication>
#include <RtMidi.h>

namespace colla::testing {
namespace {

constexpr int kPatience = 20'000; ///< ms

void require(bool holds, const char* what, QProcess& process)
{
    if (!holds)
        throw std::runtime_error(what + process.readAllStandardError().toStdString());
}

} // namespace

void ChildProcess::stop()
{
    if (state() == NotRunning)
        return;
    terminate();
    if (!waitForFinished(kPatience))
        kill();
}

SoundServer::SoundServer()
{
    const QByteArray socket = folder_.path("socket").c_str();
    qputenv("PULSE_SERVER", "unix:" + socket);
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"XDG_RUNTIME_DIR", "XDG_CONFIG_HOME", "HOME"})
        environment.insert(name, folder_.path("").c_str());
    server_.setProcessEnvironment(environment);
    const QString microphone = "module-remap-source master=t.monitor source_name=mic "
                               "source_properties=device.description=Mic";
    server_.start("pulseaudio", {"-n", "--exit-idle-time=-1", "--use-pid-file=no", "-L",
                                 "module-null-sink sink_name=t rate=48000", "-L", microphone, "-L",
                                 "module-native-protocol-unix auth-anonymous=1 socket=" +
                                     QString::fromUtf8(socket)});
    require(QTest::qWaitFor([&] { return QFile::exists(QString::fromUtf8(socket)); }, kPatience),
            "pulseaudio has not started: ", server_);

    QObject::connect(&recorder_, &QProcess::readyReadStandardOutput, [this] {
        for (std::array<float, 2> pair{}; recorder_.bytesAvailable() >= qint64{sizeof pair};) {
            recorder_.read(reinterpret_cast<char*>(pair.data()), sizeof pair);
            heard_[0].push_back(pair[0]);
            heard_[1].push_back(pair[1]);
        }
        if (listener)
            listener();
    });
    recorder_.start("parec", {"-d", "t.monitor", "--format=float32ne", "--rate=48000",
                              "--channels=2", "--latency-msec=10"});
    require(QTest::qWaitFor([&] { return !heard_[0].empty(); }, kPatience),
            "parec records nothing: ", recorder_);
}

void SoundServer::stop()
{
    server_.stop();
    recorder_.stop();
}

void SoundServer::play(const Path& file)
{
    player_.start("paplay",
                  {"-d", "t", "--latency-msec=100", QString::fromStdString(file.string())});
    require(player_.waitForStarted(), "paplay has not started: ", player_);
}

MidiServer::MidiServer()
{
    // JACK keeps a few slots for server names, and frees that of a dead server only for its name.
    qputenv("JACK_DEFAULT_SERVER", "colla-" + QCoreApplication::applicationName().toUtf8());
    // Synchronous, so that a busy machine delays messages and drops none.
    server_.start("jackd", {"-r", "-S", "-d", "dummy", "-p", "512"});
    QProcess waiter;
    waiter.start("jack_wait", {"-w", "-t", QString::number(kPatience / 1000)});
    require(waiter.waitForFinished(2 * kPatience) && waiter.exitCode() == 0,
            "jackd has not started: ", server_);
}

MidiKeyboard::MidiKeyboard() : port_(std::make_unique<RtMidiOut>(RtMidi::UNIX_JACK, "keyboard"))
{
    port_->openVirtualPort("out");
}

MidiKeyboard::~MidiKeyboard() = default;

void MidiKeyboard::play(const Performance& performance, Seconds until,
                        const std::function<void(Seconds)>& meanwhile)
{
    QElapsedTimer clock;
    clock.start();
    for (const auto& [time, message] : playback::messagesOf(performance)) {
        if (time >= until)
            break;
        while (static_cast<double>(clock.elapsed()) < time.value * 1000) {
            QTest::qWait(1);
            if (meanwhile)
                meanwhile(Seconds(static_cast<double>(clock.elapsed()) / 1000));
        }
        const std::array bytes{static_cast<unsigned char>(message.kind | message.channel),
                               static_cast<unsigned char>(message.first),
                               static_cast<unsigned char>(message.second)};
        port_->sendMessage(bytes.data(), bytes.size());
    }
    QTest::qWait(300); // for the last messages to arrive
}

} // namespace colla::testing
