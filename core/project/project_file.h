#pragma once

#include "core/project/project.h"

#include <QByteArray>
#include <QString>

// A .episiam file is a zip archive of readable parts. docs/files.md describes them.

namespace episiam {

inline constexpr std::size_t projectFormatVersion = 2;
/// The most that one stored result may take, unpacked.
inline constexpr std::size_t storedResultBytes = 8'000'000;

Result<QByteArray> packProject(const Project& project);
/// Refuses an archive that is damaged, too large or of a later format.
Result<Project> unpackProject(const QByteArray& archive);

/// Writes a project, or just its model if the path ends in .epi. The old file stays whole until the new one
/// is.
[[nodiscard]] std::optional<Message> saveProject(const Project& project, const QString& path);

} // namespace episiam
