#include "core/support/diagnostics.h"

#include "core/support/limits.h"

#include <utility>

namespace colla {

std::string Problem::text() const
{
    std::string place = file;
    if (line > 0)
        place.append(":").append(std::to_string(line));
    return place.empty() ? cause.text() : place + ": " + cause.text();
}

Error::Error(Problem problem)
    : std::runtime_error(problem.text()), problem_(std::make_shared<Problem>(std::move(problem)))
{
}

Error::Error(Phrase cause) : Error(Problem{{}, 0, std::move(cause)}) {}

Diagnostics::Diagnostics(std::string file, Warnings& warnings)
    : file_(std::move(file)), warnings_(&warnings)
{
}

void Diagnostics::warn(int line, Phrase cause)
{
    if (count_ < limits::kWarningsPerFile)
        warnings_->push_back({file_, line, std::move(cause)});
    else if (count_ == limits::kWarningsPerFile)
        warnings_->push_back({file_, 0, Phrase::tr("further warnings are not listed")});
    ++count_;
}

void Diagnostics::fail(int line, Phrase cause) const
{
    throw Error(Problem{file_, line, std::move(cause)});
}

} // namespace colla
