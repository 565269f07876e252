#include "widgets/workbench/pages/match_editor.h"

#include "core/project/thailand.h"
#include "core/tasks/importing.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/retranslate.h"

namespace episiam {

namespace {

QString seriesTitle(const Project& project, const DataMatch& match) {
    const Dataset* data = project.dataset(match.dataset);
    const auto index = data != nullptr ? indexOf(data->series, match.series) : std::nullopt;
    return index ? displayName(data->series[*index]) : qs(match.series);
}

} // namespace

QString seriesKey(const std::string& dataset, const std::string& series) {
    return qs(dataset) + '\n' + qs(series);
}

std::pair<std::string, std::string> splitSeriesKey(const QString& key) {
    return {key.section('\n', 0, 0).toStdString(), key.section('\n', 1).toStdString()};
}

Choice::Items seriesChoices(const Project& project) {
    Choice::Items items;
    for (const ImportedData& data : project.imported)
        for (const Series& series : data.dataset->series)
            items.push_back({seriesKey(data.dataset->name, series.name),
                             displayName(series) + " (" + qs(data.dataset->name) + ')'});
    for (const Series& series : thailand().series)
        items.push_back({seriesKey(thailand().name, series.name), displayName(series)});
    return items;
}

MatchEditor::MatchEditor(Document& document, Form& form) : QObject(&form), document_(document), form_(form) {
    which_ = form.addChoice("whichMatch", Tr::later("Comparison"), [this] {
        QStringList items;
        for (const DataMatch& match : document_.project().matches)
            items << displaySymbol(match.output) + " ↔ " + seriesTitle(document_.project(), match);
        return Choice::numbered(items << Tr::tr("Add another…"));
    });
    series_ = form.addChoice("dataSeries", Tr::later("Data"), [this] {
        Choice::Items items = seriesChoices(document_.project());
        items.insert(items.begin(), {"", Tr::tr("None")});
        return items;
    });
    output_ = form.addChoice("matchedOutput", Tr::later("Model"), [this] {
        const Model& model = document_.model();
        Choice::Items items;
        for (const std::string& name : model.outputNames())
            items.push_back(
                {qs(name), displaySymbol(name) + (model.output(items.size()).label.empty()
                                                      ? QString()
                                                      : ": " + displayName(model.output(items.size())))});
        return items;
    });
    smoothing_ = form.addChoice("smoothing", Tr::later("Interval"), [] {
        return Choice::numbered({displayName(Smoothing::None), displayName(Smoothing::Weekly),
                                 displayName(Smoothing::SevenDayMean)});
    });
    weight_ = form.addNumber("weight", Tr::later("Weight"), 1, {1e-12, 1e12});
    connect(weight_, &ValueBox::committed, this,
            [this] { editMatch([this](DataMatch& match) { match.weight = *weight_->value(); }); });
    wave_ = form.addChoice("wave", Tr::later("Range"), [this] {
        Choice::Items items{{"all", Tr::tr("All the data")}};
        for (const Dataset::NamedPeriod& wave :
             dataset() != nullptr ? dataset()->periods : std::vector<Dataset::NamedPeriod>())
            items.push_back({qs(wave.name), inWords(wave.label)});
        items.push_back({"", Tr::tr("As below")});
        return items;
    });
    from_ = form.addNumber("from", Tr::later("From"), {}, {-1e7, 1e7});
    to_ = form.addNumber("to", Tr::later("To"), {}, {-1e7, 1e7});

    connect(which_, &Choice::activated, this, &MatchEditor::refresh);
    connect(series_, &Choice::activated, this, &MatchEditor::chooseSeries);
    connect(output_, &Choice::activated, this,
            [this] { editMatch([this](DataMatch& match) { match.output = output_->name(); }); });
    connect(smoothing_, &Choice::activated, this, [this](int index) {
        editMatch([=](DataMatch& match) { match.smoothing = static_cast<Smoothing>(index); });
    });
    const auto setPeriod = [this](Period period) {
        document_.edit(Tr::later("change of range"), [&](Project& project) { project.period = period; });
    };
    connect(wave_, &Choice::activated, this, [=, this] {
        if (!wave_->key().isEmpty())
            setPeriod(wave_->key() == "all" ? Period() : *dataset()->periodNamed(wave_->name()));
    });
    for (ValueBox* end : {from_, to_})
        connect(end, &ValueBox::committed, this, [=, this] { setPeriod({from_->value(), to_->value()}); });
}

std::size_t MatchEditor::current() const {
    return static_cast<std::size_t>(std::max(0, which_->currentIndex()));
}

const Dataset* MatchEditor::dataset() const {
    const Project& project = document_.project();
    return project.matches.empty() ? nullptr : project.dataset(project.matches[0].dataset);
}

void MatchEditor::editMatch(const std::function<void(DataMatch&)>& change) {
    document_.edit(Tr::later("choice of data"), [&](Project& project) {
        if (current() < project.matches.size())
            change(project.matches[current()]);
        project.shown.reset();
    });
}

void MatchEditor::chooseSeries() {
    const std::string dataset = splitSeriesKey(series_->key()).first;
    const std::string series = splitSeriesKey(series_->key()).second;
    document_.edit(Tr::later("choice of data"), [&](Project& project) {
        if (!series.empty())
            tasks::compareKeepingDates(project, document_.compiled(), dataset, series, current());
        else if (current() < project.matches.size())
            project.matches.erase(project.matches.begin() + static_cast<std::ptrdiff_t>(current()));
        project.shown.reset();
    });
}

void MatchEditor::refresh() {
    form_.refresh();
    const Project& project = document_.project();
    const DataMatch* match = current() < project.matches.size() ? &project.matches[current()] : nullptr;
    const Result<Series> series =
        match != nullptr ? project.seriesOf({match->output, match->dataset, match->series}, {}) : cancelled();
    series_->setKey(match != nullptr ? seriesKey(match->dataset, match->series) : "");
    form_.showRow(which_, !project.matches.empty());
    for (QWidget* field : std::initializer_list<QWidget*>{output_, wave_, from_, to_})
        form_.showRow(field, match != nullptr);
    form_.showRow(smoothing_, series && series->dated);
    form_.showRow(weight_, match != nullptr && project.matches.size() > 1);
    if (match == nullptr)
        return;
    weight_->setValue(match->weight);
    output_->setKey(qs(match->output));
    smoothing_->setCurrentIndex(static_cast<int>(match->smoothing));
    wave_->setKey(project.period == Period() ? "all" : "");
    for (const Dataset::NamedPeriod& wave :
         dataset() != nullptr ? dataset()->periods : std::vector<Dataset::NamedPeriod>())
        if (wave.period == project.period)
            wave_->setKey(qs(wave.name));
    for (ValueBox* end : {from_, to_}) {
        end->setDated(series && series->dated);
        end->allowEmpty(end == from_ ? Tr::tr("the first") : Tr::tr("the last"));
        end->setValue(end == from_ ? project.period.from : project.period.to);
    }
}

} // namespace episiam
