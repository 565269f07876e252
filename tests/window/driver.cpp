#include "tests/window/driver.h"

#include "widgets/workbench/window/appearance.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollArea>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>

namespace episiam::test {

void WindowTest::SetUp() {
    restoreAppearance();
    setLanguage(Language::English);
    window_ = std::make_unique<MainWindow>();
    window_->resize(1366, 768);
    window_->show();
    ASSERT_TRUE(QTest::qWaitForWindowActive(window_.get()));
    QObject::connect(&dialogTimer_, &QTimer::timeout, [this] { serveDialog(); });
    dialogTimer_.start(5);
    settle();
}

void WindowTest::TearDown() {
    EXPECT_TRUE(answers_.empty()) << "a dialog that was expected never opened";
    window_.reset();
    QSettings().clear();
    setLanguage(Language::English);
}

void WindowTest::serveDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr || dialog->property("served").toBool() || dialog->objectName() == "waiting")
        return;
    dialog->setProperty("served", true);
    const auto* box = qobject_cast<QMessageBox*>(dialog);
    if (box != nullptr)
        lastQuestion_ = box->text();
    if (answers_.empty()) {
        ADD_FAILURE() << "unexpected dialog: "
                      << (box != nullptr ? box->text() : dialog->windowTitle()).toStdString();
        dialog->reject();
        return;
    }
    // A timer does not fire again from within its own slot, and the answer may open another dialog.
    QTimer::singleShot(0, dialog, [dialog, answer = answers_.front()] {
        try {
            answer(*dialog);
        } catch (const std::exception& error) {
            ADD_FAILURE() << error.what();
            dialog->reject();
        }
    });
    answers_.pop_front();
}

void WindowTest::onDialog(std::function<void(QDialog&)> action) { answers_.push_back(std::move(action)); }

void WindowTest::answerWithFile(const QString& path) {
    onDialog([=, this](QDialog& dialog) {
        find<QLineEdit>("fileNameEdit", &dialog).setText(path);
        dialog.accept();
    });
}

void WindowTest::openTable(const QString& path) {
    answerWithFile(path);
    onDialog([this](QDialog& dialog) {
        settle();
        click("import", &dialog);
    });
    trigger("open");
}

void WindowTest::answerWithButton(const QString& text) {
    onDialog([=](QDialog& dialog) {
        for (QPushButton* button : dialog.findChildren<QPushButton*>())
            if (button->text().remove('&') == text)
                return QTest::mouseClick(button, Qt::LeftButton);
        throw std::runtime_error("no button " + text.toStdString());
    });
}

void WindowTest::settle() const {
    const auto idle = [this] {
        // The live results and the document are members of the window, and not its children.
        return !window_->results().job().isBusy() && !document().isSliding() &&
               std::ranges::none_of(window_->findChildren<BackgroundJob*>(), &BackgroundJob::isBusy);
    };
    // A result may start more work, or leave a layout waiting.
    do {
        ASSERT_TRUE(QTest::qWaitFor(idle, 500'000));
        QTest::qWait(1);
        QApplication::sendPostedEvents();
    } while (!idle());
    if (QApplication::activeModalWidget() == nullptr && !window_->isActiveWindow()) {
        window_->activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(window_.get()));
    }
}

void WindowTest::click(const QString& name, QWidget* within) const {
    auto& button = find<QAbstractButton>(name, within);
    reveal(button);
    ASSERT_TRUE(button.isVisible() && button.isEnabled()) << name.toStdString();
    QTest::mouseClick(&button, Qt::LeftButton, {}, {8, button.height() / 2});
    settle();
}

void WindowTest::trigger(const QString& action) const {
    auto* found = window_->findChild<QAction*>(action);
    ASSERT_TRUE(found != nullptr && found->isEnabled()) << action.toStdString();
    found->trigger();
    settle();
}

void WindowTest::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(QApplication::focusWidget(), key, modifiers);
}

void WindowTest::type(const QString& text) {
    for (const QChar letter : text) {
        if (letter.unicode() < 128)
            QTest::keyClick(QApplication::focusWidget(), letter.toLatin1());
        else
            QTest::sendKeyEvent(QTest::Click, QApplication::focusWidget(), Qt::Key_unknown, QString(letter),
                                {});
    }
}

void WindowTest::enter(const QString& name, const QString& text, QWidget* within) const {
    auto& box = find<QLineEdit>(name, within);
    reveal(box);
    ASSERT_TRUE(box.isVisible()) << name.toStdString();
    box.setFocus();
    box.selectAll();
    QTest::keyClick(&box, Qt::Key_Delete);
    box.insert(text);
    QTest::keyClick(&box, Qt::Key_Return);
    settle();
}

void WindowTest::choose(const QString& name, const QString& text, QWidget* within) const {
    auto& list = find<QComboBox>(name, within);
    reveal(list);
    const int row = list.findText(text, Qt::MatchStartsWith | Qt::MatchCaseSensitive);
    ASSERT_TRUE(list.isVisible() && row >= 0) << name.toStdString() << ": " << text.toStdString();
    list.setFocus();
    list.showPopup();
    list.view()->setCurrentIndex(list.model()->index(row, 0));
    QTest::keyClick(list.view(), Qt::Key_Return);
    settle();
}

void WindowTest::clickRow(const QString& view, const QString& text, QWidget* within) const {
    auto& list = find<QAbstractItemView>(view, within);
    const auto matching = [&](const QString& words, Qt::MatchFlags flags) {
        return list.model()->match(list.model()->index(0, 0), Qt::DisplayRole, words, 1,
                                   flags | Qt::MatchCaseSensitive);
    };
    // A symbol may be followed by its meaning.
    const QModelIndexList rows =
        matching(text, Qt::MatchExactly) + matching(text + "  ", Qt::MatchStartsWith);
    ASSERT_FALSE(rows.isEmpty()) << text.toStdString();
    list.scrollTo(rows[0]);
    const QRect place = list.visualRect(rows[0]);
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, {place.left() + 10, place.center().y()});
    settle();
}

void WindowTest::openFromLibrary(const QString& title) const {
    if (!find("library").isVisible())
        trigger("toggleLibrary");
    const QList<QAbstractButton*> cards = find("library").findChildren<QAbstractButton*>();
    const auto card = std::ranges::find(cards, title, &QAbstractButton::text);
    ASSERT_TRUE(card != cards.end()) << title.toStdString();
    QTest::mouseClick(*card, Qt::LeftButton);
    settle();
    if (find("library").isVisible())
        trigger("toggleLibrary");
}

void WindowTest::reveal(QWidget& control) const {
    std::vector<QWidget*> holders;
    for (QWidget* holder = &control; holder != nullptr && !control.isVisible();
         holder = holder->parentWidget())
        holders.insert(holders.begin(), holder);
    auto& tabs = find<QTabWidget>("dockTabs");
    for (QWidget* holder : holders) {
        if (!holder->isHidden())
            continue;
        if (const QVariant fold = holder->property("foldedUnder"); fold.isValid())
            QTest::mouseClick(&find(fold.toString()), Qt::LeftButton);
        else if (holder->objectName() == "dock")
            trigger("toggleSliders");
        else if (const int tab = tabs.indexOf(holder); tab >= 0)
            QTest::mouseClick(tabs.tabBar(), Qt::LeftButton, {}, tabs.tabBar()->tabRect(tab).center());
        settle();
    }
}

void WindowTest::openPage(const QString& name) const {
    auto& views = find<QTabWidget>("modelViews");
    const int view = views.indexOf(&find(name));
    QTest::mouseClick(&find(view < 0 ? "rail " + name : "rail model"), Qt::LeftButton);
    if (view >= 0) {
        settle();
        QTest::mouseClick(views.tabBar(), Qt::LeftButton, {}, views.tabBar()->tabRect(view).center());
    }
    settle();
    ASSERT_TRUE(find(name).isVisible()) << name.toStdString();
}

QPoint WindowTest::handleOf(const QSlider& slider) {
    return {8 + (slider.width() - 16) * slider.value() / slider.maximum(), slider.height() / 2};
}

void WindowTest::drag(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers) {
    QTest::mousePress(&widget, Qt::LeftButton, modifiers, from);
    for (int step = 1; step <= 8; ++step) {
        const QPointF at = from + QPointF(to - from) * step / 8;
        QMouseEvent move(QEvent::MouseMove, at, widget.mapToGlobal(at), Qt::NoButton, Qt::LeftButton,
                         modifiers);
        QApplication::sendEvent(&widget, &move);
        QTest::qWait(2);
    }
    QTest::mouseRelease(&widget, Qt::LeftButton, modifiers, to);
}

std::string WindowTest::findings() const {
    return (find<QLabel>("remarks", &page()).text() + '\n' + find<QLabel>("warnings", &page()).text())
        .toStdString();
}

double WindowTest::valueOf(const std::string& name) const {
    const Quantity* quantity = document().model().quantity(name);
    return quantity != nullptr ? document().valueOf(*quantity).value() : std::nan("");
}

} // namespace episiam::test
