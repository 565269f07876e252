#include "tests/support/fixtures.h"

#include <QDir>
#include <QRegularExpression>

namespace episiam::test {
namespace {

/// The contents of the manual's code blocks in one language.
QStringList blocksIn(const QString& language) {
    QString manual = contentOf(sourcePath("README.md"));
    for (const QFileInfo& page : QDir(sourcePath("docs")).entryInfoList({"*.md"}))
        manual += contentOf(page.filePath());
    QStringList blocks;
    for (const QRegularExpressionMatch& block :
         QRegularExpression("```" + language + "\n([^`]*)```").globalMatch(manual))
        blocks << block.captured(1);
    return blocks;
}

TEST(Manual, ItsCommandsRun) {
    const Folder folder;
    const QStringList commands =
        blocksIn("sh").join("").split('\n').filter(QRegularExpression("^episiam-cli "));
    ASSERT_GT(commands.size(), 5);
    for (const QString& command : commands) {
        const Outcome run = runProgram("sh", {"-c", "'" EPISIAM_BIN "'/" + command}, folder.path(""));
        EXPECT_EQ(run.status, 0) << command.toStdString() << '\n' << run.errors.toStdString();
    }
}

TEST(Manual, ItsTablesReadAsItSays) {
    const Folder folder;
    const QString page = contentOf(sourcePath("docs/data.md"));
    int tables = 0;
    for (const QRegularExpressionMatch& block :
         QRegularExpression("```csv\n([^`]*)```\n`([^`]*)`").globalMatch(page)) {
        const Outcome run = runCli(QStringList{"data", folder.write("d.csv", block.captured(1).toUtf8())} +
                                   block.captured(2).split(' '));
        ASSERT_EQ(run.status, 0) << run.errors.toStdString();
        EXPECT_THAT(parseColumns(run.out).at("value"), testing::ElementsAre(4, 6))
            << block.captured(1).toStdString();
        ++tables;
    }
    EXPECT_GT(tables, 5);
}

TEST(Manual, ItsModelsSolve) {
    const QStringList models = blocksIn("epi");
    ASSERT_FALSE(models.isEmpty());
    for (const QString& text : models)
        EXPECT_THAT(solved(compiled(text.toStdString()), 200).report.warnings, testing::IsEmpty());
}

} // namespace
} // namespace episiam::test
