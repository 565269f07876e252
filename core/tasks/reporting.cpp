#include "core/tasks/reporting.h"

#include "core/formats/json.h"
#include "core/report/figure_edits.h"
#include "core/report/fit_output.h"
#include "core/report/readouts.h"
#include "core/tasks/analysing.h"
#include "core/tasks/detail/fit_request.h"
#include "core/tasks/detail/settings_table.h"
#include "core/tasks/overview.h"
#include "core/tasks/time_course.h"
#include "core/text/language.h"

#include <algorithm>

namespace episiam::tasks {
namespace {

/// Whatever the window says beside R0, such as its interval or that it rests on an unidentified value.
void addCautionOfR0(Findings& findings, const RunSummary& summary) {
    const Readout readout = reproductionReadout(&summary);
    // The rest of the explanation is among the findings already.
    const QString reason = readout.doubtful ? ' ' + readout.explanation.section('\n', -1) : QString();
    if (!readout.note.isEmpty())
        (readout.doubtful ? findings.warnings : findings.remarks)
            << QString("%1 = %2 (%3).%4").arg(readout.caption, readout.value, readout.note, reason);
}

ReportSection lastFitSection(const Subject& subject, const RunSummary& summary,
                             const std::vector<Record>& records) {
    const std::vector<Estimate>& estimates = subject.project.fits.back().estimates;
    Findings findings{.tables = {estimateTable(subject.model.model(), estimates)}};
    const auto holds = [&](const Estimate& estimate) {
        return detail::holdsEstimate(subject.model, subject.values, estimate);
    };
    if (!std::ranges::all_of(estimates, holds))
        findings.warnings << Tr::tr("The model no longer has all of these values.");
    else if (!summary.fitted)
        findings.warnings << cautionOf(Record::Standing::OutOfDate);
    for (const Record& record : records)
        if (record.proposal().fit == subject.project.fits.back())
            findings.warnings << record.findings().warnings;
    return {Tr::tr("The last fit that was applied"), std::move(findings)};
}

ReportSection sectionOf(const Record& record, const Subject& subject) {
    ReportSection section{record.title(), keyed(record.findings(), record.key())};
    Findings& findings = section.findings;
    if (std::optional<Figure> plot = record.plot()) {
        plot->title.clear();
        findings.figures.insert(findings.figures.begin(), keyed(*std::move(plot), record.key()));
    }
    const QString caution = cautionOf(record.standing(subject.project, subject.model.model()));
    if (!caution.isEmpty()) {
        section.title = Tr::tr("[out of date] %1").arg(section.title);
        findings.warnings.prepend(caution);
    } else if (Table settings = detail::taskSettingsTable(record.topic(), subject); !settings.rows.empty()) {
        findings.tables.push_back(std::move(settings));
    }
    return section;
}

} // namespace

std::vector<ResultTopic> reportableTopics(const std::vector<Record>& records) {
    std::vector<ResultTopic> topics{ResultTopic::Equilibria};
    for (const Record& record : records)
        if (record.topic() != ResultTopic::Invasion && record.topic() != ResultTopic::Equilibria)
            topics.push_back(record.topic());
    return topics;
}

bool isReported(const Project& project, ResultTopic topic) {
    return std::ranges::count(project.figures.unreported, keyword(topic).toStdString()) == 0;
}

Result<ReportContent> runReport(const Subject& subject, const std::vector<Record>& records,
                                const Execution& execution) {
    Result<TimeCourse> course = runTimeCourse(subject.project, subject.model, {}, execution.stop);
    if (!course || course->report.failure)
        return course ? course->report.failure->inComputation() : course.error();
    const Result<AnalysisResult> analysis = runAnalysis(subject, execution);
    if (!analysis)
        return analysis.error();

    std::vector<ReportSection> sections{{"R₀", analysis->invasion()}};
    const RunSummary summary = summarizeRun(subject.project, *course, execution);
    addCautionOfR0(sections[0].findings, summary);
    for (const ResultTopic topic : reportableTopics(records)) {
        if (!isReported(subject.project, topic))
            continue;
        if (topic == ResultTopic::Equilibria)
            sections.push_back({titleOf(topic), analysis->equilibria()});
        else
            sections.push_back(sectionOf(*std::ranges::find(records, topic, &Record::topic), subject));
    }
    if (!subject.project.fits.empty())
        sections.push_back(lastFitSection(subject, summary, records));
    for (ReportSection& section : sections)
        section.findings = edited(std::move(section.findings), subject.project.figures);
    return ReportContent{*std::move(course), std::move(sections), detail::runSettingsTable(subject)};
}

} // namespace episiam::tasks
