#include "widgets/workbench/window/manual_view.h"

#include <QFontDatabase>
#include <QFontInfo>
#include <QRegularExpression>
#include <QResizeEvent>
#include <QTextBlock>
#include <QTextTable>

#include <algorithm>
#include <vector>

namespace episiam {
namespace {

constexpr int pageMargin = 20;

/// A run of text in one format. Unlike a QTextFragment, it outlives a change of format.
struct TextRun {
    QTextCursor selection;
    QTextCharFormat format;
};

std::vector<TextRun> textRunsOf(const QTextBlock& block) {
    std::vector<TextRun> runs;
    for (auto each = block.begin(); !each.atEnd(); ++each) {
        const QTextFragment fragment = each.fragment();
        QTextCursor selection(block);
        selection.setPosition(fragment.position());
        selection.setPosition(fragment.position() + fragment.length(), QTextCursor::KeepAnchor);
        runs.push_back({selection, fragment.charFormat()});
    }
    return runs;
}

/// By its real name, since an alias such as "monospace" is passed over in a list of families.
QString fixedFamily() { return QFontInfo(QFontDatabase::systemFont(QFontDatabase::FixedFont)).family(); }

} // namespace

QString anchorOfHeading(const QString& heading) {
    static const QRegularExpression dropped(R"([^\p{L}\p{M}\p{Nd}_ -])");
    return heading.trimmed().toLower().remove(dropped).replace(' ', '-');
}

ManualView::ManualView() {
    setOpenExternalLinks(true);
    setFrameShape(NoFrame);
    // A bar that came and went would change the pictures' width, and so the need for itself.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    connect(this, &QTextBrowser::sourceChanged, this, &ManualView::setPage);
}

void ManualView::resizeEvent(QResizeEvent* event) {
    QTextBrowser::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitPictures();
}

void ManualView::setPage(const QUrl& address) {
    QTextCursor whole(document());
    whole.beginEditBlock();
    document()->setDocumentMargin(pageMargin);
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
        setBlock(block);
    setTables();
    fitPictures();
    whole.endEditBlock();
    if (address.hasFragment())
        scrollToAnchor(address.fragment(QUrl::FullyDecoded));
}

void ManualView::setBlock(const QTextBlock& block) {
    constexpr int proseLineInPercent = 118;
    const double line = fontMetrics().height();
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    const bool isCode = format.hasProperty(QTextFormat::BlockCodeLanguage);
    if (format.headingLevel() > 0) {
        format.setTopMargin(block.position() == 0 ? 0 : line);
        format.setBottomMargin(line / 2);
    } else if (isCode) {
        format.setBackground(palette().alternateBase());
        format.setNonBreakableLines(false);
    } else if (cursor.currentTable() == nullptr) {
        const double gap = block.textList() != nullptr ? line / 4 : line / 2;
        format.setTopMargin(gap);
        format.setBottomMargin(gap);
        if (!block.text().contains(QChar::ObjectReplacementCharacter))
            format.setLineHeight(proseLineInPercent, QTextBlockFormat::ProportionalHeight);
    }
    cursor.setBlockFormat(format);

    for (TextRun& run : textRunsOf(block)) {
        if (format.headingLevel() > 0 && run.selection.selectionStart() == block.position()) {
            run.format.setAnchor(true);
            run.format.setAnchorNames({anchorOfHeading(block.text())});
        }
        // Code comes in the size of the system's fixed font, and in a family that may have no Thai.
        if (isCode || run.format.fontFixedPitch()) {
            run.format.setFontFamilies(QStringList{fixedFamily()} + font().families());
            run.format.clearProperty(QTextFormat::FontPointSize);
            run.format.clearProperty(QTextFormat::FontPixelSize);
        }
        run.selection.setCharFormat(run.format);
    }
}

void ManualView::setTables() {
    constexpr int cellPadding = 5;
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        auto* table = qobject_cast<QTextTable*>(frame);
        if (table == nullptr)
            continue;
        QTextTableFormat format = table->format();
        format.setBorder(1);
        format.setBorderCollapse(true);
        format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        format.setBorderBrush(palette().mid());
        format.setCellSpacing(0);
        format.setCellPadding(cellPadding);
        format.setTopMargin(cellPadding);
        format.setBottomMargin(cellPadding);
        table->setFormat(format);
    }
}

void ManualView::fitPictures() {
    const int room = std::max(1, viewport()->width() - 2 * pageMargin - 2);
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        for (TextRun& run : textRunsOf(block)) {
            if (!run.format.isImageFormat())
                continue;
            QTextImageFormat format = run.format.toImageFormat();
            const QUrl address = document()->baseUrl().resolved(QUrl(format.name()));
            const QImage whole(':' + address.path());
            if (whole.isNull())
                continue;
            // Qt would scale it by dropping pixels, which makes a screenshot's words unreadable.
            const int shownWidth = std::min(room, whole.width());
            const QImage fitted =
                whole.scaledToWidth(qRound(shownWidth * devicePixelRatioF()), Qt::SmoothTransformation);
            document()->addResource(QTextDocument::ImageResource, address, fitted);
            format.setWidth(shownWidth);
            format.setHeight(fitted.height() / devicePixelRatioF());
            run.selection.setCharFormat(format);
        }
    }
}

} // namespace episiam
