#pragma once

#include <bit>
#include <cstdint>

// The loader picks the widest version of a function that the processor has. Highway would do the
// same, but spends 4 ms of each run calibrating its timer. Clang 19 fails to link such functions.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__SANITIZE_THREAD__) &&                  \
    !defined(__clang__)
#define COLLA_FOR_EACH_SIMD __attribute__((target_clones("avx2", "default")))
#else
#define COLLA_FOR_EACH_SIMD
#endif

namespace colla {

/// The natural logarithm of a positive number, to within 0.001. Loops over it vectorise.
inline float roughLog(float value)
{
    const auto bits = std::bit_cast<std::int32_t>(value);
    const float rest = std::bit_cast<float>((bits & 0x007fffff) | 0x3f800000) - 1;
    const auto octaves = static_cast<float>((bits >> 23) - 127);
    return 0.693147F * octaves + rest * (0.98623F + rest * (-0.40757F + rest * 0.11449F));
}

} // namespace colla
