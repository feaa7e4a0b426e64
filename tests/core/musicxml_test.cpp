#include "core/formats/musicxml/musicxml.h"
#include "core/model/beat_grid.h"
#include "core/model/route_text.h"
#include "tests/support/testing.h"

#include <fmt/format.h>
#include <zip.h>

using namespace colla;
using namespace colla::testing;

namespace {

/// A note of the fourth octave.
std::string note(char step, int duration, std::string_view more = "",
                 std::string_view attributes = "")
{
    return fmt::format(
        "<note {}><pitch><step>{}</step><octave>4</octave></pitch><duration>{}</duration>{}</note>",
        attributes, step, duration, more);
}

std::string timing(int divisions, int beats, int unit)
{
    return fmt::format("<attributes><divisions>{}</divisions><time><beats>{}</beats><beat-type>{}</"
                       "beat-type></time></attributes>",
                       divisions, beats, unit);
}

std::string backup(int duration)
{
    return fmt::format("<backup><duration>{}</duration></backup>", duration);
}

std::string part(const std::vector<std::string>& measures)
{
    std::string text = "<part>";
    for (int i = 0; i < count(measures); ++i)
        text += fmt::format("\n<measure number='{}'>{}</measure>", i + 1, measures[i]);
    return text + "</part>";
}

std::string partwise(std::string_view parts)
{
    return fmt::format("<score-partwise>{}</score-partwise>", parts);
}

std::string saying(std::string_view text)
{
    return fmt::format("<direction><direction-type><words>{}</words></direction-type></direction>",
                       text);
}

std::string ending(std::string_view numbers)
{
    return fmt::format("<barline location='left'><ending number='{0}' type='start'/></barline>"
                       "<barline><ending number='{0}' type='stop'/></barline>",
                       numbers);
}

constexpr auto kFrom = "<barline location='left'><repeat direction='forward'/></barline>";
constexpr auto kBack = "<barline><repeat direction='backward'/></barline>";

} // namespace

class MusicXmlTest : public QObject {
    Q_OBJECT

    Warnings warnings_;
    Diagnostics diagnostics_{"f.xml", warnings_};

    Score read(const std::string& text) { return readMusicXml(text, diagnostics_); }
    Score measures(const std::vector<std::string>& bars) { return read(partwise(part(bars))); }

    /// A bar of one note for each entry, with these signs.
    Score withSigns(std::vector<std::string> bars)
    {
        for (std::string& bar : bars)
            bar += note('C', 4);
        return measures(bars);
    }

    static std::string numbers(const Route& route)
    {
        std::string text;
        for (const int bar : route)
            text += std::to_string(bar + 1);
        return text;
    }

private slots:
    void init() { warnings_.clear(); }

    void placesChordsVoicesTupletsAndRests()
    {
        const Score score =
            measures({timing(6, 2, 4) + note('C', 2) + note('E', 2, "<chord/>") + note('D', 2) +
                      "<note><rest/><duration>2</duration></note>" + note('F', 6) + backup(12) +
                      "<forward><duration>3</duration></forward>" +
                      note('G', 9, "<voice>2</voice><staff>2</staff>")});
        COMPARE_TEXT(outline(score), "C4@0 E4@0 D4@0.3333 G4@0.5 F4@1");
        QCOMPARE(score.notes[3].voice, 2);
        QCOMPARE(score.notes[3].staff, 2);
    }

    void followsPickupsAndChangesOfMetreKeyAndDivisions()
    {
        const Score score = measures(
            {timing(1, 2, 2) + note('C', 1), note('D', 4),
             timing(2, 6, 8) +
                 "<attributes><key><fifths>-3</fifths><mode>minor</mode></key></attributes>" +
                 "<sound tempo='60'/>" + note('E', 3) + note('F', 3)});
        COMPARE_TEXT(outline(score), "C4@0 D4@1 E4@5 F4@6.5");
        const BeatGrid grid(score);
        QCOMPARE(score.bars[0].number, 0);
        QCOMPARE(grid.beats(score.notes[0].onset).value, -0.5);
        QCOMPARE(grid.beats(score.notes[3].onset).value, 5.0);
        QCOMPARE(score.fifthsAt(Quarters(5)), -3);
        QCOMPARE(score.midiTime(score.notes[3]).value, 4.0);
    }

    void mergesTiesUnderTheFirstId()
    {
        const Score score = measures(
            {note('C', 4, "<tie type='start'/>", "id='first'"),
             note('C', 4, "<notations><tied type='stop'/><tied type='start'/></notations>"),
             note('C', 1, "<tie type='stop'/>") + note('D', 3, "<tie type='stop'/>")});
        COMPARE_TEXT(outline(score), "C4@0 D4@9");
        COMPARE_TEXT(score.notes[0].id, "first");
        QCOMPARE(score.notes[0].duration.value, 9.0);
    }

    void readsGraceNotesAndMarks()
    {
        const Score score = measures(
            {note('A', 0, "<grace slash='yes'/>") + note('B', 0, "<grace/>") +
             note('C', 2, "<notations><ornaments><trill-mark/></ornaments></notations>") +
             note('D', 2, "<notations><ornaments><tremolo>3</tremolo></ornaments></notations>") +
             note('F', 2, "<chord/><notations><arpeggiate/></notations>") +
             note('G', 0, "<grace/>")});
        COMPARE_TEXT(outline(score), "A4@0 B4@0 C4@0 D4@2 F4@2 G4@4");
        QCOMPARE(score.notes[0].graceRank, 2);
        QVERIFY(score.notes[2].marks.has(Mark::Trill));
        QCOMPARE(score.notes[3].marks, (Marks{Mark::Tremolo, Mark::Arpeggio}));
        QCOMPARE(score.notes[4].marks, score.notes[3].marks);
        QCOMPARE(score.notesOfBar(0).size(), 6);
    }

    void aSpeltOutTrillDoesNotLengthenItsBar()
    {
        std::string bar = timing(1, 2, 4) + note('C', 2) + backup(2);
        for (int i = 0; i < 2; ++i)
            bar += note('D', 1, "<voice>2</voice>", "print-object='no'") +
                   note('E', 1, "<cue/><voice>2</voice>");
        const Score score = measures({bar, note('G', 2)});
        COMPARE_TEXT(outline(score), "C4@0 D4@0 E4@0.5 D4@1 E4@1.5 G4@2");
        QVERIFY(score.notes[1].marks.has(Mark::Hidden));
        QVERIFY(score.notes[2].marks.has(Mark::Cue));
    }

    void partsSoundTogetherAtConcertPitch()
    {
        const std::string clarinet =
            "<attributes><divisions>3</divisions><transpose><diatonic>-1</diatonic>"
            "<chromatic>-2</chromatic></transpose></attributes>" +
            note('C', 6) + note('D', 6);
        const Score score =
            read(partwise(part({clarinet, note('E', 12)}) + part({note('G', 4), note('A', 4)})));
        COMPARE_TEXT(outline(score), "B♭3@0 G4@0 C4@2 D4@4 A4@4");
        QCOMPARE(score.notes[1].staff, 2);
        const Score timewise = read(fmt::format(
            "<score-timewise><measure><part id='a'>{}</part><part id='b'>{}</part></measure>"
            "<measure><part id='b'>{}</part><part id='a'>{}</part></measure></score-timewise>",
            clarinet, note('G', 4), note('A', 4), note('E', 12)));
        COMPARE_TEXT(outline(timewise), outline(score));
    }

    void everyNoteGetsItsOwnId()
    {
        const Score score =
            measures({note('C', 1, "", "id='n2'") + note('D', 1), note('E', 1, "", "id='n2'")});
        COMPARE_TEXT(
            fmt::format("{} {} {}", score.notes[0].id, score.notes[1].id, score.notes[2].id),
            "n2 n2x n2_3");
        COMPARE_TEXT(textOf(warnings_),
                     "f.xml:3: another note has the id n2 too; this one becomes n2_3\n");
    }

    void unfoldsRepeatsEndingsAndJumps()
    {
        const std::string segno =
            "<direction><direction-type><segno/></direction-type></direction>";
        const std::string coda = "<direction><direction-type><coda/></direction-type></direction>";
        const std::vector<std::tuple<std::vector<std::string>, const char*, const char*>> cases{
            {{"", kBack, "", kBack}, "12123434", "1234"},
            {{"", kFrom, "<barline><repeat direction='backward' times='3'/></barline>"},
             "1232323",
             "123"},
            {{"", ending("1, 2") + kBack, ending("3"), ""}, "1212134", "134"},
            {{"<sound fine='yes'/>", "<sound dacapo='yes'/>"}, "121", "121"},
            {{kBack + saying("Fine"), saying("Menuetto da capo")}, "11211", "121"},
            {{"", "<sound segno='s'/><sound tocoda='c'/>", "<sound dalsegno='s'/>",
              "<sound coda='c'/>"},
             "12324",
             "12324"},
            {{"", segno, coda, saying("D.S. al Coda"), coda}, "123425", "123425"},
            {{"", saying("Coda"), ""}, "123", "123"}};
        for (const auto& [bars, longest, shortest] : cases) {
            const Score score = withSigns(bars);
            COMPARE_TEXT(numbers(RepeatGraph::of(score).longest), longest);
            COMPARE_TEXT(numbers(routeWithoutRepeats(score)), shortest);
        }
    }

    void routesHaveNames()
    {
        const Score score = withSigns({"", ending("1") + kBack, ending("2"), ""});
        COMPARE_TEXT(routeText(score, RepeatGraph::of(score).longest), "A B A C");
        for (const char* text : {"A B A C", "abac", "1-2,1,3-4", "all"})
            COMPARE_TEXT(numbers(parseRoute(score, text).value_or(Route())), "12134");
        QVERIFY(!parseRoute(score, "auto"));
        VERIFY_CONTAINS(errorOf([&] { parseRoute(score, "1-9"); }), "“9”");
    }

    void faultsHaveALineAndACause()
    {
        COMPARE_TEXT(outline(measures({note('C', 1), note('H', 1) + note('D', 1)})), "C4@0 D4@2");
        COMPARE_TEXT(textOf(warnings_), "f.xml:3: a note with an impossible pitch is left out\n");
        VERIFY_CONTAINS(errorOf([&] { measures({"", "<note>"}); }),
                        "f.xml:3: the XML is not well-formed");
        VERIFY_CONTAINS(errorOf([&] { read("<html/>"); }), "its root is “html”");
        VERIFY_CONTAINS(errorOf([&] { measures({timing(0, 4, 4)}); }), "f.xml:2: the divisions");
        COMPARE_TEXT(errorOf([&] { measures({""}); }), "f.xml: the score has no notes");
    }

    void entitiesAreNeverFetched()
    {
        const Scratch scratch;
        const Score score = read(fmt::format(
            "<!DOCTYPE s SYSTEM 'absent.dtd' [<!ENTITY x SYSTEM 'file://{}'>]>{}",
            scratch.write("secret", "leak").string(),
            partwise("<movement-title>&x; &amp; &#233;</movement-title>" + part({note('C', 1)}))));
        COMPARE_TEXT(score.title, "&x; & é");
    }

    void readsTheScoreThatAnArchiveNames()
    {
        const Scratch scratch;
        const std::array<std::pair<const char*, std::string>, 3> entries{
            {{"other.xml", "<x/>"},
             {"META-INF/container.xml",
              "<container><rootfiles><rootfile full-path='in/s.xml'/></rootfiles></container>"},
             {"in/s.xml", partwise(part({note('G', 1)}))}}};
        zip_t* archive = zip_open(scratch.path("s.mxl").c_str(), ZIP_CREATE, nullptr);
        for (const auto& [name, bytes] : entries)
            zip_file_add(archive, name, zip_source_buffer(archive, bytes.data(), bytes.size(), 0),
                         0);
        QCOMPARE(zip_close(archive), 0);
        COMPARE_TEXT(outline(InputFile(scratch.path("s.mxl")).score(warnings_)), "G4@0");
        const Path cut = scratch.write("cut.mxl", readFile(scratch.path("s.mxl")).substr(0, 100));
        VERIFY_CONTAINS(errorOf([&] { InputFile{cut}; }), "cut.mxl: the archive is damaged");
    }
};

QTEST_APPLESS_MAIN(MusicXmlTest)
#include "musicxml_test.moc"
