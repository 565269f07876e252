#pragma once

#include "core/base/result.h"

#include <QByteArray>
#include <QString>

#include <functional>
#include <map>

namespace episiam {

using ZipParts = std::map<QString, QByteArray>;

bool looksLikeZip(const QByteArray& bytes);

/// The parts whose names are `wanted`. QuaZip sets no limits of its own, so this refuses an archive with
/// too many entries, or one that unpacks to more than `mostBytes`, whatever its headers claim.
Result<ZipParts> unzip(const QByteArray& archive, std::size_t mostBytes,
                       const std::function<bool(const QString&)>& wanted);

Result<QByteArray> zip(const ZipParts& parts);

} // namespace episiam
