#include "core/support/child_process.h"

#include "core/support/diagnostics.h"

#include "core/support/system.h"
#include <algorithm>
#include <array>
#include <csignal>
#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <system_error>
#include <unistd.h>
#include <utility>

namespace colla {

ChildProcess::ChildProcess(std::vector<std::string> words, Errors errors)
{
    // A socket, since writing to the pipe of a program that has crashed would end this one too.
    std::array<int, 2> ends{};
    int fault = openSocketPair(ends);
    if (fault == 0) {
        posix_spawn_file_actions_t actions;
        ::posix_spawn_file_actions_init(&actions);
        ::posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
        ::posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
        if (errors == Errors::WithOutput)
            ::posix_spawn_file_actions_adddup2(&actions, ends[1], STDERR_FILENO);
        else
            ::posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
        std::vector<char*> arguments(words.size() + 1);
        std::ranges::transform(words, arguments.begin(),
                               [](std::string& word) { return word.data(); });
        fault =
            ::posix_spawnp(&id_, arguments[0], &actions, nullptr, arguments.data(), environment());
        ::posix_spawn_file_actions_destroy(&actions);
        ::close(ends[1]);
        if (fault != 0)
            ::close(ends[0]);
    }
    if (fault != 0)
        throw Error(
            {words.front(), 0,
             Phrase::tr("it cannot be started: %1").arg(std::generic_category().message(fault))});
    socket_ = ends[0];
}

ChildProcess::~ChildProcess()
{
    if (id_ != 0) {
        ::kill(id_, SIGKILL);
        finish();
    }
    ::close(socket_);
}

void ChildProcess::await(short event, const Patience& patience) const
{
    constexpr int milliseconds = 10;
    pollfd wish{socket_, event, 0};
    do
        patience();
    while (::poll(&wish, 1, milliseconds) <= 0);
}

bool ChildProcess::send(std::string_view bytes, const Patience& patience) const
{
    while (!bytes.empty()) {
        await(POLLOUT, patience);
        const ssize_t sent = ::send(socket_, bytes.data(), bytes.size(), quietSending());
        if (sent < 0 && errno != EAGAIN && errno != EINTR)
            return false;
        bytes.remove_prefix(std::max<ssize_t>(0, sent));
    }
    return true;
}

bool ChildProcess::receive(std::string& bytes, const Patience& patience) const
{
    await(POLLIN, patience);
    std::vector<char> block(1 << 16);
    const ssize_t size = ::recv(socket_, block.data(), block.size(), MSG_DONTWAIT);
    bytes.append(block.data(), std::max<ssize_t>(0, size));
    return size > 0 || (size < 0 && (errno == EAGAIN || errno == EINTR));
}

bool ChildProcess::finish()
{
    int status = 1;
    while (::waitpid(id_, &status, 0) < 0 && errno == EINTR) {
    }
    id_ = 0;
    return status == 0;
}

} // namespace colla
