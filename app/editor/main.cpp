#include "ui/document/file_controller.h"
#include "ui/document/recovery.h"
#include "ui/document/wording.h"
#include "ui/window/application.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <iostream>
#include <span>

namespace {

bool hasDisplay()
{
    return !qEnvironmentVariableIsEmpty("DISPLAY") ||
           !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

} // namespace

int main(int argc, char** argv)
{
    // Without a display, --help and --version still work, and the rest gets a plain message.
    const bool visible = hasDisplay();
    if (!visible)
        qputenv("QT_QPA_PLATFORM", "minimal");
    const QApplication application(argc, argv);
    colla::ui::setUpApplication();

    QCommandLineParser parser;
    parser.setApplicationDescription(
        QApplication::translate("main", "Shows and corrects score-to-performance alignments."));
    parser.addHelpOption();
    parser.addVersionOption();
    const QCommandLineOption example(QStringLiteral("example"),
                                     QApplication::translate("main", "Opens the bundled example."));
    parser.addOption(example);
    parser.addPositionalArgument(
        QStringLiteral("FILE"),
        QApplication::translate("main",
                                "An alignment, or a score with a MIDI performance, a recording or "
                                "both, in any order; or the folder of a dataset."),
        QStringLiteral("[FILE... | FOLDER]"));
    QStringList arguments; // Qt's own would lose what is not UTF-8
    for (const char* argument : std::span(argv, argc))
        arguments << colla::ui::toQString(argument);
    if (!parser.parse(arguments)) {
        std::cerr << "colla-editor: " << parser.errorText().toStdString() << '\n';
        return 2;
    }
    parser.process(arguments);
    if (!visible) {
        std::cerr << "colla-editor: "
                  << QApplication::translate(
                         "main", "there is no display; the command colla works without one")
                         .toStdString()
                  << '\n';
        return 1;
    }

    colla::ui::MainWindow window;
    window.show();
    if (window.recovery().offer())
        return QApplication::exec();
    if (parser.isSet(example))
        window.files().openExample();
    else
        window.files().open(parser.positionalArguments());
    return QApplication::exec();
}
