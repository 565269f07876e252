#include "app/cli/presenting.h"

#include "core/formats/files.h"
#include "core/project/open_project.h"
#include "core/report/figure_edits.h"
#include "core/report/findings_json.h"

#include <QFileInfo>

namespace episiam::cli {
namespace {

QString suffixOf(const QString& path) { return QFileInfo(path).suffix().toLower(); }

void checkResultFile(const Arguments& arguments, const QString& option, const QStringList& suffixes) {
    if (!arguments.has(option))
        return;
    const QString path = arguments.text(option);
    const std::string place = "--" + option.toStdString();
    if (!suffixes.contains(suffixOf(path)))
        throw Failure(message("bad-suffix", "The file's name must end in one of these: %1.")
                          .with(('.' + suffixes.join(", .")).toStdString())
                          .in(place));
    if (const QString folder = QFileInfo(path).path(); !QFileInfo(folder).isDir())
        throw Failure(message("no-folder", "There is no folder “%1”.").with(folder.toStdString()).in(place));
}

void checkInputIsSpared(const Arguments& arguments, const QString& option, const QStringList& inputs) {
    const QString path = QFileInfo(arguments.peek(option).value(0)).canonicalFilePath();
    for (const QString& input : inputs)
        if (!path.isEmpty() && path == QFileInfo(input).canonicalFilePath())
            throw Failure(message("overwrites-input", "“%1” is read by this command, and would be lost.")
                              .with(input.toStdString())
                              .in("--" + option.toStdString()));
}

void writeTables(const QString& path, const std::vector<Table>& tables) {
    if (tables.empty())
        return warn({message("no-tables", "This result has no table, so “%1” is not written.")
                         .with(path.toStdString())});
    const QByteArray content = suffixOf(path) == "json"
                                   ? toJsonText({{"tables", findingsToJson({.tables = tables})["tables"]}})
                                   : must(toFileContent(tables, suffixOf(path)));
    must(writeFile(path, content));
}

/// "fit.png" for the first, then "fit-2.png" and so on.
QString numberedPath(const QString& path, std::size_t index) {
    if (index == 0)
        return path;
    return QString(path).insert(path.lastIndexOf('.'), '-' + QString::number(index + 1));
}

void writeFigures(const QString& path, const std::vector<Figure>& figures, const PageSetup& setup) {
    if (figures.empty())
        return warn({message("no-figures", "This result has no figure, so “%1” is not written.")
                         .with(path.toStdString())});
    if (suffixOf(path) == "json")
        return must(
            writeFile(path, toJsonText({{"figures", findingsToJson({.figures = figures})["figures"]}})));
    for (std::size_t i = 0; i < figures.size(); ++i) {
        must(savePicture(Picture::of(figures[i]), setup, numberedPath(path, i)));
        if (figures.size() > 1)
            warn(numberedPath(path, i) + ": " + figures[i].title);
    }
}

FigureSettings savedFigureSettings(const Arguments& arguments) {
    if (!isProjectFile(arguments.operand()))
        return {};
    Messages notes;
    return must(openProject(arguments.operand(), notes)).figures;
}

} // namespace

Figure withSavedEdits(Figure figure, const FigureSettings& settings) {
    const auto found = settings.edits.find(figure.key);
    if (found == settings.edits.end())
        return figure;
    figure = edited(std::move(figure), found->second);
    if (const QString reminder = reminderOf(figure, found->second); !reminder.isEmpty())
        warnOnce(reminder);
    return figure;
}

Option jsonOption() { return {{"json"}, "", Tr::tr("Print JSON.")}; }

Option tablesOption() {
    return {{"tables"}, "FILE", Tr::tr("Also write the result's tables, as .csv, .xlsx, .tex or .json.")};
}

Options pageOptions() {
    return {{{"width"}, "MM", Tr::tr("The width in millimetres (170).")},
            {{"height"}, "MM", Tr::tr("The height in millimetres (105).")},
            {{"dpi"}, "N", Tr::tr("The resolution of a PNG (300).")},
            {{"greyscale"}, "", Tr::tr("Tell lines apart by dashes, not colours.")}};
}

PageSetup pageSetupOf(const Arguments& arguments) {
    PageSetup setup;
    setup.widthMm = arguments.number("width").value_or(setup.widthMm);
    setup.heightMm = arguments.number("height").value_or(setup.heightMm);
    setup.dotsPerInch = static_cast<int>(arguments.count("dpi", 300, 30, 2400));
    setup.greyscale = arguments.has("greyscale");
    return setup;
}

Options resultOptions() {
    return Options{
               jsonOption(),
               tablesOption(),
               {{"figures"},
                "FILE",
                Tr::tr(
                    "Also draw its figures, as .png, .svg or .pdf, with -2, -3 and so on for all but the first; or give their numbers as .json.")}} +
           pageOptions();
}

void checkTableFile(const Arguments& arguments, const QString& option, const QStringList& alsoWritten) {
    // Any other ending, such as .txt, is taken to ask for CSV.
    const QStringList otherFormats{"epi", "episiam", "json", "xml",  "sbml", "py",  "r",
                                   "pdf", "png",     "svg",  "html", "xls",  "docx"};
    if (otherFormats.contains(suffixOf(arguments.text(option))))
        checkResultFile(arguments, option, QStringList{"csv", "xlsx", "tex"} + alsoWritten);
}

void checkResultOptions(const Arguments& arguments) {
    for (const char* option : {"tables", "figures", "save-sample"})
        checkInputIsSpared(arguments, option, arguments.operands() + arguments.peek("data"));
    checkInputIsSpared(arguments, "output", arguments.peek("data"));
    checkResultFile(arguments, "tables", {"csv", "xlsx", "tex", "json"});
    checkResultFile(arguments, "figures", {"png", "svg", "pdf", "json"});
    if (arguments.has("figures"))
        must(pageSetupOf(arguments).validate());
}

void writeResultFiles(const Arguments& arguments, const Presentation& result) {
    if (!arguments.has("tables") && !arguments.has("figures"))
        return;
    Findings findings = result.findings();
    if (arguments.has("tables"))
        writeTables(arguments.text("tables"), findings.tables);
    if (!arguments.has("figures"))
        return;
    findings = keyed(std::move(findings), result.topic);
    if (result.plot)
        findings.figures.insert(findings.figures.begin(), keyed(result.plot(), result.topic));
    const FigureSettings settings = savedFigureSettings(arguments);
    for (Figure& figure : findings.figures)
        figure = withSavedEdits(std::move(figure), settings);
    writeFigures(arguments.text("figures"), findings.figures, pageSetupOf(arguments));
}

void present(const Arguments& arguments, const Presentation& result) {
    // First, since a reader such as `head` may end the program while it prints.
    writeResultFiles(arguments, result);
    const Findings findings = result.findings();
    if (arguments.has("json"))
        print(toJsonText(result.json()));
    else
        print(result.rows ? result.rows() : toPlainText(findings).toUtf8());
    if (result.rows && !findings.remarks.isEmpty())
        warn(findings.remarks.join('\n'));
    for (const QString& warning : findings.warnings)
        warnOnce(warning);
}

} // namespace episiam::cli
