#include "core/support/folders.h"
#include "core/support/text.h"
#include "tests/support/programs.h"

using namespace colla;
using namespace colla::testing;

/// What was written against a release, or stored with one, keeps working. The material is in
/// tests/compatibility, whose README says how it was made.
class PromisesTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    std::string succeeding(const QString& command) const
    {
        return testing::succeeding(scratch_, command).out;
    }

    std::vector<std::string> linesOf(const char* name) const
    {
        const std::string text = readFile(scratch_.path(name));
        const std::vector<std::string_view> lines = words(text, "\n");
        return {lines.begin(), lines.end()};
    }

private slots:
    void initTestCase()
    {
        constexpr auto whole = std::filesystem::copy_options::recursive;
        std::filesystem::copy(source("tests/compatibility"), scratch_.path(""), whole);
        succeeding(QString("cmake --install \"%1\" --prefix usr")
                       .arg(qEnvironmentVariable("COLLA_BUILD", COLLA_PROGRAMS "/..")));
        std::filesystem::copy(scratch_.path("usr/share/colla/example"), scratch_.path("example"),
                              whole);
        succeeding(QString("cmake -G Ninja -S . -B built \"-DCMAKE_PREFIX_PATH=%1\"")
                       .arg(scratch_.path("usr").c_str()));
        succeeding("cmake --build built");
    }

    void theReleasedHeadersAreInstalledAndAProgramForThemRuns()
    {
        for (const std::string& header : linesOf("headers.txt"))
            QVERIFY2(isFile(scratch_.path("usr/include/colla") / header), header.c_str());
        succeeding("built/released example/minuet.musicxml example/minuet_generated.mid a.match");
        succeeding("built/released example/minuet.musicxml example/minuet_generated.ogg a.txt");
    }

    void storedFilesOpenWhole()
    {
        int opened = 0;
        for (Path file : filesIn(scratch_.path("stored"))) {
            if (file.extension() != ".expected")
                continue;
            const std::string expected = readFile(scratch_.path("stored") / file);
            const QString document = ("stored" / file.replace_extension()).c_str();
            const std::string found = succeeding("built/released " + document);
            COMPARE_TEXT(file.string() + found, file.string() + expected);
            ++opened;
        }
        QCOMPARE_GE(opened, 6);
    }

    void everyReleasedCallStillWorks()
    {
        for (const std::string& call : linesOf("calls.txt"))
            succeeding(QString::fromStdString(call));
    }

    void everyReleasedOptionAndKeyIsStillThere()
    {
        for (const std::string& line : linesOf("words.txt")) {
            const std::vector<std::string_view> parts = split(line, '|');
            const std::string said = succeeding(QString::fromStdString(std::string(parts[0])));
            for (const std::string_view word : words(parts[1]))
                VERIFY_CONTAINS(said, word);
        }
    }
};

QTEST_GUILESS_MAIN(PromisesTest)
#include "promises_test.moc"
