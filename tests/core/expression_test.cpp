#include "core/measures/expression.h"
#include "tests/support/testing.h"

using namespace colla;
using namespace colla::testing;

class ExpressionTest : public QObject {
    Q_OBJECT

    /// Eighths at 60 quarters a minute. The second is 40 ms late, the third short and loud.
    static AlignedPiece scale()
    {
        AlignedPiece piece;
        for (int note = 0; note < 9; ++note) {
            piece.score.notes.push_back({std::to_string(note), Spelling::of(60 + note),
                                         Quarters(0.5 * note), Quarters(0.5)});
            const Seconds onset(0.5 * note + (note == 1 ? 0.04 : 0));
            piece.performance.notes.push_back({{},
                                               60 + note,
                                               onset,
                                               onset + Seconds(note == 2 ? 0.125 : 0.5),
                                               note == 2 ? 100 : 50});
        }
        piece.score.complete();
        piece.alignment = Alignment(9, 9);
        for (int note = 0; note < 9; ++note)
            piece.alignment.link(note, note);
        return piece;
    }

    static double valueOf(const AlignedPiece& piece, Aspect aspect, int note)
    {
        return expressionOf(piece, TimeMap::ofLinks(piece), aspect)[note].value_or(-1);
    }

private slots:
    void measuresWhatWasPlayed()
    {
        const AlignedPiece piece = scale();
        QVERIFY(std::abs(valueOf(piece, Aspect::Timing, 1) - 0.04) < 1e-9);
        QVERIFY(std::abs(valueOf(piece, Aspect::Timing, 3)) < 1e-9);
        QCOMPARE(valueOf(piece, Aspect::Loudness, 2), 100);
        QCOMPARE(valueOf(piece, Aspect::Articulation, 2), 0.25);
        QCOMPARE(valueOf(piece, Aspect::Articulation, 4), 1);
    }

    void hasNoValueForWhatIsNotKnown()
    {
        AlignedPiece piece = scale();
        piece.alignment.omit(5);
        piece.performance.notes[2].provenance = {Origin::Measured, Origin::Unknown,
                                                 Origin::Unknown};
        QCOMPARE(valueOf(piece, Aspect::Timing, 5), -1);
        QCOMPARE(valueOf(piece, Aspect::Loudness, 2), -1);
        QCOMPARE(valueOf(piece, Aspect::Articulation, 2), -1);
    }
};

QTEST_GUILESS_MAIN(ExpressionTest)
#include "expression_test.moc"
