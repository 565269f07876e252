#include "core/project/library.h"

#include "core/base/suggestion.h"
#include "core/formats/files.h"
#include "core/model/parser.h"
#include "core/project/lesson_start.h"
#include "core/project/project_json.h"
#include "core/text/language.h"

#include <QJsonDocument>

namespace episiam {

const std::vector<LibraryEntry>& library() {
    static const std::vector<LibraryEntry> entries = [] {
        std::vector<LibraryEntry> list;
        for (const QJsonValue item :
             QJsonDocument::fromJson(readResource("resources/models/library.json")).array()) {
            const JsonFields fields(item.toObject());
            Project project = projectFromJson(fields);
            project.modelText =
                readResource("resources/models/" + qs(fields.text("name")) + ".epi").toStdString();
            const Model model = parseModel(project.modelText).model;
            list.push_back(
                {fields.text("name"), fields.text("shelf"), model.title, model.about, std::move(project)});
        }
        return list;
    }();
    return entries;
}

const std::vector<LibraryEntry>& lessons() {
    static const std::vector<LibraryEntry> entries = [] {
        std::vector<LibraryEntry> list;
        for (const QJsonValue item :
             QJsonDocument::fromJson(readResource("resources/lessons/lessons.json")).array()) {
            const JsonFields fields(item.toObject());
            const auto base = indexOf(library(), fields.text("model"));
            Project project =
                base ? library()[*base].project
                     : Project{readResource("resources/lessons/" + qs(fields.text("model"))).toStdString()};
            project.study.clear();
            const Project stated = projectFromJson(fields);
            project.lesson = stated.lesson;
            project.sampling = stated.sampling;
            project.forecast = stated.forecast;
            project.results.clear();
            project.view.clear();
            project.shown = fields.texts("shown");
            project = atFirstStep(std::move(project));
            list.push_back({fields.text("name"), "lessons", fields.label("title"), project.lesson[0].text,
                            std::move(project)});
        }
        return list;
    }();
    return entries;
}

Result<Project> libraryProject(std::string_view name) {
    if (const auto index = indexOf(library(), name))
        return library()[*index].project;
    if (const auto index = indexOf(lessons(), name))
        return lessons()[*index].project;
    return suggesting(message("unknown-model", "There is no file or library model named “%1”.").with(name),
                      name, namesOf(library()));
}

} // namespace episiam
