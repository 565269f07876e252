#include "core/formats/tables/detail/part_labels.h"

#include "core/base/utf8.h"
#include "core/formats/tables/detail/headings.h"
#include "core/text/language.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <set>

namespace episiam {
namespace {

/// More labels than this name places or people, and not what is measured.
constexpr std::size_t mostMeasures = 30;

/// The distinct ones; or none, if there are more than `most`.
std::set<std::string_view> fewLabelsAmong(const std::vector<std::string_view>& labels,
                                          std::size_t most = mostMeasures) {
    std::set<std::string_view> distinct;
    for (const std::string_view label : labels)
        if (distinct.insert(label).second && distinct.size() > most)
            return {};
    return distinct;
}

/// What each label measures, if they do not all measure one thing.
std::map<std::string_view, Measurand> unlikeQuantitiesAmong(const std::vector<std::string_view>& labels) {
    std::map<std::string_view, Measurand> quantities;
    bool hasCases = false;
    for (const std::string_view label : fewLabelsAmong(labels)) {
        quantities[label] = measurandNamed(plainCell(label));
        hasCases = hasCases || quantities[label] == Measurand::Cases;
    }
    // Deaths beside recoveries are outcomes of one set of cases, and the tested beside the untested are
    // parts.
    std::set<Measurand> distinct;
    for (auto& [label, quantity] : quantities) {
        const bool mayBePart = quantity == Measurand::Deaths || quantity == Measurand::Tests;
        if (quantity == Measurand::Cases || (mayBePart && !hasCases))
            quantity = Measurand::Other;
        distinct.insert(quantity);
    }
    if (distinct.size() < 2)
        quantities.clear();
    return quantities;
}

/// Bounds, baselines and revisions restate a count, and the severe and the recovered are among the confirmed.
std::set<std::string_view> restatingLabelsAmong(const std::vector<std::string_view>& labels) {
    static const QRegularExpression restates(
        R"(^((lower|upper)([ _](bound|limit|ci|95.*))?|[lu]c[il]|provisional|preliminary|revised|baseline|threshold|expected|forecast|target)$|\b(median|average)\b|มัธยฐาน|ค่าเฉลี่ย|^(ขอบ|ขีด)(เขต|จำกัด)?(บน|ล่าง)|^(ข้อมูล)?เบื้องต้น$|^เป้าหมาย$)");
    static const QRegularExpression amongCases(
        "^(hospitali[sz](ed|ations?)|admitted|admissions|icu|ventilated|ปอดอักเสบ|ใส่ท่อช่วยหายใจ)$|"
        "^(new(ly)? )?(recover(ed|ies)|discharged|active|in (care|hospital|treatment))( cases)?$|หายป่วย|รักษาหาย|หายแล้ว|กลับบ้าน|กำลังรักษา|รักษาอยู่|ยังรักษา");
    static const QRegularExpression incident("^new$|รายใหม่");
    const std::set<std::string_view> distinct = fewLabelsAmong(labels);
    const bool hasCases = std::ranges::any_of(distinct, [](std::string_view label) {
        const QString words = qs(plainCell(label)).toLower();
        return (measurandNamed(plainCell(label)) == Measurand::Cases || words.contains(incident)) &&
               !words.contains(amongCases);
    });
    std::set<std::string_view> found;
    for (const std::string_view label : distinct) {
        const QString words = qs(plainCell(label)).toLower();
        if ((words.contains(restates) || (hasCases && words.contains(amongCases))) &&
            totalClaimOf(label) == TotalClaim::None)
            found.insert(label);
    }
    return found;
}

std::optional<Message> refuseUnlikeLabels(const GatheredRows& rows, std::size_t column,
                                          const std::string& heading) {
    const std::vector<std::string_view>& labels = rows.names[column];
    const bool indicators = headsIndicators(heading);
    const std::map<std::string_view, Measurand> quantities = unlikeQuantitiesAmong(labels);
    if (!indicators && quantities.empty())
        return std::nullopt;
    std::map<double, std::string_view> firstLabels;
    for (const ValueEntry& entry : rows.entries) {
        const std::string_view label = labels[entry.part];
        const std::string_view first =
            firstLabels.try_emplace(*rows.momentOf(entry).time, label).first->second;
        if (first != label && (indicators || quantities.at(first) != quantities.at(label)))
            return message("unlike-rows",
                           "“%1” and “%2” under “%3” measure different things, so they were not added up.")
                .with(excerpt(plainCell(first)), excerpt(plainCell(label)), heading);
    }
    return std::nullopt;
}

std::optional<Message> refuseRestatements(const GatheredRows& rows, std::size_t column,
                                          const std::string& heading) {
    const std::vector<std::string_view>& labels = rows.names[column];
    const std::set<std::string_view> restating = restatingLabelsAmong(labels);
    if (restating.empty())
        return std::nullopt;
    // One province may be provisional while another is final.
    std::map<std::pair<double, std::string>, std::string_view> firstLabels;
    for (const ValueEntry& entry : rows.entries) {
        std::string others;
        for (std::size_t other = 0; other < rows.names.size(); ++other)
            others.append(other == column ? std::string_view() : rows.names[other][entry.part])
                .push_back('\n');
        const std::string_view label = labels[entry.part];
        const std::string_view first =
            firstLabels.try_emplace({*rows.momentOf(entry).time, others}, label).first->second;
        if (first != label && (restating.contains(first) || restating.contains(label)))
            return message("unlike-rows",
                           "“%1” and “%2” under “%3” measure different things, so they were not added up.")
                .with(excerpt(plainCell(first)), excerpt(plainCell(label)), heading);
    }
    return std::nullopt;
}

} // namespace

void dropSubsets(GatheredRows& rows, ImportLog& log) {
    constexpr std::size_t mostLabels = 400;
    for (const std::vector<std::string_view>& labels : rows.names) {
        std::set<std::string_view> subsets = fewLabelsAmong(labels, mostLabels);
        const auto others =
            std::erase_if(subsets, [](std::string_view label) { return !labelsSubset(plainCell(label)); });
        if (subsets.empty() || others == 0)
            continue;
        rows.drop(log, message("row-subset", "Another row includes it."),
                  [&](const ValueEntry& entry) { return subsets.contains(labels[entry.part]); });
        log.warn(message("subset-left-out",
                         "“%1” is part of another row. It was left out, so that nothing counts twice.")
                     .with(excerpt(plainCell(*subsets.begin()))));
    }
}

std::optional<Message> refuseUnlikeParts(const GatheredRows& rows, const std::vector<std::string>& headings) {
    for (const auto refuse : {refuseUnlikeLabels, refuseRestatements})
        for (std::size_t column = 0; column < rows.names.size(); ++column)
            if (auto error = refuse(rows, column, headings[column]))
                return error;
    return std::nullopt;
}

void warnOfMixedGroups(const GatheredRows& rows, ImportLog& log) {
    for (const std::vector<std::string_view>& labels : rows.names) {
        const std::set<std::string_view> distinct = fewLabelsAmong(labels);
        const auto firstUsed = [&](bool (*test)(const std::string&)) {
            return std::ranges::find_if(distinct, [&](std::string_view label) {
                return test(plainCell(label)) &&
                       std::ranges::any_of(rows.entries, [&](const ValueEntry& entry) {
                           return labels[entry.part] == label;
                       });
            });
        };
        const auto sex = firstUsed(labelsSex);
        const auto ages = firstUsed(labelsAges);
        if (sex != distinct.end() && ages != distinct.end())
            log.warn(message("groups-overlap",
                             "“%1” and “%2” were added up, though they may count the same cases twice.")
                         .with(plainCell(*sex), plainCell(*ages)));
    }
}

} // namespace episiam
