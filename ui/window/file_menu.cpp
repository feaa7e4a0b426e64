#include "core/formats/output.h"
#include "ui/document/wording.h"
#include "ui/window/dialogs.h"
#include "ui/window/exchange.h"
#include "ui/window/menus.h"
#include "ui/window/recovery.h"

#include <QMainWindow>
#include <QMenuBar>

namespace colla::ui {

void Menus::addFileMenu()
{
    FileController* files = parts_.files;
    QMenu* menu = parts_.window->menuBar()->addMenu(tr("&File"));
    add(menu, {"new", tr("&New Alignment…"), {QKeySequence::New}, Needs::Nothing},
        [=] { files->askForNew(); });
    add(menu, {"open", tr("&Open…"), {QKeySequence::Open}, Needs::Nothing},
        [=] { files->askToOpen(); });
    add(menu,
        {"openDataset", tr("Open Datas&et…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_O}, Needs::Nothing},
        [=] { files->askForDataset(); });
    add(menu, {"openManifest", tr("Open Dataset from a Ta&ble…"), {}, Needs::Nothing},
        [=] { files->askForDataset(true); });
    addRecentMenu(menu);
    add(menu, {"recover", tr("Reco&ver Unsaved Work…"), {}, Needs::Nothing}, [this] {
        if (!parts_.recovery->offer())
            emit parts_.files->said(tr("No work was recovered."));
    });
    add(menu, {"attach", tr("A&ttach Score…"), {}}, [=] { files->askToAttach(); });
    add(menu, {"attachRecording", tr("Attach Recordin&g…"), {}}, [=] { files->askForRecording(); });
    add(menu, {"replaceScore", tr("Re&place Score…"), {}},
        [this] { parts_.exchange->replaceScore(); });
    menu->addSeparator();
    add(menu, {"save", tr("&Save"), {QKeySequence::Save}}, [=] { files->save(); });
    add(menu, {"saveAs", tr("Save &As…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S}},
        [=] { files->saveAs(); });
    addExchangeMenus(menu);
    menu->addSeparator();
    add(menu, {"details", tr("Piece &Details…"), {Qt::CTRL | Qt::Key_I}}, [this] {
        if (auto edited = Dialogs::editMetadata(parts_.window, parts_.document->piece().metadata))
            parts_.document->change(tr("Edit Details"), std::move(*edited));
    });
    menu->addSeparator();
    add(menu, {"close", tr("&Close"), {Qt::CTRL | Qt::Key_W}, Needs::Piece},
        [=] { files->close(); });
    add(menu, {"quit", tr("&Quit"), {Qt::CTRL | Qt::Key_Q}, Needs::Nothing},
        [this] { parts_.window->close(); });
}

void Menus::addExchangeMenus(QMenu* file)
{
    Exchange* exchange = parts_.exchange;
    QMenu* imports = file->addMenu(tr("&Import"));
    add(imports, {"importAlignment", tr("&Alignment: (n)ASAP, Parangonada, Nakamura, MIREX…"), {}},
        [=] { exchange->importAlignment(); });
    add(imports, {"importLabels", tr("&Beats or Onsets: Audacity, Sonic Visualiser…"), {}},
        [=] { exchange->importLabels(); });
    QMenu* exports = file->addMenu(tr("E&xport"));
    for (const auto& [format, name] : Exchange::formats()) {
        const std::string own = std::string("export-").append(
            std::ranges::find(outputFormats(), format, &OutputFormatName::format)->name);
        add(exports,
            {own.c_str(), name + u'…',
             format == OutputFormat::MirexReference ? QList<QKeySequence>{Qt::CTRL | Qt::Key_E}
                                                    : QList<QKeySequence>(),
             Needs::IdlePiece, format == OutputFormat::Match ? Kind::Onsets : Kind::Any},
            [exchange, chosen = format] { exchange->exportAs(chosen); });
    }
    exports->addSeparator();
    add(exports, {"exportPicture", tr("The View as PDF, SVG or PNG…"), {}, Needs::Piece},
        [=] { exchange->exportPicture(); });
}

void Menus::addRecentMenu(QMenu* file)
{
    QMenu* menu = file->addMenu(tr("Open &Recent"));
    menu->setObjectName(QStringLiteral("recentMenu"));
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        for (const QString& path : FileController::recentFiles()) {
            menu->addAction(shownName(toPath(path).filename()).replace(u'&', QStringLiteral("&&")),
                            this, [this, path] { parts_.files->open({path}); })
                ->setStatusTip(path);
        }
        menu->addSeparator();
        menu->addAction(tr("&Clear This List"), parts_.files, &FileController::clearRecentFiles)
            ->setEnabled(!FileController::recentFiles().isEmpty());
    });
}

} // namespace colla::ui
