#include "tests/window/driver.h"
#include "widgets/workbench/window/manual_view.h"

#include <QDir>
#include <QDirIterator>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>

namespace episiam::test {
namespace {

/// The pages that are built into the program.
QStringList manualPages() {
    QStringList pages;
    for (QDirIterator each(":/manual", {"*.md"}, QDir::Files, QDirIterator::Subdirectories); each.hasNext();)
        pages << each.next();
    return pages;
}

QStringList capturesIn(const QString& text, const QString& pattern) {
    QStringList found;
    for (const QRegularExpressionMatch& match :
         QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text))
        found << match.captured(1);
    return found;
}

QString proseOf(const QString& page) {
    return QString(contentOf(page)).remove(QRegularExpression("```[^`]*```"));
}

TEST(BuiltInManual, EveryLinkAndPictureLeadsSomewhere) {
    int links = 0;
    for (const QString& page : manualPages()) {
        for (const QString& link : capturesIn(proseOf(page), R"(\]\(([^):]+)\))")) {
            SCOPED_TRACE((page + ": " + link).toStdString());
            const QString file = link.section('#', 0, 0);
            const QString target =
                file.isEmpty() ? page : QDir::cleanPath(QFileInfo(page).dir().filePath(file));
            ++links;
            if (!QFileInfo(target).isFile()) {
                ADD_FAILURE() << "no such file is built in";
            } else if (link.contains('#')) {
                QStringList anchors;
                for (const QString& heading : capturesIn(proseOf(target), "^#+ (.*)$"))
                    anchors << anchorOfHeading(heading);
                EXPECT_TRUE(anchors.contains(link.section('#', 1)));
            }
        }
    }
    EXPECT_GT(links, 100);
}

TEST(BuiltInManual, EachOfTheUsersPagesHasAThaiOneOfTheSameShape) {
    const QStringList forProgrammers{"api.md", "architecture.md", "benchmarks.md", "building.md"};
    const QDir english(":/manual/docs");
    int pairs = 0;
    for (const QString& page : manualPages()) {
        const QString name = english.relativeFilePath(page);
        if (name.startsWith("../") || name.startsWith("th/") || forProgrammers.contains(name))
            continue;
        SCOPED_TRACE(name.toStdString());
        const QString thai = english.filePath("th/" + name);
        ++pairs;
        if (!QFileInfo::exists(thai)) {
            ADD_FAILURE() << "there is no Thai page";
            continue;
        }
        // The levels of the headings, the rows of the tables, and the pictures.
        for (const char* pattern : {"^(#+) ", R"(^(\|))", R"(^!\[.*\]\((.*)\))"})
            EXPECT_EQ(capturesIn(proseOf(thai), pattern).join(' '),
                      capturesIn(proseOf(page), pattern).join(' '));
        // Other tests run the English page's code, so the Thai page has the very same.
        const QString code = "```([^`]*)```";
        EXPECT_EQ(capturesIn(contentOf(thai), code).join("```"),
                  capturesIn(contentOf(page), code).join("```"));
    }
    EXPECT_GT(pairs, 15);
}

class ManualWindow : public WindowTest {
protected:
    [[nodiscard]] QTextBrowser& view() const { return find<QTextBrowser>("manualText"); }
    [[nodiscard]] QString shownPage() const { return view().source().path().remove("/manual/docs/"); }

    /// By keyboard, as Tab goes from link to link.
    void followLink(const QString& address) const {
        constexpr int mostLinks = 50;
        for (int link = 0; link < mostLinks && view().textCursor().charFormat().anchorHref() != address;
             ++link)
            QTest::keyClick(&view(), Qt::Key_Tab);
        ASSERT_EQ(view().textCursor().charFormat().anchorHref(), address);
        QTest::keyClick(&view(), Qt::Key_Return);
    }
};

TEST_F(ManualWindow, FollowsLinksGoesBackAndChangesLanguage) {
    openPage("fitPage");
    trigger("manual");
    EXPECT_FALSE(find("manualBack").isEnabled());
    click("manualContents");
    EXPECT_EQ(shownPage(), "README.md");
    followLink("workspaces/policy.md");
    EXPECT_EQ(shownPage(), "workspaces/policy.md");
    click("manualBack");
    click("manualBack");
    EXPECT_EQ(shownPage(), "workspaces/fit.md");
    trigger("toggleLanguage");
    EXPECT_EQ(shownPage(), "th/workspaces/fit.md");
    click("manualContents");
    EXPECT_EQ(shownPage(), "th/README.md");

    openPage("dataPage");
    trigger("manual");
    EXPECT_EQ(window_->findChildren<QTextBrowser*>("manualText").size(), 1);
    EXPECT_EQ(shownPage(), "th/workspaces/data.md");
}

TEST_F(ManualWindow, ALinkToAHeadingScrollsToItInEitherLanguage) {
    trigger("manual");
    for (const QString folder : {"/manual/docs/", "/manual/docs/th/"}) {
        const QString heading = capturesIn(proseOf(':' + folder + "window.md"), "^## (.*)$").at(2);
        view().setSource(QUrl("qrc:" + folder + "window.md#" + anchorOfHeading(heading)));
        settle();
        EXPECT_EQ(view().cursorForPosition({30, 8}).block().text(), heading);
    }
}

TEST_F(ManualWindow, PicturesFitItsWidth) {
    trigger("manual");
    for (const int width : {760, 480}) {
        view().window()->resize(width, 500);
        settle();
        // To another page and folder, with no change of size.
        trigger("toggleLanguage");
        const QTextCursor picture = view().document()->find(QString(QChar::ObjectReplacementCharacter));
        const QTextImageFormat format = picture.charFormat().toImageFormat();
        const auto drawn =
            view().document()->resource(QTextDocument::ImageResource, format.name()).value<QImage>();
        EXPECT_NEAR(drawn.width(), view().viewport()->width(), 50);
        EXPECT_EQ(view().horizontalScrollBar()->maximum(), 0);
    }
}

} // namespace
} // namespace episiam::test
