#include "ui/help/help_pages.h"

#include "ui/kit/shortcuts.h"

#include <QAction>
#include <QEvent>

namespace colla::ui {
namespace {

QString row(const QString& keys, const QString& meaning)
{
    return QStringLiteral("<tr><td><b>%1</b>&nbsp;&nbsp;</td><td>%2</td></tr>")
        .arg(keys.toHtmlEscaped().replace(QStringLiteral("   "), QStringLiteral("<br>")),
             meaning.toHtmlEscaped());
}

QString heading(const QString& title)
{
    return QStringLiteral("<tr><td colspan=2 style='padding-top: 12px'><h3>%1</h3></td></tr>")
        .arg(title.toHtmlEscaped());
}

} // namespace

HelpPage::HelpPage(const Shortcuts& shortcuts, const QString& title, Writer writer)
    : shortcuts_(&shortcuts), writer_(writer)
{
    setAccessibleName(title);
    setOpenLinks(false);
    document()->setDocumentMargin(10);
    connect(&shortcuts, &Shortcuts::changed, this, &HelpPage::write);
    connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (QAction* action = shortcuts_->actionNamed(link.toString()))
            action->trigger();
    });
}

QSize HelpPage::sizeHint() const
{
    return {fontMetrics().averageCharWidth() * 46, fontMetrics().height() * 30};
}

void HelpPage::showEvent(QShowEvent* event)
{
    if (document()->isEmpty())
        write();
    QTextBrowser::showEvent(event);
}

void HelpPage::changeEvent(QEvent* event)
{
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && !document()->isEmpty())
        write(); // for the colour of the links
}

void HelpPage::write()
{
    setHtml(writer_(*shortcuts_));
}

QString HelpPage::guide(const Shortcuts& shortcuts)
{
    const auto key = [&](const char* action) {
        return QStringLiteral(
                   "<b style='background-color: rgba(128, 128, 128, 0.25)'>&nbsp;%1&nbsp;</b>")
            .arg(shortcuts.hintFor(action).toHtmlEscaped());
    };
    const QList<std::pair<QString, QString>> steps{
        {tr("Look"), tr("<a href='example'>Open the example</a>, a minuet. The score lies above "
                        "the performance and its recording. Each line joins a written note to the "
                        "one that was played: a right link stands upright, a wrong one slants. "
                        "Scroll with the wheel, and zoom with Ctrl held.")},
        {tr("Listen"), tr("Click in the performance and press %1. The notes that sound light up "
                          "with their partners. %2 slows down.")
                           .arg(key("play"), key("slower"))},
        {tr("Review"), tr("Colla lists the places that it is unsure of. %1 goes to the next. If it "
                          "is right, %2 confirms it and goes on.")
                           .arg(key("next"), key("confirm"))},
        {tr("Correct"),
         tr("Click a note and break its link with %1. Rings show its likely partners, and %2 tries "
            "one after the other. Or drag it onto a note of the other roll. %3 re-aligns around a "
            "correction, and %4 undoes any step.")
             .arg(key("unlink"), key("candidate"), key("realign"), key("undo"))},
        {tr("Save"), tr("%1 writes a match file. What you have confirmed is kept beside it, and no "
                        "automatic step changes it.")
                         .arg(key("save"))},
        {tr("Without MIDI"), tr("<a href='recordedExample'>Open the recording alone</a>. Each note "
                                "now has an onset in it. Drag one in the spectrogram, or select it "
                                "and nudge it with %1 and %2. Saving writes a MIREX reference.")
                                 .arg(key("earlier"), key("later"))},
        {tr("Your own music"),
         tr("Drop a score and a MIDI file or a recording on this window, or <a "
            "href='openDataset'>open a whole dataset</a>. %1 shows all keys.")
             .arg(key("keyReference"))}};
    QString text;
    for (int step = 0; step < steps.size(); ++step)
        text += QStringLiteral("<h3>%1. %2</h3><p>%3</p>")
                    .arg(QString::number(step + 1), steps[step].first, steps[step].second);
    return text;
}

QString HelpPage::keys(const Shortcuts& shortcuts)
{
    QString text =
        QStringLiteral("<table cellspacing=0 cellpadding=2>") + heading(tr("Mouse")) +
        row(tr("Click"),
            tr("Select a note, or place the cursor. With Shift, add to the selection")) +
        row(tr("Drag a note"), tr("Link it to a note of the other roll, or move its onset")) +
        row(tr("Drag elsewhere"), tr("Select all notes in a rectangle")) +
        row(tr("Drag a beat"), tr("Anchor it at the time at which it is played")) +
        row(tr("Wheel"), tr("Scroll. With Ctrl, zoom at the pointer"));
    QStringList menus;
    QHash<QString, QString> rows;
    for (const Shortcuts::Entry& entry : shortcuts.entries()) {
        if (entry.action->shortcuts().isEmpty())
            continue;
        menus << entry.menu;
        rows[entry.menu] +=
            row(Shortcuts::textOf(entry.action->shortcuts()), Shortcuts::titleOf(*entry.action));
    }
    menus.removeDuplicates();
    for (const QString& menu : menus)
        text += heading(menu) + rows[menu];
    return text + QStringLiteral("</table>");
}

} // namespace colla::ui
