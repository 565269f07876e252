#include "widgets/figure/typeset.h"

#include "core/base/number.h"

#include <QFontMetricsF>
#include <QPainterPath>

#include <algorithm>
#include <map>
#include <memory>

namespace episiam {
namespace {

using Placed = std::vector<std::pair<QPointF, MathBox>>;

MathBox assembled(Placed parts) {
    MathBox box;
    for (const auto& [offset, part] : parts) {
        box.width = std::max(box.width, offset.x() + part.width);
        box.ascent = std::max(box.ascent, part.ascent - offset.y());
        box.descent = std::max(box.descent, part.descent + offset.y());
    }
    box.paint = [shared = std::make_shared<Placed>(std::move(parts))](QPainter& painter, QPointF origin) {
        for (const auto& [offset, part] : *shared)
            part.paint(painter, origin + offset);
    };
    return box;
}

MathBox inRow(std::vector<MathBox> parts) {
    Placed placed;
    double x = 0;
    for (MathBox& part : parts) {
        placed.emplace_back(QPointF(x, 0), std::move(part));
        x += placed.back().second.width;
    }
    return assembled(std::move(placed));
}

class Typesetter {
public:
    Typesetter(const Look& look, bool stacked) : look_(look), stacked_(stacked) {
        look_.font.setFamilies(bilingualFont("Noto Serif").families());
        em_ = QFontMetricsF(look_.font).capHeight() / 0.71;
    }

    [[nodiscard]] double em() const { return em_; }
    [[nodiscard]] MathBox gap(double ems) const { return {ems * em_}; }

    [[nodiscard]] MathBox text(const QString& words, bool italic = false) const {
        Look look = look_;
        look.font.setItalic(italic);
        return {look.textWidth(words) + (italic ? 0.04 * em_ : 0), 0.8 * em_, 0.26 * em_,
                [look, words](QPainter& painter, QPointF origin) {
                    look.write(painter, origin, Qt::AlignLeft | Qt::AlignBaseline, words);
                }};
    }

    [[nodiscard]] MathBox sign(const QString& mark) const {
        return inRow({gap(stacked_ ? 0.24 : 0.06), text(mark), gap(stacked_ ? 0.24 : 0.06)});
    }

    [[nodiscard]] MathBox name(const std::string& written) const {
        const Symbol symbol(written);
        MathBox base = text(symbol.base, !symbol.isWord());
        if (symbol.subscript.isEmpty())
            return base;
        const double x = base.width - 0.03 * em_;
        return assembled({{{}, std::move(base)}, {{x, 0.2 * em_}, script().text(symbol.subscript)}});
    }

    [[nodiscard]] MathBox raised(MathBox base, MathBox exponent) const {
        const QPointF offset(base.width, -std::max(0.38 * em_, base.ascent - 0.45 * em_) -
                                             std::max(0.0, exponent.descent - 0.25 * em_));
        return assembled({{{}, std::move(base)}, {offset, std::move(exponent)}});
    }

    [[nodiscard]] MathBox fraction(MathBox above, MathBox below) const {
        const double width = std::max(above.width, below.width) + 0.4 * em_;
        const double axis = -0.3 * em_;
        const QPointF top((width - above.width) / 2, axis - 0.1 * em_ - above.descent);
        const QPointF bottom((width - below.width) / 2, axis + 0.12 * em_ + below.ascent);
        QPainterPath bar({0.1 * em_, axis});
        bar.lineTo(width - 0.1 * em_, axis);
        return assembled({{top, std::move(above)}, {bottom, std::move(below)}, {{}, stroke(bar, width)}});
    }

    [[nodiscard]] Typesetter script() const { return {look_.withFontScaled(0.72), false}; }

    [[nodiscard]] MathBox formula(const Expr& item) const {
        switch (item.op) {
        case Op::Number: return number(item.number);
        case Op::Name: return name(item.name);
        case Op::Negate: return inRow({text("−"), operand(item, 0)});
        case Op::Multiply:
            return inRow({operand(item, 0),
                          needsProductSign(item) ? inRow({gap(0.1), text("·"), gap(0.1)}) : gap(0.04),
                          operand(item, 1)});
        case Op::Divide:
            return stacked_ ? fraction(operand(item, 0), operand(item, 1))
                            : inRow({operand(item, 0), text("/"), operand(item, 1)});
        case Op::Power: return raised(operand(item, 0), script().formula(item.operands[1]));
        case Op::Sqrt: return root(formula(item.operands[0]));
        case Op::Add:
        case Op::Subtract: return inRow(terms(item));
        default: break;
        }
        if (isFunction(item.op))
            return call(item);
        static const std::map<Op, QString> marks{{Op::LessEqual, "≤"}, {Op::GreaterEqual, "≥"},
                                                 {Op::Equal, "="},     {Op::NotEqual, "≠"},
                                                 {Op::And, "∧"},       {Op::Or, "∨"}};
        return inRow({operand(item, 0),
                      sign(marks.contains(item.op) ? marks.at(item.op) : qs(spelling(item.op))),
                      operand(item, 1)});
    }

    /// Each term of a sum with the sign before it.
    [[nodiscard]] std::vector<MathBox> terms(const Expr& sum) const {
        constexpr std::size_t mostTerms = 60;
        std::vector<MathBox> boxes;
        for (const auto& [negative, term] : termsOf(sum)) {
            if (boxes.size() == mostTerms) {
                boxes.push_back(inRow({sign("+"), text("…")}));
                break;
            }
            const bool brackets = term != &sum && (precedence(term->op) <= Precedence::Sum ||
                                                   (term->op == Op::Negate && !boxes.empty()));
            MathBox box = brackets ? bracketed(formula(*term)) : formula(*term);
            boxes.push_back(boxes.empty() ? std::move(box)
                                          : inRow({sign(negative ? "−" : "+"), std::move(box)}));
        }
        return boxes;
    }

private:
    [[nodiscard]] MathBox stroke(const QPainterPath& path, double width) const {
        return {width, -path.boundingRect().top(), path.boundingRect().bottom(),
                [path, pen = QPen(look_.text, 0.06 * em_)](QPainter& painter, QPointF origin) {
                    painter.strokePath(path.translated(origin), pen);
                }};
    }

    [[nodiscard]] MathBox bracketed(MathBox inside) const {
        if (inside.ascent + inside.descent < 1.5 * em_)
            return inRow({text("("), std::move(inside), text(")")});
        const auto side = [&](double ends, double middle) {
            QPainterPath arc({ends * em_, -inside.ascent});
            arc.quadTo({middle * em_, (inside.descent - inside.ascent) / 2}, {ends * em_, inside.descent});
            return stroke(arc, 0.5 * em_);
        };
        return inRow({side(0.45, -0.2), inside, side(0.05, 0.7)});
    }

    [[nodiscard]] MathBox root(MathBox inside) const {
        const double top = -inside.ascent - 0.12 * em_;
        QPainterPath radical({0, inside.descent - 0.5 * em_});
        radical.lineTo(0.25 * em_, inside.descent);
        radical.lineTo(0.6 * em_, top);
        radical.lineTo(0.7 * em_ + inside.width, top);
        return assembled({{{}, stroke(radical, 0.8 * em_ + inside.width)}, {{0.65 * em_, 0}, inside}});
    }

    [[nodiscard]] MathBox number(double value) const {
        const QStringList parts = qs(formatNumber(value, 8)).split('e');
        if (parts.size() == 1)
            return text(parts[0]);
        return raised(text(parts[0] + "×10"),
                      script().text(QString::number(parts[1].toInt()).replace('-', u'−')));
    }

    [[nodiscard]] MathBox operand(const Expr& parent, std::size_t index) const {
        const bool brackets = stacked_ || parent.op == Op::Negate ? needsBracketsWhenStacked(parent, index)
                                                                  : needsBrackets(parent, index);
        MathBox box = formula(parent.operands[index]);
        return brackets ? bracketed(std::move(box)) : box;
    }

    [[nodiscard]] MathBox call(const Expr& item) const {
        std::vector<MathBox> arguments;
        for (const Expr& argument : item.operands)
            arguments.push_back(inRow({text(arguments.empty() ? "" : ", "), formula(argument)}));
        if (!item.name.empty())
            arguments.push_back(text(qs(item.name)));
        return inRow({gap(0.1), text(item.op == Op::Log ? "ln" : qs(spelling(item.op))),
                      bracketed(inRow(std::move(arguments)))});
    }

    Look look_;
    bool stacked_;
    double em_;
};

} // namespace

MathBox typesetInline(const Expr& formula, const Look& look) {
    return Typesetter(look, false).formula(formula);
}

MathBox typesetEquations(const std::vector<Equation>& equations, bool fractional, double width,
                         const Look& look) {
    const Typesetter set(look, true);
    std::vector<MathBox> lefts;
    double margin = 0;
    for (const Equation& equation : equations) {
        MathBox left = set.name(equation.name);
        if (equation.derivative && fractional)
            left = inRow({set.raised(set.text("D", true), set.script().text("η", true)), left});
        else if (equation.derivative)
            left = set.fraction(inRow({set.text("d", true), left}), set.text("dt", true));
        lefts.push_back(inRow({left, set.sign("=")}));
        margin = std::max(margin, lefts.back().width);
    }
    Placed lines;
    double y = 0;
    const auto addLine = [&](double x, std::vector<MathBox> parts) {
        MathBox line = inRow(std::move(parts));
        const double baseline = y + line.ascent;
        y = baseline + line.descent + 0.55 * set.em();
        lines.emplace_back(QPointF(x, baseline), std::move(line));
    };
    for (std::size_t i = 0; i < equations.size(); ++i) {
        std::vector<MathBox> line{lefts[i]};
        double start = margin - lefts[i].width;
        double x = margin;
        for (MathBox& term : set.terms(equations[i].right)) {
            if (x + term.width > width && x > margin) {
                addLine(start, std::exchange(line, {}));
                x = start = margin + set.em();
            }
            x += term.width;
            line.push_back(std::move(term));
        }
        addLine(start, std::move(line));
    }
    return assembled(std::move(lines));
}

} // namespace episiam
