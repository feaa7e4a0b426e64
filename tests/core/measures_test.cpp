#include "core/measures/measures.h"
#include "lab/material/performer.h"
#include "tests/support/ensemble.h"
#include "tests/support/players.h"
#include "tests/support/testing.h"
#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

using namespace colla;
using namespace colla::testing;
using synthetic::Manner;
using synthetic::playedIn;

/// On generated performances whose tempo, loudness and asynchrony are known.
class MeasuresTest : public QObject {
    Q_OBJECT

    static constexpr double kTick = 2e-4; ///< seconds
    const Score score_ = synthetic::composition(12, 3);

    static double known(Value value) { return value.value_or(-1e9); }

    static void verifySteady(const std::vector<SpanMeasures>& spans)
    {
        for (const SpanMeasures& span : spans)
            COMPARE_NEAR(span.tempo.value_or(120), 120, 0.1);
    }

private slots:
    void aBeatHasTheTempoToTheNext()
    {
        const Manner manner{.tempo = [](int quarter) { return 60 + 2 * quarter; }};
        const AlignedPiece piece = playedIn(manner, score_);
        const std::vector<SpanMeasures> beats = Measures(piece).byBeat();
        QCOMPARE(count(beats), 48);
        for (int beat = 0; beat < 47; ++beat) {
            COMPARE_NEAR(beats[beat].time.value_or(Seconds()).value,
                         manner.timeAt(Quarters(beat)).value, kTick);
            COMPARE_NEAR(known(beats[beat].tempo), 60.0 + 2 * beat, 0.1);
        }
        QVERIFY(!beats.back().tempo);
    }

    void barsAndSmoothingDivideLengthByTime()
    {
        const AlignedPiece piece =
            playedIn({.tempo = [](int quarter) { return quarter % 2 == 0 ? 60 : 120; }}, score_);
        const Measures measures(piece);
        COMPARE_NEAR(known(measures.byBar()[3].tempo), 80, 0.1);
        COMPARE_NEAR(known(measures.byBeat(4)[20].tempo), 80, 0.1);
        COMPARE_NEAR(known(measures.byBeat(3)[20].tempo), 90, 0.1);
    }

    void aBeatWithoutNotesIsInterpolated()
    {
        Score score = score_;
        std::erase_if(score.notes, [](const ScoreNote& note) { return note.onset == Quarters(9); });
        const AlignedPiece piece = playedIn({}, score);
        const SpanMeasures beat = Measures(piece).byBeat()[9];
        COMPARE_NEAR(beat.time.value_or(Seconds()).value, 5.5, kTick);
        QVERIFY(!beat.firstVelocity);
    }

    void loudnessAndArticulationAreThoseOfTheNotesAskedFor()
    {
        const AlignedPiece piece = playedIn({.articulation = 0.6}, score_);
        for (const auto& [staff, velocity] : {std::pair(1, 80.0), std::pair(2, 50.0)}) {
            for (const NoteFilter& filter :
                 {NoteFilter{.staves = {staff}}, NoteFilter{.voices = {staff}}}) {
                const SpanMeasures bar = Measures(piece, filter).byBar()[4];
                QCOMPARE(known(bar.velocity), velocity);
                COMPARE_NEAR(known(bar.articulation), 0.6, 0.002);
            }
        }
    }

    void theMelodyLeadsByWhatItIsEarly()
    {
        const AlignedPiece piece = playedIn({.melodyLead = Seconds(0.03)}, score_);
        const SpanMeasures bar = Measures(piece).byBar()[4];
        COMPARE_NEAR(known(bar.melodyLead), 0.03, kTick);
        COMPARE_NEAR(known(bar.spread), 0.03, kTick);
        const SpanMeasures bass = Measures(piece, {.staves = {2}}).byBar()[4];
        COMPARE_NEAR(known(bass.lead), -0.03, kTick);
        COMPARE_NEAR(known(bass.spread), 0, kTick);
    }

    void aLateNoteHasItsTimingAgainstTheBeat()
    {
        AlignedPiece piece = playedIn({}, score_);
        const auto late = std::ranges::find_if(score_.notes, [](const ScoreNote& note) {
            return note.onset > Quarters(8) && std::fmod(note.onset.value, 1) == 0.5;
        });
        const int index = static_cast<int>(late - score_.notes.begin());
        piece.performance.notes[piece.alignment.score(index).played].onset += Seconds(0.04);
        const Measures measures(piece);
        COMPARE_NEAR(known(measures.notes()[index].timing), 0.04, kTick);
        COMPARE_NEAR(known(measures.notes()[index + 1].timing), 0, kTick);
    }

    void thePedalIsItsMeanDepthOrUnknown()
    {
        AlignedPiece piece = playedIn({}, score_);
        QVERIFY(!Measures(piece).byBar()[1].pedal);
        piece.performance.sustain = {{Seconds(3), 127}, {Seconds(3.5), 0}};
        COMPARE_NEAR(known(Measures(piece).byBar()[1].pedal), 0.25, 1e-6);
        QCOMPARE(known(Measures(piece).byBar()[2].pedal), 0.0);
    }

    void anEnsembleTellsWhoIsAhead()
    {
        const Scratch scratch;
        Warnings warnings;
        const AlignedPiece piece =
            playedIn({.melodyLead = Seconds(0.02)},
                     InputFile(scratch.write("trio.krn", trio())).score(warnings));
        const std::vector<PartLead> leads = Measures(piece).leads();
        QCOMPARE(count(leads), 6);
        for (const PartLead& lead : leads) {
            QCOMPARE(lead.chords, 64);
            COMPARE_NEAR(lead.mean, (lead.part == 0 ? 0.02 : 0) - (lead.other == 0 ? 0.02 : 0),
                         kTick);
        }
    }

    void aFermataOrAPauseIsAMarkAndNoSpike_data()
    {
        QTest::addColumn<bool>("isWritten");
        QTest::newRow("fermata") << true;
        QTest::newRow("pause") << false;
    }

    void aFermataOrAPauseIsAMarkAndNoSpike()
    {
        QFETCH(bool, isWritten);
        Score score = score_;
        if (isWritten)
            score.notes[score.notesIn({}, Quarters(20)).end - 1].marks.add(Mark::Fermata);
        const AlignedPiece piece = synthetic::withPlayedNotes(playedIn({}, score), [](auto& notes) {
            for (PlayedNote& note : notes) {
                const Seconds wait(note.onset > Seconds(10.99) ? 4 : 0);
                note.onset += wait;
                note.offset += wait;
            }
        });
        const std::vector<SpanMeasures> beats = Measures(piece).byBeat();
        QCOMPARE(beats[19].mark, isWritten ? Break::Fermata : Break::Pause);
        QVERIFY(!beats[19].tempo && beats[18].tempo && beats[20].tempo);
        verifySteady(beats);
        verifySteady(Measures(piece).byBeat(8));
    }

    void aLostStretchIsAGap()
    {
        AlignedPiece piece = playedIn({}, score_);
        const IndexRange lost = score_.notesIn(Quarters(16), Quarters(24));
        for (int note = lost.begin; note < lost.end; ++note)
            piece.alignment.omit(note);
        const std::vector<SpanMeasures> beats = Measures(piece).byBeat();
        for (int beat = 16; beat < 24; ++beat)
            QVERIFY(beats[beat].mark == Break::Lost && !beats[beat].time && !beats[beat].tempo &&
                    !beats[beat].velocity);
        verifySteady(beats);
    }

    void aLinkFarAwayDoesNotMoveItsBeat()
    {
        AlignedPiece piece = playedIn({}, score_);
        const int note = score_.notesIn(Quarters(16), Quarters(17)).begin;
        piece.alignment.link(note, piece.alignment.score(note + 40).played);
        verifySteady(Measures(piece).byBeat());
    }

    void whatIsNotKnownHasNoValue()
    {
        AlignedPiece piece = playedIn({}, score_);
        for (PlayedNote& note : piece.performance.notes)
            note.provenance = {.end = Origin::Unknown, .velocity = Origin::Unknown};
        const SpanMeasures bar = Measures(piece).byBar()[2];
        QVERIFY(bar.tempo && !bar.velocity && !bar.articulation);
    }
};

QTEST_GUILESS_MAIN(MeasuresTest)
#include "measures_test.moc"
