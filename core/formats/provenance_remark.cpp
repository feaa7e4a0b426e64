#include "core/formats/provenance_remark.h"

#include "core/support/text.h"

#include <fmt/format.h>

namespace colla {
namespace {

constexpr auto kRemarkKey =
    "subtitle"; ///< other readers know a fixed list, with this for free text
constexpr std::string_view kRemarkStart = "Not measured: ";
constexpr std::array kRemarkValues{std::pair("onsets", &Provenance::onset),
                                   std::pair("ends", &Provenance::end),
                                   std::pair("velocities", &Provenance::velocity)};
constexpr std::array kRemarkOrigins{std::pair("estimated", Origin::Estimated),
                                    std::pair("set by hand", Origin::ByHand),
                                    std::pair("unknown and filled in", Origin::Unknown)};

} // namespace

std::string provenanceRemarkOf(const Performance& performance)
{
    std::string remark;
    for (const auto& [values, member] : kRemarkValues) {
        for (const auto& [words, origin] : kRemarkOrigins) {
            int size = 0;
            for (const PlayedNote& note : performance.notes)
                size += note.provenance.*member == origin ? 1 : 0;
            if (size > 0)
                remark += fmt::format("{}{} of {} {} are {}", remark.empty() ? kRemarkStart : "; ",
                                      size, performance.notes.size(), values, words);
        }
    }
    return remark;
}

bool isProvenanceRemark(std::string_view text)
{
    return text.starts_with(kRemarkStart) && text.find(" are ") != std::string_view::npos;
}

void applyProvenanceRemark(std::string_view remark, Performance& performance)
{
    if (!isProvenanceRemark(remark))
        return;
    for (const std::string_view clause : split(remark.substr(kRemarkStart.size()), ';')) {
        const int size = parseInteger(clause.substr(0, clause.find(' '))).value_or(0);
        for (const auto& [values, member] : kRemarkValues) {
            for (const auto& [words, origin] : kRemarkOrigins) {
                if (size <= count(performance.notes) / 2 ||
                    !clause.ends_with(fmt::format("{} are {}", values, words)))
                    continue;
                for (PlayedNote& note : performance.notes)
                    note.provenance.*member = origin;
            }
        }
    }
}

void dropProvenanceRemark(AlignedPiece& piece)
{
    const Metadata::Entry own{kRemarkKey, provenanceRemarkOf(piece.performance)};
    const Metadata all = std::exchange(piece.metadata, {});
    for (const Metadata::Entry& entry : all.entries()) {
        if (entry != own)
            piece.metadata.append(entry.first, entry.second);
    }
}

Metadata detailsWithRemark(const AlignedPiece& piece)
{
    Metadata details = piece.metadata;
    const std::string own = provenanceRemarkOf(piece.performance);
    if (own.empty())
        return details;
    Performance said;
    said.notes.resize(piece.performance.notes.size());
    for (const auto& [key, value] : details.entries())
        applyProvenanceRemark(value, said);
    if (own != provenanceRemarkOf(said))
        details.append(kRemarkKey, own);
    return details;
}

} // namespace colla
