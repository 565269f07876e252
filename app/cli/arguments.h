#pragma once

#include "core/base/result.h"
#include "core/formats/json.h"
#include "core/text/language.h"

#include <QCommandLineParser>

#include <exception>
#include <functional>
#include <vector>

namespace episiam::cli {

/// Ends the command. main() prints the cause, and exits with the status.
struct Failure : std::exception {
    enum Status : int { Computation = 1, BadInput = 2 };

    explicit Failure(Message why, Status exit = BadInput) : cause(std::move(why)), status(exit) {}
    Message cause;
    Status status;
};

/// The value; or a Failure, whose status tells an error in the computation from one in the input.
template <class T>
T must(Result<T> result) {
    if (!result)
        throw Failure(result.error(),
                      result.error().computational ? Failure::Computation : Failure::BadInput);
    return *std::move(result);
}

void must(const std::optional<Message>& error);

struct Option {
    QStringList names;
    QString value; ///< Its name in the help; empty for a flag.
    QString help;
};

using Options = std::vector<Option>;
Options operator+(Options first, const Options& second);

class Arguments;

struct Command {
    QString name;
    QString operands; ///< As in the help: "MODEL", or "[NAME]" for one that may be left out.
    QString summary;
    Options options;
    std::function<void(const Arguments&)> run;

    [[nodiscard]] QString help() const;
};

/// A command's checked arguments. Anything wrong throws a Failure that names the option.
class Arguments {
public:
    Arguments(const Command& command, const QStringList& words);

    [[nodiscard]] QString operand(qsizetype index = 0) const {
        return parser_.positionalArguments().value(index);
    }
    [[nodiscard]] QStringList operands() const { return parser_.positionalArguments(); }
    /// False, too, for an option that this command does not have.
    [[nodiscard]] bool has(const QString& name) const;
    /// Warns of options that were read with the others, but that do not bear on what has been asked for.
    void setAside(const QStringList& names) const;
    /// Warns of each option that was given, but that the command has had no use for.
    void reportUnused() const;
    void require(const QString& name) const;
    [[nodiscard]] QString text(const QString& name) const {
        return has(name) ? parser_.value(name) : QString();
    }
    /// Each use of an option that may be repeated.
    [[nodiscard]] QStringList all(const QString& name) const {
        return has(name) ? parser_.values(name) : QStringList();
    }
    /// The same, without counting as a use of the option.
    [[nodiscard]] QStringList peek(const QString& name) const {
        return given_.contains(name) ? parser_.values(name) : QStringList();
    }
    /// The same, with each split at its commas.
    [[nodiscard]] std::vector<std::string> list(const QString& name) const;
    /// Each use as NAME=VALUE.
    [[nodiscard]] std::vector<std::pair<std::string, QString>> pairs(const QString& name) const;
    [[nodiscard]] std::optional<double> number(const QString& name) const;
    [[nodiscard]] std::size_t count(const QString& name, std::size_t otherwise, std::size_t least,
                                    std::size_t most) const;

    template <class Enum>
    [[nodiscard]] Enum choice(const QString& name, Enum otherwise) const {
        return has(name) ? static_cast<Enum>(within(name, findKeyword(text(name), keywords(otherwise))))
                         : otherwise;
    }

    /// The value, or a Failure that names the option in which it was given.
    template <class T>
    static T within(const QString& name, Result<T> result) {
        if (!result)
            throw Failure(result.error().at({}).in("--" + name.toStdString()));
        return *std::move(result);
    }

private:
    QCommandLineParser parser_;
    QStringList given_;
    mutable QStringList unused_; ///< Of those, the last name of each that has not been asked for.
};

void print(const QByteArray& text);
void print(const QString& text);
void warn(const QString& text);
/// Says that it is a warning. One that the data, the model and the result all carry is still given only once.
void warnOnce(const QString& warning);
void warn(const Messages& warnings);

} // namespace episiam::cli
