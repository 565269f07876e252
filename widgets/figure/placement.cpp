#include "widgets/figure/placement.h"

#include <QLineF>
#include <QRectF>

#include <algorithm>
#include <cmath>
#include <map>
#include <random>
#include <set>

namespace episiam {
namespace {

constexpr double columnPitch = 220;
constexpr double halfRowPitch = 70;

using Link = std::pair<std::size_t, std::size_t>;

/// A column, and a row counted in halves so that a box can sit midway between two others.
using Cell = QPoint;

QPointF centreOf(Cell cell) { return {cell.x() * columnPitch, cell.y() * halfRowPitch}; }

std::vector<Link> linksOf(const Model& model) {
    std::map<std::string_view, std::size_t> index;
    for (std::size_t i = 0; i < model.compartments.size(); ++i)
        index.try_emplace(model.compartments[i].name, i);
    std::set<Link> links;
    for (const Flow& flow : model.flows)
        if (index.contains(flow.from) && index.contains(flow.to) && flow.from != flow.to &&
            !links.contains({index[flow.to], index[flow.from]}))
            links.emplace(index[flow.from], index[flow.to]);
    return {links.begin(), links.end()};
}

/// Columns by the longest path, taking the order of declaration as the direction of travel. A very long
/// chain folds back and forth.
std::vector<Cell> layered(std::size_t count, const std::vector<Link>& links) {
    std::vector<int> rank(count);
    for (const auto& [from, to] : links)
        if (from < to)
            rank[to] = std::max(rank[to], rank[from] + 1);
    const int fold = std::max(6, static_cast<int>(1.2 * std::sqrt(count)));
    std::vector<Cell> cells;
    std::map<int, int> nextRow;
    for (std::size_t i = 0; i < count; ++i) {
        const int place = links.empty() ? static_cast<int>(i) : rank[i];
        const int column = (place / fold) % 2 == 0 ? place % fold : fold - 1 - place % fold;
        cells.emplace_back(column, 2 * nextRow[column]++);
    }
    return cells;
}

class Annealer {
public:
    Annealer(std::vector<Cell> start, const std::vector<Link>& links)
        : start_(std::move(start)), links_(links) {}

    std::vector<Cell> run() {
        std::vector<Cell> best = start_;
        if (clutter(best) == 0)
            return best;
        for (int attempt = 0; attempt < 5; ++attempt)
            if (const std::vector<Cell> found = anneal(); cost(found) < cost(best))
                best = found;
        return best;
    }

private:
    [[nodiscard]] double clutter(const std::vector<Cell>& cells) const {
        std::vector<QLineF> lines;
        lines.reserve(links_.size());
        double total = 0;
        for (const auto& [from, to] : links_) {
            const QLineF line(centreOf(cells[from]), centreOf(cells[to]));
            for (const QLineF& other : lines)
                total += crosses(line, other) ? 4 : 0;
            lines.push_back(line);
            for (std::size_t i = 0; i < cells.size(); ++i)
                if (i != from && i != to &&
                    touches(line, {centreOf(cells[i]) - QPointF(80, 50), QSizeF(160, 100)}))
                    total += 12;
        }
        return total;
    }

    [[nodiscard]] double cost(const std::vector<Cell>& cells) const {
        double total = clutter(cells);
        for (const auto& [from, to] : links_) {
            const Cell step = cells[to] - cells[from];
            total += 0.5 * step.x() * step.x() + 0.09 * step.y() * step.y() + (step.x() < 0 ? 2.5 : 0) +
                     (step.x() == 0 ? 0.6 : 0);
        }
        const auto [top, bottom] = std::ranges::minmax(cells, {}, &Cell::y);
        // Readers start at the top left, and models with their first compartment.
        const int indent = cells[0].x() - std::ranges::min(cells, {}, &Cell::x).x();
        return total + 1.2 * (bottom.y() - top.y()) + 2 * indent + 0.03 * (cells[0].y() - top.y());
    }

    std::vector<Cell> anneal() {
        constexpr int steps = 7000;
        std::vector<Cell> cells = start_;
        double present = cost(cells);
        for (int step = 0; step < steps; ++step) {
            const std::size_t moved = random_() % cells.size();
            const Cell target(std::clamp(cells[moved].x() + static_cast<int>(random_() % 5) - 2, 0, 5),
                              std::clamp(cells[moved].y() + static_cast<int>(random_() % 7) - 3, -3, 7));
            std::vector<Cell> trial = cells;
            std::ranges::replace(trial, target, cells[moved]);
            trial[moved] = target;
            if (std::ranges::count_if(trial, [&](Cell cell) {
                    return cell.x() == target.x() && std::abs(cell.y() - target.y()) < 2;
                }) > 1)
                continue;
            const double temperature = 4 * std::pow(0.03, static_cast<double>(step) / steps);
            if (const double next = cost(trial);
                next - present < -temperature * std::log((static_cast<double>(random_()) + 1) / 0x1p32)) {
                cells = std::move(trial);
                present = next;
            }
        }
        return cells;
    }

    std::vector<Cell> start_;
    const std::vector<Link>& links_;
    std::mt19937 random_{1};
};

std::vector<QPointF> arranged(const Model& model) {
    constexpr std::size_t mostToAnneal = 14;
    // Every change of a slider asks again for the same arrangement.
    thread_local std::pair<std::vector<Link>, std::vector<Cell>> last;
    const std::vector<Link> links = linksOf(model);
    if (last.first != links || last.second.size() != model.compartments.size()) {
        last = {links, layered(model.compartments.size(), links)};
        if (model.compartments.size() <= mostToAnneal && links.size() <= 3 * mostToAnneal)
            last.second = Annealer(last.second, links).run();
    }
    std::vector<QPointF> centres(last.second.size());
    std::ranges::transform(last.second, centres.begin(), centreOf);
    return centres;
}

double turn(QPointF from, QPointF to, QPointF point) {
    return (to.x() - from.x()) * (point.y() - from.y()) - (to.y() - from.y()) * (point.x() - from.x());
}

} // namespace

bool touches(QLineF line, const QRectF& rect) {
    if (std::max(line.x1(), line.x2()) < rect.left() || std::min(line.x1(), line.x2()) > rect.right() ||
        std::max(line.y1(), line.y2()) < rect.top() || std::min(line.y1(), line.y2()) > rect.bottom())
        return false;
    return std::abs(turn(line.p1(), line.p2(), rect.center())) <=
           (std::abs(line.dx()) * rect.height() + std::abs(line.dy()) * rect.width()) / 2;
}

bool crosses(QLineF a, QLineF b) {
    return turn(a.p1(), a.p2(), b.p1()) * turn(a.p1(), a.p2(), b.p2()) < 0 &&
           turn(b.p1(), b.p2(), a.p1()) * turn(b.p1(), b.p2(), a.p2()) < 0;
}

std::vector<QPointF> placeBoxes(const Model& model, const Layout& layout) {
    std::vector<QPointF> centres(model.compartments.size());
    std::vector<std::size_t> unplaced;
    QRectF taken;
    for (std::size_t i = 0; i < centres.size(); ++i) {
        if (const auto found = layout.positions.find(model.compartments[i].name);
            found != layout.positions.end()) {
            centres[i] = {found->second.x, found->second.y};
            taken |= QRectF(centres[i], QSizeF(1, 1));
        } else {
            unplaced.push_back(i);
        }
    }
    if (unplaced.size() == centres.size())
        return arranged(model);
    // Newcomers wait in rows below the rest.
    for (std::size_t k = 0; k < unplaced.size(); ++k)
        centres[unplaced[k]] = QPointF(taken.left(), taken.bottom() - 1) +
                               centreOf({static_cast<int>(k % 6), static_cast<int>(k / 6 + 1) * 2});
    return centres;
}

bool isTall(const Model& model, const Layout& layout) {
    if (model.compartments.size() > 5)
        return true;
    const std::vector<QPointF> centres = placeBoxes(model, layout);
    return std::ranges::any_of(
        centres, [&](QPointF centre) { return std::abs(centre.y() - centres[0].y()) > boxSize.height(); });
}

} // namespace episiam
