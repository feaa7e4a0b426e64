#include "ui/files/welcome_page.h"

#include "ui/kit/icons.h"

#include <QCommandLinkButton>
#include <QDir>
#include <QLabel>
#include <QListWidget>
#include <QVBoxLayout>

namespace colla::ui {
namespace {

constexpr int kRecentShown = 6;

QLabel* quietLabel(const QString& text)
{
    auto* label = new QLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLayout* banner()
{
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(QStringLiteral(":/icons/colla.svg")).pixmap(64));
    auto* name = new QLabel(QStringLiteral("Colla"));
    QFont large = name->font();
    large.setPointSizeF(QFontInfo(large).pointSizeF() * 2.4);
    name->setFont(large);
    auto* layout = new QGridLayout;
    layout->addWidget(logo, 0, 0, 2, 1);
    layout->addWidget(name, 0, 1);
    layout->addWidget(
        quietLabel(WelcomePage::tr("Links each note of a score to the note that was played")), 1,
        1);
    layout->setColumnStretch(1, 1);
    layout->setHorizontalSpacing(16);
    layout->setVerticalSpacing(0);
    return layout;
}

} // namespace

WelcomePage::WelcomePage(FileController& files, QWidget* parent)
    : QWidget(parent), recentTitle_(quietLabel(tr("Recent"))), recent_(new QListWidget)
{
    auto* column = new QVBoxLayout;
    column->addStretch(2);
    column->addLayout(banner());
    column->addSpacing(24);
    const auto offer = [&](const char* icon, const QString& title, const QString& text,
                           auto start) {
        auto* button = new QCommandLinkButton(title, text);
        button->setObjectName(QLatin1String(icon) + QStringLiteral("Button"));
        button->setIcon(lineIcon(QLatin1String(icon)));
        button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        connect(button, &QPushButton::clicked, &files, start);
        column->addWidget(button);
    };
    offer("new", tr("New alignment…"), tr("Choose a score, and a MIDI performance or a recording"),
          [&files] { files.askForNew(); });
    offer("open", tr("Open…"), tr("A match file or a MIREX reference"), &FileController::askToOpen);
    offer("dataset", tr("Open a dataset…"),
          tr("A folder of scores and performances, to work through"),
          [&files] { files.askForDataset(); });
    offer("example", tr("Try the example"),
          tr("A minuet with a few slips, and a five-minute guide"), [this, &files] {
              files.openExample();
              emit guideWanted();
          });
    column->addSpacing(16);
    column->addWidget(recentTitle_);
    column->addWidget(recent_);
    column->addWidget(quietLabel(tr("You can also drop files on this window.")));
    column->addStretch(3);
    auto* layout = new QHBoxLayout(this);
    layout->addStretch();
    layout->addLayout(column);
    layout->addStretch();

    recent_->setAccessibleName(tr("Recent files"));
    recent_->setMinimumWidth(fontMetrics().averageCharWidth() * 70);
    recent_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    recent_->setTextElideMode(Qt::ElideMiddle);
    recent_->setSpacing(2);
    connect(recent_, &QListWidget::itemActivated, &files, [&files](const QListWidgetItem* item) {
        files.open({item->data(Qt::UserRole).toString()});
    });
    connect(&files, &FileController::recentFilesChanged, this, &WelcomePage::showRecentFiles);
    showRecentFiles();
}

void WelcomePage::showRecentFiles()
{
    recent_->clear();
    for (const QString& path : FileController::recentFiles().mid(0, kRecentShown)) {
        const QFileInfo file(path);
        auto* item =
            new QListWidgetItem(tr("%1  –  %2").arg(file.fileName(), file.dir().dirName()));
        item->setData(Qt::UserRole, path);
        recent_->addItem(item);
    }
    recent_->setFixedHeight(
        recent_->count() * (std::max(0, recent_->sizeHintForRow(0)) + 2 * recent_->spacing()) + 6);
    recent_->setVisible(recent_->count() > 0);
    recentTitle_->setVisible(recent_->count() > 0);
}

} // namespace colla::ui
