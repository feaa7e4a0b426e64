#include "core/formats/exchange/asap.h"
#include "core/formats/input.h"
#include "core/formats/output.h"
#include "core/review/imports.h"
#include "lab/material/performer.h"
#include "tests/support/testing.h"

using namespace colla;
using namespace colla::testing;
using namespace std::string_literals;

/// A file of the wrong kind, or with a fault, is named with the cause.
class RefusalsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    Warnings warnings_;
    const AlignedPiece piece_ = synthetic::perform(synthetic::composition(4, 1), 1);

    Path exported(const char* name, OutputFormat format) const
    {
        savePiece(piece_, scratch_.path(name), format);
        return scratch_.path(name);
    }

    /// The error or else the warnings.
    std::string complaintOf(const std::function<void()>& action)
    {
        warnings_.clear();
        const std::string error = errorOf(action);
        return error + textOf(warnings_);
    }

    std::string complaintOfImport(const Path& path)
    {
        return complaintOf([&] { importAlignment(piece_, InputFile(path), warnings_); });
    }

private slots:
    void aFileOfAnotherKindIsRefused()
    {
        const InputFile reference(exported("a.txt", OutputFormat::MirexReference));
        const InputFile table(exported("a.tsv", OutputFormat::AsapTsv));
        const InputFile midi(exported("a.mid", OutputFormat::Midi));
        VERIFY_CONTAINS(complaintOf([&] { reference.score(warnings_); }),
                        "a.txt: this is a MIREX reference, but a score is needed");
        VERIFY_CONTAINS(complaintOf([&] { table.score(warnings_); }),
                        "a.tsv: this is an alignment, but a score is needed");
        VERIFY_CONTAINS(complaintOf([&] { reference.performance(warnings_); }),
                        "a.txt: it has no played notes");
        VERIFY_CONTAINS(complaintOf([&] { midi.piece(warnings_); }),
                        "a.mid: this is not an alignment");
        VERIFY_CONTAINS(complaintOfImport(midi.path()), "it has no links");
    }

    void aMirexEventOfAnUnknownTypeIsNamed()
    {
        const InputFile file(scratch_.write("a.txt",
                                            "1\t1\t0\tnote\t60\t0\t0+1/4\t500\t0\t0\n"
                                            "2\t1+1/4\t500\tcluster\t62\t0\t0+1/4\t500\t0\t0\n"));
        VERIFY_CONTAINS(complaintOf([&] { file.score(warnings_); }),
                        "a.txt:2: events of the type “cluster” are read as notes");
    }

    void aMatchFileLacksASideOrHasABadLine()
    {
        const std::string head = "info(matchFileVersion,1.0.0).\ninfo(midiClockUnits,480).\n"
                                 "info(midiClockRate,500000).\n";
        const std::string written = "snote(n1,[C,n],4,1:1,0,1/4,0.0,1.0,[v1,staff1])-deletion.\n";
        const auto asScore = [&](const std::string& lines) {
            return complaintOf(
                [&] { InputFile(scratch_.write("b.match", head + lines)).score(warnings_); });
        };
        const auto asPerformance = [&](const std::string& lines) {
            return complaintOf(
                [&] { InputFile(scratch_.write("b.match", head + lines)).performance(warnings_); });
        };
        VERIFY_CONTAINS(asScore("insertion-note(p1,60,0,10,64,0,0).\n"), "has no score notes");
        VERIFY_CONTAINS(asPerformance(written), "has no played notes");
        VERIFY_CONTAINS(asPerformance("insertion-note(p1,60,20,10,64,0,0).\n"),
                        "b.match:4: the played note p1 ends before it starts");
        VERIFY_CONTAINS(asScore(written + "snote(n2,[C,n],4,7,0,1/4,1.0,2.0,[v1])-deletion.\n"),
                        "“7” is not a bar and a beat");
        VERIFY_CONTAINS(asScore(written + "info(piece).\n"), "needs a name and a value");
    }

    void aMidiFileHasAFault()
    {
        const auto complaintFor = [&](char type, const std::string& events) {
            const std::string track = "MTrk\0\0\0"s + static_cast<char>(events.size()) + events;
            const Path path =
                scratch_.write("c.mid", "MThd\0\0\0\6\0"s + type + "\0\2\1\0"s + track + track);
            return complaintOf([&] { InputFile(path).score(warnings_); });
        };
        const std::string note = "\0\x90\x3c\x40\x40\x80\x3c\0"s;
        const std::string end = "\0\xff\x2f\0"s;
        VERIFY_CONTAINS(complaintFor(3, note + end), "c.mid: the MIDI header is damaged");
        VERIFY_CONTAINS(complaintFor(2, note + end), "of type 2 hold several pieces");
        VERIFY_CONTAINS(complaintFor(1, "\0\x99\x3c\x40\x40\x89\x3c\0"s + end), "no pitched notes");
        VERIFY_CONTAINS(complaintFor(1, "\0\x3c\x40"s + end), "no status byte");
        VERIFY_CONTAINS(complaintFor(1, note + "\0\x90\xbc\x40"s + end), "above 127");
    }

    void aTableHasAFault()
    {
        const std::string rows = readFile(exported("d.tsv", OutputFormat::AsapTsv));
        const std::string header = rows.substr(0, rows.find('\n') + 1);
        VERIFY_CONTAINS(complaintOfImport(scratch_.write("e.tsv", header)),
                        "a header and no notes");
        VERIFY_CONTAINS(
            complaintOfImport(scratch_.write("e.tsv", rows + "n900\tn901\t0\t0\t60\t500\n")),
            "name notes that are not there");

        const Path folder = exported("tables", OutputFormat::Parangonada);
        const auto complaintFor = [&](const char* played) {
            writeFile(folder / "ppart.csv", played);
            return complaintOfImport(folder);
        };
        VERIFY_CONTAINS(complaintFor("id,pitch,onset_sec\nn1,60,0\n"), "ppart.csv:1: the columns");
        VERIFY_CONTAINS(complaintFor("id,pitch,onset_sec,duration_sec\n"), "a header and no notes");
        VERIFY_CONTAINS(complaintFor("id,pitch,onset_sec,duration_sec\nn1,60,0,-1\n"),
                        "ppart.csv:2: a pitch, an onset and a duration are expected");
    }

    void anIdThatIsOnlyAPassIsNoInsertion()
    {
        Diagnostics diagnostics("g.tsv", warnings_);
        const std::vector<asap::Row> rows = asap::readRows(
            "xml_id\tmidi_id\tpitch\tonset\ninsertion\tn0\t60\t1\n-1\tn1\t62\t2\n", diagnostics);
        const AlignedPiece piece = asap::pieceOf(rows, piece_.score, diagnostics);
        QCOMPARE(count(piece.score.notes), 1);
        QCOMPARE(piece.alignment.played(1).partner(), 0);
    }

    void aDamagedFirstLabelIsNoHeading()
    {
        const auto complaintAfter = [&](const std::string& first) {
            const Path labels = scratch_.write("f.csv", first + "\n3,2:1\n5,3:1\n");
            return complaintOf([&] { importLabels(piece_, labels, warnings_); });
        };
        QVERIFY(complaintAfter("time,label").find("a time in seconds") == std::string::npos);
        VERIFY_CONTAINS(complaintAfter("NaN,1:1"), "a time in seconds is expected");
    }

    void labelsRunBackwards()
    {
        const Path labels = scratch_.write("f.txt", "1\t1\t1:1\n3\t3\t2:1\n2\t2\t3:1\n7\t7\t4:1\n");
        VERIFY_CONTAINS(complaintOf([&] { importLabels(piece_, labels, warnings_); }),
                        "1 labels are out of the score's order");
    }
};

QTEST_APPLESS_MAIN(RefusalsTest)
#include "refusals_test.moc"
