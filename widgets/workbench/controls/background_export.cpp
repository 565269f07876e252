#include "widgets/workbench/controls/background_export.h"

#include "core/formats/files.h"
#include "widgets/workbench/controls/background_job.h"
#include "widgets/workbench/controls/dialogs.h"
#include "widgets/workbench/controls/job_bar.h"
#include "widgets/workbench/controls/retranslate.h"

#include <QBoxLayout>
#include <QDialog>
#include <QFileInfo>
#include <QLabel>
#include <QTimer>

namespace episiam {
namespace {

/// It stays until the work has stopped, however it is asked to close.
class WaitingDialog : public QDialog {
public:
    WaitingDialog(QWidget* parent, const QString& text) : QDialog(parent) {
        setObjectName("waiting");
        setWindowTitle("EpiSiam");
        auto* column = new QVBoxLayout(this);
        column->addWidget(plainLabel(text, true));
        column->addWidget(new JobBar(job));
        setMinimumWidth(50 * fontMetrics().horizontalAdvance('0'));
    }

    void reject() override { job.cancel(); }

    BackgroundJob job;
};

} // namespace

bool writeInBackground(QWidget* parent, const QString& path,
                       const std::function<Result<QByteArray>(const std::stop_token&)>& content) {
    WaitingDialog dialog(parent, Tr::tr("Writing %1…").arg(QFileInfo(path).fileName()));
    Result<bool> written = false;
    QObject::connect(&dialog.job, &BackgroundJob::failed, &dialog,
                     [&](const Message& cause) { written = cause; });
    dialog.job.run(
        [&, language = currentLanguage()](const BackgroundJob::Context& context) -> Result<bool> {
            const LanguageScope scope(language);
            // Never run, but Qt's text layout starts timers, which need one on the thread.
            const QEventLoop timers;
            const Result<QByteArray> bytes = content(context.stop);
            if (context.stop.stop_requested())
                return false;
            const std::optional<Message> error = bytes ? writeFile(path, *bytes) : bytes.error();
            return error ? Result<bool>(*error) : true;
        },
        [&](const Result<bool>& result) { written = result; });

    // Most exports end before a dialog would be of any use.
    QEventLoop moment;
    QObject::connect(&dialog.job, &BackgroundJob::busyChanged, &moment, &QEventLoop::quit);
    QObject::connect(&dialog.job, &BackgroundJob::busyChanged, &dialog, &QDialog::accept);
    QTimer::singleShot(300, &moment, &QEventLoop::quit);
    moment.exec(QEventLoop::ExcludeUserInputEvents);
    if (dialog.job.isBusy())
        dialog.exec();
    if (!written)
        showError(parent, written.error());
    return written && *written;
}

} // namespace episiam
