#include "core/tasks/basis.h"

#include "core/model/printer.h"
#include "core/project/project_json.h"
#include "core/text/language.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QtEndian>

#include <array>
#include <bit>

namespace episiam::tasks {
namespace {

class Digest {
public:
    void add(std::string_view text) {
        add(static_cast<double>(text.size()));
        hash_.addData(QByteArrayView(text));
    }
    void add(double number) {
        const auto bytes = std::bit_cast<std::array<char, sizeof number>>(qToLittleEndian(number));
        hash_.addData(QByteArrayView(bytes));
    }
    void addJson(const QJsonArray& values) {
        add(QJsonDocument(values).toJson(QJsonDocument::Compact).toStdString());
    }

    [[nodiscard]] std::string text() const { return hash_.result().toHex().toStdString(); }

private:
    QCryptographicHash hash_{QCryptographicHash::Sha1};
};

std::string meaningOf(Model model) {
    model.title = {};
    model.about = {};
    const auto unlabel = [](auto& items) {
        for (Definition& item : items)
            item.label = {};
    };
    unlabel(model.parameters);
    unlabel(model.compartments);
    unlabel(model.lets);
    unlabel(model.flows);
    unlabel(model.observables);
    return toText(model);
}

void addComparedData(Digest& digest, const Project& project) {
    for (const DataMatch& match : project.matches) {
        const Result<Series> series = project.seriesOf(match, project.period);
        if (!series)
            continue;
        digest.addJson({keyword(series->measure), series->dated, series->perDay,
                        series->timeUnit ? keyword(*series->timeUnit) : QString()});
        for (const Sample& sample : series->samples)
            for (const double number : {sample.time, sample.from, sample.to, sample.value})
                digest.add(number);
    }
}

bool readsData(ResultTopic topic) {
    return topic != ResultTopic::Invasion && topic != ResultTopic::Equilibria &&
           topic != ResultTopic::Bifurcation && topic != ResultTopic::ReproductionMap;
}

/// A fit, a search and a forecast run as far as their data, wherever the plot ends.
bool readsHorizon(ResultTopic topic) {
    return readsData(topic) && topic != ResultTopic::Fit && topic != ResultTopic::PeriodFits &&
           topic != ResultTopic::Forecast && topic != ResultTopic::Backtest &&
           topic != ResultTopic::BackAnalysis && topic != ResultTopic::Abc;
}

QJsonArray pick(const QJsonValue& object, const QStringList& keys) {
    QJsonArray values;
    for (const QString& key : keys)
        values.append(object[key]);
    return values;
}

QJsonArray settingsOf(ResultTopic topic, const QJsonValue& all) {
    const QStringList draws{"varied", "spread_percent", "samples", "seed"};
    // With nothing ticked, an ensemble draws the values that are fitted.
    const auto sampling = [&](const QStringList& keys) {
        return QJsonArray{pick(all["sampling"], keys),
                          all["sampling"]["varied"].toArray().isEmpty() ? all["fit"]["free"] : QJsonValue()};
    };
    switch (topic) {
    case ResultTopic::Invasion:
    case ResultTopic::Equilibria:
    case ResultTopic::Effective: return {};
    case ResultTopic::Bifurcation: return pick(all["axes"], {"across_parameter", "branch_height"});
    case ResultTopic::Phase: return pick(all["axes"], {"across_compartment", "up_compartment"});
    case ResultTopic::ReproductionMap: return pick(all["axes"], {"across_parameter", "up_parameter"});
    case ResultTopic::Fit:
    case ResultTopic::PeriodFits: return pick(all, {"fit"});
    case ResultTopic::Bands: return sampling(draws) << all["step"] << all["shown"];
    case ResultTopic::Chance:
        return sampling(draws + QStringList{"every_event", "draws_with_chance"})
               << all["step"] << all["shown"];
    case ResultTopic::Prcc:
    case ResultTopic::Sobol: return sampling(draws + QStringList{"response", "output"});
    case ResultTopic::Local: return sampling({"varied", "response", "output"});
    case ResultTopic::BackAnalysis: return sampling(draws + QStringList{"scale_series", "band_percent"});
    case ResultTopic::Abc: return sampling(draws + QStringList{"scale_series"});
    case ResultTopic::Forecast:
    case ResultTopic::Backtest: {
        // A forecast makes no profiles.
        QJsonObject fit = all["fit"].toObject();
        fit.remove("intervals");
        return {fit, all["forecast"]};
    }
    case ResultTopic::CaseReproduction: return pick(all, {"serial_interval"});
    case ResultTopic::Logistic: return pick(all, {"logistic_cap"});
    case ResultTopic::Scenarios:
        return pick(all, {"scenarios", "overlays", "scenario_output", "fits"})
               << pick(all["plan"], {"limits", "count_interval"});
    case ResultTopic::Plan: return pick(all, {"plan", "drawn_plan"});
    }
    return {};
}

} // namespace

std::span<const char* const> keywords(ResultTopic /*topic*/) {
    static constexpr std::array words{
        "r0",          "equilibria", "rt",       "bifurcation", "phase",    "r0-map",    "fit",
        "period-fits", "bands",      "chance",   "prcc",        "sobol",    "local",     "back",
        "abc",         "forecast",   "backtest", "case-rt",     "logistic", "scenarios", "plan"};
    static_assert(words.size() == static_cast<std::size_t>(ResultTopic::Plan) + 1);
    return words;
}

QString titleOf(ResultTopic topic) {
    switch (topic) {
    case ResultTopic::Invasion: return Tr::tr("R₀ and its working");
    case ResultTopic::Equilibria: return Tr::tr("Equilibria");
    case ResultTopic::Effective: return Tr::tr("Rₜ through time");
    case ResultTopic::Bifurcation: return Tr::tr("Bifurcation diagram");
    case ResultTopic::Phase: return Tr::tr("Phase plane or line");
    case ResultTopic::ReproductionMap: return Tr::tr("R₀ over two parameters");
    case ResultTopic::Fit: return Tr::tr("Fit");
    case ResultTopic::PeriodFits: return Tr::tr("Fits by period");
    case ResultTopic::Bands: return Tr::tr("Bands");
    case ResultTopic::Chance: return Tr::tr("Runs by chance");
    case ResultTopic::Prcc: return "PRCC";
    case ResultTopic::Sobol: return Tr::tr("Sobol indices");
    case ResultTopic::Local: return Tr::tr("Local indices");
    case ResultTopic::BackAnalysis: return Tr::tr("Back analysis");
    case ResultTopic::Abc: return Tr::tr("Sequential ABC");
    case ResultTopic::Forecast: return Tr::tr("Forecast");
    case ResultTopic::Backtest: return Tr::tr("Backtest");
    case ResultTopic::CaseReproduction: return Tr::tr("Rₜ from the cases");
    case ResultTopic::Logistic: return Tr::tr("Logistic growth");
    case ResultTopic::Scenarios: return Tr::tr("Scenarios");
    case ResultTopic::Plan: return Tr::tr("The plan");
    }
    return {};
}

ResultTopic topicOf(SamplingSettings::Topic topic) {
    constexpr std::array topics{ResultTopic::Bands, ResultTopic::Chance, ResultTopic::Prcc,
                                ResultTopic::Sobol, ResultTopic::Local,  ResultTopic::BackAnalysis,
                                ResultTopic::Abc};
    return topics.at(static_cast<std::size_t>(topic));
}

Basis Basis::of(ResultTopic topic, const Project& project, const Model& model) {
    const QJsonObject all = projectToJson(project);
    Digest subject;
    subject.add(meaningOf(model));
    subject.addJson(pick(all, {"solver"}));
    if (readsData(topic)) {
        subject.addJson(pick(all, {"matches", "from", "to"}));
        addComparedData(subject, project);
    }
    Digest settings;
    settings.addJson(settingsOf(topic, all));
    if (readsHorizon(topic))
        settings.addJson(pick(all, {"horizon"}));
    return {subject.text(), settings.text()};
}

} // namespace episiam::tasks
