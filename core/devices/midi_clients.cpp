#include "core/devices/midi_clients.h"

#include <fcntl.h>
#include <unistd.h>

#include <mutex>

namespace colla::devices {
namespace {

std::recursive_mutex hushing;

} // namespace

Hush::Hush()
{
    hushing.lock();
    standardError_ = ::fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0);
    if (const int nowhere = ::open("/dev/null", O_WRONLY | O_CLOEXEC); nowhere >= 0) {
        ::dup2(nowhere, STDERR_FILENO);
        ::close(nowhere);
    }
}

Hush::~Hush()
{
    ::dup2(standardError_, STDERR_FILENO);
    ::close(standardError_);
    hushing.unlock();
}

std::vector<std::string> portNamesOf(RtMidi& client)
{
    std::vector<std::string> names(client.getPortCount());
    for (unsigned port = 0; port < names.size(); ++port)
        names[port] = client.getPortName(port);
    return names;
}

} // namespace colla::devices
