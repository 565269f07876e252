#pragma once

#include "core/project/project.h"
#include "core/report/findings.h"

namespace episiam {

/// An illustrated text in the current language, as plain data: what the Study page shows and a file holds.
struct Article {
    /// A plot, and the ordinary project that gives it on the workspace that its view names.
    struct Panel {
        Figure figure;
        Project project;
    };

    /// A numbered figure or table. One that cannot be given has only a caption, which says why.
    struct Exhibit {
        std::string id; ///< Such as "figure-4", in every language.
        QString label;
        QString caption;
        std::vector<Panel> panels;
        int columns = 2; ///< Of the panels.
        std::vector<Equation> formulas;
        std::vector<Table> tables;
        std::optional<Project> project; ///< Behind the tables or the diagram.
        bool diagram = false;           ///< Whether that project's diagram is shown.

        [[nodiscard]] QString labelledCaption() const {
            return label.isEmpty() ? caption : label + ". " + caption;
        }
    };

    struct Chapter {
        QString heading;
        QStringList paragraphs;
        std::vector<Exhibit> exhibits;
    };

    QString title;
    QString source;
    std::vector<Chapter> chapters;
    Table comparison; ///< Every published number beside ours.
    QString credit;   ///< For the data.
};

/// Every project of the article, each under a name for its file: "figure-4a", or "table-1".
std::vector<std::pair<std::string, Project>> projectsIn(const Article& article);

} // namespace episiam
