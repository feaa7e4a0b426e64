#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace colla {

/// Another program, with its standard input and output led here. It is killed when this goes.
class ChildProcess {
public:
    /// Is called several times a second while the program is waited for, and may throw.
    using Patience = std::function<void()>;

    enum class Errors : std::uint8_t { Dropped, WithOutput };

    /// The first word is looked up in PATH. Throws Error if it cannot be started.
    ChildProcess(std::vector<std::string> words, Errors errors);
    ~ChildProcess();
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;

    /// False if the program has ended.
    bool send(std::string_view bytes, const Patience& patience) const;
    /// Appends what comes next. False if nothing more will.
    bool receive(std::string& bytes, const Patience& patience) const;
    /// Waits for its end, and says whether it has succeeded.
    bool finish();

private:
    void await(short event, const Patience& patience) const;

    int socket_ = -1;
    int id_ = 0;
};

} // namespace colla
