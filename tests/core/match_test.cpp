#include "core/formats/match/match.h"
#include "core/model/attach_score.h"
#include "lab/material/performer.h"
#include "tests/support/testing.h"

#include <fmt/format.h>

using namespace colla;
using namespace colla::testing;

namespace {

constexpr std::string_view kEveryLine = R"(info(matchFileVersion,1.0.0).
info(piece,Study (No. 1), in D).
info(editor,someone).
info(midiClockUnits,480).
info(midiClockRate,500000).
scoreprop(keySignature,B min,0:6,0,-1.0000).
scoreprop(timeSignature,6/8,0:6,0,-1.0000).
scoreprop(directions,[dolce,legato],1:1,0,0.0000).
snote(a,[F,#],4,0:6,0,1/8,-1.0000,0.0000,[v1,staff1,leftHand])-note(n0,66,480,700,60,1,2).
remark(kept as it is).
snote(b,[B,n],4,1:1,0,3/8,0.0000,3.0000,[v2,staff1,trill-mark])-note(n1,71,960,1000,70,1,2).
snote(c,[D,n],3,1:1,0,3/4,0.0000,6.0000,[v5,staff2])-deletion.
ornament(b,[trill])-note(n2,73,1040,1100,55,1,2).
insertion-note(n3,40,1500,1500,20,1,2).
snote(d,[C,x],5,1:2,0,1/8,1.0000,2.0000,[])-note(n4,75,1600,1900,64,1,2).
stime(0:6,0,-1.0000,[beat])-ptime([480]).
stime(1:1,0,0.0000,[downbeat])-ptime([950,970]).
stime(1:2,0,1.0000,[beat])-ptime([1600]).
section(-1.0000,6.0000,-1.0000,6.0000,[repeat left]).
sustain(500,127).
sustain(1950,0).
soft(0,40).
)";

constexpr std::string_view kOld = R"( info(matchFileVersion,3.0).
info(composer,'D''Indy, V.').
info(midiClockUnits,480).
info(midiClockRate,500000).
info(keySignature,[en,major]).
info(timeSignature,[2/4]).
--- first part
snote(1,[e,n],4,1:1,0/1,2/16,0,0.5,[s,stacc])-note(1,[f,b],4,100,200,900,50).
hammer_bounce-note(2,[e,n],4,210,220,220,9).
snote(2,[g,#],4,1:1,1/8,1/4/3,0.5,0.83333,[trill])-note(3,[g,#],4,300,340,340,51).
trill(2)-note(4,[a,n],4,350,390,390,52).
ornament(2)-note(5,[f,#],4,400,440,440,53).
snote(3,[b,n],4,1:2,0,1/8+1/32,1,1.625,[])-no_played_note.
no_score_note-note(6,[c,n],5,500,540,540,54).
snote(4,[e,n],5,2:1,0,1/2,2,4,[])-trailing_score_note.
trailing_played_note-note(7,[c,n],2,900,990,990,55).
)";

struct Read {
    explicit Read(std::string_view text)
    {
        Diagnostics diagnostics("f.match", warnings);
        piece = readMatch(text, diagnostics);
    }

    Warnings warnings;
    AlignedPiece piece;
};

std::string withHeader(std::string_view lines)
{
    return fmt::format(
        "info(matchFileVersion,1.0.0).\ninfo(midiClockUnits,480).\ninfo(midiClockRate,500000).\n{}",
        lines);
}

std::string omitted(int id, std::string_view barAndBeat, double onset)
{
    return fmt::format("snote(n{},[C,n],4,{},0,1/4,{},{},[])-deletion.\n", id, barAndBeat, onset,
                       onset + 1);
}

AlignedPiece repeatedMinuet()
{
    const Score written = minuet();
    return synthetic::perform(unfold(written, RepeatGraph::of(written).longest), 1);
}

} // namespace

class MatchTest : public QObject {
    Q_OBJECT

private slots:
    void aFileThatEndsWithinALineIsSaidToBeCutShort()
    {
        const std::string whole(kEveryLine);
        VERIFY_CONTAINS(textOf(Read(whole.substr(0, whole.rfind("snote(") + 9)).warnings),
                        "seems cut short");
    }

    void readsEveryKindOfLine()
    {
        const auto [warnings, piece] = Read(kEveryLine);
        COMPARE_TEXT(textOf(warnings),
                     "f.match:10: “remark(kept as it is).” is not a known kind of line\n");
        COMPARE_TEXT(piece.metadata.get("piece"), "Study (No. 1), in D");
        QCOMPARE(piece.alignment.counts(), (AlignmentCounts{3, 1, 1, 1}));
        QCOMPARE(piece.score.notes[1].onset.value, 0.5); // in 6/8 a beat is half a quarter
        QCOMPARE(piece.score.notes[1].duration.value, 1.5);
        QVERIFY(piece.score.notes[1].marks.has(Mark::Trill));
        QCOMPARE(piece.score.notes[2].voice, 5);
        QVERIFY(piece.isWrongNote(3));
        QCOMPARE(piece.score.keys.at(0).fifths, 2);
        QCOMPARE(piece.performance.notes[1].onset.value, 1.0);
        QCOMPARE(count(piece.alignment.anchors()), 1); // the other beat times follow from the links
        QCOMPARE(count(piece.performance.sustain), 2);
    }

    void openAndSaveLosesNothing() { COMPARE_TEXT(writeMatch(Read(kEveryLine).piece), kEveryLine); }

    void unknownAttributesAndLinesSurviveAnEdit()
    {
        AlignedPiece piece = Read(kEveryLine).piece;
        piece.alignment.omit(0);
        VERIFY_CONTAINS(writeMatch(piece),
                        "[v1,staff1,leftHand])-deletion.\nremark(kept as it is).\n");
    }

    void filesAsPeopleSaveThemReadTheSame()
    {
        std::string messy = "\xEF\xBB\xBF";
        for (const char c : kEveryLine)
            messy += c == '\n' ? std::string(" \r\n\r\n\t") : std::string(1, c);
        const Scratch scratch;
        Warnings warnings;
        COMPARE_TEXT(writeMatch(InputFile(scratch.write("X.TXT", messy)).piece(warnings)),
                     kEveryLine);
    }

    void readsAndWritesTheOldFamily()
    {
        const auto [warnings, piece] = Read(kOld);
        COMPARE_TEXT(textOf(warnings), "");
        COMPARE_TEXT(piece.metadata.get("composer"), "D'Indy, V.");
        COMPARE_TEXT(outline(piece.score), "E4@0 G♯4@0.5 B4@1 E5@2");
        QCOMPARE(piece.alignment.counts(), (AlignmentCounts{2, 2, 2, 3}));
        QVERIFY(!piece.isWrongNote(0));
        const std::string old = writeMatch(piece, MatchVersion::Old);
        for (const char* part : {"info(composer,'D''Indy, V.').", "info(keySignature,[en,major]).",
                                 ",100,200,900,50).", "hammer_bounce-", "trill(2)-", "ornament(2)-",
                                 "-no_played_note.", "no_score_note-", "-trailing_score_note.",
                                 "trailing_played_note-", "--- first part"})
            VERIFY_CONTAINS(old, part);
        COMPARE_TEXT(writeMatch(Read(old).piece, MatchVersion::Old), old);
        VERIFY_CONTAINS(writeMatch(piece), "scoreprop(keySignature,E Maj,1:1,0,0.0000).");
    }

    void readsTheOldestFiles()
    {
        const auto [warnings, piece] =
            Read("info(midiClockUnits,480).\ninfo(midiClockRate,500000).\n"
                 "snote(1,[c,n],4,1:1,0,1/4,0,1,[])-note(1,[c,n],4,96.5,200.25,50).\n"
                 "snote(2,[r,-],-,1:2,0,1/4,1,1,[])-deletion.\n"
                 "snote(3,[d,n],4,2:2,0,1/2,5,2,[])-deletion.\n");
        COMPARE_TEXT(textOf(warnings), "");
        QCOMPARE(piece.performance.notes[0].offset.value, 200.25 / 960);
        QCOMPARE(piece.score.notes[1].duration.value, 2.0); // the eighth field is a duration here
        VERIFY_CONTAINS(writeMatch(piece), "snote(2,[r,-],-,");
    }

    void readsLooseFormsAndWarnsOfMisprints()
    {
        const auto [warnings, piece] = Read(withHeader(
            "scoreprop(timeSignature,2/2,1,0.0)\n"
            "scoreprop(keySignature,F# Maj,1,0.0).\n"
            "scoreprop(tempoIndication,Lento,1:1,0,1/2,0.0).\n"
            "snote(a,[C,#],5,1:2,0,1/2,1,2,[])-note(0,73,10,20,43,0,0). sustain(5,31,0,0).\n"
            "stime(1:2,0,1,beat)-ptime(15)\n"
            "insertion-note(8,74,41024186,61,0,0).\n"));
        COMPARE_TEXT(textOf(warnings), "f.match:9: “note” has 6 fields where 7 are expected\n");
        QCOMPARE(piece.score.notes[0].onset.value, 2.0);
        QCOMPARE(count(piece.performance.sustain), 1);
        const std::string text = writeMatch(piece);
        VERIFY_CONTAINS(text,
                        "scoreprop(keySignature,F# Maj,1:1,0,0.0000).\nscoreprop(tempoIndication,"
                        "Lento,1:1,0,0.0000).");
        VERIFY_CONTAINS(text, "stime(1:2,0,1.0000,[beat])-ptime([15]).");
    }

    void theOnsetWinsOverBarAndBeat()
    {
        const auto [warnings, piece] =
            Read(withHeader(omitted(1, "1:1", 0) + omitted(2, "1:2", 1) + omitted(3, "7:1", 2) +
                            omitted(4, "1:4", 3) + omitted(5, "2:1", 4)));
        COMPARE_TEXT(
            textOf(warnings),
            "f.match:6: the bar and beat of n3 contradict its onset in beats; the onset is used\n");
        VERIFY_CONTAINS(writeMatch(piece), "snote(n3,[C,n],4,1:3,0,1/4,2.0000,");
    }

    void barsComeFromTheFile()
    {
        const auto [warnings, piece] =
            Read(withHeader(omitted(1, "1:1", 0) + omitted(2, "2:1", 4) + omitted(3, "2:16", 19) +
                            omitted(4, "3:1", 20) + omitted(5, "4:1", 21)));
        COMPARE_TEXT(textOf(warnings), "");
        QCOMPARE(count(piece.score.notes), 5);
        QCOMPARE(piece.score.bars[1].length.value, 16.0);
        QCOMPARE(piece.score.bars[2].length.value, 1.0);
    }

    void oneAnchorMayStandOnSeveralLines()
    {
        const auto [warnings, piece] =
            Read(withHeader("snote(a,[C,n],4,1:1,0,1/4,0,1,[])-note(0,60,0,9,40,0,0).\n"
                            "snote(a,[C,n],4,1:1,0,1/4,0,1,[])-note(0,60,0,9,40,0,0).\n"
                            "snote(a,[C,n],4,1:2,0,1/4,1,2,[])-note(1,60,20,29,40,0,0).\n"));
        QCOMPARE(piece.alignment.counts(), (AlignmentCounts{2, 1, 0, 0}));
        VERIFY_CONTAINS(textOf(warnings), "f.match:5: the played note 0 is on line 4 too");
    }

    void aHeaderAloneIsAnError()
    {
        COMPARE_TEXT(errorOf([] { Read(withHeader("")); }), "f.match: the match file has no notes");
    }

    void metadataStaysOneValue()
    {
        AlignedPiece piece = Read(kEveryLine).piece;
        piece.metadata.set("performer", "a, \"b\" <i>\nc).sustain(1,2");
        const AlignedPiece again = Read(writeMatch(piece)).piece;
        COMPARE_TEXT(again.metadata.get("performer"), "a, \"b\" <i> c). sustain(1,2");
        QCOMPARE(count(again.performance.sustain), 2);
    }

    void aRepeatHasItsOwnBarsAndAnchors()
    {
        const std::string text = writeMatch(repeatedMinuet());
        for (const char* part :
             {"snote(n1-1,[D,n],5,1:1,0,1/4,0.0000,1.0000,[v1,staff1])-note(",
              "snote(n1-2,[D,n],5,17:1,0,1/4,48.0000,49.0000,[v1,staff1])-note(",
              "ornament(n24-2,[mordent])-note(", "stime(17:1,0,48.0000,[downbeat])-ptime([",
              "section(0.0000,48.0000,0.0000,48.0000,[repeat left]).",
              "section(48.0000,96.0000,0.0000,48.0000,[end])."})
            VERIFY_CONTAINS(text, part);
        const auto [warnings, piece] = Read(text);
        COMPARE_TEXT(textOf(warnings), "");
        QVERIFY(piece.alignment.anchors().empty());
        COMPARE_TEXT(writeMatch(piece), text);
    }

    void theOmittedOneOfTwoVoicesIsFlagged()
    {
        Score score = synthetic::composition(1, 1);
        score.notes.push_back(score.notes.front());
        score.notes.back().id = "twin";
        score.complete();
        VERIFY_CONTAINS(writeMatch(synthetic::perform(score, 1)), ",voice_overlap])-deletion.");
    }

    void anchorsResolveAgainstTheWrittenScore()
    {
        AlignedPiece piece = Read(writeMatch(repeatedMinuet())).piece;
        piece.score.notes[3].id = "foreign-2";
        Score slow = minuet();
        slow.tempos.front().quarter = Seconds(1);
        const auto written = std::make_shared<const Score>(slow);
        QCOMPARE(attachScore(piece, written, "minuet.musicxml"), 1);
        QCOMPARE(piece.route, RepeatGraph::of(*written).longest);
        COMPARE_TEXT(piece.score.bars[17].label, "2");
        QCOMPARE(piece.score.bars[17].pass, 2);
        QCOMPARE(piece.score.midiTime(Quarters(50)).value, 50.0);
    }

    void exportsAMirexReference()
    {
        COMPARE_TEXT(mirex::writeReference(Read(kEveryLine).piece),
                     "500.000\t0.000\t66\n1000.000\t250.000\t71\n1666.667\t500.000\t74\n");
    }
};

QTEST_APPLESS_MAIN(MatchTest)
#include "match_test.moc"
