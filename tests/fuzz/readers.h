#pragma once

#include <QByteArray>
#include <QString>

#include <vector>

namespace episiam::fuzz {

/// One kind of file that users bring.
struct Reader {
    const char* name;
    /// Reads any bytes as the program would, and uses the result. Returns whether they were accepted, and
    /// throws std::logic_error if what was read does not survive being written and read again.
    bool (*read)(const QByteArray& bytes);
};

const std::vector<Reader>& readers();

/// Good inputs to start from. Archives come both whole and as text, with "\f name \n" before each part:
/// a mutation of a zip rarely gets past its checksum.
std::vector<QByteArray> seedsOf(const Reader& reader);

} // namespace episiam::fuzz
