#include "widgets/figure/article_file.h"

#include "core/model/parser.h"
#include "widgets/figure/diagram.h"
#include "widgets/figure/placement.h"
#include "widgets/figure/report_writer.h"

#include <algorithm>
#include <array>
#include <utility>

namespace episiam {
namespace {

void writeExhibit(ReportWriter& writer, Article::Exhibit exhibit) {
    // The article credits its data once, at the end.
    for (Article::Panel& panel : exhibit.panels)
        panel.figure.credit.clear();
    const bool drawn = exhibit.diagram || !exhibit.panels.empty();
    writer.addCaption(exhibit.labelledCaption(),
                      drawn || !exhibit.tables.empty() || !exhibit.formulas.empty());
    writer.addEquations(exhibit.formulas);
    for (const Table& table : exhibit.tables)
        writer.addTable(table);
    if (!drawn)
        return;
    Picture picture = exhibitPicture(exhibit);
    if (exhibit.panels.size() > 1) {
        constexpr double smallerType = 0.85;
        picture.paint = [paint = picture.paint](QPainter& painter, QRectF area, const Look& look) {
            paint(painter, area, look.withFontScaled(smallerType));
        };
    }
    writer.addPicture(picture, PageSetup().widthMm * exhibitAspect(exhibit));
}

} // namespace

Picture exhibitPicture(const Article::Exhibit& exhibit) {
    if (exhibit.diagram && exhibit.project)
        return diagramPicture(*exhibit.project);
    std::vector<Picture> pictures;
    pictures.reserve(exhibit.panels.size());
    for (const Article::Panel& panel : exhibit.panels)
        pictures.push_back(Picture::of(panel.figure));
    return Picture::panels(std::move(pictures), exhibit.columns);
}

double exhibitAspect(const Article::Exhibit& exhibit) {
    constexpr double tallDiagram = 0.5;
    constexpr double flatDiagram = 0.2;
    if (exhibit.diagram && exhibit.project)
        return isTall(parseModel(exhibit.project->modelText).model, exhibit.project->layout) ? tallDiagram
                                                                                             : flatDiagram;
    // Of one row, by the number of its panels. Four rows of two still fit a page, with their caption.
    constexpr std::array rowAspects{0.42, 0.31, 0.27};
    const int count = static_cast<int>(exhibit.panels.size());
    const int across = std::clamp(std::min(exhibit.columns, count), 1, static_cast<int>(rowAspects.size()));
    const int rows = (count + across - 1) / across;
    // A bar needs a line of type to itself.
    constexpr double barAspect = 0.026;
    constexpr double barsInAxes = 4;
    const auto bars = static_cast<double>(count > 0 ? exhibit.panels[0].figure.y.categories.size() : 0);
    return rows *
           std::max((bars + barsInAxes) * barAspect, rowAspects.at(static_cast<std::size_t>(across - 1)));
}

Result<QByteArray> toArticleFile(const Article& article, const QString& format, const std::stop_token& stop) {
    if (format != "pdf" && format != "html")
        return message("report-format", "A report's name must end in .pdf or .html.");
    ReportWriter writer(format == "pdf", stop);
    writer.addHeading(1, article.title);
    writer.addParagraph(article.source);
    for (const Article::Chapter& chapter : article.chapters) {
        writer.addHeading(2, chapter.heading);
        for (const QString& paragraph : chapter.paragraphs)
            writer.addParagraph(paragraph);
        for (const Article::Exhibit& exhibit : chapter.exhibits)
            writeExhibit(writer, exhibit);
    }
    Table comparison = article.comparison;
    writer.addHeading(2, std::exchange(comparison.title, {}));
    writer.addTable(comparison, true);
    writer.addCaption(article.credit);
    const QByteArray content = writer.finish(article.title);
    return stop.stop_requested() ? cancelled() : Result(content);
}

} // namespace episiam
