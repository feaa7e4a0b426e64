#include "python/bindings/calling.h"

#include "app/cli/commands.h"
#include <algorithm>
#include <chrono>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <thread>
#include <vector>

namespace colla::python {

namespace {

nb::object fromErrors(const char* name)
{
    return nb::module_::import_("colla._errors").attr(name);
}

/// Asks Python for signals, but not so often that its other threads would notice.
Progress interruptible(std::exception_ptr& interruption)
{
    using Clock = std::chrono::steady_clock;
    constexpr std::chrono::milliseconds interval(50);
    const auto next = std::make_shared<Clock::time_point>(Clock::now() + interval);
    return Progress([&interruption, next, interval, own = std::this_thread::get_id()](double) {
        if (std::this_thread::get_id() != own)
            return true;
        if (!interruption && Clock::now() >= *next) {
            const nb::gil_scoped_acquire lock;
            if (PyErr_CheckSignals() != 0)
                interruption = std::make_exception_ptr(nb::python_error());
            *next = Clock::now() + interval;
        }
        return !interruption;
    });
}

} // namespace

std::string wordOf(const nb::bytes& bytes)
{
    std::string word(bytes.c_str(), bytes.size());
    if (word.find('\0') != std::string::npos)
        throw cli::WrongCall("a name or an option has a null character in it");
    return word;
}

std::vector<std::string> wordsOf(const std::vector<nb::bytes>& all)
{
    std::vector<std::string> words(all.size());
    std::ranges::transform(all, words.begin(), wordOf);
    return words;
}

nb::bytes bytesOf(std::string_view text)
{
    return nb::bytes(text.data(), text.size());
}

nb::str textOf(std::string_view text)
{
    return nb::str(bytesOf(text).attr("decode")("utf-8", "replace"));
}

void runReleased(const std::function<void(Warnings&, const Progress&)>& work)
{
    Warnings warnings;
    std::exception_ptr interruption;
    std::exception_ptr failure;
    try {
        const nb::gil_scoped_release unlock;
        work(warnings, interruptible(interruption));
    } catch (...) {
        failure = std::current_exception();
    }
    if (interruption)
        std::rethrow_exception(interruption);
    for (const Problem& warning : warnings)
        fromErrors("warn")(textOf(warning.text()));
    if (failure)
        std::rethrow_exception(failure);
}

void translateErrors()
{
    nb::register_exception_translator([](const std::exception_ptr& thrown, void*) {
        const auto raise = [](std::string_view text) {
            PyErr_SetObject(fromErrors("Error").ptr(), textOf(text).ptr());
        };
        try {
            std::rethrow_exception(thrown);
        } catch (const Error& error) {
            raise(error.problem().text());
        } catch (const cli::WrongCall& error) {
            raise(error.what());
        }
    });
}

} // namespace colla::python
