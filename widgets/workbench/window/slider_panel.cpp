#include "widgets/workbench/window/slider_panel.h"

#include "core/base/number.h"
#include "core/text/display.h"
#include "widgets/figure/look.h"
#include "widgets/figure/scale.h"
#include "widgets/workbench/controls/fields.h"
#include "widgets/workbench/controls/retranslate.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QScrollArea>
#include <QSlider>
#include <QStyle>
#include <QToolButton>
#include <QWheelEvent>

namespace episiam {
namespace {

constexpr int sliderSteps = 1000;

/// Scrolling the panel must not move the sliders that pass under the pointer.
class QuietSlider : public QSlider {
public:
    QuietSlider() : QSlider(Qt::Horizontal) { setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override {
        hasFocus() ? QSlider::wheelEvent(event) : event->ignore();
    }
};

/// The symbol in bold and its meaning, cut to fit, with the unit at the far end.
class Caption : public QWidget {
public:
    void setWords(const QString& symbol, const QString& meaning, const QString& unit) {
        words_ = {symbol, meaning, unit};
        update();
    }

    [[nodiscard]] QSize sizeHint() const override { return {50, fontMetrics().height() + 2}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const Look look = Look::onScreen(font(), palette());
        const Look bold = look.withFontScaled(1, true);
        const Look small = look.withFontScaled(0.9);
        const double middle = height() / 2.0;
        const double left = bold.textWidth(words_[0]) + 6;
        const double room = width() - left - small.textWidth(words_[2]) - 6;
        const Look fitted = look.textWidth(words_[1]) > room ? small : look;
        bold.write(painter, {0, middle}, Qt::AlignLeft, words_[0]);
        fitted.write(painter, {left, middle}, Qt::AlignLeft,
                     QFontMetricsF(fitted.font).elidedText(words_[1], Qt::ElideRight, room));
        small.write(painter, {static_cast<double>(width()), middle}, Qt::AlignRight, words_[2],
                    look.color(plainInk, 0.65));
    }

private:
    std::array<QString, 3> words_;
};

} // namespace

class SliderPanel::Row : public QWidget {
public:
    Row(Document& document, ParameterModel& model, int index)
        : model_(model), index_(index), caption_(new Caption), slider_(new QuietSlider), box_(new ValueBox),
          reset_(new QToolButton) {
        const std::string name = model.row(index).name;
        slider_->setObjectName("slider " + qs(name));
        box_->setObjectName("value " + qs(name));
        reset_->setObjectName("reset " + qs(name));
        slider_->setRange(0, sliderSteps);
        slider_->setSingleStep(5);
        slider_->setPageStep(50);
        reset_->setText("↺");
        reset_->setAutoRaise(true);
        auto* grid = new QGridLayout(this);
        grid->setContentsMargins(0, 0, 0, 4);
        grid->setSpacing(0);
        grid->setHorizontalSpacing(4);
        grid->addWidget(caption_, 0, 0, 1, 3);
        grid->addWidget(slider_, 1, 0);
        grid->addWidget(box_, 1, 1);
        grid->addWidget(reset_, 1, 2);
        grid->setColumnStretch(0, 1);
        refresh();

        connect(slider_, &QSlider::sliderPressed, this, [&document] { document.setDragging(true); });
        connect(slider_, &QSlider::sliderReleased, this, [this, &document] {
            document.setDragging(false);
            // An undo during the drag has left the handle behind.
            refresh();
        });
        connect(slider_, &QSlider::valueChanged, this, [this](int step) {
            set(roundToDigits(scale().valueAt(static_cast<double>(step) / sliderSteps), 4));
        });
        connect(box_, &ValueBox::committed, this, [this] { model_.enter(index_, *box_->value()); });
        connect(reset_, &QToolButton::clicked, this, [name, &document] { document.restoreValue(name); });
    }

    void refresh() {
        const ParameterModel::Row& row = model_.row(index_);
        const QString symbol = displaySymbol(row.name);
        caption_->setWords(symbol, row.meaning, row.unit);
        caption_->setToolTip(
            asToolTip((qs(row.name) + '\n' + row.meaning).trimmed() + '\n' + displayRange(row.range)));
        slider_->setAccessibleName(symbol + ' ' + row.meaning);
        box_->setAccessibleName(slider_->accessibleName());
        reset_->setAccessibleName(Tr::tr("Reset %1").arg(symbol));
        reset_->setToolTip(reset_->accessibleName());
        reset_->setEnabled(!row.original);
        box_->setValue(row.value);
        const QSignalBlocker quiet(slider_);
        if (const double share = scale().share(row.value.value_or(0)); !slider_->isSliderDown())
            slider_->setValue(share > 0 ? qRound(std::min(share, 1.0) * sliderSteps) : 0);
    }

private:
    /// A range over two decades or more gets a logarithmic slider.
    [[nodiscard]] Scale scale() const {
        const Range range = model_.row(index_).range;
        return {range, range.low > 0 && range.high > 100 * range.low};
    }

    void set(double value) { model_.setData(model_.index(index_), value); }

    ParameterModel& model_;
    int index_;
    Caption* caption_;
    QSlider* slider_;
    ValueBox* box_;
    QToolButton* reset_;
};

SliderPanel::SliderPanel(Document& document)
    : document_(document), model_(new ParameterModel(document, this)), filter_(new QLineEdit),
      column_(new QVBoxLayout), footnote_(plainLabel({}, true)) {
    identify(filter_, "findParameter", Tr::later("Find a parameter"));
    auto* sheet = new QWidget;
    auto* outer = new QVBoxLayout(sheet);
    outer->setContentsMargins(6, 0, 6, 0);
    outer->addLayout(column_);
    outer->addWidget(footnote_);
    outer->addStretch();
    column_->setSpacing(0);
    auto* scroller = new QScrollArea;
    scroller->setWidget(sheet);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(filter_);
    layout->addWidget(scroller);

    connect(filter_, &QLineEdit::textEdited, this, &SliderPanel::rebuild);
    connect(&document, &Document::replaced, filter_, &QLineEdit::clear);
    connect(model_, &ParameterModel::modelReset, this, &SliderPanel::rebuild);
    connect(model_, &ParameterModel::dataChanged, this, [this](const QModelIndex& index) {
        if (rows_.contains(index.row()))
            rows_[index.row()]->refresh();
    });
    whenLanguageChanges(this, [this] {
        filter_->setPlaceholderText(Tr::tr("Find a parameter"));
        rebuild();
    });
}

void SliderPanel::showOnly(std::vector<std::string> names) {
    if (std::exchange(only_, std::move(names)) != only_)
        rebuild();
}

void SliderPanel::rebuild() {
    constexpr std::size_t mostRows = 100;
    for (const auto& entry : std::exchange(rows_, {})) {
        // Losing the focus would commit a half-typed number to whichever parameter now has this row.
        for (QWidget* part : entry.second->findChildren<QWidget*>()) {
            part->blockSignals(true);
            part->setObjectName({});
        }
        entry.second->hide();
        entry.second->deleteLater();
    }
    document_.setDragging(false);
    const QString wanted = filter_->text().trimmed();
    std::size_t matching = 0;
    for (int i = 0; i < model_->rowCount(); ++i) {
        const ParameterModel::Row& row = model_->row(i);
        const bool found = (qs(row.name) + ' ' + displaySymbol(row.name) + ' ' + row.meaning)
                               .contains(wanted, Qt::CaseInsensitive);
        if (found && (only_.empty() || std::ranges::count(only_, row.name) > 0) && ++matching <= mostRows)
            column_->addWidget(rows_[i] = new Row(document_, *model_, i));
    }
    filter_->setVisible((model_->rowCount() > 14 && only_.empty()) || !wanted.isEmpty());
    footnote_->setText(matching > mostRows ? Tr::tr("Search above for the other %1.").arg(matching - mostRows)
                                           : (model_->rowCount() == 0
                                                  ? Tr::tr("Each parameter of the model gets a slider here.")
                                                  : QString()));
}

} // namespace episiam
