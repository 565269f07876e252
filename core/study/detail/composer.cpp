#include "core/study/detail/composer.h"

#include "core/formats/files.h"
#include "core/project/thailand.h"

#include <algorithm>

namespace episiam::detail {
namespace {

QString exhibitLabel(const Draft& draft) {
    const std::array patterns{Tr::tr("Figure %1"), Tr::tr("Table %1"), Tr::tr("Section %1"),
                              Tr::tr("Equations %1"), Tr::tr("Our addition %1")};
    return patterns.at(static_cast<std::size_t>(draft.kind)).arg(qs(draft.number).replace('-', u'–'));
}

Article::Exhibit wordedExhibit(const Draft& draft, const std::string& study) {
    constexpr std::array prefixes{"figure-", "table-", "section-", "equations-", "addition-"};
    Article::Exhibit exhibit{.id = prefixes.at(static_cast<std::size_t>(draft.kind)) + draft.number,
                             .label = exhibitLabel(draft),
                             .caption = draft.caption(),
                             .columns = draft.columns,
                             .project = draft.project,
                             .diagram = draft.diagram};
    // Whatever is opened keeps the way back to its study.
    for (const PanelSource& source : draft.panels) {
        Article::Panel& panel = exhibit.panels.emplace_back(source());
        panel.project.study = study;
        panel.figure.key = study + '/' + exhibit.id + '/' + std::to_string(exhibit.panels.size());
    }
    if (exhibit.project)
        exhibit.project->study = study;
    if (draft.details) {
        Findings details = draft.details();
        exhibit.formulas = std::move(details.formulas);
        exhibit.tables = std::move(details.tables);
    }
    return exhibit;
}

/// For a list of figures, where it has no caption to stand over.
std::function<Figure()> labelledFigure(const Draft& draft, std::size_t panel) {
    const Draft place{.kind = draft.kind, .number = draft.number};
    const QString letter =
        draft.panels.size() > 1 ? QString("(%1)").arg(QChar('A' + static_cast<int>(panel))) : QString();
    return [place, letter, source = draft.panels[panel]] {
        Figure figure = source().figure;
        figure.title = exhibitLabel(place) + letter + ": " + figure.title;
        return figure;
    };
}

} // namespace

Composer::Composer(std::string study, Words title, Words source, Execution execution)
    : study_(std::move(study)), title_(std::move(title)), source_(std::move(source)),
      execution_(std::move(execution)) {}

bool Composer::reproduces(std::string_view ending) const {
    bool any = false;
    for (const StudyRow& row : result_.rows) {
        if (!row.published || !row.id.ends_with(ending))
            continue;
        if (row.verdict() != StudyRow::Verdict::Reproduced)
            return false;
        any = true;
    }
    return any;
}

void Composer::say(Chapter chapter, Words paragraph) {
    part(chapter).paragraphs.push_back(std::move(paragraph));
}

void Composer::claim(Chapter chapter, bool borneOut, Words paragraph) {
    if (borneOut)
        say(chapter, std::move(paragraph));
}

void Composer::show(Draft exhibit) {
    const Chapter chapter =
        exhibit.kind == Draft::Kind::Addition ? Chapter::Improvement : Chapter::Reproduces;
    part(chapter).exhibits.push_back(std::move(exhibit));
}

void Composer::showDiagram(Draft::Kind kind, const char* number, const Workpiece& work, Words caption) {
    part(Chapter::Question)
        .exhibits.push_back({.kind = kind,
                             .number = number,
                             .caption = std::move(caption),
                             .project = openingOn(work.project, "explorePage"),
                             .diagram = true});
}

void Composer::showTable(const char* number, Words caption, const Project& project,
                         std::function<Table()> table) {
    show({.kind = Draft::Kind::Table,
          .number = number,
          .caption = std::move(caption),
          .details =
              [table = std::move(table)] {
                  Table shown = table();
                  shown.title.clear();
                  return Findings{.tables = {std::move(shown)}};
              },
          .project = project.view.empty() ? openingOn(project, "explorePage") : project});
}

void Composer::omit(Draft::Kind kind, const char* number, Words reason) {
    show({.kind = kind, .number = number, .caption = std::move(reason)});
}

void Composer::reached(double share) const {
    if (execution_.stopped())
        throw RecipeStopped(cancelled());
    if (execution_.progress)
        execution_.progress(share);
}

StudyResult Composer::finish() const {
    StudyResult result = result_;
    for (const Part& chapter : parts_)
        for (const Draft& draft : chapter.exhibits)
            for (std::size_t panel = 0; panel < draft.panels.size(); ++panel)
                result.figures.push_back(labelledFigure(draft, panel));

    result.article = [study = study_, title = title_, source = source_, parts = parts_] {
        const std::array headings{Tr::tr("The question"), Tr::tr("What the paper found"),
                                  Tr::tr("What reproduces"), Tr::tr("Our improvement")};
        Article article{.title = title(), .source = source(), .credit = inWords(thailand().credit)};
        for (std::size_t k = 0; k < parts.size(); ++k) {
            Article::Chapter& chapter = article.chapters.emplace_back();
            chapter.heading = headings.at(k);
            for (const Words& paragraph : parts.at(k).paragraphs)
                chapter.paragraphs << paragraph();
            for (const Draft& draft : parts.at(k).exhibits)
                chapter.exhibits.push_back(wordedExhibit(draft, study));
        }
        return article;
    };
    reached(1);
    return result;
}

std::string modelResource(const QString& file) {
    return readResource("resources/models/" + file).toStdString();
}

} // namespace episiam::detail
