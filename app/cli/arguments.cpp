#include "app/cli/arguments.h"

#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/expr/token_reader.h"

#include <cmath>
#include <cstdio>

namespace episiam::cli {
namespace {

Options commonOptions() {
    return {{{"lang"}, "th|en", Tr::tr("The language of messages and tables.")},
            {{"h", "help"}, "", Tr::tr("Show this help.")}};
}

QString dashed(const QString& name) { return (name.size() == 1 ? "-" : "--") + name; }

void warnOfUnused(const QString& name) {
    warn({message("unused-option", "The option %1 has no effect here.").with(dashed(name).toStdString())});
}

} // namespace

void must(const std::optional<Message>& error) {
    if (error)
        throw Failure(*error);
}

Options operator+(Options first, const Options& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

QString Command::help() const {
    QString text = Tr::tr("Usage: %1").arg("episiam-cli " + name + ' ' + operands + " [--…]") + "\n\n" +
                   summary + "\n\n";
    for (const Option& option : options + commonOptions()) {
        QStringList names = option.names;
        std::transform(names.begin(), names.end(), names.begin(), dashed);
        constexpr int column = 26;
        const QString usage = "  " + names.join(", ") + ' ' + option.value;
        text += (usage.size() < column ? usage.leftJustified(column) : usage + '\n' + QString(column, ' ')) +
                option.help + '\n';
    }
    if (operands.contains("MODEL"))
        text += '\n' + Tr::tr("MODEL is a file, or a name that “episiam-cli library” lists.") + '\n';
    return text;
}

Arguments::Arguments(const Command& command, const QStringList& words) {
    const Options options = command.options + commonOptions();
    std::vector<std::string> known;
    for (const Option& option : options) {
        parser_.addOption({option.names, option.help, option.value});
        known.push_back(dashed(option.names.back()).toStdString());
    }
    const bool parsed = parser_.parse(QStringList{"episiam-cli"} + words);
    if (const QStringList unknown = parser_.unknownOptionNames(); !unknown.isEmpty()) {
        const std::string name = dashed(unknown[0]).toStdString();
        throw Failure(suggesting(message("unknown-option", "“%1” is not an option of %2.")
                                     .with(excerpt(name), command.name.toStdString()),
                                 name, known));
    }
    if (!parsed)
        throw Failure(
            message("option-value", "The option %1 is missing its value, or has one that it does not take.")
                .with(dashed(parser_.optionNames().value(parser_.optionNames().size() - 1)).toStdString()));
    for (const Option& option : options) {
        if (parser_.isSet(option.names[0])) {
            given_ += option.names;
            unused_ << option.names.back();
        }
    }
    // No result depends on it.
    unused_.removeAll("threads");

    const QStringList wanted = command.operands.split(' ', Qt::SkipEmptyParts);
    const QStringList found = operands();
    if (found.size() > wanted.size() && !command.operands.contains(u'…'))
        throw Failure(message("extra-operand", "“%1” was not expected.")
                          .with(excerpt(found[wanted.size()].toStdString())));
    if (found.size() < wanted.size() && !wanted[found.size()].startsWith('[') && !has("help"))
        throw Failure(
            message("missing-argument", "%1 is required.").with(wanted[found.size()].toStdString()));
}

bool Arguments::has(const QString& name) const {
    unused_.removeAll(name);
    return given_.contains(name);
}

void Arguments::setAside(const QStringList& names) const {
    for (const QString& name : names)
        if (given_.contains(name))
            warnOfUnused(name);
}

void Arguments::reportUnused() const {
    for (const QString& name : std::as_const(unused_))
        warnOfUnused(name);
}

void Arguments::require(const QString& name) const {
    if (!has(name))
        throw Failure(message("missing-argument", "%1 is required.").with(dashed(name).toStdString()));
}

std::vector<std::string> Arguments::list(const QString& name) const {
    std::vector<std::string> items;
    for (const QString& item : all(name).join(',').split(',', Qt::SkipEmptyParts))
        items.push_back(item.trimmed().toStdString());
    return items;
}

std::vector<std::pair<std::string, QString>> Arguments::pairs(const QString& name) const {
    std::vector<std::pair<std::string, QString>> items;
    for (const QString& item : all(name)) {
        const qsizetype equals = item.indexOf('=');
        if (equals <= 0)
            throw Failure(message("expected-pair", "“%1” should have the form NAME=VALUE.")
                              .with(excerpt(item.toStdString()))
                              .in(dashed(name).toStdString()));
        items.emplace_back(item.left(equals).trimmed().toStdString(), item.mid(equals + 1).trimmed());
    }
    return items;
}

std::optional<double> Arguments::number(const QString& name) const {
    return has(name) ? std::optional(within(name, numberFromFormula(text(name).toStdString())))
                     : std::nullopt;
}

std::size_t Arguments::count(const QString& name, std::size_t otherwise, std::size_t least,
                             std::size_t most) const {
    if (!has(name))
        return otherwise;
    const double value = number(name).value_or(0);
    if (value != std::floor(value) || value < static_cast<double>(least) || value > static_cast<double>(most))
        throw Failure(message("whole-number", "Give a whole number from %1 to %2.")
                          .with(least, most)
                          .in(dashed(name).toStdString()));
    return static_cast<std::size_t>(value);
}

void print(const QByteArray& text) {
    const auto size = static_cast<std::size_t>(text.size());
    if (std::fwrite(text.data(), 1, size, stdout) != size || std::fflush(stdout) != 0)
        throw Failure(message("cannot-print", "The output cannot be written."), Failure::Computation);
}

void print(const QString& text) { print(text.toUtf8()); }

void warn(const QString& text) { std::fputs((text + '\n').toUtf8().constData(), stderr); }

void warnOnce(const QString& warning) {
    static QStringList given;
    if (given.contains(warning))
        return;
    given << warning;
    warn(Tr::tr("Warning: %1").arg(warning));
}

void warn(const Messages& warnings) {
    for (const Message& warning : warnings)
        warnOnce(inWords(warning));
}

} // namespace episiam::cli
