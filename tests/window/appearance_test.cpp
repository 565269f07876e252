// Visits every page and dialog, with results on show, in both languages. If EPISIAM_SCREENSHOTS names a
// folder, each view is saved there, light and dark.

#include "tests/window/driver.h"

#include "widgets/figure/picture.h"

#include <QAbstractItemView>
#include <QAccessible>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>

#include <set>

namespace episiam::test {
namespace {

/// Whether it is worked directly, rather than as a part of something that is.
bool isControl(const QWidget& widget) {
    const QWidget* parent = widget.parentWidget();
    if (qobject_cast<const QScrollBar*>(&widget) != nullptr ||
        qobject_cast<const QHeaderView*>(&widget) != nullptr ||
        qobject_cast<const QTabBar*>(parent) != nullptr || widget.focusProxy() != nullptr ||
        widget.inherits("QTableCornerButton") || qobject_cast<const QLabel*>(&widget) != nullptr)
        return false;
    return widget.focusPolicy() != Qt::NoFocus || qobject_cast<const QAbstractButton*>(&widget) != nullptr ||
           qobject_cast<const QAbstractItemView*>(&widget) != nullptr ||
           (widget.testAttribute(Qt::WA_SetCursor) && !widget.inherits("QSplitterHandle"));
}

/// Whether its words do not fit in it, or it reaches past what holds it, with no way to scroll there.
bool isClipped(const QWidget& widget) {
    constexpr int rounding = 1;
    const auto* label = qobject_cast<const QLabel*>(&widget);
    if (label != nullptr && label->wordWrap()) {
        // Warnings past the first few are folded away on purpose, behind a button.
        const bool folded = label->maximumHeight() < QWIDGETSIZE_MAX;
        if (label->pixmap().isNull() && !folded && label->heightForWidth(label->width()) > label->height())
            return true;
    } else if ((label != nullptr || qobject_cast<const QAbstractButton*>(&widget) != nullptr) &&
               (widget.width() < widget.sizeHint().width() ||
                widget.height() < widget.sizeHint().height() - rounding)) {
        return true;
    }
    const QWidget* parent = widget.parentWidget();
    const auto* scroller = qobject_cast<const QScrollArea*>(parent->parentWidget());
    if (scroller != nullptr && scroller->widget() == &widget)
        return widget.width() > parent->width() && !scroller->horizontalScrollBar()->isVisible();
    return !parent->rect().contains(widget.geometry());
}

class Appearance : public WindowTest {
protected:
    /// Wherever pressing Tab leads.
    static std::set<const QWidget*> tabStops(QWidget& top) {
        top.activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(&top));
        std::set<const QWidget*> stops;
        const QPointer<QWidget> before = top.focusWidget();
        for (qsizetype fresh = 0; fresh < 60; ++fresh) {
            QTest::keyClick(top.focusWidget() != nullptr ? top.focusWidget() : &top, Qt::Key_Tab);
            fresh = stops.insert(top.focusWidget()).second ? 0 : fresh;
        }
        if (before != nullptr)
            before->setFocus();
        return stops;
    }

    void inspect(const QString& view, QWidget& top) {
        std::vector<std::pair<const QWidget*, std::string>> enabled;
        for (const QWidget* widget : top.findChildren<QWidget*>()) {
            if (!widget->isVisible() || widget->window() != &top)
                continue;
            const QString name =
                QAccessible::queryAccessibleInterface(const_cast<QWidget*>(widget))->text(QAccessible::Name);
            const std::string place =
                QStringList{view, widget->metaObject()->className(), widget->objectName(), name}
                    .join(", ")
                    .toStdString();
            EXPECT_FALSE(isClipped(*widget))
                << place << ": " << widget->width() << " by " << widget->height() << ", not "
                << widget->sizeHint().width() << " by " << widget->sizeHint().height();
            if (!isControl(*widget))
                continue;
            ++controls_;
            EXPECT_FALSE(name.isEmpty()) << place;
            if (widget->isEnabled())
                enabled.emplace_back(widget, place);
        }
        EXPECT_TRUE(QSize(1366, 768).expandedTo(top.size()) == QSize(1366, 768)) << view.toStdString();
        if (const QString folder = qEnvironmentVariable("EPISIAM_SCREENSHOTS"); !folder.isEmpty()) {
            for (const char* theme : {"light", "dark"}) {
                EXPECT_TRUE(top.grab().save(QString("%1/%2-%3.png").arg(folder, view, theme)));
                trigger("dark");
            }
        }
        if (currentLanguage() == Language::Thai) { // Once is enough, and it scrolls the page.
            const std::set<const QWidget*> stops = tabStops(top);
            // Going through the diagram selects its items, and the inspector then covers the sliders.
            for (const auto& [widget, place] : enabled)
                EXPECT_TRUE(stops.contains(widget) || !widget->isVisible()) << place;
        }
    }

    void inspectBoth(const QString& view, QWidget* top = nullptr) {
        for (const char* language : {"-en", "-th"}) {
            settle();
            inspect(view + language, top != nullptr ? *top : *window_);
            trigger("toggleLanguage");
        }
    }

    /// Each entry of a page's "Show" list.
    void inspectTopics(const QString& page, const QString& list, const QString& button = {}) {
        openPage(page);
        for (int topic = 0; topic < find<QComboBox>(list).count(); ++topic) {
            choose(list, find<QComboBox>(list).itemText(topic));
            if (!button.isEmpty()) {
                if (find("samples").isVisible())
                    enter("samples", "500");
                click(button);
            }
            inspectBoth(page + QString::number(topic));
        }
    }

    void open(const QString& name) {
        document().markSaved({});
        window_->files().open(name);
        settle();
    }

    void TearDown() override {
        EXPECT_GT(controls_, 20);
        WindowTest::TearDown();
    }

private:
    int controls_ = 0;
};

TEST_F(Appearance, OfTheModelsPages) {
    for (const char* page : {"explorePage", "diagramPage", "textPage", "equationsPage", "dataPage"}) {
        openPage(page);
        inspectBoth(page);
    }
    trigger("toggleLibrary");
    inspectBoth("library");
    open("seirs");
    inspectTopics("analysisPage", "topic");
    open("logistic");
    openPage("studyPage");
    inspectBoth("studyPage");
}

TEST_F(Appearance, OfFitsAndForecasts) {
    openPage("fitPage");
    click("intervals");
    click("fit");
    inspectBoth("fitPage");
    inspectTopics("uncertaintyPage", "uncertaintyTopic", "sample");
    inspectTopics("forecastPage", "forecastTopic");
}

TEST_F(Appearance, OfPlans) {
    open("policy-control");
    openPage("policyPage");
    click("tryPlan");
    inspectBoth("policyPage");
    click("keepPlan");
    openPage("scenariosPage");
    click("addIntervention");
    inspectBoth("scenariosPage");
}

TEST_F(Appearance, OfEveryLessonOnAProjector) {
    trigger("present");
    window_->showNormal();
    window_->resize(1366, 768);
    for (const LibraryEntry& lesson : lessons()) {
        open(qs(lesson.name));
        for (std::size_t step = 1; step <= lesson.project.lesson.size(); ++step) {
            if (step > 1)
                click("lessonNext");
            for (const char* button : {"sample", "fit"})
                if (find(button).isVisible())
                    click(button);
            inspectBoth(qs(lesson.name) + QString::number(step));
        }
    }
}

TEST_F(Appearance, OfALessonStepThatIsBeingWritten) {
    trigger("addLessonStep");
    inspectBoth("addLessonStep");
}

TEST_F(Appearance, OfAChosenFont) {
    const Picture picture = Picture::of({.title = "Title"});
    EXPECT_NE(toSvg(picture, {.fontFamily = "Noto Sans"}),
              toSvg(picture, {.fontFamily = "Noto Sans Display"}));
    inspectBoth("opening");
}

TEST_F(Appearance, OfDialogs) {
    QApplication::clipboard()->setText(
        "date,province,cases\n2021-04-01,น่าน,3\n2021-04-02,น่าน,5\n2021-04-03,น่าน,9\n");
    for (const char* language : {"-en", "-th"}) {
        for (const char* action : {"exportMainFigure", "pasteTable", "solverSettings"}) {
            onDialog([=, this](QDialog& dialog) {
                settle();
                inspect(QString(action) + language, dialog);
                dialog.reject();
            });
            trigger(action);
        }
        trigger("toggleLanguage");
    }
}

} // namespace
} // namespace episiam::test
