#include "widgets/workbench/controls/dialogs.h"

#include "core/text/language.h"
#include "widgets/workbench/controls/background_export.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace episiam {
namespace {

QString lastFolder() { return QSettings().value("folder", QDir::currentPath()).toString(); }

QString chosenIn(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    QString path = dialog.selectedFiles().constFirst();
    QSettings().setValue("folder", QFileInfo(path).absolutePath());
    return path;
}

} // namespace

QString askWhereToSave(QWidget* parent, const QString& title, const QString& stem,
                       const std::vector<FileFormat>& formats) {
    QStringList filters;
    QStringList suffixes;
    for (const FileFormat& format : formats) {
        filters << QString("%1 (*.%2)").arg(format.name, format.suffix);
        suffixes << format.suffix.toLower();
    }
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(formats[0].suffix);
    dialog.selectFile(stem);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(
            formats.at(static_cast<std::size_t>(std::max<qsizetype>(0, filters.indexOf(filter)))).suffix);
    });
    QString path = chosenIn(dialog);
    if (path.isEmpty() || suffixes.contains(QFileInfo(path).suffix().toLower()))
        return path;
    // A name such as "run 1.5" has a dot but no suffix. The dialog has not asked about the full name.
    path += '.' + dialog.defaultSuffix();
    const bool clear = !QFileInfo::exists(path) || ask(parent, Tr::tr("%1 already exists.").arg(path),
                                                       {Tr::tr("Replace"), Tr::tr("Cancel")}) == 0;
    return clear ? path : QString();
}

QString askWhatToOpen(QWidget* parent, const QString& title, const QString& patterns) {
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setFileMode(QFileDialog::ExistingFile);
    dialog.setNameFilters(
        {Tr::tr("Files that EpiSiam reads") + " (" + patterns + ')', Tr::tr("All files") + " (*)"});
    return chosenIn(dialog);
}

bool exportAs(
    QWidget* parent, const QString& title, const QString& stem, const std::vector<FileFormat>& formats,
    const std::function<Result<QByteArray>(const QString& suffix, const std::stop_token&)>& content) {
    const QString path = askWhereToSave(parent, title, stem, formats);
    return !path.isEmpty() && writeInBackground(parent, path, [&](const std::stop_token& stop) {
        return content(QFileInfo(path).suffix().toLower(), stop);
    });
}

void showError(QWidget* parent, const Message& error) {
    QMessageBox box(QMessageBox::Warning, "EpiSiam", inWords(error), QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

int ask(QWidget* parent, const QString& question, const QStringList& answers) {
    QMessageBox box(QMessageBox::Question, "EpiSiam", question, QMessageBox::NoButton, parent);
    box.setTextFormat(Qt::PlainText);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers)
        buttons << box.addButton(answer, QMessageBox::ActionRole);
    box.setDefaultButton(qobject_cast<QPushButton*>(buttons.front()));
    box.setEscapeButton(buttons.back());
    box.exec();
    const qsizetype chosen = buttons.indexOf(box.clickedButton());
    return static_cast<int>(chosen < 0 ? buttons.size() - 1 : chosen);
}

} // namespace episiam
