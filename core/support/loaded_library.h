#pragma once

#include <string>

namespace colla {

/// A shared library that is loaded when it is needed, and stays.
class LoadedLibrary {
public:
    explicit LoadedLibrary(const std::string& file);

    /// Also in the libraries that it needs itself.
    template <class Function>
    void find(Function& function, const char* name)
    {
        function = reinterpret_cast<Function>(addressOf(name));
    }

    /// Whether it is there, with all that has been looked for.
    bool isWhole() const { return isWhole_; }

private:
    void* addressOf(const char* name);

    void* handle_;
    bool isWhole_;
};

} // namespace colla
