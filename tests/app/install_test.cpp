#include "core/support/folders.h"
#include "tests/support/programs.h"

#include <QRegularExpression>

using namespace colla;
using namespace colla::testing;

/// What `cmake --install` leaves, judged by the tools of the desktop.
class InstallTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    /// What it prints. Fails the test if it does not succeed.
    std::string succeeding(const QString& command) const
    {
        const Ending result = testing::succeeding(scratch_, command);
        return result.out + result.err;
    }

    std::string completionsOf(const std::string& words) const
    {
        scratch_.write(
            "complete",
            ". usr/share/bash-completion/completions/colla\nCOMP_WORDS=(" + words +
                ")\nCOMP_CWORD=$((${#COMP_WORDS[@]} - 1))\n_colla\necho \"${COMPREPLY[@]}\"\n");
        return succeeding("bash complete");
    }

private slots:
    void initTestCase()
    {
        succeeding(QString("cmake --install \"%1\" --prefix usr")
                       .arg(qEnvironmentVariable("COLLA_BUILD", COLLA_PROGRAMS "/..")));
    }

    void theInstalledProgramsAlignTheInstalledExample()
    {
        const QString example = " usr/share/colla/example/minuet";
        for (const char* ending : {".mid -o a.match", ".ogg -o a.txt"})
            VERIFY_CONTAINS(succeeding("usr/bin/colla align" + example + ".musicxml" + example +
                                       "_generated" + ending),
                            "204 score notes");
        VERIFY_CONTAINS(succeeding("usr/bin/colla-editor --version"), "colla 0.");
    }

    void anotherProjectFindsTheLibrary()
    {
        succeeding("cmake -G Ninja -S usr/share/doc/libcolla-dev/example -B example "
                   "\"-DCMAKE_PREFIX_PATH=" +
                   QString(scratch_.path("usr").c_str()) + '"');
        succeeding("cmake --build example");
        VERIFY_CONTAINS(succeeding("example/count-links usr/share/colla/example/minuet.musicxml "
                                   "usr/share/colla/example/minuet_generated.mid b.match"),
                        " of 204 notes are linked");
        succeeding("colla check b.match");
    }

    void theDesktopFilesAreValid()
    {
        COMPARE_TEXT(
            succeeding("desktop-file-validate usr/share/applications/app.colla.Editor.desktop"),
            "");
        succeeding("appstreamcli validate --no-net  "
                   "usr/share/metainfo/app.colla.Editor.metainfo.xml");
        QVERIFY(
            isFile(scratch_.path("usr/share/icons/hicolor/scalable/apps/app.colla.Editor.svg")));
        succeeding("update-mime-database usr/share/mime");
        VERIFY_CONTAINS(readFile(scratch_.path("usr/share/mime/globs2")),
                        "text/x-score-match:*.match");
    }

    void theManualPagesHaveEveryOption()
    {
        for (const QString program : {"colla", "colla-editor", "colla-mirex"}) {
            const QString page = "usr/share/man/man1/" + program + ".1";
            COMPARE_TEXT(succeeding("groff -man -ww -z " + page), "");
            const QString text =
                QString::fromStdString(readFile(scratch_.path(page.toStdString()))).remove(u'\\');
            QString help = QString::fromStdString(run(scratch_, program + " --help").out);
            for (const auto& command : QRegularExpression("\n  ([a-z]+) ")
                                           .globalMatch(program == "colla" ? help : QString())) {
                QVERIFY2(text.contains(".SS " + command.captured(1)),
                         qPrintable(command.captured(1)));
                help +=
                    QString::fromStdString(succeeding("colla " + command.captured(1) + " --help"));
            }
            for (const auto& option : QRegularExpression("--[a-z-]+").globalMatch(help))
                QVERIFY2(text.contains(option.captured()), qPrintable(option.captured()));
        }
    }

    void theShellCompletesCommandsOptionsAndFormats()
    {
        COMPARE_TEXT(completionsOf("colla c"), "convert compare cut check\n");
        COMPARE_TEXT(completionsOf("colla align --r"), "--review --route --recording\n");
        COMPARE_TEXT(completionsOf("colla batch --format mi"),
                     "mirex-score mirex-reference midi midi-score\n");
        COMPARE_TEXT(completionsOf("colla align sc"),
                     "\n"); // which leaves it to the names of files
    }
};

QTEST_GUILESS_MAIN(InstallTest)
#include "install_test.moc"
