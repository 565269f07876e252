#include "core/tasks/record.h"

#include "core/model/edit.h"
#include "core/project/detail/fit_record_json.h"
#include "core/project/project_file.h"
#include "core/report/detail/findings_store.h"
#include "core/report/findings_json.h"
#include "core/tasks/detail/plot_additions.h"
#include "core/tasks/time_course.h"
#include "core/text/language.h"

#include <QJsonDocument>

#include <array>
#include <mutex>

namespace episiam::tasks {
namespace {

using detail::PlotAdditions;

constexpr std::array storedLanguages{std::pair(Language::English, "en"), std::pair(Language::Thai, "th")};

/// How much of a record is stored, from the most down.
enum class Extent : std::uint8_t { Whole, AsShown, Abridged };

/// All that a record shows, in one language.
struct Wording {
    Findings findings;
    std::optional<Figure> plot = {};
    std::vector<PlotAdditions> additions = {}; ///< For each basis, if the answer is drawn.
};

QJsonObject wordingToJson(const Wording& wording) {
    QJsonArray additions;
    for (const PlotAdditions& some : wording.additions)
        additions.append(some.json());
    return {{"findings", episiam::detail::storeFindings(wording.findings)},
            {"plot", wording.plot ? QJsonValue(episiam::detail::storeFigure(*wording.plot)) : QJsonValue()},
            {"additions", additions}};
}

Wording wordingFromJson(const JsonFields& fields) {
    Wording wording{episiam::detail::restoreFindings(fields.object("findings"))};
    if (fields.has("plot"))
        wording.plot = episiam::detail::restoreFigure(fields.object("plot"));
    for (const JsonFields& some : fields.objects("additions"))
        wording.additions.push_back(PlotAdditions::fromJson(some));
    return wording;
}

Wording abridged(const Wording& whole) {
    constexpr std::size_t mostCells = 2'000;
    Findings findings{.remarks = whole.findings.remarks, .warnings = whole.findings.warnings};
    for (const Table& table : whole.findings.tables)
        if (table.rows.size() * static_cast<std::size_t>(table.headings.size()) <= mostCells)
            findings.tables.push_back(table);
    findings.warnings << Tr::tr(
        "This result was too large to be saved whole. Run it again for its figures and long tables.");
    return {std::move(findings)};
}

} // namespace

struct Record::State {
    ResultTopic topic = {};
    std::vector<Basis> bases; ///< Of the project that was asked, and then of that one with a fit applied.
    Proposal proposal;
    std::function<Wording()> word; ///< In the current language.
    std::function<QJsonObject()> json;
    /// Nothing stands for a file of the tables and words.
    std::function<std::optional<Result<QByteArray>>(const QString&)> file;

    std::mutex mutex;
    std::map<Language, Wording> wordings;
    std::once_flag storing;
    std::shared_ptr<const std::string> content;

    const Wording& wording() {
        const std::lock_guard lock(mutex);
        auto known = wordings.find(currentLanguage());
        if (known == wordings.end())
            known = wordings.emplace(currentLanguage(), word()).first;
        return known->second;
    }

    [[nodiscard]] QJsonObject files() const {
        QJsonObject contents;
        for (const char* suffix : {"json", "xlsx", "tex", "csv"})
            if (const auto bytes = file ? file(suffix) : std::nullopt; bytes && *bytes)
                contents[suffix] = QString::fromLatin1((*bytes)->toBase64());
        return contents;
    }

    QByteArray packed(Extent extent) {
        QJsonArray digests;
        for (const Basis& basis : bases)
            digests.append(QJsonObject{{"subject", qs(basis.subject)}, {"settings", qs(basis.settings)}});
        QJsonObject values;
        for (const auto& [name, value] : proposal.values)
            values[qs(name)] = value;
        QJsonObject all{{"bases", digests}, {"values", values}};
        if (proposal.fit)
            all["fit"] = episiam::detail::fitRecordToJson(*proposal.fit);
        if (extent == Extent::Whole)
            all["answer"] = json();
        for (const auto& [language, key] : storedLanguages) {
            const LanguageScope scope(language);
            QJsonObject worded = wordingToJson(extent == Extent::Abridged ? abridged(wording()) : wording());
            if (extent == Extent::Whole)
                worded["files"] = files();
            all[key] = worded;
        }
        return QJsonDocument(all).toJson(QJsonDocument::Compact);
    }

    void unpack(const QJsonObject& all) {
        const JsonFields fields(all);
        for (const JsonFields& basis : fields.objects("bases"))
            bases.push_back({basis.text("subject"), basis.text("settings")});
        if (bases.empty())
            throw JsonError("bases");
        for (const QString& name : fields.object("values").keys())
            proposal.values[name.toStdString()] = fields.object("values").number(name).value_or(0);
        if (fields.has("fit"))
            proposal.fit = episiam::detail::fitRecordFromJson(fields.object("fit"));
        for (const auto& [language, key] : storedLanguages)
            wordings[language] = wordingFromJson(fields.object(key));
        json = [answer = all["answer"].toObject()] { return answer; };
        file = [all](const QString& suffix) -> std::optional<Result<QByteArray>> {
            const char* key = storedLanguages.at(static_cast<std::size_t>(currentLanguage())).second;
            const QJsonValue bytes = all[key]["files"][suffix];
            if (!bytes.isString())
                return std::nullopt;
            return QByteArray::fromBase64(bytes.toString().toLatin1());
        };
    }
};

Record Record::ofSource(ResultTopic topic, const Subject& subject, Source source, Proposal proposal) {
    std::vector<Subject> subjects{subject};
    if (proposal.fit) {
        Project applied = subject.project;
        applied.modelText = withValues(applied.modelText, subject.model.model(), proposal.values);
        if (Result<Subject> fitted = Subject::of(std::move(applied)))
            subjects.push_back(std::move(*fitted));
    }
    const auto state = std::make_shared<State>();
    state->topic = topic;
    state->proposal = std::move(proposal);
    state->json = std::move(source.json);
    if (source.file)
        state->file = std::move(source.file);
    std::vector<std::pair<Project, TimeCourse>> runs;
    for (const Subject& asked : subjects) {
        state->bases.push_back(Basis::of(topic, asked.project, asked.model.model()));
        if (!source.draw || runs.size() + 1 < state->bases.size())
            continue;
        if (Result<TimeCourse> course = runTimeCourse(asked.project, asked.model))
            runs.emplace_back(asked.project, std::move(*course));
    }
    state->word = [findings = std::move(source.findings), draw = std::move(source.draw),
                   runs = std::move(runs)] {
        Wording wording{findings()};
        for (const auto& [project, course] : runs)
            wording.additions.push_back(PlotAdditions::of(draw, project, course));
        if (!runs.empty()) {
            const auto& [project, course] = runs.back();
            wording.plot = timeCourseFigure(project, course);
            draw(*wording.plot, project, course);
        }
        return wording;
    };
    return Record(state);
}

std::optional<Record> Record::restored(const StoredResult& stored) {
    const Result<std::size_t> index = findKeyword(qs(stored.topic), keywords(ResultTopic()));
    if (!index)
        return std::nullopt;
    auto state = std::make_shared<State>();
    try {
        state->unpack(QJsonDocument::fromJson(QByteArray::fromStdString(*stored.content)).object());
    } catch (const JsonError&) {
        state = std::make_shared<State>();
        state->json = [] { return QJsonObject(); };
        state->word = [] {
            return Wording{
                {.warnings = {Tr::tr("The saved result is damaged, and cannot be shown. Run it again.")}}};
        };
    }
    state->topic = static_cast<ResultTopic>(*index);
    state->content = stored.content;
    return Record(state);
}

StoredResult Record::stored() const {
    std::call_once(state_->storing, [this] {
        if (state_->content)
            return;
        QByteArray content;
        for (const Extent extent : {Extent::Whole, Extent::AsShown, Extent::Abridged}) {
            content = state_->packed(extent);
            if (std::cmp_less_equal(content.size(), storedResultBytes))
                break;
        }
        state_->content = std::make_shared<const std::string>(content.toStdString());
    });
    return {key(), state_->content};
}

ResultTopic Record::topic() const { return state_->topic; }

std::string Record::key() const { return keyword(topic()).toStdString(); }

Findings Record::findings() const { return state_->wording().findings; }

QJsonObject Record::json() const { return state_->json(); }

Result<QByteArray> Record::toFile(const QString& suffix) const {
    if (auto own = state_->file ? state_->file(suffix) : std::nullopt)
        return std::move(*own);
    if (suffix == "json")
        return toJsonText(json().isEmpty() ? findingsToJson(findings()) : json());
    Findings found = findings();
    Table& outcome = found.tables.emplace_back(Table{{Tr::tr("Outcome")}, {}, Tr::tr("Outcome")});
    for (const QString& line : found.remarks + found.warnings)
        outcome.rows.push_back({line});
    return toFileContent(found.tables, suffix);
}

std::optional<Figure> Record::plot() const { return state_->wording().plot; }

void Record::draw(Figure& figure, const Project& project, const Model& model) const {
    const std::vector<PlotAdditions>& additions = state_->wording().additions;
    if (additions.empty())
        return;
    const std::string subject = Basis::of(topic(), project, model).subject;
    // The last first: a fit that changes nothing is as good as applied.
    for (std::size_t i = std::min(additions.size(), state_->bases.size()); i-- > 0;)
        if (state_->bases[i].subject == subject)
            return additions[i].drawOn(figure, project, model);
}

Record::Standing Record::standing(const Project& project, const Model& model) const {
    const Basis now = Basis::of(topic(), project, model);
    if (std::ranges::count(state_->bases, now) > 0)
        return Standing::Current;
    return std::ranges::count(state_->bases, now.subject, &Basis::subject) > 0 ? Standing::OtherSettings
                                                                               : Standing::OutOfDate;
}

const Proposal& Record::proposal() const { return state_->proposal; }

bool Record::canBeApplied(const Project& project, const Model& model) const {
    const Proposal& offered = proposal();
    if (offered.values.empty() || (!project.fits.empty() && offered.fit == project.fits.back() &&
                                   state_->bases.front() == state_->bases.back()))
        return false;
    return state_->bases.front().subject == Basis::of(topic(), project, model).subject;
}

QString cautionOf(Record::Standing standing) {
    switch (standing) {
    case Record::Standing::Current: break;
    case Record::Standing::OtherSettings:
        return Tr::tr("Out of date: the settings have changed since these results.");
    case Record::Standing::OutOfDate:
        return Tr::tr("Out of date: the model or its data has changed since these results.");
    }
    return {};
}

std::vector<Record> recordsOf(const Project& project) {
    std::vector<Record> records;
    for (const StoredResult& stored : project.results)
        if (std::optional<Record> record = Record::restored(stored))
            records.push_back(std::move(*record));
    std::ranges::sort(records, {}, &Record::topic);
    return records;
}

void keepIn(Project& project, const Record& record) {
    std::erase_if(project.results, [&](const StoredResult& stored) { return stored.topic == record.key(); });
    project.results.push_back(record.stored());
}

} // namespace episiam::tasks
