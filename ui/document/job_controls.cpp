#include "ui/document/job_controls.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QStatusBar>
#include <QToolButton>

namespace colla::ui {

void JobControls::addTo(QStatusBar& bar, BackgroundJob& job)
{
    auto* controls = new QWidget;
    auto* name = new QLabel;
    auto* progress = new QProgressBar;
    progress->setAccessibleName(tr("Progress"));
    progress->setFixedSize(160, bar.fontMetrics().height());
    auto* cancel = new QToolButton;
    cancel->setObjectName(QStringLiteral("cancelJob"));
    cancel->setText(tr("Cancel"));
    cancel->setAutoRaise(true);
    auto* layout = new QHBoxLayout(controls);
    layout->setContentsMargins({});
    layout->addWidget(name);
    layout->addWidget(progress);
    layout->addWidget(cancel);
    bar.addPermanentWidget(controls);
    bar.setMinimumHeight(cancel->sizeHint().height() + 6);
    controls->hide();

    QObject::connect(&job, &BackgroundJob::started, controls, [=](const QString& text) {
        name->setText(text);
        progress->setValue(0);
        controls->show();
    });
    QObject::connect(&job, &BackgroundJob::advanced, progress, &QProgressBar::setValue);
    QObject::connect(&job, &BackgroundJob::stopped, controls, &QWidget::hide);
    QObject::connect(cancel, &QToolButton::clicked, &job, &BackgroundJob::cancel);
}

} // namespace colla::ui
