#pragma once

#include "core/base/result.h"

#include <QByteArray>
#include <QString>

#include <functional>
#include <stop_token>

class QWidget;

namespace episiam {

/// Makes and writes a file on another thread, and waits for that. If it takes long, a dialog offers to
/// cancel, and nothing is then written. Returns whether the file was written, after showing any error.
/// Results go on arriving meanwhile, so `content` must not read the document or a page.
bool writeInBackground(QWidget* parent, const QString& path,
                       const std::function<Result<QByteArray>(const std::stop_token&)>& content);

} // namespace episiam
