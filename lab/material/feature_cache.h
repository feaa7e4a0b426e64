#pragma once

#include "core/support/files.h"

#include <cstring>
#include <functional>
#include <span>
#include <vector>

namespace colla {

/// A folder of features that take long to compute. They are kept under a fingerprint of what the
/// present code computes for a probe, so those of other code are never read.
class FeatureCache {
public:
    /// `probe` are the features of some fixed input, made in the same way as all others.
    template <class Feature>
    FeatureCache(const Path& folder, const std::vector<Feature>& probe)
        : folder_(folder / fingerprint(bytesOf(probe)))
    {
        std::filesystem::create_directories(folder_);
    }

    bool has(const std::string& name) const { return std::filesystem::exists(folder_ / name); }

    /// Calls `make` only if they are not there.
    template <class Feature>
    std::vector<Feature> get(const std::string& name,
                             const std::function<std::vector<Feature>()>& make) const
    {
        if (!has(name)) {
            std::vector<Feature> features = make();
            writeFile(folder_ / name, bytesOf(features));
            return features;
        }
        const std::string bytes = readFile(folder_ / name);
        std::vector<Feature> features(bytes.size() / sizeof(Feature));
        std::memcpy(features.data(), bytes.data(), std::span(features).size_bytes());
        return features;
    }

private:
    template <class Feature>
    static std::string_view bytesOf(const std::vector<Feature>& features)
    {
        static_assert(std::is_trivially_copyable_v<Feature>);
        return {reinterpret_cast<const char*>(features.data()), std::span(features).size_bytes()};
    }

    Path folder_;
};

} // namespace colla
