#include "widgets/figure/picture.h"

#include "core/formats/files.h"
#include "widgets/figure/figure_painter.h"
#include "widgets/figure/panels.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace episiam {
namespace {

/// Drawing is in tenths of a point, so that whole-number font sizes are fine enough for every format.
constexpr int unitsPerInch = 720;
constexpr double mmPerInch = 25.4;

QSize sizeAt(const PageSetup& setup, int perInch) {
    return (QSizeF(setup.widthMm, setup.heightMm) * perInch / mmPerInch).toSize();
}

void paintPage(QPainter& painter, const Picture& picture, const PageSetup& setup, bool outlineText) {
    Look look;
    look.font = bilingualFont(setup.fontFamily);
    look.font.setPixelSize(qRound(setup.fontPoints * 10));
    look.font.setHintingPreference(QFont::PreferNoHinting);
    look.unit = 0.7 * setup.fontPoints;
    look.greyscale = setup.greyscale;
    look.outlineText = outlineText;
    look.era = setup.era.value_or(currentEra());

    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF page({}, sizeAt(setup, unitsPerInch));
    painter.fillRect(page.adjusted(0, 0, 1, 1), look.background);
    const double margin = 0.4 * look.lineHeight();
    picture.paint(painter, page.adjusted(margin, margin, -margin, -margin), look);
}

void paintPage(QPaintDevice& device, double scale, const Picture& picture, const PageSetup& setup,
               bool outlineText) {
    QPainter painter(&device);
    painter.scale(scale, scale);
    paintPage(painter, picture, setup, outlineText);
}

QByteArray toPng(const Picture& picture, const PageSetup& setup) {
    QBuffer buffer;
    toImage(picture, setup).save(&buffer, "PNG");
    return buffer.data();
}

} // namespace

Picture Picture::of(Figure figure) {
    QStringList words{figure.title, figure.x.title, figure.y.title};
    for (const Figure::Curve& curve : figure.curves)
        words << curve.name;
    words.removeAll("");
    words.removeDuplicates();
    const auto shared = std::make_shared<const Figure>(std::move(figure));
    return {words.join("; "),
            [shared](QPainter& painter, QRectF rect, const Look& look) {
                paintFigure(painter, *shared, rect, look);
            },
            shared};
}

Picture Picture::panels(std::vector<Picture> pictures, int columns) {
    if (pictures.size() == 1)
        return pictures[0];
    QStringList words;
    for (const Picture& picture : pictures)
        words << picture.description;
    return {words.join(". "),
            [pictures = std::move(pictures), columns](QPainter& painter, QRectF rect, const Look& look) {
                paintPanels(painter, pictures, columns, rect, look);
            }};
}

std::optional<Message> PageSetup::validate() const {
    if (!(std::min(widthMm, heightMm) >= 30 && std::max(widthMm, heightMm) <= 1000))
        return message("page-size", "The width and height must lie between 30 and 1000 mm.");
    if (dotsPerInch < 30 || std::max(widthMm, heightMm) * dotsPerInch / mmPerInch > 12000)
        return message("page-resolution",
                       "The resolution must be at least 30 dpi, and give at most 12,000 pixels a side.");
    if (!(fontPoints >= 4 && fontPoints <= 48))
        return message("page-font", "The font size must lie between 4 and 48 points.");
    return std::nullopt;
}

void paintWithin(QPainter& painter, const QRectF& place, const Picture& picture, const PageSetup& setup) {
    const double scale = place.width() / sizeAt(setup, unitsPerInch).width();
    painter.save();
    painter.translate(place.topLeft());
    painter.scale(scale, scale);
    paintPage(painter, picture, setup, false);
    painter.restore();
}

QImage toImage(const Picture& picture, const PageSetup& setup) {
    QImage image(sizeAt(setup, setup.dotsPerInch), QImage::Format_RGB32);
    image.fill(Qt::white);
    paintPage(image, static_cast<double>(setup.dotsPerInch) / unitsPerInch, picture, setup, true);
    image.setDotsPerMeterX(qRound(setup.dotsPerInch * 1000 / mmPerInch));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

QByteArray toSvg(const Picture& picture, const PageSetup& setup) {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(unitsPerInch);
    svg.setSize(sizeAt(setup, unitsPerInch));
    svg.setViewBox(QRect({}, svg.size()));
    svg.setTitle("-");
    svg.setDescription("");
    paintPage(svg, 1, picture, setup, true);
    // Qt writes a group for each change of pen, used or not; and some versions do not escape the title.
    QString text = QString::fromUtf8(buffer.data()).remove(QRegularExpression(R"(<g [^>]*>\s*</g>\s*)"));
    // Letters are outlined, so the font that each group names is unused, and would only tell programs apart.
    text.remove(QRegularExpression(
        R"(font-family="[^"]*" font-size="[^"]*" font-weight="[^"]*" font-style="[^"]*"\s*)"));
    const QString title = picture.description.toHtmlEscaped().replace(
        QRegularExpression(R"([\x00-\x1F\x{FFFE}\x{FFFF}])"), " ");
    return text.replace("<title>-</title>", "<title>" + title + "</title>").toUtf8();
}

QByteArray toPdf(const Picture& picture, const PageSetup& setup) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setCreator("EpiSiam");
    pdf.setTitle(picture.description);
    pdf.setResolution(unitsPerInch);
    pdf.setPageSize(
        QPageSize({setup.widthMm, setup.heightMm}, QPageSize::Millimeter, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    paintPage(pdf, 1, picture, setup, false);
    return buffer.data();
}

Result<QByteArray> toPictureFile(const Picture& picture, const PageSetup& setup, const QString& suffix) {
    if (auto error = setup.validate())
        return *error;
    if (suffix == "png")
        return toPng(picture, setup);
    if (suffix == "svg")
        return toSvg(picture, setup);
    if (suffix == "pdf")
        return toPdf(picture, setup);
    return message("picture-format", "The name must end in .png, .svg or .pdf.");
}

std::optional<Message> savePicture(const Picture& picture, const PageSetup& setup, const QString& path) {
    const Result<QByteArray> content = toPictureFile(picture, setup, QFileInfo(path).suffix().toLower());
    return content ? writeFile(path, *content) : content.error().in(path.toStdString());
}

} // namespace episiam
