#pragma once

#include "core/compare/chart/plot.h"
#include "core/compare/score_labels.h"
#include <optional>
#include <string>

namespace colla::compare {

struct FigureOptions {
    std::optional<Span<Quarters>> place = {};
    ScoreLabels labels = {};
    Phrase::Translator translate = {};
};

/// Whether the name ends in .svg, .pdf or .png.
bool isFigureFormat(const Path& path);

/// A chart for a page of a paper, in the format that the name tells. Throws Error, also if nothing
/// is known of what it should show.
std::string figureOf(const Study& study, const Looks& looks, const FigureOptions& options,
                     const Path& path);

} // namespace colla::compare
