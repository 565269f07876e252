#include "core/tasks/detail/warnings.h"

#include "core/formats/json.h"

namespace episiam::tasks::detail {

void append(Messages& messages, const Messages& more) {
    messages.insert(messages.end(), more.begin(), more.end());
}

Findings withWarnings(Findings findings, const Messages& warnings) {
    findings.warn(warnings);
    return findings;
}

QJsonObject withWarnings(QJsonObject json, const Messages& warnings) {
    QJsonArray all = json["warnings"].toArray();
    for (const Message& warning : warnings)
        if (const QJsonValue entry = toJson(warning); !all.contains(entry))
            all.append(entry);
    json["warnings"] = all;
    return json;
}

} // namespace episiam::tasks::detail
