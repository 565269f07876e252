#pragma once

#include "core/base/result.h"

#include <QByteArray>

#include <cstdint>
#include <optional>

namespace episiam {

enum class Encoding : std::uint8_t { Utf8, Utf16LittleEndian, Utf16BigEndian, Windows874, Windows1252 };

const char* encodingName(Encoding encoding);

struct DecodedText {
    QByteArray utf8; ///< With no byte-order mark.
    Encoding encoding;
    Messages notes; ///< Set when the encoding was a guess.
};

/// Goes by the byte-order mark, then by what the bytes can be, unless `chosen` says. Binary data is refused.
Result<DecodedText> decodeText(QByteArray bytes, std::optional<Encoding> chosen = std::nullopt);

} // namespace episiam
