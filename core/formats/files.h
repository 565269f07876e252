#pragma once

#include "core/base/result.h"

#include <QByteArray>
#include <QString>

#include <optional>

namespace episiam {

/// A whole file. One larger than `mostBytes` is refused before it is read.
Result<QByteArray> readFile(const QString& path, std::size_t mostBytes);

/// The first bytes of a file, by which to tell what it is; none if it cannot be read.
QByteArray fileHead(const QString& path);

/// A file that is built into the program.
QByteArray readResource(const QString& path);

/// Writes beside the file and then renames, so that a crash or a full disk leaves the old one whole.
[[nodiscard]] std::optional<Message> writeFile(const QString& path, const QByteArray& content);

} // namespace episiam
