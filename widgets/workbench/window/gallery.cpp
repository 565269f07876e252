#include "widgets/workbench/window/gallery.h"

#include "core/model/parser.h"
#include "core/project/library.h"
#include "core/project/thailand.h"
#include "core/text/display.h"
#include "widgets/figure/placement.h"
#include "widgets/workbench/controls/retranslate.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>

namespace episiam {
namespace {

using Thumbnail = std::function<void(QPainter&, QRectF)>;

/// The diagram's boxes and arrows in their colours, with no words.
Thumbnail diagramThumbnail(const Project& project) {
    return [project, model = parseModel(project.modelText).model](QPainter& painter, QRectF place) {
        constexpr double largestScale = 0.2;
        const std::vector<QPointF> centres = placeBoxes(model, project.layout);
        const QRectF box(-40, -32, 80, 64);
        QRectF bounds;
        for (const QPointF centre : centres)
            bounds |= box.translated(centre);
        const double scale =
            std::min({largestScale, place.width() / bounds.width(), place.height() / bounds.height()});
        painter.translate(place.center());
        painter.scale(scale, scale);
        painter.translate(-bounds.center());
        painter.setPen(QPen(Qt::gray, 1.2 / scale));
        for (const Flow& flow : model.flows)
            if (const auto from = indexOf(model.compartments, flow.from),
                to = indexOf(model.compartments, flow.to);
                from && to)
                painter.drawLine(centres[*from], centres[*to]);
        painter.setPen(Qt::NoPen);
        for (std::size_t i = 0; i < centres.size(); ++i) {
            painter.setBrush(QColor::fromRgb(project.inkOf(model, i)));
            painter.drawRoundedRect(box.translated(centres[i]), 14, 14);
        }
    };
}

Thumbnail seriesThumbnail(const Series& series) {
    return [&series](QPainter& painter, QRectF place) {
        const double highest = std::ranges::max(series.samples, {}, &Sample::value).value;
        const Range times{series.samples.front().time, series.samples.back().time};
        QPolygonF line;
        for (const Sample& sample : series.samples)
            line << QPointF(place.left() +
                                place.width() * (sample.time - times.low) / (times.high - times.low),
                            place.bottom() - place.height() * sample.value / highest);
        painter.setPen(QColor::fromRgb(paletteInk(0)));
        painter.drawPolyline(line);
    };
}

class Card : public QAbstractButton {
public:
    Card(const std::string& name, Thumbnail thumbnail, const std::function<QString()>& title,
         const std::function<QString()>& about)
        : thumbnail_(std::move(thumbnail)) {
        setObjectName("card " + qs(name));
        setAttribute(Qt::WA_Hover);
        setCursor(Qt::PointingHandCursor);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        whenLanguageChanges(this, [=, this] {
            setText(title());
            setAccessibleDescription(about());
            setToolTip(asToolTip(title() + '\n' + about()));
        });
    }

    [[nodiscard]] QSize sizeHint() const override { return {0, lines * fontMetrics().height() + 2 * margin}; }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter
            ? click()
            : QAbstractButton::keyPressEvent(event);
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const bool lit = hasFocus() || underMouse();
        painter.setPen(QPen(palette().color(lit ? QPalette::Link : QPalette::Mid), lit ? 1.5 : 0.5));
        painter.setBrush(palette().base());
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 6, 6);

        const QRect inner = rect().adjusted(margin, margin, -margin, -margin);
        const int line = fontMetrics().height();
        const QRect words = inner.adjusted(inner.height() + margin, 0, 0, 0);
        QFont bold = font();
        bold.setBold(true);
        painter.setFont(bold);
        painter.setPen(palette().color(QPalette::Text));
        const int used = writeWithin(painter, words.adjusted(0, 0, 0, (2 - lines) * line), text());
        painter.setFont(font());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        writeWithin(painter, words.adjusted(0, used, 0, 0), accessibleDescription());
        thumbnail_(painter, QRect(inner.topLeft(), QSize(inner.height(), inner.height())));
    }

private:
    static constexpr int lines = 5;
    static constexpr int margin = 10;

    /// Wrapped, and cut short if it must be. Returns the height that it took.
    static int writeWithin(QPainter& painter, const QRect& place, QString words) {
        constexpr qsizetype cut = 5;
        const auto heightOf = [&] { return painter.boundingRect(place, Qt::TextWordWrap, words).height(); };
        while (words.size() > cut && heightOf() > place.height() + painter.fontMetrics().descent())
            words = words.chopped(cut) + "…";
        painter.drawText(place, Qt::TextWordWrap | Qt::TextDontClip, words);
        return heightOf();
    }

    Thumbnail thumbnail_;
};

} // namespace

Gallery::Gallery() {
    identify(this, "library", Tr::later("Library"));
    auto* sheet = new QWidget;
    column_ = new QVBoxLayout(sheet);
    column_->setContentsMargins(16, 4, 16, 12);
    setWidget(sheet);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
}

/// Not before it is asked for, so that the window opens the sooner.
void Gallery::showEvent(QShowEvent* event) {
    QScrollArea::showEvent(event);
    if (shelves_.empty())
        fill();
}

void Gallery::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    arrange();
}

void Gallery::fill() {
    for (const bool published : {false, true}) {
        addShelf(published ? Tr::later("Published studies") : Tr::later("Models"));
        for (const LibraryEntry& entry : library())
            if ((entry.shelf == "published") == published)
                addProject(entry);
    }
    addShelf(Tr::later("Lessons"));
    for (const LibraryEntry& entry : lessons())
        addProject(entry);
    addShelf([] { return inWords(thailand().label); });
    for (const Series& series : thailand().series) {
        auto* card = new Card(
            series.name, seriesThumbnail(series), [&series] { return displayName(series); },
            Tr::later("Click to compare the model with it."));
        connect(card, &Card::clicked, this, [this, &series] { emit seriesChosen(qs(series.name)); });
        shelves_.back().cards.push_back(card);
    }
    QLabel* credit = plainLabel({}, true);
    whenLanguageChanges(credit, [=] { credit->setText(inWords(thailand().credit)); });
    column_->addWidget(credit);
    column_->addStretch();
    columns_ = 0;
    arrange();
}

void Gallery::addShelf(std::function<QString()> title) {
    QLabel* heading = plainLabel();
    QFont large;
    large.setBold(true);
    heading->setFont(large);
    heading->setContentsMargins(2, 8, 0, 0);
    whenLanguageChanges(heading, [heading, words = std::move(title)] { heading->setText(words()); });
    column_->addWidget(heading);
    column_->addLayout(shelves_.emplace_back(Shelf{new QGridLayout, {}}).grid);
}

void Gallery::addProject(const LibraryEntry& entry) {
    auto* card = new Card(
        entry.name, diagramThumbnail(entry.project), [&entry] { return inWords(entry.title); },
        [&entry] { return inWords(entry.about); });
    connect(card, &Card::clicked, this, [this, &entry] { emit projectChosen(qs(entry.name)); });
    shelves_.back().cards.push_back(card);
}

void Gallery::arrange() {
    constexpr int cardWidthInLines = 20;
    const int columns = std::max(1, width() / (cardWidthInLines * fontMetrics().height()));
    const int before = std::exchange(columns_, columns);
    if (before == columns)
        return;
    for (const Shelf& shelf : shelves_) {
        for (int column = 0; column < std::max(before, columns); ++column)
            shelf.grid->setColumnStretch(column, column < columns ? 1 : 0);
        for (int i = 0; QWidget * card : shelf.cards) {
            shelf.grid->addWidget(card, i / columns, i % columns);
            ++i;
        }
    }
}

} // namespace episiam
