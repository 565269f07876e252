// Works the window at random. EPISIAM_WALK_STEPS and EPISIAM_WALK_SEED choose a longer or another walk,
// and EPISIAM_WALK_LOG prints each action before it is done.

#include "core/project/project_file.h"
#include "core/report/findings_json.h"
#include "tests/window/driver.h"
#include "widgets/workbench/plot/chart_view.h"
#include "widgets/workbench/window/appearance.h"

#include <QAbstractItemView>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QGraphicsView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QSettings>
#include <QTextBrowser>

#include <iostream>
#include <random>

namespace episiam::test {
namespace {

const QStringList typedTexts =
    QString("0|1|2|3|7|0.5|0.01|30|100|1920|-1|1e9|1e-12|1e999||nan|๑๒|2021-06-01|15/07/2564|S|I|X|beta|"
            "beta*S*I|k*I|1/0|log(-1)|(|=1+1|<b>&|กลุ่ม")
        .split('|');

const QStringList typedLines =
    QString(
        "compartment Q = 0|compartment J = 1 infected|parameter k = 0.1 in [0, 1]|control w = 0 in [0, 1]|"
        "flow leak: I -> = 0.01*I|flow blow: -> I = I^2|observe all = S + I|order 0.9|time week|"
        "start 2020-02-29|end 5|at 10: beta = 0|when I > 100: beta = 0.1|during 5 to 9: beta = 1|# ก|flow")
        .split('|');

constexpr std::array walkKeys{Qt::Key_Left,   Qt::Key_Right, Qt::Key_Up,  Qt::Key_Down,  Qt::Key_Return,
                              Qt::Key_Escape, Qt::Key_Space, Qt::Key_Tab, Qt::Key_End,   Qt::Key_Home,
                              Qt::Key_Delete, Qt::Key_F2,    Qt::Key_N,   Qt::Key_F,     Qt::Key_I,
                              Qt::Key_Plus,   Qt::Key_Minus, Qt::Key_0,   Qt::Key_PageUp};

/// Qt warns of misuse that it survives. The offscreen platform also warns of what it lacks.
void failOnWarning(QtMsgType type, const QMessageLogContext& /*context*/, const QString& text) {
    if (type != QtDebugMsg && type != QtInfoMsg && !text.startsWith("This plugin does not support"))
        ADD_FAILURE() << text.toStdString();
}

class RandomWalk : public WindowTest {
protected:
    void TearDown() override {
        WindowTest::TearDown();
        qInstallMessageHandler(nullptr);
    }

    void SetUp() override {
        qInstallMessageHandler(failOnWarning);
        restoreAppearance();
        QByteArray table = "date,province,cases\n";
        for (int day = 1; day <= 30; ++day)
            table += QString("2021-04-%1,น่าน,%2\n").arg(day).arg(day * (31 - day)).toUtf8();
        QApplication::clipboard()->setText(table);
        files_ = {folder_.write("cases.csv", table), folder_.write("junk.epi", "flow ->\n\xFF"),
                  folder_.write("sample.episiam", contentOf(sourcePath("tests/samples/version-1.episiam"))),
                  folder_.write("times.txt", "0 1\n1 4\n2 9\n3 7\n4 2\n")};
        openWindow();
    }

    void walk(int steps) {
        QEventLoop loop;
        std::function<void()> tick = [&] {
            // Armed first, so that the walk goes on inside any dialog or menu that this step opens.
            QTimer::singleShot(chance(10) ? 60 : 2, &loop, tick);
            QWidget* surface = frontmost();
            if (paused_ || (!entered_.empty() && entered_.back() == surface))
                return;
            const bool done = taken_ >= steps || HasFailure();
            if (done && surface == window_.get())
                return loop.quit();
            entered_.push_back(surface);
            done ? void(surface->close()) : step(*surface);
            entered_.pop_back();
        };
        QTimer::singleShot(0, &loop, tick);
        loop.exec();
        checkHistory();
        checkReopening();
    }

    std::mt19937 random_{static_cast<unsigned>(qEnvironmentVariableIntValue("EPISIAM_WALK_SEED"))};
    std::map<std::string, int> counts_;

private:
    int below(qsizetype count) {
        return std::uniform_int_distribution<int>(0, std::max(0, static_cast<int>(count) - 1))(random_);
    }
    bool chance(int percent) { return below(100) < percent; }
    template <class List>
    auto anyOf(const List& list) {
        return *std::next(list.begin(), below(std::ssize(list)));
    }
    QPoint pointIn(const QWidget& widget) { return {below(widget.width()), below(widget.height())}; }

    void note(const char* kind, const QString& what = {}) {
        ++counts_[kind];
        ++taken_;
        if (qEnvironmentVariableIsSet("EPISIAM_WALK_LOG"))
            std::cerr << taken_ << ' ' << kind << ' ' << what.toStdString() << std::endl;
    }

    [[nodiscard]] QWidget* frontmost() const {
        QWidget* front = QApplication::activePopupWidget();
        front = front != nullptr ? front : QApplication::activeModalWidget();
        return front != nullptr ? front : window_.get();
    }

    void openWindow() {
        window_.reset();
        window_ = std::make_unique<MainWindow>();
        window_->show();
        opened_ = project();
        QObject::connect(&document(), &Document::changed, window_.get(), [this] {
            if (document().history().count() == 0 && std::exchange(replaced_, false))
                opened_ = project();
        });
        QObject::connect(&document(), &Document::replaced, window_.get(), [this] {
            replaced_ = true;
            checkNoResultIsLost();
            held_.clear();
        });
        held_.clear();
        QObject::connect(&document(), &Document::recordsChanged, window_.get(), [this] {
            for (const tasks::Record& earlier : std::exchange(held_, document().records()))
                EXPECT_TRUE(document().record(earlier.topic())) << earlier.key();
        });
        for (const BackgroundJob* job : jobs())
            QObject::connect(job, &BackgroundJob::failed,
                             [](const Message& cause) { ADD_FAILURE() << cause.english(); });
    }

    [[nodiscard]] QList<BackgroundJob*> jobs() const {
        return window_->findChildren<BackgroundJob*>() << &window_->results().job();
    }

    /// Whatever was done, the project can be saved whole, and every edit undone and redone.
    void checkHistory() {
        const Project now = project();
        const Result<Project> saved = unpackProject(must(packProject(now)));
        EXPECT_TRUE(saved && *saved == now) << codeOf(saved) << '\n' << now.modelText;
        QUndoStack& history = document().history();
        const int place = history.index();
        history.setIndex(0);
        EXPECT_TRUE(project() == opened_);
        history.setIndex(place);
        EXPECT_TRUE(project() == now);
    }

    /// A result that was run by a button goes only after a question, unless the project's file has it.
    void checkNoResultIsLost() const {
        for (const tasks::Record& record : held_) {
            if (wasAsked_ || record.topic() < tasks::ResultTopic::Fit ||
                record.topic() > tasks::ResultTopic::Abc)
                continue;
            ASSERT_TRUE(QFile::exists(document().path())) << record.key();
            const Project saved = must(unpackProject(contentOf(document().path())));
            EXPECT_EQ(std::ranges::count(saved.results, record.stored()), 1) << record.key();
        }
    }

    /// The result, its standing and the plot of each page. One whose work is long is left out.
    std::map<QString, QJsonObject> everyWorkspace() {
        constexpr int patience = 4000;
        const QString first = page().objectName();
        std::map<QString, QJsonObject> shown{{"open", {{"page", first}}}};
        for (const Page* each : window_->workspaces().pages()) {
            if (each->objectName() == "studyPage")
                continue;
            window_->workspaces().open(each->objectName());
            if (!QTest::qWaitFor(
                    [&] {
                        return !document().isSliding() &&
                               std::ranges::none_of(jobs(), &BackgroundJob::isBusy);
                    },
                    patience))
                continue;
            QApplication::processEvents();
            auto& plot = find<ChartView>("plot");
            plot.resetZoom();
            const QLabel* stale = each->findChild<QLabel*>("stale");
            // With a mistake in the model the plot has the last good curves, and a lesson leaves ghosts.
            const bool plotted = !window_->results().fault() && project().lesson.empty() && !wasPresenting_;
            shown[each->objectName()] = {{"findings", findingsToJson(each->findings())},
                                         {"stale", stale != nullptr && stale->isVisible()},
                                         {"plot", plotted ? figureToJson(plot.figure()) : QJsonObject()}};
        }
        window_->workspaces().open(first);
        return shown;
    }

    void checkReopening() {
        // A lesson is meant to open at its first step.
        if (!project().lesson.empty())
            return;
        paused_ = true;
        wasPresenting_ = !find("rail").isVisible();
        const std::map<QString, QJsonObject> before = everyWorkspace();
        const QString path = folder_.path(QString("reopened%1.episiam").arg(taken_));
        EXPECT_EQ(codeOf(saveProject(document().whole()(), path)), "no error");
        openWindow();
        window_->files().open(path);
        for (const auto& [name, after] : everyWorkspace()) {
            for (const QString& key : before.contains(name) ? after.keys() : QStringList())
                EXPECT_TRUE(after[key] == before.at(name)[key])
                    << name.toStdString() << ": " << key.toStdString();
        }
        paused_ = false;
    }

    void step(QWidget& surface) {
        if (auto* files = qobject_cast<QFileDialog*>(&surface))
            return answerFiles(*files);
        if (auto* menu = qobject_cast<QMenu*>(&surface))
            return answerMenu(*menu);
        if (auto* box = qobject_cast<QMessageBox*>(&surface)) {
            note("answer", box->text());
            wasAsked_ = true;
            return anyOf(box->buttons())->click();
        }
        if (&surface != window_.get() && (surface.windowType() == Qt::Popup || chance(8))) {
            note("leave");
            return QTest::keyClick(&surface, Qt::Key_Escape);
        }
        if (&surface == window_.get() && stepOnWindow())
            return;
        QList<QWidget*> controls = surface.findChildren<QWidget*>();
        controls.removeIf([&](const QWidget* widget) {
            return !widget->isVisible() || !widget->isEnabled() || widget->window() != &surface ||
                   (widget->focusPolicy() & Qt::TabFocus) == 0;
        });
        // Mostly on the open page, and there often a button, so that work is started.
        const QWidget* open = &window_->workspaces().current();
        const bool onPage = chance(70);
        const bool button = onPage && chance(30);
        QList<QWidget*> favoured = controls;
        favoured.removeIf([&](const QWidget* widget) {
            return (onPage && !open->isAncestorOf(widget)) || (button && !widget->inherits("QPushButton"));
        });
        if (controls.isEmpty())
            return;
        QWidget* control = anyOf(favoured.isEmpty() ? controls : favoured);
        // An editor that has just opened has the focus.
        QWidget* focused = surface.focusWidget();
        work(qobject_cast<QLineEdit*>(focused) != nullptr && controls.contains(focused) && chance(50)
                 ? *focused
                 : *control);
    }

    bool stepOnWindow() {
        for (const QTextBrowser* manual : window_->findChildren<QTextBrowser*>())
            manual->window()->close();
        const bool busy = std::ranges::any_of(jobs(), &BackgroundJob::isBusy);
        const int roll = below(1000);
        if (!window_->isVisible())
            checkNoResultIsLost();
        wasAsked_ = false;
        if (!window_->isVisible() || roll < (busy ? 8 : 1)) {
            note(busy ? "close while busy" : "close");
            openWindow();
        } else if (roll < 15) {
            note("check");
            checkHistory();
        } else if (roll < 20) {
            note("reopen");
            checkReopening();
        } else if (roll < 35) {
            const std::string name = anyOf(chance(70) ? library() : lessons()).name;
            note("open", qs(name));
            window_->files().open(qs(name));
        } else if (roll < 90) {
            const QString name = anyOf(window_->workspaces().pages())->objectName();
            note("page", name);
            window_->workspaces().open(name);
        } else if (roll < 260) {
            QList<QAction*> actions = window_->findChildren<QAction*>(QRegularExpression("^[a-z][A-Za-z]+$"));
            actions.removeIf([](const QAction* action) {
                const auto* owner = qobject_cast<QWidget*>(action->parent());
                return !action->isEnabled() ||
                       (owner != nullptr && !owner->isWindow() && !owner->isVisible());
            });
            QAction* action =
                roll < 150 ? window_->findChild<QAction*>(roll < 130 ? "undo" : "redo") : anyOf(actions);
            note(action->objectName() == "toggleLanguage" ? "language" : (roll < 150 ? "history" : "command"),
                 action->objectName());
            action->trigger();
        } else {
            return false;
        }
        return true;
    }

    /// Only ever within the test's own folder.
    void answerFiles(QFileDialog& dialog) {
        const QString suffix = anyOf(dialog.nameFilters()).section('.', -1).chopped(1);
        const QString path = dialog.acceptMode() == QFileDialog::AcceptOpen
                                 ? anyOf(files_)
                                 : folder_.path(QString("%1.%2").arg(taken_).arg(suffix));
        note("file", path);
        if (chance(15) || (dialog.acceptMode() == QFileDialog::AcceptOpen && !QFile::exists(path)))
            return static_cast<QDialog&>(dialog).reject();
        if (dialog.acceptMode() == QFileDialog::AcceptSave &&
            QStringList{"episiam", "epi", "xml", "csv", "xlsx"}.contains(suffix))
            files_ << path;
        find<QLineEdit>("fileNameEdit", &dialog).setText(path);
        static_cast<QDialog&>(dialog).accept();
    }

    void answerMenu(QMenu& menu) {
        QAction* action = menu.isEmpty() || chance(15) ? nullptr : anyOf(menu.actions());
        note("menu", action != nullptr ? action->text() : QString());
        if (action == nullptr || !action->isEnabled() || action->isSeparator() || action->menu() != nullptr)
            return void(menu.close());
        menu.setActiveAction(action);
        QTest::keyClick(&menu, Qt::Key_Return);
    }

    void work(QWidget& control) {
        const QString name = control.objectName();
        control.setFocus();
        if (!control.isVisible())
            return;
        if (auto* button = qobject_cast<QAbstractButton*>(&control)) {
            note("click", name);
            QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
        } else if (auto* list = qobject_cast<QComboBox*>(&control)) {
            note("choose", name);
            list->showPopup();
            list->view()->setCurrentIndex(list->model()->index(below(list->count()), 0));
            QTest::keyClick(list->view(), Qt::Key_Return);
        } else if (auto* box = qobject_cast<QLineEdit*>(&control)) {
            const QString text = chance(25) ? box->text() : anyOf(typedTexts);
            note("enter", name + ": " + text);
            box->selectAll();
            box->insert(text);
            QTest::keyClick(box, Qt::Key_Return);
        } else if (auto* editor = qobject_cast<QPlainTextEdit*>(&control); editor != nullptr && chance(70)) {
            const QString line = anyOf(typedLines);
            note("edit", line);
            editor->moveCursor(QTextCursor::End);
            editor->insertPlainText('\n' + line);
        } else if (chance(35)) {
            const Qt::Key key = anyOf(walkKeys);
            note("key", name + ": " + QKeySequence(key).toString());
            QTest::keyClick(&control, key);
        } else {
            auto* area = qobject_cast<QAbstractScrollArea*>(&control);
            useMouse(area != nullptr ? *area->viewport() : control, name);
        }
    }

    void useMouse(QWidget& target, const QString& name) {
        const QPoint at = pointIn(target);
        const int roll = below(10);
        note(roll < 4 ? "drag" : "mouse",
             QString("%1: %2 at %3, %4").arg(name).arg(roll).arg(at.x()).arg(at.y()));
        if (roll < 4) {
            const auto* slider = qobject_cast<QSlider*>(&target);
            drag(target, slider != nullptr ? handleOf(*slider) : at, pointIn(target),
                 roll == 0 ? Qt::ShiftModifier : Qt::NoModifier);
        } else if (roll < 7) {
            QTest::mouseClick(&target, Qt::LeftButton, {}, at);
        } else if (roll == 7) {
            QTest::mouseDClick(&target, Qt::LeftButton, {}, at);
            QTest::mouseRelease(&target, Qt::LeftButton, {}, at);
        } else if (roll == 8) {
            QContextMenuEvent event(QContextMenuEvent::Mouse, at, target.mapToGlobal(at));
            QApplication::sendEvent(&target, &event);
        } else {
            QWheelEvent event(at, target.mapToGlobal(at), {}, {0, 120 * (below(21) - 10)}, {}, {},
                              Qt::NoScrollPhase, false);
            QApplication::sendEvent(&target, &event);
        }
    }

    std::vector<const QWidget*> entered_; ///< The surfaces of the steps that have not yet returned.
    QStringList files_;
    Project opened_;
    std::vector<tasks::Record> held_;
    bool replaced_ = false;
    bool wasAsked_ = false;
    bool wasPresenting_ = false;
    bool paused_ = false;
    int taken_ = 0;
};

TEST_F(RandomWalk, NothingBreaksAndNoEditOrResultIsLost) {
    walk(std::max(400, qEnvironmentVariableIntValue("EPISIAM_WALK_STEPS")));
    for (const auto& [kind, count] : counts_)
        std::cout << kind << ": " << count << '\n';
    EXPECT_GE(counts_.size(), 8);
}

} // namespace
} // namespace episiam::test
