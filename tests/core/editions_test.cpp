#include "core/align/aligner.h"
#include "core/formats/input.h"
#include "core/formats/output.h"
#include "core/model/route_text.h"
#include "tests/support/testing.h"

using namespace colla;
using namespace colla::testing;

class EditionsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    Warnings warnings_;

    Score read(std::string_view text)
    {
        return InputFile(scratch_.write("score", text)).score(warnings_);
    }

    Score mei(const std::string& section,
              const std::string& definition = "meter.count='4' meter.unit='4'")
    {
        return read("<?xml version='1.0'?><!-- <score-partwise> "
                    "--><mei><meiHead><fileDesc><titleStmt><title>Study</title><composer>Anon.</"
                    "composer></titleStmt></fileDesc></meiHead>"
                    "<music><body><mdiv><score><scoreDef " +
                    definition + "/><section>" + section +
                    "</section></score></mdiv></body></music></mei>");
    }

    static std::string bar(const std::string& layer, const std::string& signs = {},
                           const std::string& attributes = {})
    {
        return "<measure " + attributes + "><staff n='1'><layer>" + layer + "</layer></staff>" +
               signs + "</measure>";
    }

    static std::string note(const char* step, const char* length, const std::string& more = {})
    {
        return std::string("<note oct='4' pname='") + step + "' dur='" + length + "' " + more +
               "/>";
    }

    static std::string routeOf(const Score& score, const char* which)
    {
        std::string bars;
        for (const int index : parseRoute(score, which).value_or(Route()))
            bars += std::to_string(index + 1);
        return bars;
    }

private slots:
    void init() { warnings_.clear(); }

    void meiPitchesFollowKeysAccidentalsTiesAndOctaveLines()
    {
        const Score score =
            mei(bar(note("f", "4") + note("f", "4", "accid='n'") + note("f", "4") +
                        note("b", "4", "xml:id='a' accid='f'"),
                    "<tie startid='#a' endid='#b'/>") +
                    bar(note("b", "4", "xml:id='b'") + note("f", "4") +
                            "<note oct='4' pname='g' dur='4'><accid accid.ges='s'/></note>" +
                            note("a", "4", "xml:id='c'"),
                        "<octave dis='8' dis.place='above' staff='1' startid='#c' endid='#c'/>"),
                "meter.sym='common' key.sig='1s'");
        COMPARE_TEXT(outline(score), "F♯4@0 F4@1 F4@2 B♭4@3 F♯4@5 G♯4@6 A5@7");
        QVERIFY(score.notes[noteWithId(score, "a")].duration == Quarters(2));
        COMPARE_TEXT(score.title + score.composer, "StudyAnon.");
        COMPARE_TEXT(
            outline(mei("<staffDef n='1' trans.semi='-2' trans.diat='-1'/>" + bar(note("d", "1")))),
            "C4@0");
    }

    void meiRhythmsHaveTupletsGracesAndOrnaments()
    {
        const Score score = mei(
            bar(note("g", "4"), {}, "n='0'") +
            bar("<tuplet num='3' numbase='2'><beam>" + note("c", "8") + "<rest dur='8'/>" +
                    note("e", "8") + "</beam></tuplet><graceGrp>" + note("g", "16") +
                    note("a", "16") + "</graceGrp>" +
                    "<chord xml:id='k' dur='4' dots='1'><note oct='4' pname='c'/><note oct='5' "
                    "pname='c'/></chord><space dur='8'/>" +
                    note("d", "8", "xml:id='x'") + "<app><lem>" + note("e", "8") + "</lem><rdg>" +
                    note("f", "8") + "</rdg></app>" + note("f", "8", "xml:id='y'"),
                "<tupletSpan num='3' numbase='2' startid='#x' endid='#y'/><trill "
                "startid='#x'/><mordent form='upper' staff='1' tstamp='1'/><arpeg "
                "plist='#k'/><tempo tstamp='1' midi.bpm='60'/>") +
            bar("<mRest/>") + bar("<fTrem>" + note("c", "1") + note("g", "1") + "</fTrem>") +
            bar("<mRpt/>"));
        COMPARE_TEXT(
            outline(score),
            "G4@0 C4@1 E4@1.667 G4@2 A4@2 C4@2 C5@2 D4@4 E4@4.333 F4@4.667 C4@9 G4@11 C4@13 G4@15");
        QVERIFY(score.firstBeat == Beats(-1) && score.midiTime(Quarters(2)) == Seconds(1.5));
        QVERIFY(score.notes[3].graceRank == 2 && score.notes[4].graceRank == 1 &&
                score.notes[5].graceRank == 0);
        QVERIFY(score.notes[1].marks.has(Mark::InvertedMordent) &&
                score.notes[6].marks.has(Mark::Arpeggio) && score.notes[7].marks.has(Mark::Trill));
        QVERIFY(score.notes[10].marks.has(Mark::AlternatesWithNext));
    }

    void meiBeatsAndHalfBarsAreRepeated()
    {
        const Score score =
            mei(bar(note("f", "8", "accid='s'") + note("g", "8") + "<beatRpt/><halfmRpt/>") +
                bar(note("c", "2") + "<beatRpt beatdef='2'/>"));
        COMPARE_TEXT(outline(score),
                     "F♯4@0 G4@0.5 F♯4@1 G4@1.5 F♯4@2 G4@2.5 F♯4@3 G4@3.5 C4@4 C4@6");
        QVERIFY(warnings_.empty());
        COMPARE_TEXT(outline(mei(bar(note("c", "1")) + bar("<halfmRpt/>" + note("d", "2")))),
                     "C4@0 D4@6");
        COMPARE_TEXT(outline(mei(bar(note("c", "2") + note("e", "2")) + bar("<halfmRpt/>"))),
                     "C4@0 E4@2 E4@4");
        QVERIFY(warnings_.empty());
        mei(bar("<halfmRpt/>" + note("d", "2")));
        VERIFY_CONTAINS(textOf(warnings_), "bar 1: a repeat symbol has nothing before it");
    }

    void meiRepeatsComeFromSignsOrExpansions()
    {
        const std::string whole = note("c", "1");
        const Score signs = mei(bar(whole) + bar(whole, {}, "left='rptstart'") + "<ending n='1'>" +
                                bar(whole, {}, "right='rptend'") + "</ending><ending n='2'>" +
                                bar(whole, "<dir>Fine</dir>") + "</ending>" +
                                bar(whole, "<repeatMark func='daCapo'/>"));
        COMPARE_TEXT(routeOf(signs, "none"), "1245124");
        const Score expanded =
            mei("<expansion plist='#A #B #A #C #D #D'/><section xml:id='A'>" + bar(whole) +
                "</section><section xml:id='B'>" + bar(whole) + "</section><section xml:id='C'>" +
                bar(whole) + "</section><section xml:id='D'>" + bar(whole) + "</section>");
        COMPARE_TEXT(routeOf(expanded, "all"), "121344");
        COMPARE_TEXT(routeOf(expanded, "none"), "134");
        COMPARE_TEXT(unfold(expanded, RepeatGraph::of(expanded).longest).notes.back().id, "n4-2");
        VERIFY_CONTAINS(errorOf([&] { mei(""); }),
                        "score:1: the MEI file has no score with measures");
    }

    void kernHasTiesTupletsGracesOrnamentsAndSplitSpines()
    {
        const Score score =
            read("!!!COM: "
                 "Anon.\r\n**kern\t**dynam\t**kern\r\n*M3/4\t*\t*M3/"
                 "4\r\n*k[b-]\t*\t*k[b-]\r\n*MM60\t*\t*\r\n4r\tp\t4g\r\n=1\t=1\t=1\r\n"
                 "*\t*\t*^\r\n[2.C "
                 "2.GG\t.\t12cc#L\t4.b-\r\n.\t.\t12ddT\t.\r\n.\t.\t12eeJ\t.\r\n.\t.\t16ggq\t.\r\n."
                 "\t.\t2ffM\t.\r\n.\t.\t.\t4.a\r\n"
                 "*\t*\t*v\t*v\r\n=2\t=2\t=2\r\n4C]\t.\t4%3fS\r\n2D\t.\t.\r\n==\t==\t==\r\n*-\t*-"
                 "\t*-\r\n");
        COMPARE_TEXT(textOf(warnings_), "");
        COMPARE_TEXT(outline(score),
                     "G4@0 C3@1 G2@1 C♯5@1 B♭4@1 D5@1.333 E5@1.667 G5@2 F5@2 A4@2.5 F4@4 D3@5");
        const ScoreNote& tied = score.notes[noteWithId(score, "note-L9F1S1")];
        QVERIFY(tied.duration == Quarters(4) && tied.staff == 2 && score.notes[0].staff == 1 &&
                score.notes[3].voice != score.notes[4].voice);
        QVERIFY(score.notes[5].marks.has(Mark::Trill) && score.notes[7].graceRank == 1 &&
                score.notes[8].marks.has(Mark::Mordent) && score.notes[10].marks.has(Mark::Turn));
        QVERIFY(count(score.bars) == 3 && score.bars[2].label == "2" && score.fifthsAt({}) == -1 &&
                score.midiTime(Quarters(1)) == Seconds(1));
        COMPARE_TEXT(read("**kern\t**xmlid\n4c 4e\ta b\n*-\t*-\n").notes[1].id, "b");
    }

    void kernFieldsOfOneCharacterAreNotReadPastTheirEnd()
    {
        for (char c = '!'; c <= '~'; ++c) {
            const Score score =
                read(fmt::format("**kern\t**kern\n*k[]\t*k[]\n*\t{}\n4c\t4e\n*-\t*-\n", c));
            QVERIFY(count(score.notes) == 2 && !score.keys.at(0).minor);
        }
    }

    void kernRepeatsComeFromBarLinesOrExpansions()
    {
        COMPARE_TEXT(routeOf(read("**kern\n1c\n=2!|:\n1d\n=3:|!|:\n1e\n=:|!\n*-\n"), "all"),
                     "12233");
        const Score score = read("**kern\n*>[A,A1,A,A2,B]\n*>norep[A,A2,B]\n*>A\n1c\n=2\n*>"
                                 "A1\n1d\n=3:|!\n*>A2\n1e\n=4\n*>B\n1f\n==\n*-\n");
        COMPARE_TEXT(routeOf(score, "all"), "12134");
        COMPARE_TEXT(routeOf(score, "none"), "134");
        read("**kern\t**kern\n4c\t4d\n4e\nx\t4f\n");
        VERIFY_CONTAINS(textOf(warnings_), "score:3: 2 fields are expected here, not 1");
        VERIFY_CONTAINS(textOf(warnings_), "score:4: “x” has no duration");
        VERIFY_CONTAINS(errorOf([&] { read("**text\nla\n*-\n"); }), "no **kern spine");
    }

    void theSamplesHaveTheirNotesAndOnePieceAlignsAlike()
    {
        COLLA_NEEDS_SHARED();
        const auto sample = [&](const char* name) {
            return InputFile(shared("samples/scores") / name).score(warnings_);
        };
        for (const auto& [name, notes] : {std::pair("Mozart_k265_v1.mei", 218),
                                          {"Bach_Prelude.mei", 533},
                                          {"Beethoven_Op119_Nr01-Breitkopf.mei", 649},
                                          {"fine_with_repeat.krn", 54}})
            QCOMPARE(count(sample(name).notes), notes);
        const Performance played =
            InputFile(shared("samples/other/mozart_k265_var1.mid")).performance(warnings_);
        const auto aligned = [&](const char* name) {
            return serialize(
                alignPiece(std::make_shared<const Score>(sample(name)), played, {}, warnings_),
                OutputFormat::MirexReference);
        };
        COMPARE_TEXT(aligned("Mozart_k265_v1.mei"), aligned("mozart_k265_var1.musicxml"));
        COMPARE_TEXT(textOf(warnings_), "");
    }
};

QTEST_GUILESS_MAIN(EditionsTest)
#include "editions_test.moc"
