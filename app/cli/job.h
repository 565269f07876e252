#pragma once

#include "app/cli/arguments.h"
#include "core/formats/tables/import.h"
#include "core/project/project.h"
#include "core/report/findings.h"

namespace episiam::cli {

/// --set and the solver's options.
Options modelOptions();
/// --data, --match and how the data is prepared.
Options dataOptions();
Option smoothOption();
Option jsonOption();
/// --seed and --threads.
Options randomOptions();
std::uint64_t seedOf(const Arguments& arguments, std::uint64_t otherwise = 1);
Execution executionOf(const Arguments& arguments);

/// Prints the findings, or with --json the object; and the warnings either way.
void present(const Arguments& arguments, const Findings& findings, const QJsonObject& json);

/// The MODEL operand, with what the options change in it: the same Project that the window holds.
struct Job {
    explicit Job(const Arguments& arguments);

    /// Takes the options of dataOptions(), with --from and the option named `to` as the range.
    void readData(const Arguments& arguments, const QString& to = "to");

    /// An option that holds a time or a date, as the model's time.
    [[nodiscard]] std::optional<double> time(const Arguments& arguments, const QString& name) const;
    [[nodiscard]] double time(const QString& option, const QString& text) const;
    /// The same on the first series' axis. For undated data a number is in that series' own unit, and for
    /// yearly data it may be a calendar year.
    [[nodiscard]] double dataTime(const QString& option, const QString& text) const;
    void rewrite(std::string modelText);
    /// --to, or else the project's or the model's own end.
    [[nodiscard]] double horizon(const Arguments& arguments) const;
    /// Reports what the comparison assumes, and what is known to be wrong with its data.
    [[nodiscard]] Comparison comparison() const;

    void reportAnomalies() const;

    /// Names the model's file in a message that has a line in it.
    [[nodiscard]] Message placed(const Message& message) const {
        return message.span.line > 0 && message.file.empty() ? message.in(source) : message;
    }
    void report(const Messages& warnings) const;
    /// The same, and then throws if the run failed.
    void report(const RunReport& run) const;

    /// An error in the computation is status 1; one in the input is 2.
    template <class T>
    T need(Result<T> result) const {
        if (!result)
            throw Failure(placed(result.error()),
                          result.error().computational ? Failure::Computation : Failure::BadInput);
        return *std::move(result);
    }

    std::string source;
    Project project;
    CompiledModel model;
    Values values;

private:
    CompiledModel load(const Arguments& arguments);
    void restateTimeUnits(TableTimeUnit unit);
    void keepStart();
    [[nodiscard]] CompiledModel compile() const;
};

} // namespace episiam::cli
