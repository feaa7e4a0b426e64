#include "core/formats/output.h"
#include "core/support/folders.h"
#include "tests/support/programs.h"

#include <sys/stat.h>
#include <unistd.h>

using namespace colla;
using namespace colla::testing;
namespace fs = std::filesystem;

/// No way of writing loses what is in a file.
class GuardTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> scratch_;
    Warnings warnings_;

    Scratch& folder() { return scratch_ ? *scratch_ : scratch_.emplace(); }
    Ending colla(const QString& arguments) { return run(folder(), "colla " + arguments); }
    std::string textAt(const char* name) { return readFile(folder().path(name)); }
    AlignedPiece pieceAt(const char* name)
    {
        return InputFile(folder().path(name)).piece(warnings_);
    }

private slots:
    void init()
    {
        scratch_.reset();
        warnings_.clear();
        folder().write("s.xml", readFile(source("resources/example/minuet.musicxml")));
        folder().write("p.mid", readFile(source("resources/example/minuet_generated.mid")));
        colla("align s.xml p.mid -o mine.match");
        AlignedPiece piece = pieceAt("mine.match");
        piece.alignment.makeExtra(3, kByHand);
        savePiece(piece, folder().path("mine.match"));
    }

    void correctionsAreRefusedByEveryCommandAndThroughLinks()
    {
        fs::create_directory(folder().path("other"));
        fs::create_symlink("../mine.match", folder().path("other/link.match"));
        const std::string before = textAt("mine.match") + textAt("mine.match.colla");
        for (const QString target : {"mine.match", "other/link.match", "mine.match.colla"}) {
            for (const QString command :
                 {"align s.xml p.mid --format match -o ",
                  "align s.xml p.mid -o new.match --review ", "follow s.xml p.mid -o ",
                  "convert s.xml --format midi -o "}) {
                const Ending ending = colla(command + target);
                QCOMPARE(ending.status, 1);
                VERIFY_CONTAINS(ending.err, "it has corrections by hand");
            }
        }
        COMPARE_TEXT(textAt("mine.match") + textAt("mine.match.colla"), before);
        const AlignedPiece linked = pieceAt("other/link.match");
        QVERIFY(linked.alignment.played(3).trust.confirmed &&
                linked.scorePath.filename() == "s.xml" && isFile(linked.scorePath));
    }

    void whatIsForcedAsideStillOpens()
    {
        VERIFY_CONTAINS(colla("align s.xml p.mid -o mine.match --force").err,
                        "kept as mine.match.old");
        QVERIFY(!pieceAt("mine.match").alignment.played(3).trust.confirmed);
        QVERIFY(pieceAt("mine.match.old").alignment.played(3).trust.confirmed);
    }

    void anAlignmentFromElsewhereIsKeptBeside()
    {
        const std::string truth = textAt("mine.match");
        for (const char* kept : {"truth.match.old", "truth.match.old2"}) {
            fs::remove(folder().path("truth.match.colla"));
            folder().write("truth.match", truth);
            VERIFY_CONTAINS(colla("align s.xml p.mid -o truth.match").err,
                            std::string("kept as ") + kept);
            COMPARE_TEXT(textAt(kept), truth);
        }
        COMPARE_TEXT(colla("align s.xml p.mid --route none -o truth.match").err, "");
        colla("convert mine.match -o reference.txt");
        VERIFY_CONTAINS(colla("follow s.xml p.mid -o reference.txt").err,
                        "kept as reference.txt.old");
        COMPARE_TEXT(colla("follow s.xml p.mid --route none -o reference.txt").err, "");
    }

    void aStaleFileIsSetAsideBySaving()
    {
        const std::string stale = textAt("mine.match.colla");
        folder().write("mine.match", textAt("mine.match") + "sustain(1,1).\n");
        savePiece(pieceAt("mine.match"), folder().path("mine.match"));
        COMPARE_TEXT(textAt("mine.match.colla.old"), stale);
        QVERIFY(!isFile(folder().path("mine.match.colla")));
    }

    void standardOutputIsAppendedTo()
    {
        folder().write("log", "before\n");
        run(folder(), "sh -c \"colla convert mine.match --format csv -o /dev/stdout >> log; echo "
                      "after >> log\"");
        QVERIFY(textAt("log").starts_with("before\npiece,") &&
                textAt("log").ends_with("\nafter\n"));
    }

    void aReplacedFileKeepsItsOwnerAndGroup()
    {
        const Path path = folder().write("theirs.csv", "");
        std::array<gid_t, 64> groups{};
        const bool isRoot = ::geteuid() == 0;
        const uid_t owner = isRoot ? 1234 : ::geteuid();
        const gid_t group =
            isRoot ? 4321
                   : (::getgroups(count(groups), groups.data()) > 0 ? groups[0] : ::getegid());
        QCOMPARE(::chown(path.c_str(), owner, group), 0);
        QCOMPARE(colla("convert mine.match -o theirs.csv").status, 0);
        struct stat status = {};
        QCOMPARE(::stat(path.c_str(), &status), 0);
        QVERIFY(status.st_size > 0 && status.st_uid == owner && status.st_gid == group);
    }

    void anyFileNameIsKeptAsItIs()
    {
        fs::copy(folder().path("p.mid"), folder().path("take (1).mid"));
        colla("align s.xml \"take (1).mid\" -o named.match");
        COMPARE_TEXT(pieceAt("named.match").metadata.get("midiFileName"), "take (1).mid");
        AlignedPiece piece = pieceAt("mine.match");
        piece.scorePath = folder().path("\xC9tude \uEF85.xml");
        savePiece(piece, folder().path("latin.match"));
        QCOMPARE(pieceAt("latin.match").scorePath, piece.scorePath);
    }
};

QTEST_GUILESS_MAIN(GuardTest)
#include "guard_test.moc"
