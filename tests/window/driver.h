#pragma once

#include "tests/support/fixtures.h"
#include "widgets/workbench/window/main_window.h"
#include "widgets/workbench/window/workspaces.h"

#include <QDialog>
#include <QSlider>
#include <QTest>

#include <deque>

namespace episiam::test {

/// A real main window, worked with mouse and key events.
class WindowTest : public testing::Test {
protected:
    void SetUp() override;
    void TearDown() override;

    /// The widget of that name, a visible one if there are several.
    template <class Widget = QWidget>
    Widget& find(const QString& name, QWidget* within = nullptr) const {
        const QList<Widget*> found =
            (within != nullptr ? within : window_.get())->findChildren<Widget*>(name);
        if (found.isEmpty())
            throw std::runtime_error("no widget named " + name.toStdString());
        const auto shown = std::find_if(found.begin(), found.end(),
                                        [](const QWidget* widget) { return widget->isVisible(); });
        return **(shown != found.end() ? shown : found.begin());
    }

    /// Waits until no work is running.
    void settle() const;
    void click(const QString& name, QWidget* within = nullptr) const;
    void trigger(const QString& action) const;
    /// To whatever has the focus.
    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    static void type(const QString& text);
    /// Replaces a box's text, and presses Enter.
    void enter(const QString& name, const QString& text, QWidget* within = nullptr) const;
    /// Picks from a drop-down list by keyboard.
    void choose(const QString& name, const QString& text, QWidget* within = nullptr) const;
    /// Clicks the row of a list or tree that has this text.
    void clickRow(const QString& view, const QString& text, QWidget* within = nullptr) const;
    /// Opens the gallery, and clicks the card with this title.
    void openFromLibrary(const QString& title) const;
    /// Does what a user must to see a control: opens its fold, or the dock and the tab that hold it.
    void reveal(QWidget& control) const;
    [[nodiscard]] Page& page() const { return window_->workspaces().current(); }
    void openPage(const QString& name) const;
    [[nodiscard]] static QPoint handleOf(const QSlider& slider);
    static void drag(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {});

    /// Deals with the next dialog that opens. Calls queue up.
    void onDialog(std::function<void(QDialog&)> action);
    void answerWithFile(const QString& path);
    /// Opens a table, and imports it as the dialog proposes.
    void openTable(const QString& path);
    void answerWithButton(const QString& text);
    /// The words of the last message box that was answered.
    QString lastQuestion_;

    [[nodiscard]] QString readout(const QString& name) const { return find(name).accessibleDescription(); }
    /// The remarks and warnings on the open page.
    [[nodiscard]] std::string findings() const;
    [[nodiscard]] Document& document() const { return window_->document(); }
    [[nodiscard]] const Project& project() const { return document().project(); }
    [[nodiscard]] double valueOf(const std::string& name) const;

    Folder folder_;
    std::unique_ptr<MainWindow> window_;

private:
    void serveDialog();

    std::deque<std::function<void(QDialog&)>> answers_;
    QTimer dialogTimer_;
};

} // namespace episiam::test
