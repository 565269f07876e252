#pragma once

#include "core/base/result.h"

#include <QByteArray>
#include <QString>

#include <functional>
#include <stop_token>
#include <vector>

class QWidget;

namespace episiam {

struct FileFormat {
    QString name;
    QString suffix;
};

/// The path ends in one of the formats' suffixes. It is empty if the user cancelled.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& stem,
                       const std::vector<FileFormat>& formats);
QString askWhatToOpen(QWidget* parent, const QString& title, const QString& patterns);

/// Asks where, and writes what `content` makes for the chosen suffix, as writeInBackground() does.
bool exportAs(
    QWidget* parent, const QString& title, const QString& stem, const std::vector<FileFormat>& formats,
    const std::function<Result<QByteArray>(const QString& suffix, const std::stop_token&)>& content);

void showError(QWidget* parent, const Message& error);
/// Returns the position of the answer that was chosen. Closing the box chooses the last.
int ask(QWidget* parent, const QString& question, const QStringList& answers);

} // namespace episiam
