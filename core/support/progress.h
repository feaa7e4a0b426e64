#pragma once

#include <exception>
#include <functional>
#include <utility>

namespace colla {

/// Thrown out of long work when its Progress asks to stop.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

/// How long work reports to its caller and is stopped by it.
class Progress {
public:
    /// Gets the share done, 0 to 1, on the working thread, and returns false to cancel.
    using Listener = std::function<bool(double)>;

    Progress() = default;
    explicit Progress(Listener listener) : listener_(std::move(listener)) {}

    void report(double share) const
    {
        if (listener_ && !listener_(begin_ + share * (end_ - begin_)))
            throw Cancelled();
    }

    /// The progress of a stage that takes the work from the share `from` to the share `to`.
    Progress part(double from, double to) const
    {
        Progress stage = *this;
        stage.begin_ = begin_ + from * (end_ - begin_);
        stage.end_ = begin_ + to * (end_ - begin_);
        return stage;
    }

private:
    Listener listener_;
    double begin_ = 0;
    double end_ = 1;
};

} // namespace colla
