#pragma once

#include "core/model/model.h"

#include <QString>

#include <cstdint>
#include <map>
#include <memory>
#include <set>
#include <string>

// A name has one spelling for readers, that of displaySymbol(). Files and options keep it as it was typed.

namespace episiam {

/// The names that are in use, as far as they bear on how each is shown.
struct Vocabulary {
    Vocabulary() = default;
    explicit Vocabulary(const Model& model);

    std::set<std::string> names;
    /// Those that would look like another as symbols, as beta2 and beta_2 would. They are shown as typed.
    std::set<std::string> lookalikes;
    /// What messages call each series of data, in Thai and wherever names are symbols.
    std::map<std::string, Label> series;
};

/// Like the language, it holds for the whole program. It is empty until it is set.
void setVocabulary(Vocabulary vocabulary);
std::shared_ptr<const Vocabulary> currentVocabulary();

/// How sentences spell a model's names: as typed for a terminal, whose text scripts may read, or as symbols
/// for a window or a report. Figures always have symbols, and a Table always holds the typed names.
enum class NameStyle : std::uint8_t { Typed, Symbols };

void setNameStyle(NameStyle style);
NameStyle currentNameStyle();

/// A name, a list of names or a formula, with each name in the current style.
QString namesInWords(const std::string& text);

} // namespace episiam
