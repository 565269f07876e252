#pragma once

#include "app/cli/model_options.h"
#include "app/cli/presenting.h"
#include "core/formats/tables/import.h"
#include "core/tasks/subject.h"

namespace episiam::cli {

/// --data, --match and how the data is prepared.
Options dataOptions();
Option smoothOption();
/// --to, as the end of the run.
Option endOption();
/// --data-to, where --to is the end of the run.
Option dataEndOption();
Option stepOption();
Option threadsOption();
/// --seed and --threads.
Options randomOptions();
std::uint64_t seedOf(const Arguments& arguments, std::uint64_t otherwise = 1);
Execution executionOf(const Arguments& arguments);

/// The MODEL operand, with what the options change in it: the same Project that the window holds.
struct Job : tasks::Subject {
    explicit Job(const Arguments& arguments);

    /// Takes the options of dataOptions(), with --from and the option named `to` as the range.
    void readData(const Arguments& arguments, const QString& to = "to");

    /// An option that holds a time or a date, as the model's time.
    [[nodiscard]] std::optional<double> time(const Arguments& arguments, const QString& name) const;
    [[nodiscard]] double time(const QString& option, const QString& text) const;
    /// The same on the first series' axis. For undated data a number is in that series' own unit, and for
    /// yearly data it may be a calendar year.
    [[nodiscard]] double dataTime(const QString& option, const QString& text) const;
    /// The parameters and compartments that an option lists. Throws at one that the model lacks.
    [[nodiscard]] std::vector<std::string> quantitiesIn(const Arguments& arguments,
                                                        const QString& option) const;
    /// The same of compartments and observables.
    [[nodiscard]] std::vector<std::string> outputsIn(const Arguments& arguments, const QString& option) const;
    void rewrite(std::string modelText);
    /// Takes endOption() and stepOption() into the project.
    void readEndAndStep(const Arguments& arguments);
    /// Reports what the comparison assumes, and what is known to be wrong with its data.
    void reportData() const;
    void reportAnomalies() const;

    /// Names the model's file in a message that has a line in it.
    [[nodiscard]] Message placed(const Message& message) const {
        return message.span.line > 0 && message.file.empty() ? message.in(source) : message;
    }
    void report(const Messages& warnings) const;
    /// The same, and then throws if the run failed.
    void report(const RunReport& run) const;

    /// As must(), with the error placed in the model's file.
    template <class T>
    T need(Result<T> result) const {
        return result ? *std::move(result) : must(Result<T>(placed(result.error())));
    }

    std::string source;
    bool keepsTable = false; ///< Whether readData() puts the whole file into the project, beside the series.

private:
    void chooseData(const Arguments& arguments, const QString& to);
    /// Stores the series of --match, and returns the name of their data set.
    std::string readTableFile(const Arguments& arguments);
    /// The same from the project's own table. A stored series is read again only if an option asks for that.
    void readKeptTable(const Arguments& arguments);
    void keepStartOf(const Project& before);
    [[nodiscard]] bool isStock(const std::string& output) const;
    void restateTimeUnits(TableTimeUnit unit);
    void keepStart();
};

} // namespace episiam::cli
