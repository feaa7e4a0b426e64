#include "core/formats/sidecar_paths.h"

#include "core/formats/sidecar_placing.h"
#include "core/support/limits.h"
#include "core/support/text.h"

namespace colla::sidecar {
namespace {

Path folderOf(const Path& document)
{
    return std::filesystem::absolute(document).lexically_normal().parent_path();
}

} // namespace

std::string relativeTo(const Path& document, const Path& file)
{
    return escapedBytes(std::filesystem::absolute(file)
                            .lexically_normal()
                            .lexically_proximate(folderOf(document))
                            .generic_string());
}

Path pathIn(const Json& text, const Path& document)
{
    return (folderOf(document) / restoredBytes(text.get<std::string>())).lexically_normal();
}

void addRecording(const Recording& recording, const Path& document, Json& json)
{
    if (!recording.exists())
        return;
    if (!recording.isClockKnown) {
        json["recording_file"] = relativeTo(document, recording.path);
        return;
    }
    json["recording"] = {{"file", relativeTo(document, recording.path)},
                         {"offset_s", recording.offset.value},
                         {"rate", recording.rate}};
    for (const Recording::Splice& splice : recording.splices)
        json["recording"]["splices"].push_back({splice.performed.value, splice.shift.value});
}

Recording recordingIn(const Json& json, const Path& document)
{
    if (json.contains("recording_file"))
        return Recording::withUnknownClock(pathIn(json.at("recording_file"), document));
    const Json& own = member(json, "recording");
    if (own.empty())
        return {};
    Recording recording{pathIn(own.at("file"), document),
                        Seconds(numberIn(own.at("offset_s"), -limits::kSeconds, limits::kSeconds)),
                        numberIn(own.at("rate"), Recording::kLowestRate, Recording::kHighestRate)};
    double earliest = -limits::kSeconds;
    for (const Json& splice : member(own, "splices")) {
        earliest = numberIn(splice.at(0), earliest, limits::kSeconds);
        recording.splices.push_back(
            {Seconds(earliest),
             Seconds(numberIn(splice.at(1), -limits::kSeconds, limits::kSeconds))});
    }
    return recording;
}

} // namespace colla::sidecar
