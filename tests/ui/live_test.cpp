#include "core/devices/midi_clients.h"
#include "core/evaluate/evaluation.h"
#include "core/formats/input.h"
#include "core/formats/midi/midi.h"
#include "core/formats/mirex/result.h"
#include "core/formats/output.h"
#include "core/support/folders.h"
#include "tests/support/ensemble.h"
#include "tests/support/programs.h"
#include "tests/support/servers.h"
#include "tests/ui/editor_driver.h"
#include "ui/follow/take_register.h"

#include <QComboBox>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <set>

using namespace colla;
using namespace colla::testing;

class LiveTest : public QObject {
    Q_OBJECT

    static constexpr int kPatience = 30'000; ///< ms
    static constexpr Seconds kPlayed{9};

    SoundServer sound_;
    Warnings ignored_;

    static Path score() { return shared("corpus/vienna4x22/musicxml/Schubert_D783_no15.musicxml"); }
    static Path truth() { return shared("corpus/vienna4x22/match/Schubert_D783_no15_p01.match"); }

    static void start(EditorDriver& editor, const QString& input)
    {
        editor.press(Qt::Key_L, Qt::ControlModifier);
        auto& choice = editor.child<QComboBox>("liveInput");
        QVERIFY(choice.findText(input) >= 0);
        choice.setCurrentText(input);
        QTest::mouseClick(&editor.child<QPushButton>("startLive"), Qt::LeftButton);
        editor.settle();
        QVERIFY(editor.window().follower().isLive());
        // The clock runs once the device is open.
        QVERIFY(QTest::qWaitFor(
            [&] {
                return editor.window()
                           .follower()
                           .view()
                           .value_or(ui::FollowController::View())
                           .now > Seconds(0.1);
            },
            kPatience));
        VERIFY_CONTAINS(editor.labelsOf("followDock"), "Waiting");
    }

    /// The share of the true notes up to a time that the rows have, at a clock that starts
    /// anywhere.
    static double shareOf(std::vector<mirex::ReferenceRow> truth,
                          std::vector<mirex::ReferenceRow> rows, Seconds until)
    {
        std::erase_if(truth, [&](const auto& row) { return row.onset >= until; });
        std::vector<double> offsets{0};
        for (const Outcome& outcome : outcomesOf(truth, rows)) {
            if (const auto report = outcome.report)
                offsets.push_back((report->onset - outcome.reference.onset).value);
        }
        const Seconds offset(median(offsets));
        for (mirex::ReferenceRow& row : rows)
            row.onset -= offset;
        return 1.0 *
               static_cast<double>(std::ranges::count(outcomesOf(truth, rows, Seconds(0.3)), false,
                                                      &Outcome::isMissed)) /
               count(truth);
    }

    bool hearsAfterPlugging()
    {
        const MidiServer server;
        std::optional<MidiKeyboard> keyboard(std::in_place);
        const Scratch scratch;
        ChildProcess program;
        testing::start(program, scratch,
                       QString("colla follow \"%1\" --midi-in keyboard --take take.mid")
                           .arg(source("resources/example/minuet.musicxml").c_str()));
        program.setReadChannel(QProcess::StandardError);
        program.waitForReadyRead(kPatience);
        // Each time another key, and again and again: a busy machine loses some.
        const auto hears = [&](int pitch) {
            return QTest::qWaitFor(
                [&] {
                    keyboard->play({{}, {{"", pitch, Seconds(), Seconds(0.2)}}}, Seconds(1));
                    bool isKept = false;
                    errorOf([&] {
                        isKept =
                            std::ranges::count(
                                InputFile(scratch.path("take.mid")).performance(ignored_).notes,
                                pitch, &PlayedNote::pitch) > 0;
                    });
                    return isKept || program.state() == QProcess::NotRunning;
                },
                kPatience);
        };
        int pitch = 60;
        bool hearsAll = hears(pitch);
        for (const int away : {0, 0, 600}) { // ms
            keyboard.reset();
            QTest::qWait(away);
            keyboard.emplace();
            hearsAll = hearsAll && hears(++pitch);
        }
        return hearsAll && program.state() == QProcess::Running;
    }

private slots:
    void aKeyboardIsFollowedByTheEditorAndTheCommandLine()
    {
        COLLA_NEEDS_SHARED();
        const MidiServer server;
        MidiKeyboard keyboard;
        EditorDriver editor(EditorDriver::Sound::Server);
        editor.open({truth(), score()});
        const AlignedPiece piece = editor.piece();
        const TimeMap map = editor.document().timeMap();
        start(editor, "MIDI: keyboard:out");
        ChildProcess program;
        testing::start(
            program, editor.scratch(),
            QString("colla follow \"%1\" --midi-in KEYB --take take.mid").arg(score().c_str()));
        program.setReadChannel(QProcess::StandardError);
        QVERIFY(program.waitForReadyRead(kPatience));

        std::vector<double> errors;
        int level = 0;
        keyboard.play(piece.performance, kPlayed, [&](Seconds now) {
            if (now > piece.performance.notes.front().onset)
                errors.push_back(
                    abs(map.time(editor.window().follower().position().value_or(Quarters(99))) -
                        now)
                        .value);
            level = std::max(level, editor.child<QProgressBar>("inputLevel").value());
        });
        QVERIFY(median(errors) < 0.2);
        QVERIFY(level > 30 && editor.child<QProgressBar>("followerConfidence").value() > 70);
        VERIFY_CONTAINS(editor.labelsOf("followDock"), "♩ = ");
        const std::vector<ui::StruckKey> keys = editor.window().follower().struckKeys();
        QVERIFY(count(keys) > 10);
        const PlayedNote& last =
            piece.performance.notes[piece.performance.notesIn({}, kPlayed).end - 1];
        QCOMPARE(keys.back().pitch, last.pitch);
        QVERIFY(abs(map.time(keys.back().position) - last.onset) < Seconds(0.3));

        // Its lines have come as they were played, and the take does not wait for a clean end.
        program.kill();
        Diagnostics diagnostics("output", ignored_);
        QVERIFY(shareOf(mirex::rowsOf(piece), mirex::readResult(endingOf(program).out, diagnostics),
                        kPlayed) > 0.97);
        const int played = piece.performance.notesIn({}, kPlayed).size();
        QCOMPARE(count(InputFile(editor.scratch().path("take.mid")).performance(ignored_).notes),
                 played);

        editor.press(Qt::Key_Period, Qt::ControlModifier);
        QCOMPARE(count(editor.piece().performance.notes), played);
        QVERIFY(editor.window().follower().struckKeys().empty());
        QVERIFY(editor.alignment().counts().linked >= played - 2 && editor.document().isModified());
        VERIFY_CONTAINS(editor.labelsOf("evaluationDock"), "Colla's follower, live");
    }

    void onePlayerOfAnEnsembleIsFollowed()
    {
        const MidiServer server;
        MidiKeyboard keyboard;
        EditorDriver editor(EditorDriver::Sound::Server);
        const Path written = editor.scratch().write("trio.krn", trio());
        const Score all = InputFile(written).score(ignored_);
        editor.open({written, editor.scratch().write("trio.mid", writeMidi(all))});
        editor.document().history().setClean();
        editor.child<QComboBox>("followedPart").setCurrentText("Oboe");
        start(editor, "MIDI: keyboard:out");
        QCOMPARE(editor.child<QComboBox>("followedPart").currentText(), "Oboe");
        keyboard.play(InputFile(editor.scratch().write("oboe.mid", writeMidi(withParts(all, {1}))))
                          .performance(ignored_),
                      Seconds(5));
        editor.press(Qt::Key_Period, Qt::ControlModifier);
        QCOMPARE(editor.piece().placing.askedParts, PartList{1});
        QVERIFY(editor.alignment().counts().linked > 5);
        VERIFY_CONTAINS(editor.labelsOf("evaluationDock"), "<b>100.0 %");
        QCOMPARE(ui::TakeRegister().last().value_or(ui::TakeRegister::Take()).parts, PartList{1});
    }

    void anUnpluggedKeyboardIsReportedAndItsTakeKept()
    {
        COLLA_NEEDS_SHARED();
        const MidiServer server;
        std::optional<MidiKeyboard> keyboard(std::in_place);
        EditorDriver editor(EditorDriver::Sound::Server);
        editor.expect({EditorDriver::choosingFile(score())});
        start(editor, "MIDI: keyboard:out");
        const QString follow = QString("colla follow \"%1\" --midi-in ").arg(score().c_str());
        VERIFY_CONTAINS(run(editor.scratch(), follow + "organ").err,
                        "There is no MIDI input port “organ”. There are: keyboard:out");
        ChildProcess program;
        testing::start(program, editor.scratch(),
                       follow + "keyboard:out --take take.mid -o result.txt");
        program.setReadChannel(QProcess::StandardError);
        QVERIFY(program.waitForReadyRead(kPatience));
        keyboard->play(InputFile(truth()).performance(ignored_), Seconds(3));
        keyboard.reset();

        QVERIFY(
            QTest::qWaitFor([&] { return !editor.piece().performance.notes.empty(); }, kPatience));
        VERIFY_CONTAINS(editor.messages(),
                        "The MIDI port “keyboard:out” has gone. The take is kept as ");
        const Ending ending = endingOf(program);
        QCOMPARE(ending.status, 1);
        VERIFY_CONTAINS(ending.err, "has gone. The take is kept as take.mid.");
        COMPARE_TEXT(readFile(editor.scratch().path("result.txt")), ending.out);
    }

    void aKeyboardThatIsPluggedInAgainIsHeard()
    {
        // On a busy machine JACK may take longer to plug it in than the program waits.
        QVERIFY(hearsAfterPlugging() || hearsAfterPlugging() || hearsAfterPlugging());
    }

    void aPortIsFoundUnderAnotherClientNumber()
    {
        const std::vector<std::string> names{"Piano:Piano MIDI 1 28:0", "Piano:Piano MIDI 1 28:1"};
        QCOMPARE(devices::indexOfPort(names, "Piano:Piano MIDI 1 24:1"), 1);
        QCOMPARE(devices::indexOfPort(names, "Piano:Piano MIDI 2 28:0"), kNone);
    }

    void aPortThatCannotBeOpenedIsAnError()
    {
        const MidiServer server;
        const MidiKeyboard keyboard;
        const std::string tooLong(1000, 'x');
        VERIFY_CONTAINS(
            errorOf([&] { devices::openPort<RtMidiIn>("keyboard:out", tooLong.c_str()); }),
            "“keyboard:out” cannot be opened");
    }

    void twoWindowsKeepTheirOwnTakes()
    {
        const EditorDriver editor(EditorDriver::Sound::Server);
        ui::TakeRegister first;
        ui::TakeRegister second;
        const Path unplayed = first.begin("study.mid", true).file;
        const Path played = second.begin("study.mid", true).file;
        for (const Path& take : {unplayed, played})
            writeFile(take, "");
        QVERIFY(!ui::TakeRegister::recoverLost());
        first.end(false);
        QVERIFY(!isFile(unplayed) && isFile(played));
        second = {}; // as if it had died
        QVERIFY(ui::TakeRegister::recoverLost());
        QCOMPARE(first.last().value_or(ui::TakeRegister::Take()).file, played);
    }

    void withoutAMidiSystemBothSaySo()
    {
        if (std::filesystem::exists("/dev/snd/seq"))
            QSKIP("this machine has the ALSA sequencer");
        qputenv("JACK_DEFAULT_SERVER", "colla-none");
        EditorDriver editor(EditorDriver::Sound::Server);
        editor.press(Qt::Key_L, Qt::ControlModifier);
        VERIFY_CONTAINS(editor.labelsOf("followDock"), "No MIDI system is running");
        const Ending ending =
            run(editor.scratch(), QString("colla follow \"%1\" --midi-in 1")
                                      .arg(source("resources/example/minuet.musicxml").c_str()));
        QCOMPARE(ending.status, 1);
        COMPARE_TEXT(
            ending.err,
            "colla: error: No MIDI system is running: neither the ALSA sequencer nor JACK.\n");
    }

    void aMicrophoneIsFollowedUntilItsServerGoes()
    {
        COLLA_NEEDS_SHARED();
        const Path folder = shared("corpus/recordings/real-quartet/01-AchGottundHerr");
        EditorDriver editor(EditorDriver::Sound::Server);
        editor.open({folder / "reference.txt"});
        const std::vector<mirex::ReferenceRow> truth = mirex::rowsOf(editor.piece());
        const Quarters goal = editor.document().timeMap().position(kPlayed);
        start(editor, "Microphone: Mic");
        std::vector<mirex::ReferenceRow> reported;
        connect(&editor.window().follower(), &ui::FollowController::reported, this,
                [&](const QString&, const auto& rows) { reported = rows; });
        sound_.play(folder / "audio.flac");
        QVERIFY(QTest::qWaitFor(
            [&] { return editor.window().follower().position() > goal + Quarters(1); }, kPatience));
        QVERIFY(editor.child<QProgressBar>("inputLevel").value() > 30);

        sound_.stop();
        QVERIFY(QTest::qWaitFor([&] { return !reported.empty(); }, kPatience));
        VERIFY_CONTAINS(editor.messages(), "The microphone “Mic” has gone. The take is kept as ");
        QVERIFY(shareOf(truth, reported, kPlayed) > 0.9);
        QVERIFY(shareOf(truth, mirex::rowsOf(editor.piece()), kPlayed) > 0.9);

        editor.restart();
        editor.trigger("lastTake");
        QVERIFY(shareOf(truth, mirex::rowsOf(editor.piece()), kPlayed) > 0.9);
    }
};

QTEST_MAIN(LiveTest)
#include "live_test.moc"
