#include "core/model/onset_chances.h"
#include "core/search/network.h"
#include "lab/material/performer.h"
#include "lab/material/room.h"
#include "tests/support/sounds.h"
#include "tests/support/testing.h"

#include <set>

using namespace colla;
using namespace colla::audio;

/// The networks in whole numbers, and the chances of an onset.
class HearingTest : public QObject {
    Q_OBJECT

private slots:
    void allKernelsGiveTheSameBits()
    {
        constexpr int lanes = 2 * ByteNetwork::kLaneStep;
        Random random(1);
        for (const bool isLast : {false, true}) {
            ByteNetwork::Layer layer{5, 16, {}, {}, {}, {}};
            const auto quadOf = [&](int low) {
                Quad quad = 0;
                for (int i = 0; i < 4; ++i)
                    quad = quad << 8U |
                           (static_cast<Quad>(random.chance(0.3) ? 127
                                                                 : low + random.below(128 - low)) &
                            0xFFU);
                return quad;
            };
            std::generate_n(std::back_inserter(layer.weights), layer.planes * layer.units,
                            [&] { return quadOf(-127); });
            std::generate_n(std::back_inserter(layer.biases), layer.units,
                            [&] { return random.below(60'000) - 90'000; });
            layer.ceilings.assign(isLast ? 0 : layer.units, 127 * 512);
            layer.factors.assign(layer.ceilings.size(), 1 << 15);
            layer.findRuns();
            std::vector<Quad> values;
            std::generate_n(std::back_inserter(values), lanes + layer.planes,
                            [&] { return quadOf(0); });
            const std::array<const Quad*, 5> planes{values.data(), &values[1], &values[2],
                                                    &values[3], &values[4]};
            std::vector<std::vector<Quad>> results;
            for (const LayerKernel kernel : layerKernels())
                kernel(layer, planes.data(), lanes,
                       results.emplace_back(lanes * layer.units).data(), lanes);
            QVERIFY(std::set(results[0].begin(), results[0].end()).size() > lanes);
            QCOMPARE(std::ranges::count(results, results[0]), count(results));
        }
    }

    void theDetectorInBytesSaysWhatItsWeightsDo()
    {
        constexpr int frames = 200;
        const AlignedPiece piece = synthetic::perform(synthetic::composition(2, 1), 1);
        Hearing hearing = hearingOf(synthetic::rendered(piece.performance), synthetic::kRate);
        hearing.detect(NoteDetector::fitted());
        const int key = piece.performance.notes[0].pitch - kLowestPitch;
        Strip strip(NoteDetector::fitted(), frames);
        Picture picture;
        for (int frame = 0; frame < frames; ++frame) {
            picture.draw(hearing.spectra, frame, hearing.tuning.bands());
            picture.copyInputs(key, strip.inputs(frame));
        }
        strip.run();
        float clearest = 0;
        float error = 0;
        for (int frame = NoteDetector::fitted().memory(); frame < frames; ++frame) {
            for (int kind = 0; kind < Detection::kKinds; ++kind) {
                const float chance =
                    Detection::probabilityOf(hearing.detections[frame].logOdds[kind][key]);
                error += std::abs(chance - search::sigmoid(strip.outputs(frame)[kind]));
                clearest = std::max(clearest, chance);
            }
        }
        QVERIFY(clearest > 0.8F);
        QCOMPARE_LT(error / (frames * Detection::kKinds), 0.01F);
    }

    void theChanceOfAnOnsetRisesWithTheTolerance()
    {
        const OnsetChances chances = OnsetChances::ofLogOdds({0, 2, 1, 3, 50});
        QCOMPARE(chances.within(Seconds(0.02)), 0.5F);
        QCOMPARE(chances.within(Seconds(0.05)), chances.within(Seconds(0.1)));
        QVERIFY(chances.within(Seconds(0.03)) > 0.5F &&
                chances.within(Seconds(0.03)) < chances.within(Seconds(0.05)));
        QVERIFY(std::abs(chances.within(Seconds(0.3)) - 0.953F) < 0.001F);
        QVERIFY(chances.ofPlace() > 0.999F && chances.ofPlace() < 1);
    }
};

QTEST_APPLESS_MAIN(HearingTest)
#include "hearing_test.moc"
