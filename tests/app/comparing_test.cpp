#include "core/audio/sound_file.h"
#include "core/formats/output.h"
#include "lab/material/performer.h"
#include "tests/support/players.h"
#include "tests/support/programs.h"
#include "tests/support/sounds.h"
#include <cmath>
#include <fmt/format.h>
#include <memory>
#include <set>
#include <string>
#include <vector>

using namespace colla;
using namespace colla::testing;
using synthetic::playedIn;
using synthetic::Record;
using synthetic::swinging;

/// `colla compare` and `colla cut`.
class ComparingTest : public QObject {
    Q_OBJECT

    const Score score_ = synthetic::composition(16, 3);
    std::unique_ptr<Scratch> folder_;

    Ending succeeding(const QString& command) const
    {
        return testing::succeeding(*folder_, command);
    }
    Ending run(const QString& command) const { return testing::run(*folder_, command); }

    std::vector<Record> tableOf(const QString& arguments) const
    {
        succeeding("colla compare -o table.csv " + arguments);
        return synthetic::recordsOf(readFile(folder_->path("table.csv")));
    }

    void record(const Path& name, const AlignedPiece& piece) const
    {
        synthetic::saved(folder_->path(name), synthetic::rendered(piece.performance));
    }

private slots:
    void init()
    {
        folder_ = std::make_unique<Scratch>();
        for (int player = 0; player < 3; ++player)
            savePiece(playedIn(swinging(player), score_),
                      folder_->path(fmt::format("p{}.match", player)));
    }

    void theTableHasARowForEachPerformanceAndBeatBarOrNote()
    {
        std::vector<Record> rows = tableOf("p0.match p1.match p2.match");
        QCOMPARE(count(rows), 3 * 64);
        Record& row = rows[64 + 6];
        COMPARE_TEXT(fmt::format("{} {} {} {} {}", row["performance"], row["bar"], row["pass"],
                                 row["beat"], row["onset_quarters"]),
                     "p1 2 1 3 6");
        COMPARE_NEAR(std::stod(row["onset_s"]), swinging(1).timeAt(Quarters(6)).value, 1e-3);
        COMPARE_NEAR(std::stod(row["tempo_qpm"]), 144, 0.1);
        COMPARE_TEXT(rows[63]["tempo_qpm"], "");
        COMPARE_TEXT(tableOf("p0.match --staff 1").at(0)["velocity"], "80");
        QCOMPARE(count(tableOf("p0.match p1.match --by bar --bars 3-6")), 8);
        QCOMPARE(count(tableOf("p0.match p1.match --by note")), 2 * count(score_.notes));
    }

    void aManifestsColumnsComeAlong()
    {
        folder_->write("set.csv", "alignment,school\np0.match,=A1\np1.match,Vienna\n");
        std::vector<Record> rows = tableOf("set.csv --by bar");
        COMPARE_TEXT(rows.front()["school"], "'=A1");
        COMPARE_TEXT(rows.back()["school"], "Vienna");
        succeeding("colla compare set.csv --group school -o a.svg");
        VERIFY_CONTAINS(readFile(folder_->path("a.svg")), "Vienna");
        QCOMPARE(run("colla compare set.csv --group age -o a.svg").status, 2);
    }

    void aFailedRunLeavesItsOutputAndItsInputs()
    {
        savePiece(playedIn({}, synthetic::composition(16, 4)), folder_->path("other.match"));
        const Path table = folder_->write("table.csv", "before");
        const Ending ending = run("colla compare p0.match other.match -o table.csv");
        QCOMPARE(ending.status, 1);
        VERIFY_CONTAINS(ending.err, "other.match: it is of another score");
        COMPARE_TEXT(readFile(table), "before");
        const std::string before = readFile(folder_->path("p0.match"));
        QVERIFY(run("colla compare p0.match p1.match -o p0.match").status > 0);
        QCOMPARE(run("colla cut p0.match --bars 2-3 -o .").status, 1);
        QCOMPARE(readFile(folder_->path("p0.match")), before);
    }

    void aCutIsAMatchFileMidiAndAudio()
    {
        AlignedPiece piece = playedIn({}, score_);
        piece.recording = {synthetic::saved(folder_->path("p0.wav"), synthetic::timeCode(20)),
                           Seconds(0.75)};
        savePiece(piece, folder_->path("p0.match"));
        succeeding("colla cut p0.match p1.match --bars 3-4 -o cuts");
        succeeding("colla check cuts/p0.match cuts/p1.match");
        const int notes = score_.notesIn(Quarters(8), Quarters(16)).size();
        QCOMPARE(succeeding("colla info cuts/p1.match --json").json()["matches"].toInt(), notes);
        QCOMPARE(succeeding("colla info cuts/p1.mid --json").json()["performed_notes"].toInt(),
                 notes);

        std::vector<Record> bars = tableOf("cuts/p0.match cuts/p1.match --by bar");
        QCOMPARE(count(bars), 4);
        COMPARE_TEXT(bars[1]["bar"], "4");
        std::vector<float> samples(2000);
        audio::SoundFile(folder_->path("cuts/p0.wav"))
            .readMono(std::lround(std::stod(bars[1]["onset_s"]) * synthetic::kRate) - 1000,
                      samples);
        COMPARE_NEAR(synthetic::timeCodedIn(samples, synthetic::kRate).value, 7.75, 0.01);
    }

    void aRecordingAloneIsComparedAndCut()
    {
        record("take.wav", playedIn(swinging(2), score_));
        succeeding("colla convert p0.match --format midi-score -o score.mid");
        succeeding("colla align score.mid take.wav -o take.txt");
        std::vector<Record> bars = tableOf("take.txt --by bar");
        COMPARE_NEAR(std::stod(bars.at(5)["tempo_qpm"]), 100, 2);
        COMPARE_TEXT(bars[5]["velocity"], "");
        succeeding("colla cut take.txt --bars 5-6 -o cuts");
        COMPARE_NEAR(audio::SoundFile(folder_->path("cuts/take.wav")).duration().value, 4.4, 0.3);
    }

    void recordingsWithoutAScoreAreLinedUp()
    {
        synthetic::Manner late = swinging(2);
        late.start = Seconds(4);
        record("a.wav", playedIn({}, score_));
        record("b.wav", playedIn(late, score_));
        folder_->write("a.txt", "9\t21\tmiddle\n");
        succeeding("colla compare a.wav b.wav --labels a.txt --format audacity -o labels");
        const QStringList cells =
            QString::fromStdString(readFile(folder_->path("labels/b.sections.txt"))).split('\t');
        COMPARE_NEAR(cells.value(0).toDouble(), late.timeAt(Quarters(16)).value, 0.06);
        COMPARE_NEAR(cells.value(1).toDouble(), late.timeAt(Quarters(40)).value, 0.06);

        record("other.wav", playedIn({}, unfold(minuet(), routeWithoutRepeats(minuet()))));
        const Ending ending = run("colla compare a.wav other.wav -o table.csv");
        QCOMPARE(ending.status, 1);
        VERIFY_CONTAINS(ending.err, "other.wav");
    }

    void theViennaPianistsAreComparedFromTheirFolder()
    {
        COLLA_NEEDS_SHARED();
        const QString folder = QString::fromStdString(shared("corpus/vienna4x22/match").string());
        std::set<std::string> names;
        for (Record& row : tableOf(folder + " --piece K331 --by bar"))
            names.insert(row["performance"]);
        QVERIFY(count(names) >= 11 && names.contains("Mozart_K331_1st-mov_p01"));
        VERIFY_CONTAINS(run("colla compare -o table.csv " + folder).err, "another score");
    }
};

QTEST_GUILESS_MAIN(ComparingTest)
#include "comparing_test.moc"
