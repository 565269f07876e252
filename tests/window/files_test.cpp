#include "core/project/project_file.h"
#include "tests/support/failing_disk.h"
#include "tests/window/driver.h"
#include "widgets/workbench/controls/background_export.h"

#include <QDir>
#include <QMenu>
#include <QProcess>
#include <QStandardPaths>
#include <QStatusBar>
#include <QThread>

#include <iostream>

namespace episiam::test {
namespace {

using testing::HasSubstr;
using Files = WindowTest;

TEST_F(Files, AsksBeforeLosingChanges) {
    enter("value seed", "50");
    answerWithButton("Cancel");
    openFromLibrary("SIR");
    EXPECT_EQ(valueOf("seed"), 50);
    answerWithButton("Cancel");
    EXPECT_FALSE(window_->close());
    answerWithButton("Save");
    answerWithFile(folder_.path("kept.episiam"));
    openFromLibrary("SIR");
    EXPECT_EQ(valueOf("seed"), 10);

    auto& recent = find<QMenu>("recent");
    emit qobject_cast<QMenu*>(recent.parent())->aboutToShow();
    recent.actions().at(0)->trigger();
    EXPECT_EQ(valueOf("seed"), 50);
}

TEST_F(Files, ADamagedFileOrAFailedSaveLeavesTheDocumentAlone) {
    enter("value seed", "50");
    const Project before = project();
    answerWithFile(folder_.write("cut.episiam", must(packProject(before)).left(900)));
    answerWithButton("OK");
    trigger("open");
    EXPECT_THAT(lastQuestion_.toStdString(), HasSubstr("cut.episiam: The file is damaged"));
    answerWithFile(folder_.path("no/such/folder.episiam"));
    answerWithButton("OK");
    trigger("save");
    EXPECT_TRUE(project() == before);
    EXPECT_TRUE(document().isModified());
}

TEST_F(Files, AFullDiskOrAReadOnlyFolderLosesNothing) {
    const QString path = folder_.path("work.episiam");
    answerWithFile(path);
    trigger("save");
    QFile::setPermissions(path, QFile::Permissions::fromInt(0x6666)); // Only the folder will refuse.
    const QByteArray saved = contentOf(path);
    enter("value seed", "50");
    const auto expectRefusal = [&](const char* cause) {
        answerWithButton("Save");
        answerWithButton("OK");
        EXPECT_FALSE(window_->close());
        EXPECT_THAT(lastQuestion_.toStdString(), HasSubstr(cause));
        EXPECT_EQ(contentOf(path), saved);
        EXPECT_EQ(QDir(folder_.path("")).entryList(QDir::Files | QDir::Hidden), QStringList{"work.episiam"});
        EXPECT_TRUE(document().isModified());
    };
    {
        const FullDisk full(1000);
        expectRefusal("no room on the disk");
        EXPECT_TRUE(QTest::qWaitFor(
            [&] { return window_->statusBar()->currentMessage().contains("Autosave failed"); }, 60'000));
    }
    {
        const ReadOnlyFolder locked(folder_.path(""));
        if (!locked.holds())
            GTEST_SKIP() << "No folder is read-only to this user";
        expectRefusal("Permission is denied");
    }
    trigger("save");
    EXPECT_THAT(must(unpackProject(contentOf(path))).modelText, HasSubstr("seed = 50"));
}

TEST_F(Files, ACancelledExportWritesNothing) {
    QTimer pressing;
    QObject::connect(&pressing, &QTimer::timeout, [] {
        if (QWidget* dialog = QApplication::activeModalWidget())
            QTest::keyClick(dialog, Qt::Key_Escape);
    });
    pressing.start(10);
    EXPECT_FALSE(writeInBackground(window_.get(), folder_.path("slow.csv"), [](const std::stop_token& stop) {
        while (!stop.stop_requested())
            QThread::msleep(1);
        return Result<QByteArray>("half");
    }));
    EXPECT_FALSE(QFile::exists(folder_.path("slow.csv")));
}

QString victimFile() { return qEnvironmentVariable("EPISIAM_VICTIM_FILE"); }

/// The other process of the test below: it saves, edits and saves again until it is killed.
TEST_F(Files, DISABLED_Victim) {
    qputenv("XDG_DATA_HOME", qgetenv("EPISIAM_VICTIM_HOME"));
    MainWindow victim;
    victim.document().edit({}, [](Project& edited) {
        edited.modelText += QString("# padding\n").repeated(100'000).toStdString();
    });
    victim.document().markSaved(victimFile());
    const Project saved = victim.document().project();
    victim.document().setValues({}, {{"seed", 77}});
    const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/autosave");
    ASSERT_TRUE(QTest::qWaitFor([&] { return !copies.entryList({"*.episiam"}).isEmpty(); }, 100'000));
    while (!saveProject(saved, victimFile()))
        std::cout << "saved" << std::endl;
}

TEST_F(Files, KillingTheProgramLeavesTheFileWholeAndOffersTheAutosave) {
    const QString path = folder_.path("work.episiam");
    qputenv("EPISIAM_VICTIM_FILE", path.toLocal8Bit());
    qputenv("EPISIAM_VICTIM_HOME", qgetenv("XDG_DATA_HOME"));
    QProcess victim;
    victim.start(QCoreApplication::applicationFilePath(),
                 {"--gtest_filter=*Victim", "--gtest_also_run_disabled_tests"});
    ASSERT_TRUE(QTest::qWaitFor([&] { return victim.readAllStandardOutput().contains("saved"); }, 200'000));
    // While it lives, its autosave is its own. And at no moment of its saving is the file incomplete.
    window_->files().offerRecovery();
    for (int look = 0; look < 30; ++look)
        ASSERT_EQ(codeOf(unpackProject(contentOf(path))), "no error");
    victim.kill();
    victim.waitForFinished();
    EXPECT_THAT(must(unpackProject(contentOf(path))).modelText, HasSubstr("seed = 1067"));

    answerWithButton("Recover them");
    window_->files().offerRecovery();
    EXPECT_THAT(lastQuestion_.toStdString(), HasSubstr("work.episiam"));
    EXPECT_EQ(valueOf("seed"), 77);
    EXPECT_TRUE(document().isModified());
    EXPECT_EQ(document().path(), path);
    window_.reset();
    EXPECT_TRUE(Autosave::leftovers().empty());
}

} // namespace
} // namespace episiam::test
