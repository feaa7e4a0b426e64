#include "ui/exchange/picture.h"

#include "ui/timeline/timeline_view.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace colla::ui {
namespace {

constexpr int kPngScale = 3; ///< 288 dots an inch

void paintOn(QPaintDevice& device, TimelineView& view)
{
    QPainter painter(&device);
    view.paintFigure(painter, Theme(lightPalette()));
}

} // namespace

std::string pictureOf(TimelineView& view, const Path& path)
{
    const std::string extension = extensionOf(path);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (extension == ".svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(view.logicalDpiX());
        svg.setSize(view.size());
        svg.setViewBox(view.rect());
        svg.setTitle(QStringLiteral("Colla"));
        svg.setDescription(
            QString::fromStdString(view.scene().piece().metadata.get("piece")).toHtmlEscaped());
        paintOn(svg, view);
    } else if (extension == ".pdf") {
        QPdfWriter pdf(&buffer);
        pdf.setResolution(view.logicalDpiX());
        pdf.setPageSize(QPageSize(QSizeF(view.size()) / view.logicalDpiX(), QPageSize::Inch, {},
                                  QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintOn(pdf, view);
    } else if (extension == ".png") {
        QImage image(view.size() * kPngScale, QImage::Format_RGB32);
        image.setDevicePixelRatio(kPngScale);
        paintOn(image, view);
        image.save(&buffer, "PNG");
    } else {
        throw Error({path.string(), 0, Phrase::tr("the name has to end in .pdf, .svg or .png")});
    }
    return buffer.data().toStdString();
}

} // namespace colla::ui
