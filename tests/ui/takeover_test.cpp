#include "core/align/aligner.h"
#include "core/formats/midi/midi.h"
#include "lab/material/performer.h"
#include "tests/support/sounds.h"
#include "tests/ui/editor_driver.h"

#include <QListView>
#include <QSpinBox>
#include <QTableView>
#include <QToolButton>

using namespace colla;
using namespace colla::testing;
using Driver = EditorDriver;

/// The verdict in the editor, and what an expert does about it.
class TakeoverTest : public QObject {
    Q_OBJECT

    Scratch files_;
    const Score music_ = synthetic::composition(32, 6);
    const AlignedPiece truth_ = synthetic::perform(music_, 1);
    const IndexRange lost_ = music_.notesIn(music_.bars[10].start, music_.bars[20].start);

    static std::string bannerOf(Driver& editor)
    {
        return editor.child<QWidget>("verdictBanner").accessibleDescription().toStdString();
    }

    /// It has a doubt before that, too.
    AlignedPiece withLostPassage() const
    {
        AlignedPiece piece = truth_;
        piece.alignment.trustScore(10, {0.2F, false});
        for (int note = lost_.begin; note < lost_.end; ++note)
            piece.alignment.omit(note);
        return piece;
    }

    void verifyMendedInOneStep(Driver& editor) const
    {
        QVERIFY(synthetic::shareWithin(Seconds(0.001), truth_, editor.piece()) > 0.99);
        VERIFY_CONTAINS(bannerOf(editor), "Good");
        QCOMPARE(editor.document().history().count(), 1);
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor.alignment().counts().omitted, lost_.size());
        VERIFY_CONTAINS(bannerOf(editor), "Partial");
    }

private slots:
    void aLostPassageIsNamedShadedAndListedFirst()
    {
        Driver editor;
        editor.open(withLostPassage());
        VERIFY_CONTAINS(bannerOf(editor), "not found in the performance: bars 11 to 20");
        VERIFY_CONTAINS(editor.child<QListView>("reviewList")
                            .model()
                            ->index(0, 0)
                            .data()
                            .toString()
                            .toStdString(),
                        "passage");
        editor.press(Qt::Key_F);
        const auto rednessAt = [&](int bar) {
            const QPoint point(editor
                                   .pointAt(ui::Lane::Played, editor.document().timeMap().time(
                                                                  music_.bars[bar].start))
                                   .x(),
                               qRound(editor.timeline().scene().lane(ui::Lane::Played).top()) + 1);
            const QColor colour = editor.timeline().grab().toImage().pixelColor(point);
            return colour.red() - colour.blue();
        };
        QVERIFY(rednessAt(15) > 60 && rednessAt(25) < 20);
    }

    void theBannerOffersToAlignAnOmittedWithAnExtraStretch()
    {
        Driver editor;
        editor.open(withLostPassage());
        QToolButton* button =
            editor.child<QWidget>("verdictBanner").findChildren<QToolButton*>().front();
        QVERIFY(button->isVisible());
        QTest::mouseClick(button, Qt::LeftButton);
        editor.settle();
        QVERIFY(!button->isVisible());
        verifyMendedInOneStep(editor);
    }

    void twoSelectionsOrNamedBarsAreAligned()
    {
        Driver editor;
        editor.open(withLostPassage());
        const IndexRange wide = lost_.widened(5, truth_.alignment.scoreCount());
        editor.document().select(withPartners(truth_.alignment, NoteSet::ofRanges(wide, {})));
        editor.press(Qt::Key_L, Qt::ShiftModifier);
        verifyMendedInOneStep(editor);
        editor.expect({Driver::typing({"9", "22", "0:18.4", "0:49.3"})});
        editor.trigger("alignBars");
        verifyMendedInOneStep(editor);
    }

    void oneLinkPullsThePassageInOneStep()
    {
        Driver editor;
        editor.open(withLostPassage());
        const int note = lost_.begin + 40;
        editor.document().select(withPartners(truth_.alignment, NoteSet::of({Side::Score, note})));
        editor.press(Qt::Key_L);
        QVERIFY(editor.alignment().score(note).trust == kByHand);
        verifyMendedInOneStep(editor);
    }

    void oneKeyMovesAPassageToItsRival()
    {
        const Score written = synthetic::joined(music_, {{0, 20}, {6, 16}, {20, 24}});
        const AlignedPiece played = synthetic::perform(synthetic::joined(music_, {{7, 15}}), 3);
        Driver editor;
        editor.open({files_.write("score.mid", writeMidi(written)),
                     files_.write("take.mid", writeMidi(played.performance))});
        VERIFY_CONTAINS(bannerOf(editor), "placed from bar 8 on, but fits as well from bar 22 on");
        editor.press(Qt::Key_J);
        QVERIFY(synthetic::shareWithin(Seconds(0.005), played, editor.piece(),
                                       written.notesOfBar(21).begin) > 0.99);
        QCOMPARE(editor.document().history().count(), 1);
    }

    void aTranspositionIsOverruled()
    {
        Driver editor;
        editor.open(truth_);
        editor.expect({[](QWidget& dialog) {
            dialog.findChild<QSpinBox*>()->setValue(1);
            QTest::keyClick(&dialog, Qt::Key_Return);
        }});
        editor.trigger("transposition");
        QCOMPARE(editor.piece().transposition, 1);
        VERIFY_CONTAINS(bannerOf(editor), "Failed");
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        VERIFY_CONTAINS(bannerOf(editor), "Good");
    }

    void theToleranceRatesTheOnsetsAnewAndIsNoEdit()
    {
        Driver editor;
        editor.open(
            {files_.write("tune.mid", writeMidi(music_)),
             synthetic::saved(files_.path("tune.wav"), synthetic::rendered(truth_.performance))});
        const float usual = editor.alignment().score(50).trust.confidence;
        QVERIFY(editor.child<QSpinBox>("reviewTolerance").isVisible());
        editor.child<QSpinBox>("reviewTolerance").setValue(20);
        QVERIFY(editor.alignment().score(50).trust.confidence < usual);
        QCOMPARE(editor.document().history().count(), 0);
    }

    void theWorstVerdictsHeadTheDatasetTable()
    {
        const auto play = [&](const char* name, const Score& score) {
            files_.write(name, writeMidi(synthetic::perform(score, 1).performance));
        };
        files_.write("set/score.mid", writeMidi(music_));
        play("set/a.mid", music_);
        play("set/b.mid", synthetic::joined(music_, {{0, 8}, {16, 32}}));
        play("set/c.mid", synthetic::composition(24, 11));
        Driver editor;
        editor.open({files_.path("set")});
        editor.trigger("alignDataset");
        const QAbstractItemModel* model = editor.child<QTableView>("datasetTable").model();
        const auto verdicts = [&] {
            QStringList words;
            for (int row = 0; row < model->rowCount(); ++row)
                words << model->index(row, ui::DatasetModel::Verdict).data().toString();
            return words.join(u' ');
        };
        QTRY_COMPARE(verdicts(), "Failed Partial Good");
    }
};

QTEST_MAIN(TakeoverTest)
#include "takeover_test.moc"
