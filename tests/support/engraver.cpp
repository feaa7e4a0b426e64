#include "tests/support/engraver.h"

#include <fmt/format.h>
#include <fstream>
#include <unistd.h>

namespace colla::testing {

bool useEngraver()
{
    qputenv("COLLA_ENGRAVER", source("build/engraver").c_str());
    return std::filesystem::exists(source("build/engraver/bin/python"));
}

std::vector<int> engraverProcesses()
{
    std::vector<int> ids;
    for (const Path& folder : std::filesystem::directory_iterator("/proc")) {
        std::ifstream status(folder / "stat");
        int id = 0;
        int parent = 0;
        std::string name;
        char state = 0;
        if (status >> id >> name >> state >> parent && parent == ::getpid() &&
            name.starts_with("(python") && state != 'Z')
            ids.push_back(id);
    }
    return ids;
}

std::string repeatedTune(const std::string& title)
{
    const auto note = [](std::string_view pitch, int quarters, int staff,
                         std::string_view more = {}) {
        return fmt::format(
            "<note>{}<pitch><step>{}</step><alter>{}</alter><octave>{}</octave></"
            "pitch>{}<voice>{}</voice><type>{}</type><staff>{}</staff>{}</note>",
            quarters == 0 ? "<grace/>" : "", pitch.front(), pitch.size() - 2, pitch.back(),
            quarters == 0 ? "" : fmt::format("<duration>{}</duration>", quarters), staff,
            quarters == 2 ? "half" : (quarters == 1 ? "quarter" : "eighth"), staff, more);
    };
    const auto ending = [](int number, const char* side, const char* type, const char* more = "") {
        return fmt::format(R"(<barline location="{}"><ending number="{}" type="{}"/>{}</barline>)",
                           side, number, type, more);
    };
    const std::string back = "<backup><duration>2</duration></backup>";
    return fmt::format(
        R"(<score-partwise><work><work-title>{}</work-title></work>
<part-list><score-part id="P"><part-name>Piano</part-name></score-part></part-list><part id="P">
<measure number="1"><attributes><divisions>1</divisions><key><fifths>2</fifths></key>
<time><beats>2</beats><beat-type>4</beat-type></time><staves>2</staves>
<clef number="1"><sign>G</sign><line>2</line></clef><clef number="2"><sign>F</sign><line>4</line></clef>
</attributes>{}</measure><measure number="2">{}</measure><measure number="3">{}</measure><measure number="4">{}</measure>
</part></score-partwise>)",
        title,
        note("D5", 1, 1) + note("F#5", 1, 1, R"(<notations><tied type="start"/></notations>)") +
            back + note("D3", 2, 2),
        note("F#5", 1, 1, R"(<notations><tied type="stop"/></notations>)") + note("A5", 0, 1) +
            note("G5", 1, 1) + back + note("A3", 1, 2) +
            R"(<attributes><clef number="2"><sign>G</sign><line>2</line></clef></attributes>)" +
            note("E4", 1, 2),
        ending(1, "left", "start") + note("E5", 2, 1) + back + note("G4", 2, 2) +
            ending(1, "right", "stop", R"(<repeat direction="backward"/>)"),
        ending(2, "left", "start") + note("D5", 2, 1) + back + note("F#4", 2, 2) +
            ending(2, "right", "stop"));
}

} // namespace colla::testing
