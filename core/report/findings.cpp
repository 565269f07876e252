#include "core/report/findings.h"

#include "core/expr/lexer.h"
#include "core/text/display.h"

#include <QRegularExpression>

#include <cmath>

namespace episiam {

void Findings::warn(const Messages& messages) {
    for (const Message& item : messages)
        if (const QString words = sentences(item); !warnings.contains(words))
            warnings << words;
}

void Findings::append(Findings more) {
    remarks += more.remarks;
    warnings += more.warnings;
    warnings.removeDuplicates();
    std::ranges::move(more.formulas, std::back_inserter(formulas));
    std::ranges::move(more.tables, std::back_inserter(tables));
    std::ranges::move(more.figures, std::back_inserter(figures));
}

QString toPlainText(const Findings& findings) {
    QStringList parts;
    if (!findings.remarks.isEmpty())
        parts << findings.remarks.join('\n') + '\n';
    QString formulas;
    for (const Equation& line : findings.formulas)
        formulas += qs(line.name + " = " + toText(line.right)) + '\n';
    if (!formulas.isEmpty())
        parts << formulas;
    for (const Table& table : findings.tables)
        parts << (table.title.isEmpty() ? QString() : table.title + '\n') + toPlainText(table);
    return parts.join('\n');
}

QString toLatex(const Table& table) {
    const auto line = [&](const Table::Row& row, bool heading) {
        QStringList cells;
        for (const Table::Cell& cell : row) {
            const double* number = std::get_if<double>(&cell);
            if (number != nullptr && std::isfinite(*number))
                cells << '$' +
                             displayNumber(*number, 5)
                                 .replace(u'−', '-')
                                 .replace(',', "{,}")
                                 .replace(QRegularExpression("e(.*)"), R"( \times 10^{\1})") +
                             '$';
            else if (table.startsWithNames && !heading && cells.isEmpty() &&
                     isName(displayCell(cell).toStdString()))
                cells << '$' + toLatex(Expr::named(displayCell(cell).toStdString())) + '$';
            else
                cells << escapedForLatex(displayCell(cell));
        }
        return "  " + cells.join(" & ") + " \\\\\n";
    };
    QString text = "\\begin{tabular}{" + QString(table.headings.size(), 'l') + "}\n  \\hline\n" +
                   line({table.headings.begin(), table.headings.end()}, true) + "  \\hline\n";
    for (const Table::Row& row : table.rows)
        text += line(row, false);
    return text + "  \\hline\n\\end{tabular}\n";
}

Result<QByteArray> toFileContent(const std::vector<Table>& tables, const QString& suffix) {
    if (suffix == "xlsx")
        return toXlsx(tables);
    QByteArrayList parts;
    for (const Table& table : tables)
        parts << (suffix == "tex" ? toLatex(table).toUtf8()
                                  : (parts.isEmpty() ? toCsvFile(table) : toCsv(table)));
    return parts.join('\n');
}

Table parameterTable(const CompiledModel& model, const Values& values) {
    Table table{{Tr::tr("Name"), Tr::tr("Value"), Tr::tr("Range"), Tr::tr("Unit"), Tr::tr("Meaning")},
                {},
                Tr::tr("Parameters"),
                true};
    for (const Parameter& item : model.model().parameters)
        table.rows.push_back({qs(item.name), model.valueOf(item.name, values),
                              item.range ? displayRange(*item.range) : QString(), displayUnit(item.unit),
                              inWords(item.label)});
    return table;
}

} // namespace episiam
