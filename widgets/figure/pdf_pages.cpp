#include "widgets/figure/pdf_pages.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextTable>
#include <QUrl>

namespace episiam {
namespace {

/// Starts a new page at any heading that would be parted from its first lines, a picture or a short table.
void keepWithHeadings(QTextDocument& document) {
    const QAbstractTextDocumentLayout& layout = *document.documentLayout();
    const double page = document.pageSize().height();
    QTextBlock heading;
    for (auto item = document.rootFrame()->begin(); !item.atEnd(); ++item) {
        const QTextBlock block = item.currentBlock();
        if (block.isValid() && block.blockFormat().headingLevel() > 0) {
            heading = heading.isValid() ? heading : block;
        } else if (heading.isValid() && (!block.isValid() || block.length() > 1)) {
            const double top = heading.layout()->position().y() + heading.layout()->lineAt(0).y();
            const double bottom = (block.isValid() ? layout.blockBoundingRect(block)
                                                   : layout.frameBoundingRect(item.currentFrame()))
                                      .bottom();
            const bool picture = block.isValid() && block.begin().fragment().charFormat().isImageFormat();
            const double needed = picture || bottom - top < 0.5 * page ? bottom - top : 0.15 * page;
            if (std::floor(top / page) != std::floor((top + needed) / page)) {
                QTextBlockFormat format;
                format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
                QTextCursor(heading).mergeBlockFormat(format);
                document.pageCount(); // Lays it all out again.
            }
            heading = {};
        }
    }
}

} // namespace

QByteArray toPdfPages(const QString& title, const QString& html,
                      const std::vector<std::pair<Picture, PageSetup>>& pictures,
                      const std::stop_token& stop) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setCreator("EpiSiam");
    pdf.setTitle(title);
    pdf.setPageSize(QPageSize(QPageSize::A4));
    pdf.setPageMargins({18, 18, 18, 18}, QPageLayout::Millimeter);
    pdf.setResolution(96);
    QFont font = bilingualFont();
    font.setPixelSize(12);
    font.setHintingPreference(QFont::PreferNoHinting);
    QImage blank(1, 1, QImage::Format_RGB32);
    blank.fill(Qt::white);
    QTextDocument document;
    document.documentLayout()->setPaintDevice(&pdf);
    document.setDefaultFont(font);
    document.setHtml(html);
    document.addResource(QTextDocument::ImageResource, QUrl(placeKeeper), blank);
    document.setPageSize(QSizeF(pdf.width(), pdf.height()));
    document.pageCount();
    keepWithHeadings(document);
    std::vector<QRectF> places;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next())
        if (block.length() == 2 && block.begin().fragment().charFormat().isImageFormat())
            places.push_back(
                block.layout()->lineAt(0).naturalTextRect().translated(block.layout()->position()));

    QPainter painter(&pdf);
    for (int number = 0; number < document.pageCount() && !stop.stop_requested(); ++number) {
        if (number > 0)
            pdf.newPage();
        const QRectF page(QPoint(0, number * pdf.height()), document.pageSize());
        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = page;
        context.palette.setColor(QPalette::Text, Qt::black); // Whatever the window's theme.
        painter.save();
        painter.translate(-page.topLeft());
        painter.setClipRect(page);
        document.documentLayout()->draw(&painter, context);
        for (std::size_t i = 0; i < places.size(); ++i)
            if (page.contains(places[i].center()))
                paintWithin(painter, places[i], pictures.at(i).first, pictures.at(i).second);
        painter.restore();
    }
    painter.end();
    return buffer.data();
}

} // namespace episiam
