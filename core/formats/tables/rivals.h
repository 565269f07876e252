#pragma once

#include "core/formats/tables/import.h"

#include <QString>

namespace episiam {

/// Another way to read a table, which differs from the one asked for in one choice.
struct RivalReading {
    QString choice; ///< In the current language.
    ImportOptions options;
};

/// The readings between which a refusal or a warning could not decide. None if it names no such doubt.
std::vector<RivalReading> rivalReadings(const Message& doubt, const SurveyedSheet& source,
                                        const ImportOptions& asked);

/// The command line's options that settle it, as in "--weeks sunday|iso"; or nothing.
std::string optionsThatSettle(const Message& doubt);

/// What each value of an option is called, in the order of its enumeration.
QStringList dateOrderChoices();
QStringList weekRuleChoices();
QStringList yearKindChoices();
QStringList monthOneChoices();
QStringList totalRowsChoices();
QStringList longRowsChoices();

} // namespace episiam
