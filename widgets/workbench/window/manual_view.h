#pragma once

#include <QTextBrowser>

namespace episiam {

/// What follows # in a link to a heading, by GitHub's rule, so that one link serves there and here.
QString anchorOfHeading(const QString& heading);

/// Shows the manual's Markdown. Qt's reader gives headings no anchors, pictures their full size and lines no
/// room for Thai's marks, so each page is set again once it is read.
class ManualView : public QTextBrowser {
public:
    ManualView();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// source() is still the earlier page while this is called.
    void setPage(const QUrl& address);
    void setBlock(const QTextBlock& block);
    void setTables();
    void fitPictures();
};

} // namespace episiam
