#pragma once

#include <RtMidi.h>

#include <memory>
#include <string>
#include <vector>

namespace colla::devices {

/// Keeps ALSA, JACK and RtMidi from printing that they are not there.
class Hush {
public:
    Hush();
    ~Hush();
    Hush(const Hush&) = delete;
    Hush& operator=(const Hush&) = delete;

private:
    int standardError_;
};

/// An RtMidiIn or RtMidiOut for each MIDI system that is running.
template <class Client>
std::vector<std::unique_ptr<Client>> midiClients()
{
    const Hush hush;
    std::vector<RtMidi::Api> systems;
    RtMidi::getCompiledApi(systems);
    std::vector<std::unique_ptr<Client>> found;
    for (const RtMidi::Api system : systems) {
        try {
            auto client = std::make_unique<Client>(system, "Colla");
            // Without its server JACK only warns, and does so again at each call.
            static thread_local bool hasFailed = false;
            hasFailed = false;
            client->setErrorCallback(
                [](RtMidiError::Type, const std::string&, void*) { hasFailed = true; });
            client->getPortCount();
            if (!hasFailed)
                found.push_back(std::move(client));
        } catch (const RtMidiError&) {
            continue;
        }
    }
    return found;
}

std::vector<std::string> portNamesOf(RtMidi& client);

} // namespace colla::devices
