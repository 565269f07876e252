#include "core/report/article.h"

namespace episiam {

std::vector<std::pair<std::string, Project>> projectsIn(const Article& article) {
    std::vector<std::pair<std::string, Project>> projects;
    for (const Article::Chapter& chapter : article.chapters) {
        for (const Article::Exhibit& exhibit : chapter.exhibits) {
            if (exhibit.project)
                projects.emplace_back(exhibit.id, *exhibit.project);
            const bool lettered = exhibit.panels.size() > 1 || exhibit.project;
            for (std::size_t k = 0; k < exhibit.panels.size(); ++k)
                projects.emplace_back(lettered ? exhibit.id + static_cast<char>('a' + k) : exhibit.id,
                                      exhibit.panels[k].project);
        }
    }
    return projects;
}

} // namespace episiam
