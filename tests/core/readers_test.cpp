#include "core/support/text.h"
#include "tests/fuzz/readers.h"
#include "tests/support/testing.h"

#include <random>

using namespace colla;
using namespace colla::testing;

/// The readers that tests/fuzz/run fuzzes. A fault shows as a crash, a hang or another exception
/// than Error, and under the sanitizers as their report.
class ReadersTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    const std::vector<fuzz::Reader> readers_ = fuzz::readers(scratch_.path(""));

    static std::string damaged(std::string bytes, std::mt19937& random)
    {
        constexpr std::array inserts{"-1", "0",  "99999999999", "1e308",     "nan",
                                     "\n", "\t", "\"",          "2147483647"};
        for (auto edits = 1 + random() % 3; edits > 0 && !bytes.empty(); --edits) {
            const std::size_t at = random() % bytes.size();
            bytes.replace(at, random() % 4, inserts[random() % inserts.size()]);
        }
        return bytes;
    }

private slots:
    void theSeedsAreValid()
    {
        for (const fuzz::Reader& reader : readers_) {
            for (const std::string& seed : reader.seeds)
                COMPARE_TEXT(reader.name + ": " + errorOf([&] { reader.read(seed); }),
                             reader.name + ": no error");
        }
    }

    void damagedInputIsReadOrRefusedWithACause()
    {
        std::mt19937 random(1);
        for (const fuzz::Reader& reader : readers_) {
            for (int run = 0; run < 60; ++run) {
                const std::string bytes = damaged(reader.seeds[run % reader.seeds.size()], random);
                try {
                    reader.read(bytes);
                } catch (const Error& error) {
                    const std::string cause = error.problem().cause.text();
                    QVERIFY2(cause.size() > 10 && decodeText(cause) == cause,
                             (reader.name + ": " + cause).c_str());
                } catch (const std::exception& other) {
                    QFAIL((reader.name + " throws " + other.what()).c_str());
                }
            }
        }
    }
};

QTEST_GUILESS_MAIN(ReadersTest)
#include "readers_test.moc"
