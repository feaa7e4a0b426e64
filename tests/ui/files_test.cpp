#include "lab/material/performer.h"
#include "tests/ui/editor_driver.h"
#include "ui/document/wording.h"

#include <QAbstractButton>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <fmt/format.h>

using namespace colla;
using namespace colla::testing;
using Driver = EditorDriver;

class FilesTest : public QObject {
    Q_OBJECT

    const Path score_ = source("resources/example/minuet.musicxml");
    const Path performance_ = source("resources/example/minuet_generated.mid");
    const AlignedPiece small_ = synthetic::perform(synthetic::composition(4, 1), 1);

    /// New Alignment, relink a note, undo, redo, save, reopen, export.
    static void doTheMainJob(const Path& score, const Path& performance)
    {
        Driver editor;
        editor.expect({Driver::typing({ui::toQString(score), ui::toQString(performance)})});
        editor.press(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(editor.alignment().counts().linked > 0.95 * editor.alignment().scoreCount());
        QVERIFY(editor.window().isWindowModified());

        const int note = editor.alignment().played(10).partner();
        const std::string id = editor.piece().score.notes[note].id;
        const PlayedNote target = editor.piece().performance.notes[12];
        editor.drag({Side::Score, note}, {Side::Played, 12});
        QCOMPARE(editor.alignment().score(note).played, 12);
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor.alignment().score(note).played, 10);
        editor.press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(editor.alignment().score(note).played, 12);

        const Path saved = editor.scratch().path("saved.match");
        editor.expect({Driver::choosingFile(editor.scratch().path("saved"))});
        editor.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!editor.window().isWindowModified());
        const std::string text = readFile(saved);
        const std::size_t line = text.find(fmt::format("snote({},", id));
        VERIFY_CONTAINS(text.substr(line, text.find('\n', line) - line),
                        fmt::format("-note(n12,{},", target.pitch));
        VERIFY_CONTAINS(text, "\ninsertion-note(n10,");

        editor.press(Qt::Key_W, Qt::ControlModifier);
        QVERIFY(!editor.document().isOpen());
        editor.expect({Driver::choosingFile(saved)});
        editor.press(Qt::Key_O, Qt::ControlModifier);
        QCOMPARE(editor.alignment().score(note), (ScoreDecision{12, kByHand}));
        QVERIFY(editor.piece().written != nullptr);
        editor.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(readFile(saved) == text);

        editor.expect({Driver::choosingFile(editor.scratch().path("reference.txt"))});
        editor.press(Qt::Key_E, Qt::ControlModifier);
        const std::string reference = readFile(editor.scratch().path("reference.txt"));
        const ScoreNote& written = editor.piece().score.notes[note];
        QCOMPARE(std::ranges::count(reference, '\n'), editor.alignment().counts().linked);
        VERIFY_CONTAINS(reference, fmt::format("\n{:.3f}\t{:.3f}\t{}\n", target.onset.value * 1000,
                                               editor.piece().score.midiTime(written).value * 1000,
                                               written.pitch()));
    }

private slots:
    void doesTheMainJobOnTheExample() { doTheMainJob(score_, performance_); }

    void doesTheMainJobOnACorpusPiece()
    {
        COLLA_NEEDS_SHARED();
        const Path batik = shared("corpus/batik_plays_mozart");
        doTheMainJob(batik / "scores/kv279_1.musicxml", batik / "midi/kv279_1.mid");
    }

    void theEmptyWindowOffersTheExample()
    {
        Driver editor;
        QTest::mouseClick(&editor.child<QAbstractButton>("exampleButton"), Qt::LeftButton);
        editor.settle();
        VERIFY_CONTAINS(editor.labelsOf("counts"), "204 score notes | ");
        QVERIFY(editor.window().windowTitle().contains("generated"));
    }

    void droppedFilesMayComeInAnyOrder()
    {
        Driver editor;
        editor.drop({performance_, score_});
        QCOMPARE(editor.alignment().scoreCount(), 204);
    }

    void aLoneScoreAsksForItsPerformance()
    {
        Driver editor;
        editor.expect({Driver::typing({ui::toQString(score_), ui::toQString(performance_)})});
        editor.drop({score_});
        QCOMPARE(editor.alignment().scoreCount(), 204);
    }

    void changesAreNeverLostUnasked()
    {
        Driver editor;
        editor.open(small_);
        editor.click({Side::Played, 3});
        editor.press(Qt::Key_U);
        editor.expect({Driver::pressing(QMessageBox::Cancel)});
        QVERIFY(!editor.window().close());
        editor.settle();
        editor.expect({Driver::pressing(QMessageBox::Cancel)});
        editor.drop({performance_, score_});
        QCOMPARE(editor.alignment().counts().extra, 1);
        editor.expect({Driver::pressing(QMessageBox::Save)});
        QVERIFY(editor.window().close());
        VERIFY_CONTAINS(readFile(editor.scratch().path("piece.match")), "insertion-note(n3,");
    }

    void anOldMatchFileIsNotConvertedUnasked()
    {
        Driver editor;
        const std::string old = serialize(small_, OutputFormat::Match3);
        editor.open({editor.scratch().write("old.match", old)});
        editor.expect({Driver::choosingFile(editor.scratch().path("op. 10 no.3"))});
        editor.press(Qt::Key_S, Qt::ControlModifier);
        COMPARE_TEXT(readFile(editor.scratch().path("old.match")), old);
        QVERIFY(editor.document().path().endsWith("op. 10 no.3.match"));
    }

    void aScoreIsAttachedToAnOpenMatchFile()
    {
        Driver editor;
        editor.open(synthetic::exampleOf(minuet()));
        QVERIFY(editor.piece().route.empty());
        editor.expect({Driver::choosingFile(score_)});
        editor.trigger("attach");
        QCOMPARE(count(editor.piece().route), 32);
    }

    void warningsAndErrorsGoToThePanel()
    {
        Driver editor;
        const auto& messages = editor.child<QListWidget>("messages");
        editor.open(
            {editor.scratch().write("w.match", "oops\n" + serialize(small_, OutputFormat::Match))});
        QVERIFY(messages.isVisible());
        QVERIFY(messages.item(0)->text().startsWith("w.match, line 1: "));
        editor.open({editor.scratch().write("junk.mid", "junk")});
        QVERIFY(messages.item(1)->text().startsWith("junk.mid: this is not"));
        QCOMPARE(editor.alignment().scoreCount(), small_.alignment.scoreCount());
    }

    void recentFilesReopen()
    {
        Driver editor;
        editor.open(small_);
        editor.press(Qt::Key_W, Qt::ControlModifier);
        auto& recent = editor.child<QMenu>("recentMenu");
        recent.popup({100, 100});
        QTest::mouseClick(&recent, Qt::LeftButton, {},
                          recent.actionGeometry(recent.actions().front()).center());
        editor.settle();
        QVERIFY(editor.document().path().endsWith("piece.match"));
    }

    void detailsAreEditedUndoneAndSaved()
    {
        Driver editor;
        editor.open(small_);
        editor.expect({Driver::typing({"Study, <b>No. 1</b>", "Anonymous", "Pianist 01"})});
        editor.press(Qt::Key_I, Qt::ControlModifier);
        editor.press(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(readFile(editor.scratch().path("piece.match")),
                        "info(piece,Study, <b>No. "
                        "1</b>).\ninfo(composer,Anonymous).\ninfo(performer,Pianist 01).\n");
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        COMPARE_TEXT(editor.piece().metadata.get("piece"), "");
    }

    void aligningRunsOffTheGuiThreadAndCanBeCancelled()
    {
        Driver editor;
        editor.open(small_);
        std::atomic<QThread*> thread = nullptr;
        editor.window().job().start("endless",
                                    [&](const Progress& progress) -> ui::BackgroundJob::Completion {
                                        for (thread = QThread::currentThread();; QThread::msleep(1))
                                            progress.report(0.5);
                                    });
        QTRY_VERIFY(thread != nullptr);
        QVERIFY(thread != QThread::currentThread());
        QVERIFY(!editor.child<QAction>("save").isEnabled());
        QTest::mouseClick(&editor.child<QAbstractButton>("cancelJob"), Qt::LeftButton);
        QVERIFY(!editor.window().job().isRunning());
        QCOMPARE(editor.child<QListWidget>("messages").count(), 0);

        editor.window().files().open({ui::toQString(score_), ui::toQString(performance_)});
        editor.window().job().cancel();
        editor.settle();
        QCOMPARE(editor.alignment().scoreCount(), small_.alignment.scoreCount());
    }
};

QTEST_MAIN(FilesTest)
#include "files_test.moc"
