#pragma once

#include "core/formats/tables/import.h"

namespace episiam {

/// What the steps of a reading share: the options, which each fills in with its guesses, and what each has to
/// tell the user.
class ImportLog {
public:
    explicit ImportLog(ImportOptions options) : used(std::move(options)) {}

    void warn(Message warning) { warnings.push_back(std::move(warning)); }
    /// Adds a sentence to the line that says how the table was read.
    void state(Message sentence) { reading.push_back(std::move(sentence)); }
    /// Lines in a row with one reason are listed together.
    void leaveOut(int line, const Message& reason);

    ImportOptions used;
    Messages warnings;
    Messages reading;
    std::vector<LeftOut> leftOut;

private:
    bool listFull_ = false;
};

Message tooManyPoints();
Message notATime(std::string_view cell);

} // namespace episiam
