#include "core/audio/sound_file.h"
#include "core/formats/midi/midi.h"
#include "core/formats/output.h"
#include "core/support/folders.h"
#include "lab/material/performer.h"
#include "tests/support/programs.h"
#include "tests/support/sounds.h"

using namespace colla;
using namespace colla::testing;

class FollowingTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    double figure(const QString& reference, const QString& result, const char* name) const
    {
        return run(scratch_, "colla evaluate --json " + reference + " " + result)
            .json()[name]
            .toDouble(-1);
    }

private slots:
    void initTestCase()
    {
        const Score score = synthetic::composition(12, 1);
        scratch_.write("score.mid", writeMidi(score));
        for (const int take : {1, 2}) {
            const AlignedPiece piece = synthetic::perform(score, take);
            const std::string name = std::to_string(take);
            scratch_.write(name + ".mid", writeMidi(piece.performance));
            savePiece(piece, scratch_.path(name + ".txt"), OutputFormat::MirexReference);
            savePiece(piece, scratch_.path(name + "-ten.txt"), OutputFormat::MirexScore);
            audio::writeSoundFile(scratch_.path(name + ".wav"),
                                  synthetic::rendered(piece.performance), synthetic::kRate);
        }
    }

    void followWritesAResultThatEvaluateReads()
    {
        QCOMPARE(run(scratch_, "colla follow score.mid 1.mid -o keys.txt").status, 0);
        QCOMPARE(figure("1.txt", "keys.txt", "overall_precision"), 1);
        QCOMPARE(figure("1.txt", "keys.txt", "mean_latency_ms"), 0);
        COMPARE_TEXT(
            run(scratch_, "colla info keys.txt --json").json()["format"].toString().toStdString(),
            "mirex-result");
        VERIFY_CONTAINS(run(scratch_, "colla evaluate 1.txt keys.txt").out,
                        "overall precision         1.0000");
        VERIFY_CONTAINS(run(scratch_, "colla evaluate 1.txt keys.txt --csv").out,
                        "piece,events,missed,");

        QCOMPARE(run(scratch_, "colla convert score.mid -o score.txt --format mirex-score").status,
                 0);
        QCOMPARE(
            run(scratch_, "colla follow score.txt 1.wav -o sound.txt --format mirex-score").status,
            0);
        QVERIFY(figure("1-ten.txt", "sound.txt", "within_100ms") > 0.95);
    }

    void wrongCallsAndBadInputAreToldApart()
    {
        for (const char* call :
             {"follow score.mid", "follow score.mid 1.mid", "follow score.mid 1.mid -o 1.mid",
              "follow score.mid 1.mid -o r --start-bar 99", "follow score.mid 1.mid --midi-in 1",
              "evaluate . 1.txt", "evaluate 1.txt 1.txt --json --csv"})
            QVERIFY2(run(scratch_, QString("colla ") + call).status == 2, call);
        const Ending ending = run(scratch_, "colla follow 1.wav 1.mid -o r.txt");
        QCOMPARE(ending.status, 1);
        VERIFY_CONTAINS(ending.err, "1.wav: this is a recording, but a score is needed");
        QVERIFY(!isFile(scratch_.path("r.txt")));
    }

    void theMirexCallNeedsNoEnvironmentAndWritesAnywhere()
    {
        const auto path = [&](const char* name) {
            return " \"" + QString::fromStdString(scratch_.path(name).string()) + "\"";
        };
        const Ending ending =
            run(scratch_, "env -i -C / " COLLA_PROGRAMS "/colla-mirex" + path("1.wav") +
                              path("score.mid") + path("new folder/result") + path("logs/log"));
        QCOMPARE(ending.status, 0);
        COMPARE_TEXT(ending.out + ending.err, "");
        QCOMPARE(figure("1.txt", path("new folder/result"), "overall_precision"), 1);
        QVERIFY(figure("1.txt", path("new folder/result"), "mean_latency_ms") > 0);
        VERIFY_CONTAINS(readFile(scratch_.path("logs/log")), " reports\n");
    }

    void theLongMirexCallTrainsOnEitherFormOfReference()
    {
        QCOMPARE(run(scratch_, "colla-mirex 1.wav score.mid plain log").status, 0);
        QCOMPARE(run(scratch_, "colla-mirex 1.wav score.mid 2.wav 2-ten.txt ten log").status, 0);
        QCOMPARE(run(scratch_, "colla-mirex 1.wav score.mid 2.wav 2.txt trained log").status, 0);
        VERIFY_CONTAINS(readFile(scratch_.path("log")), "trained: ");
        QVERIFY(readFile(scratch_.path("trained")) != readFile(scratch_.path("plain")));
        COMPARE_TEXT(readFile(scratch_.path("ten")), readFile(scratch_.path("trained")));
        QVERIFY(figure("1.txt", "trained", "within_100ms") > 0.95);
    }

    void aFailedMirexCallSaysWhyInItsLog()
    {
        QCOMPARE(run(scratch_, "colla-mirex 1.wav score.mid result").status, 2);
        QCOMPARE(run(scratch_, "colla-mirex 1.wav score.mid result 1.wav").status, 2);
        QCOMPARE(run(scratch_, "colla-mirex none.wav score.mid result failed").status, 1);
        VERIFY_CONTAINS(readFile(scratch_.path("failed")), "error: none.wav: cannot be read");
        QVERIFY(!isFile(scratch_.path("result")));
    }
};

QTEST_GUILESS_MAIN(FollowingTest)
#include "following_test.moc"
