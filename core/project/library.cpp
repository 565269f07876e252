#include "core/project/library.h"

#include "core/base/suggestion.h"
#include "core/formats/files.h"
#include "core/model/parser.h"
#include "core/project/lesson_start.h"
#include "core/project/project_json.h"
#include "core/text/language.h"

#include <QJsonDocument>

namespace episiam {

namespace {

std::vector<JsonFields> modelIndex(const QString& file) {
    std::vector<JsonFields> items;
    for (const QJsonValue item : QJsonDocument::fromJson(readResource("resources/models/" + file)).array())
        items.emplace_back(item.toObject());
    return items;
}

std::vector<LibraryEntry> entriesIn(const QString& file) {
    std::vector<LibraryEntry> list;
    for (const JsonFields& fields : modelIndex(file)) {
        Project project = projectFromJson(fields);
        project.modelText =
            readResource("resources/models/" + qs(fields.text("name")) + ".epi").toStdString();
        const Model model = parseModel(project.modelText).model;
        list.push_back(
            {fields.text("name"), fields.text("shelf"), model.title, model.about, std::move(project)});
    }
    return list;
}

/// The study's model that its index marks with `role`, or else the library's of that name.
Result<Project> studyProject(std::string_view name, const QString& role) {
    for (const JsonFields& fields : modelIndex("studies.json"))
        if (fields.text("study") == name && fields.flag(role))
            return libraryProject(fields.text("name"));
    return libraryProject(name);
}

} // namespace

const std::vector<LibraryEntry>& library() {
    static const std::vector<LibraryEntry> entries = entriesIn("library.json");
    return entries;
}

const std::vector<LibraryEntry>& studyModels() {
    static const std::vector<LibraryEntry> entries = entriesIn("studies.json");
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
    if (const auto index = indexOf(studyModels(), name))
        return studyModels()[*index].project;
    return suggesting(message("unknown-model", "There is no file or library model named “%1”.").with(name),
                      name, namesOf(library(), studyModels()));
}

Result<Project> openingProject(std::string_view name) {
    Result<Project> project = studyProject(name, "opens");
    if (project && !project->study.empty())
        project->view["workspace"] = "studyPage";
    return project;
}

Result<Project> printedProject(std::string_view study) { return studyProject(study, "printed"); }

} // namespace episiam
