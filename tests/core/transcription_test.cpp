#include "core/engraving/transcription/spelling.h"
#include "core/engraving/transcription/transcription.h"
#include "core/formats/mei/mei.h"

#include "core/formats/xml.h"
#include "tests/support/testing.h"

#include <random>
#include <set>

using namespace colla;
using namespace colla::testing;

class TranscriptionTest : public QObject {
    Q_OBJECT

    struct Tone {
        int pitch;
        double onset;
        double length;
    };

    static Score scoreOf(const std::vector<Tone>& tones, Metre metre = {})
    {
        Score score;
        score.metres = {metre};
        for (const auto& [pitch, onset, length] : tones)
            score.notes.push_back({std::to_string(score.notes.size()), Spelling::of(pitch),
                                   Quarters(onset), Quarters(length)});
        score.complete();
        return score;
    }

    /// Each layer as its values, with r for a rest, [ ] for a beam and ( ) for a tuplet.
    static std::string rhythmOf(const Score& score)
    {
        pugi::xml_document mei;
        mei.load_string(engraving::transcribe(score).c_str());
        std::string text;
        const std::function<void(pugi::xml_node)> add = [&](pugi::xml_node node) {
            const std::string_view name = node.name();
            if (!node.attribute("dur").empty()) {
                text.append(name == "rest" ? "r" : (name == "space" ? "s" : ""))
                    .append(node.attribute("dur").value())
                    .append(node.attribute("dots").empty() ? " " : ". ");
                return;
            }
            text += name == "beam" ? "[" : (name == "tuplet" ? "(" : "");
            std::ranges::for_each(node.children(), add);
            text += name == "beam" ? "]" : (name == "tuplet" ? ")" : (name == "layer" ? "|" : ""));
        };
        add(mei);
        return text;
    }

    static Score readBack(const Score& score)
    {
        Warnings warnings;
        Diagnostics diagnostics("transcribed", warnings);
        Score back = readMei(engraving::transcribe(score), diagnostics);
        if (!warnings.empty())
            QTest::qFail(textOf(warnings).c_str(), __FILE__, __LINE__);
        return back;
    }

    static std::multiset<std::tuple<long long, int, long long>> soundsOf(const Score& score)
    {
        std::multiset<std::tuple<long long, int, long long>> sounds;
        for (const ScoreNote& note : score.notes)
            sounds.emplace(std::llround(note.onset.value * 240), note.pitch(),
                           std::llround(note.duration.value * 240));
        return sounds;
    }

private slots:
    void writesRhythmsAsMusiciansDo()
    {
        COMPARE_TEXT(
            rhythmOf(scoreOf({{72, 0, 0.75}, {74, 0.75, 0.25}, {76, 1, 1.5}, {77, 2.5, 0.5}})),
            "[8. 16 ]4. 8 r4 |");
        COMPARE_TEXT(
            rhythmOf(
                scoreOf({{72, 0, 1. / 3}, {74, 1. / 3, 1. / 3}, {76, 2. / 3, 1. / 3}, {77, 1, 3}})),
            "([8 8 8 ])2. |");
        // The middle of a bar in common time stays in sight.
        COMPARE_TEXT(rhythmOf(scoreOf({{72, 0, 1.5}, {74, 1.5, 1}, {76, 2.5, 1.5}})),
                     "4. 8 8 4. |");
        COMPARE_TEXT(rhythmOf(scoreOf(
                         {{72, 0, 1}, {74, 1, 0.5}, {76, 1.5, 0.5}, {77, 2, 0.5}, {79, 2.5, 0.5}},
                         {{}, 6, 8})),
                     "4 8 [8 8 8 ]|");
    }

    void overlooksWhatASequencerDoesToLengths()
    {
        COMPARE_TEXT(rhythmOf(scoreOf({{72, 0.01, 0.94}, {74, 0.99, 1.04}, {76, 2.02, 1.83}})),
                     "4 4 2 |");
        const Score staccato =
            scoreOf({{72, 0, 0.25}, {74, 0.5, 0.25}, {76, 1, 0.25}, {77, 1.5, 0.25}, {79, 2, 2}});
        COMPARE_TEXT(rhythmOf(staccato), "[8 8 8 8 ]2 |");
        QVERIFY(readBack(staccato).notes.front().marks.has(Mark::Staccato));
    }

    void givesAKeyboardTwoStavesAndAHeldNoteAVoice()
    {
        const Score back = readBack(scoreOf(
            {{79, 0, 4}, {72, 0, 1}, {48, 0, 2}, {74, 1, 1}, {76, 2, 2}, {43, 2, 6}, {74, 4, 4}}));
        for (const ScoreNote& note : back.notes) {
            QCOMPARE(note.staff, note.pitch() < 60 ? 2 : 1);
            QCOMPARE(note.voice,
                     note.pitch() > 60 && note.pitch() < 79 && note.onset < Quarters(4) ? 2 : 1);
        }
        QCOMPARE(back.notes[noteWithId(back, "n5")].duration,
                 Quarters(6)); // tied over the bar line
    }

    void findsTheKeyAndSpellsInIt()
    {
        std::vector<Tone> tones;
        for (const int pitch : {68, 70, 72, 73, 75, 77, 79, 80, 75, 74, 75, 73, 72, 70, 68, 68})
            tones.push_back({pitch, 1.0 * count(tones), 1});
        const Score back = readBack(scoreOf(tones));
        QCOMPARE(back.fifthsAt({}), -4);
        COMPARE_TEXT(back.notes[0].spelling.name() + back.notes[3].spelling.name() +
                         back.notes[9].spelling.name() + back.notes[11].spelling.name(),
                     "A♭4D♭5D5D♭5");
    }

    void leavesSomebodysSpellingAlone()
    {
        Score score = scoreOf({{60, 0, 1}, {63, 1, 1}, {63, 2, 1}});
        score.notes[0].spelling = {'B', 1, 3};
        score.notes[1].spelling = {'D', 1, 4};
        COMPARE_TEXT(outline(readBack(score)), outline(score));
    }

    void keepsAnyMelody()
    {
        std::mt19937 random(15);
        const auto among = [&](auto list) { return list[random() % list.size()]; };
        for (int trial = 0; trial < 150; ++trial) {
            const Metre metre = among(std::array{Metre{{}, 4, 4}, Metre{{}, 3, 4}, Metre{{}, 6, 8},
                                                 Metre{{}, 2, 2}, Metre{{}, 5, 8}});
            const double cell = std::min(1.0, metre.beatLength().value);
            std::vector<double> cuts;
            for (int index = 0; index < 24; ++index) {
                const int parts = among(std::array{1, 1, 2, 2, 3, 4, 6});
                for (int part = 0; part < parts; ++part) {
                    if (parts > 2 || random() % 3 > 0)
                        cuts.push_back(cell * (index + 1.0 * part / parts));
                }
            }
            std::vector<Tone> tones;
            for (int index = 1; index < count(cuts); ++index)
                tones.push_back({62 + static_cast<int>(random() % 20), cuts[index - 1],
                                 cuts[index] - cuts[index - 1]});
            Score score = scoreOf(tones, metre);
            ScoreNote& last = score.notes.back();
            last.duration = std::min(last.duration, score.end() - last.onset);
            QVERIFY2(soundsOf(readBack(score)) == soundsOf(score),
                     qPrintable(QString::number(trial) + ' ' + rhythmOf(score).c_str()));
        }
    }

    void keepsEveryNoteOfAnyJumble()
    {
        std::mt19937 random(16);
        for (int trial = 0; trial < 100; ++trial) {
            std::vector<Tone> tones(60);
            for (Tone& tone : tones)
                tone = {30 + static_cast<int>(random() % 60),
                        static_cast<double>(random() % 9000) / 480,
                        static_cast<double>(1 + random() % 1500) / 480};
            const Score score = scoreOf(tones, {{}, 1 + trial % 9, 2 << trial % 4});
            const Score back = readBack(score);
            QCOMPARE(back.notes.size(), score.notes.size());
            QCOMPARE(back.end(), score.end());
            for (const ScoreNote& note : back.notes) {
                const ScoreNote& given = score.notes[std::stoi(note.id.substr(1))];
                QCOMPARE(note.pitch(), given.pitch());
                QVERIFY2(abs(note.onset - given.onset) < Quarters(0.13),
                         qPrintable(QString::number(trial)));
            }
        }
    }

    void spellsMozartFromHisKeysAlone()
    {
        COLLA_NEEDS_SHARED();
        Warnings ignored;
        for (const char* name : {"kv281_2", "kv333_1", "kv457_1"}) {
            const Score printed = InputFile(shared("corpus/batik_plays_mozart/scores") /
                                            (std::string(name) + ".musicxml"))
                                      .score(ignored);
            Score keys = printed;
            keys.keys.clear();
            for (ScoreNote& note : keys.notes)
                note.spelling = Spelling::of(note.pitch());
            QVERIFY(engraving::transcription::isUnspelt(keys) &&
                    !engraving::transcription::isUnspelt(printed));
            engraving::transcription::respell(keys);
            int right = 0;
            for (int note = 0; note < count(keys.notes); ++note)
                right += keys.notes[note].spelling == printed.notes[note].spelling ? 1 : 0;

            QVERIFY2(right > 0.985 * count(keys.notes),
                     qPrintable(QString::number(1.0 * right / count(keys.notes))));
        }
    }
};

QTEST_GUILESS_MAIN(TranscriptionTest)
#include "transcription_test.moc"
