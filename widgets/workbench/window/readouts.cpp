#include "widgets/workbench/window/readouts.h"

#include "core/report/analysis_output.h"
#include "core/report/fit_output.h"
#include "widgets/figure/look.h"
#include "widgets/workbench/controls/retranslate.h"

#include <QBoxLayout>

namespace episiam {

/// It paints its own words, so that a change of digits never lays the window out again.
class Readouts::Cell : public QWidget {
public:
    Cell(const char* name, QBoxLayout& row, int stretch) {
        setObjectName(name);
        row.addWidget(this, stretch);
    }

    void display(const QString& caption, const QString& value, const QString& explanation = {}) {
        setAccessibleName(caption);
        setAccessibleDescription(value);
        setToolTip(asToolTip(explanation));
        update();
    }

    [[nodiscard]] QSize sizeHint() const override { return {60, fontMetrics().height() * 5 / 2}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const Look look = Look::onScreen(font(), palette());
        painter.fillRect(rect(), look.background);
        const auto line = [&](const QString& text, double size, bool bold, double y, double opacity) {
            const double room = width() - 16;
            const Look fitted = look.withFontScaled(
                size * std::clamp(0.97 * room / look.withFontScaled(size, bold).textWidth(text), 0.72, 1.0),
                bold);
            fitted.write(painter, {8, y * height()}, Qt::AlignLeft,
                         QFontMetricsF(fitted.font).elidedText(text, Qt::ElideRight, room),
                         look.color(plainInk, opacity));
        };
        line(accessibleName(), 0.92, false, 0.28, 0.7);
        line(accessibleDescription(), 1.25, true, 0.72, 1);
    }
};

Readouts::Readouts(LiveResults& results) : results_(results) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    r0_ = new Cell("r0", *row, 3);
    effective_ = new Cell("rt", *row, 4);
    peak_ = new Cell("peak", *row, 6);
    finalSize_ = new Cell("finalSize", *row, 6);
    equilibria_ = new Cell("equilibria", *row, 9);
    fit_ = new Cell("r2", *row, 4);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(&results, &LiveResults::summaryChanged, this, &Readouts::showSummary);
    connect(&results, &LiveResults::cursorMoved, this, &Readouts::showCursor);
    whenLanguageChanges(this, [this] { showSummary(); });
}

void Readouts::showSummary() {
    showReproduction();
    showOutbreak();
    showCursor();
    showEquilibria();
    showFit();
}

void Readouts::showReproduction() {
    const LiveResults::Summary* summary = results_.summary();
    if (summary == nullptr || !summary->reproduction) {
        r0_->display("R₀", "—", summary != nullptr ? sentences(summary->reproduction.error()) : QString());
        return;
    }
    const Reproduction& reproduction = *summary->reproduction;
    const double atStart = summary->atStart;
    Findings notes{.warnings = {Tr::tr("Basic reproduction number")}};
    notes.warn(reproduction.diseaseFree.notes);
    notes.warn(reproduction.notes);
    notes.warnings
        << Tr::tr("R at the start = %1, given who is susceptible at t = 0.").arg(displayNumber(atStart));
    const QString explanation = notes.warnings.join('\n');

    if (reproduction.diseaseFree.kind == DiseaseFreeState::Kind::Start && std::isfinite(atStart)) {
        r0_->display(Tr::tr("R at the start"), displayNumber(atStart), explanation);
        return;
    }
    // Beside curves that follow the start, an R0 far from it would puzzle.
    constexpr double shownDifference = 0.05;
    const bool differs = std::abs(atStart - reproduction.r0) > shownDifference * reproduction.r0;
    const bool changes =
        std::ranges::any_of(reproduction.notes, [](const Message& note) { return note.is("rates-change"); });
    if (differs)
        r0_->display(Tr::tr("R₀ (R at the start)"),
                     displayNumber(reproduction.r0, 3) + " (" + displayNumber(atStart, 3) + ')', explanation);
    else
        r0_->display(changes ? Tr::tr("R₀ at the start") : "R₀", displayNumber(reproduction.r0), explanation);
}

void Readouts::showOutbreak() {
    const LiveResults::Summary* summary = results_.summary();
    if (summary == nullptr || !summary->outbreak || results_.run() == nullptr) {
        const QString why =
            summary != nullptr && !summary->outbreak ? sentences(summary->outbreak.error()) : QString();
        peak_->display(Tr::tr("Peak infected"), "—", why);
        finalSize_->display(Tr::tr("Final size"), "—", why);
        return;
    }
    const Outbreak& outbreak = *summary->outbreak;
    const TimeCourse& course = results_.run()->course;
    const QString when = displayTime(outbreak.peakTime, results_.axis());
    const QString unfinished =
        outbreak.mayReturn
            ? '\n' +
                  Tr::tr(
                      "Few are infected at the end, but each infects more than one, so another wave is coming.")
            : QString();
    QString caption =
        outbreak.mayReturn ? Tr::tr("Peak so far, %1").arg(when) : Tr::tr("Peak infected, %1").arg(when);
    if (outbreak.stillRising)
        caption = Tr::tr("Infected, still rising at the end");
    peak_->display(caption, displayNumber(outbreak.peak),
                   Tr::tr("The most that these compartments hold together: %1.").arg(summary->infectedNames) +
                       unfinished);

    const QString fading =
        course.values.isOrdinary()
            ? QString()
            : '\n' +
                  Tr::tr(
                      "At a fractional order this total fades with the model's memory, and is not a count of events.");
    const double share = outbreak.finalSize / outbreak.population;
    // With reinfection or births there can be more infections than people.
    const bool isShare = share <= 1 && !outbreak.hosts.empty() && outbreak.hosts != outbreak.infected;
    finalSize_->display(
        outbreak.ended ? Tr::tr("Final size")
                       : Tr::tr("Infections by %1").arg(displayTime(course.horizon, results_.axis())),
        displayNumber(outbreak.finalSize) + (isShare ? " (" + displayPercent(share) + ')' : QString()),
        Tr::tr(
            "New infections over the run, reinfections included, among %1. The share is of their number at the start.")
                .arg(summary->hostNames) +
            unfinished + fading);
}

void Readouts::showCursor() {
    const LiveResults::Summary* summary = results_.summary();
    if (summary == nullptr || summary->times.empty()) {
        effective_->display("Rₜ", "—");
        return;
    }
    const double time =
        std::clamp(results_.cursor().value_or(summary->times.back()), 0.0, summary->times.back());
    effective_->display("Rₜ, " + displayTime(time, results_.axis()),
                        displayNumber(interpolated(summary->times, summary->effective, time), 3),
                        Tr::tr("Effective reproduction number"));
}

void Readouts::showEquilibria() {
    QStringList words;
    Findings notes;
    if (const Equilibria* equilibria = results_.equilibria()) {
        for (const Equilibrium& point : equilibria->found)
            words << displayKind(point) + ": " + displayName(point.stability.kind);
        notes.warnings = words;
        notes.warn(equilibria->notes);
    }
    equilibria_->display(Tr::tr("Equilibria"), words.isEmpty() ? "—" : words.join(" · "),
                         notes.warnings.join('\n'));
}

void Readouts::showFit() {
    const std::optional<Goodness> goodness =
        results_.run() != nullptr ? results_.run()->course.goodness : std::nullopt;
    fit_->display(Tr::tr("R² against the data"), goodness ? displayNumber(goodness->r2) : "—",
                  goodness ? goodnessInWords(*goodness) : Tr::tr("Choose data to compare the model with."));
}

} // namespace episiam
