#include "core/base/number.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_epidemic.h"

#include <QJsonDocument>

#include <cmath>

namespace episiam::test {
namespace {

/// What a command answers, in days and in people of the plain writing.
using Answers = std::map<std::string, double>;

/// One random epidemic in one writing, as a file that commands are put to.
class WrittenEpidemic {
public:
    WrittenEpidemic(std::uint64_t seed, const Writing& written)
        : epidemic(seed), writing(written), unit(daysIn(written.unit)),
          path(folder.write("m.epi", QByteArray::fromStdString(epidemic.text(written)))) {}

    [[nodiscard]] QJsonValue ask(const QString& command, const QStringList& options) const {
        const Outcome run = runCli(QStringList{command, path, "--json"} + options);
        EXPECT_EQ(run.status, 0) << run.errors.toStdString();
        return QJsonDocument::fromJson(run.out).object();
    }

    [[nodiscard]] QString days(double count) const { return qs(formatNumber(count / unit)); }
    [[nodiscard]] QString people(double count) const { return qs(formatNumber(count * writing.scale)); }
    [[nodiscard]] double peopleIn(const QJsonValue& value) const {
        return value.toDouble(std::nan("")) / writing.scale;
    }
    [[nodiscard]] double daysOf(const QJsonValue& value) const { return value.toDouble(std::nan("")) * unit; }
    [[nodiscard]] double dailyRate(const QJsonValue& value) const {
        return value.toDouble(std::nan("")) / unit;
    }

    [[nodiscard]] double peak() const {
        double most = 0;
        for (const std::vector<double>& row : epidemic.solved())
            most = std::max(most, row[infectious()]);
        return most;
    }

    /// The infectious on each of 16 Sundays, a little off the curve.
    [[nodiscard]] QStringList dataOptions() const {
        const std::vector<std::vector<double>> rows = epidemic.solved();
        QString table = writing.dated ? "date,ill\n" : "t,ill\n";
        for (int week = 0; week < 16; ++week) {
            const int day = 7 * week;
            table += writing.dated ? qs((must(Date::parse("2021-01-03")) + day).iso()) : days(day);
            table +=
                ',' +
                people(rows[static_cast<std::size_t>(day)][infectious()] * (1 + 0.1 * std::sin(5 * week))) +
                '\n';
        }
        return {"--data", folder.write("d.csv", table.toUtf8()), "--match", "I=ill", "--measure", "stock"};
    }

    RandomEpidemic epidemic;
    Writing writing;
    double unit;
    Folder folder;
    QString path;

private:
    [[nodiscard]] std::size_t infectious() const {
        return static_cast<std::size_t>(std::ranges::find(epidemic.names, "I") - epidemic.names.begin());
    }
};

void expectTheSameInEveryWriting(std::uint64_t epidemics, double tolerance,
                                 const std::function<Answers(const WrittenEpidemic&)>& answer) {
    for (std::uint64_t seed = 101; seed < 101 + epidemics; ++seed) {
        const Answers expected = answer({seed, {}});
        for (const Writing& writing :
             {Writing{TimeUnit::Week, true, 1e3}, Writing{TimeUnit::Year, seed % 2 == 0, 1e-5}}) {
            const WrittenEpidemic model(seed, writing);
            SCOPED_TRACE(model.epidemic.text(writing));
            for (const auto& [name, value] : answer(model))
                EXPECT_NEAR(value, expected.at(name), tolerance * std::abs(expected.at(name))) << name;
        }
    }
}

/// A step that differs from one writing to the next, and divides 140 days.
double stepFor(const WrittenEpidemic& model) { return model.unit == 1 ? 1 : (model.unit == 7 ? 35 : 140); }

TEST(EveryWriting, SimulatesAlike) {
    expectTheSameInEveryWriting(8, 1e-5, [](const WrittenEpidemic& model) {
        const QJsonValue curves = model.ask("simulate", {"--step", model.days(stepFor(model))})["curves"];
        const auto row = static_cast<int>(140 / stepFor(model));
        Answers answers{{"cases", 0}};
        for (const std::string& name : model.epidemic.names)
            answers[name] = model.peopleIn(curves[qs(name)][row]);
        for (const QJsonValue count : curves["cases"].toArray())
            answers["cases"] += model.peopleIn(count);
        return answers;
    });
}

TEST(EveryWriting, IsAnalysedAlike) {
    expectTheSameInEveryWriting(8, 1e-6, [](const WrittenEpidemic& model) {
        const QJsonValue found = model.ask("analyze", {});
        const QJsonArray equilibria = found["equilibria"].toArray();
        const QJsonValue last = equilibria.last();
        return Answers{{"r0", found["r0"].toDouble()},
                       {"at start", found["r_at_start"].toDouble()},
                       {"growth", model.dailyRate(found["growth_rate"])},
                       {"elasticity", found["elasticity"]["gamma"].toDouble()},
                       {"endemic", model.peopleIn(last["state"]["I"])},
                       {"stable", last["stable"].toBool() ? 1 : 0}};
    });
}

TEST(EveryWriting, SamplesAlike) {
    expectTheSameInEveryWriting(5, 0.01, [](const WrittenEpidemic& model) {
        const QJsonValue bands =
            model.ask("sample", {"--vary", "beta,gamma", "--samples", "60", "--of", "I,R", "--step",
                                 model.days(stepFor(model))})["quantiles"];
        const auto row = static_cast<int>(140 / stepFor(model));
        return Answers{{"I", model.peopleIn(bands["I_50"][row])},
                       {"R", model.peopleIn(bands["R_97.5"][row])}};
    });
}

TEST(EveryWriting, IsAsSensitive) {
    expectTheSameInEveryWriting(4, 1e-3, [](const WrittenEpidemic& model) {
        const QStringList options{"--vary", "beta,gamma", "--samples", "40", "--of"};
        return Answers{
            {"peak", model.ask("prcc", options + QStringList{"peak:R"})["prcc"]["beta"].toDouble()},
            {"final",
             model.ask("prcc", options + QStringList{"final:I", "--local"})["local"]["gamma"].toDouble()},
            {"r0", model.ask("prcc", options + QStringList{"r0", "--sobol"})["total"]["beta"].toDouble()}};
    });
}

TEST(EveryWriting, GivesTheSameScenario) {
    expectTheSameInEveryWriting(6, 1e-4, [](const WrittenEpidemic& model) {
        const QJsonValue found =
            model.ask("scenarios", {"--limit", "I<=" + model.people(model.peak() / 2)})["scenarios"][0];
        return Answers{{"peak", model.peopleIn(found["peak"]["value"])},
                       {"time", model.daysOf(found["peak_time"]["value"])},
                       {"over", model.daysOf(found["time_over"]["value"])},
                       {"cases", model.peopleIn(found["cases"]["value"])}};
    });
}

TEST(EveryWriting, GivesTheSamePlan) {
    expectTheSameInEveryWriting(4, 0.02, [](const WrittenEpidemic& model) {
        const QJsonValue plan =
            model.ask("control", {"--every", model.days(40), "--limit",
                                  "I<=" + model.people(std::max(40.0, model.peak() / 2))});
        return Answers{{"effort", plan["sum_of_squares"].toDouble()},
                       {"feasible", plan["feasible"].toBool() ? 1 : 0}};
    });
}

TEST(EveryWriting, FitsAndForecastsAlike) {
    expectTheSameInEveryWriting(4, 2e-3, [](const WrittenEpidemic& model) {
        const QStringList options = model.dataOptions() + QStringList{"--free", "beta"};
        const QJsonValue fit = model.ask("fit", options + QStringList{"--intervals"});
        const QJsonValue back =
            model.ask("back", model.dataOptions() + QStringList{"--vary", "beta", "--samples", "40"});
        return Answers{
            {"beta", model.dailyRate(fit["parameters"]["beta"]["value"])},
            {"upper", model.dailyRate(fit["parameters"]["beta"]["upper"])},
            {"r2", fit["r2"].toDouble()},
            {"best", model.dailyRate(back["parameters"]["beta"]["best"])},
            {"forecast", model.peopleIn(model.ask(
                             "forecast", options + QStringList{"--ahead", "2"})["forecast"][1]["value"])}};
    });
}

} // namespace
} // namespace episiam::test
