#include "core/base/limits.h"
#include "core/formats/tables/sheet.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <map>

namespace episiam {
namespace {

bool isNested(const QJsonValue& value) { return value.isArray() || value.isObject(); }

/// Gathers records into tables by where they lie. A record inside another inherits its fields.
class JsonFlattener {
public:
    Result<std::vector<Sheet>> run(const QJsonValue& root) {
        walk(root, "", {}, 0);
        if (tooDeep_)
            return message("json-too-deep", "The JSON is nested more than %1 levels deep.")
                .with(limits::jsonDepth);
        if (room_ < 0)
            return message("workbook-too-large", "The workbook holds more than %1 MB of cells.")
                .with(limits::workbookBytes / 1'000'000);
        std::vector<const std::pair<const QString, Records>*> longest;
        for (const auto& entry : tables_)
            longest.push_back(&entry);
        std::ranges::stable_sort(longest, std::greater(),
                                 [](const auto* entry) { return entry->second.count; });
        std::vector<Sheet> sheets;
        for (const auto* entry : longest) {
            Sheet& sheet = sheets.emplace_back(Sheet{entry->first.toStdString(), {}, Sheet::converted});
            for (const QString& name : entry->second.names) {
                appendCell(sheet.text, name.toUtf8());
                sheet.text += &name == &entry->second.names.back() ? '\n' : Sheet::converted;
            }
            sheet.text += entry->second.rows;
        }
        if (sheets.empty())
            return message("json-no-records", "The JSON holds no list of records.");
        return sheets;
    }

private:
    using Fields = std::vector<std::pair<QString, QJsonValue>>;

    struct Records {
        QStringList names;
        std::map<QString, std::size_t> positions;
        QByteArray rows;
        std::size_t count = 0;
    };

    void add(const QString& path, const Fields& fields) {
        Records& table = tables_[path];
        std::map<std::size_t, QJsonValue> cells;
        for (const auto& [name, value] : fields) {
            if (table.positions.try_emplace(name, table.positions.size()).second)
                table.names << name;
            cells[table.positions[name]] = value;
        }
        const qsizetype before = table.rows.size();
        std::size_t written = 0;
        for (const auto& [position, value] : cells) {
            table.rows.append(static_cast<qsizetype>(position - std::exchange(written, position)),
                              Sheet::converted);
            if (value.isDouble())
                table.rows += Sheet::storedNumber + QByteArray::number(value.toDouble(), 'g', 15);
            else
                appendCell(table.rows, value.toVariant().toString().toUtf8());
        }
        table.rows += '\n';
        room_ -= table.rows.size() - before;
        ++table.count;
    }

    /// An object's plain fields, with those of objects inside it under dotted names; and the lists in it.
    void gather(const QJsonObject& object, const QString& prefix, Fields& plain, Fields& lists, int depth) {
        tooDeep_ = tooDeep_ || depth > limits::jsonDepth;
        for (auto member = object.begin(); member != object.end() && !tooDeep_; ++member) {
            if (member.value().isObject() && !isKeyed(member.value().toObject()))
                gather(member.value().toObject(), prefix + member.key() + '.', plain, lists, depth + 1);
            else
                (isNested(member.value()) ? lists : plain)
                    .emplace_back(prefix + member.key(), member.value());
        }
    }

    /// Whether the keys are data, such as dates or places, rather than the names of fields.
    static bool isKeyed(const QJsonObject& object) {
        const auto sameFields = [&](const QJsonValue& member) {
            return member.isObject() &&
                   member.toObject().keys().value(0) == object.begin()->toObject().keys().value(0);
        };
        const auto startsWithDigit = [](const QString& key) { return !key.isEmpty() && key[0].isDigit(); };
        return object.size() > 1 && (std::ranges::all_of(object.keys(), startsWithDigit) ||
                                     std::all_of(object.begin(), object.end(), sameFields));
    }

    void walk(const QJsonValue& value, const QString& path, const Fields& inherited, int depth) {
        tooDeep_ = tooDeep_ || depth > limits::jsonDepth;
        if (tooDeep_ || room_ < 0)
            return;
        Fields fields = inherited;
        if (value.isArray()) {
            const QJsonArray items = value.toArray();
            for (qsizetype i = 0; i < items.size(); ++i) {
                if (isNested(items[i]))
                    walk(items[i], path, inherited, depth + 1);
                else
                    fields.emplace_back(QString::number(i + 1), items[i]);
            }
        } else if (!value.isObject()) {
            fields.emplace_back("value", value);
        } else if (const QJsonObject object = value.toObject(); isKeyed(object)) {
            for (auto member = object.begin(); member != object.end(); ++member) {
                Fields keyed = inherited;
                // The keys of the first two levels would otherwise share a column.
                if (depth == 1 && !keyed.empty())
                    keyed[0].first = "outer key";
                keyed.emplace_back(depth < 2 ? "key" : "key " + QString::number(depth), member.key());
                walk(member.value(), path, keyed, depth + 1);
            }
        } else {
            walkRecord(object, path, inherited, depth);
        }
        if (fields.size() > inherited.size())
            add(path, fields);
    }

    void walkRecord(const QJsonObject& object, const QString& path, const Fields& inherited, int depth) {
        Fields fields = inherited;
        Fields lists;
        gather(object, "", fields, lists, depth);
        if (depth > 0 && !fields.empty())
            add(path, fields);
        // What the whole file says of itself, such as when it was updated, is no column.
        if (depth == 0)
            fields.clear();
        std::vector<Fields> columnar;
        for (const auto& [name, list] : lists) {
            const QJsonArray items = list.toArray();
            if (items.isEmpty() || isNested(items[0])) {
                walk(list, path.isEmpty() ? name : path + '.' + name, fields, depth + 1);
                continue;
            }
            columnar.resize(std::max(columnar.size(), static_cast<std::size_t>(items.size())));
            for (qsizetype i = 0; i < items.size(); ++i)
                columnar[static_cast<std::size_t>(i)].emplace_back(name, items[i]);
        }
        for (std::size_t i = 0; i < columnar.size() && room_ >= 0; ++i) {
            Fields row = fields;
            row.insert(row.end(), columnar[i].begin(), columnar[i].end());
            add(path + "[]", row);
        }
    }

    std::map<QString, Records> tables_;
    qint64 room_ = limits::workbookBytes;
    bool tooDeep_ = false;
};

} // namespace

Result<std::vector<Sheet>> readJsonTables(const QByteArray& text) {
    if (std::cmp_greater(text.size(), limits::jsonBytes))
        return message("file-too-large", "The file is larger than %1 MB.")
            .with(limits::jsonBytes / 1'000'000);
    QJsonParseError error{};
    QJsonDocument document = QJsonDocument::fromJson(text, &error);
    // One record a line is JSON too, once it is put in a list.
    if (error.error == QJsonParseError::GarbageAtEnd) {
        QByteArrayList lines = text.split('\n');
        lines.removeIf([](const QByteArray& line) { return line.trimmed().isEmpty(); });
        document = QJsonDocument::fromJson('[' + lines.join(',') + ']');
    }
    if (error.error == QJsonParseError::DeepNesting)
        return message("json-too-deep", "The JSON is nested more than %1 levels deep.")
            .with(limits::jsonDepth);
    if (document.isNull()) {
        const QByteArray before = text.left(error.offset);
        return message("json-broken", "The JSON is broken here.")
            .at({static_cast<int>(before.count('\n') + 1),
                 static_cast<int>(QString::fromUtf8(before.mid(before.lastIndexOf('\n') + 1)).size())});
    }
    return JsonFlattener().run(document.isArray() ? QJsonValue(document.array())
                                                  : QJsonValue(document.object()));
}

} // namespace episiam
