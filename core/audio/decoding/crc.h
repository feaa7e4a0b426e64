#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace colla::audio {

/// The checksums of Ogg and FLAC: highest bit first, and eight bytes at a step. A polynomial of
/// fewer than 32 bits stands in the high ones.
class Crc {
public:
    explicit constexpr Crc(std::uint32_t polynomial)
    {
        for (std::uint32_t byte = 0; byte < 256; ++byte) {
            std::uint32_t value = byte << 24U;
            for (auto& table : tables_) {
                for (int bit = 0; bit < 8; ++bit)
                    value = value << 1U ^ ((value >> 31U) != 0 ? polynomial : 0);
                table[byte] = value;
            }
        }
    }

    std::uint32_t operator()(std::uint32_t sum, std::string_view bytes) const
    {
        const auto at = [&](unsigned index) { return static_cast<unsigned char>(bytes[index]); };
        for (; bytes.size() >= 8; bytes.remove_prefix(8)) {
            std::uint32_t next = 0;
            for (unsigned i = 0; i < 4; ++i)
                next ^= tables_[7 - i][at(i) ^ (sum >> (24 - 8 * i) & 0xFFU)] ^
                        tables_[3 - i][at(4 + i)];
            sum = next;
        }
        for (; !bytes.empty(); bytes.remove_prefix(1))
            sum = sum << 8U ^ tables_[0][at(0) ^ sum >> 24U];
        return sum;
    }

private:
    std::array<std::array<std::uint32_t, 256>, 8> tables_{};
};

} // namespace colla::audio
