#include "widgets/workbench/pages/import_dialog.h"

#include "core/tasks/importing.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/job_bar.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/pages/import_controls.h"
#include "widgets/workbench/pages/import_view.h"
#include "widgets/workbench/pages/model_change.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialog>
#include <QDir>
#include <QFileInfo>
#include <QPushButton>

namespace episiam {
namespace {

using ImportPurpose = tasks::ImportRequest::Purpose;

class ImportDialog : public QDialog {
public:
    /// The request holds the choices that the dialog opens with. With no `path`, its table is the file.
    ImportDialog(QWidget* parent, Project project, tasks::ImportRequest request, QString path)
        : QDialog(parent), project_(std::move(project)), request_(std::move(request)), path_(std::move(path)),
          form_(new Form(44)), view_(new ImportView([this](const ImportOptions& rival) {
              controls_->setOptions(rival);
              read();
          })),
          job_(this) {
        setWindowTitle(Tr::tr("Import %1").arg(qs(request_.dataset)));
        controls_ = ImportControls::addTo(
            form_, proposal_.preview,
            {request_.reading, request_.table->format, request_.purpose != ImportPurpose::Compare},
            [this] { read(); }, [this] { addProjectChoices(); });
        auto* right = new QVBoxLayout;
        right->addWidget(view_, 1);
        right->addWidget(new JobBar(job_));
        auto* buttons = new QHBoxLayout;
        buttons->addStretch();
        buttons->addWidget(import_ = makeButton("import", Tr::later("Import"), [this] { accept(); }));
        buttons->addWidget(makeButton("close", Tr::later("Cancel"), [this] { reject(); }));
        auto* grid = new QGridLayout(this);
        grid->addWidget(form_, 0, 0);
        grid->addLayout(right, 0, 1);
        grid->addLayout(buttons, 1, 0, 1, 2);
        import_->setDefault(true);
        resize(1180, 660);
        connect(&job_, &BackgroundJob::failed, this, [this](const Message& cause) {
            display({.preview = {.error = cause}, .bytes = proposal_.bytes});
        });
        display({.bytes = request_.table->bytes});
        read();
    }

    /// Only once the dialog has been accepted.
    [[nodiscard]] const tasks::ImportResult& outcome() const { return *proposal_.outcome; }

private:
    void addProjectChoices() {
        Choice* model = form_->addChoice("importModel", Tr::later("Compare with"),
                                         [this] { return modelsToCompare(request_.purpose); });
        model->setKey(qs(request_.libraryModel));
        connect(model, &Choice::activated, this, [this, model] {
            request_.libraryModel = model->name();
            read();
        });
        keep_ = form_->addCheck("keepTable", Tr::later("Save the whole table in the project"));
        keep_->setChecked(true);
        connect(keep_, &QCheckBox::clicked, this, &ImportDialog::read);
    }

    void read() {
        import_->setEnabled(false);
        const TextFormat format = controls_->format();
        const ImportProposal start{
            {.book = proposal_.preview.format == format ? proposal_.preview.book : nullptr,
             .format = format,
             .asked = controls_->options()},
            proposal_.bytes,
            proposal_.size};
        job_.run(
            [start, path = path_, project = project_, request = request_,
             keeps = keep_->isChecked()](const BackgroundJob::Context& context) {
                ImportProposal proposal = start;
                if (const std::optional<Message> error = openBook(proposal, path))
                    return ImportProposal{.preview = {.error = error}, .bytes = start.bytes};
                completePreview(proposal.preview, context.stop);
                addOutcome(proposal, project, request, keeps, context.stop);
                return proposal;
            },
            [this](ImportProposal proposal) { display(std::move(proposal)); });
    }

    void display(ImportProposal proposal) {
        proposal_ = std::move(proposal);
        controls_->showGuesses();
        const std::optional<Message> noRoom = checkRoomForTable(project_, request_.dataset, proposal_.size);
        form_->showRow(keep_, !noRoom);
        QString storage;
        if (noRoom)
            storage = inWords(*noRoom);
        else if (keep_->isChecked())
            storage = Tr::tr(
                "The whole table will be saved in the project, with every row and column. If it holds personal details, untick that.");
        view_->display(proposal_, storage);
        import_->setEnabled(proposal_.outcome.has_value());
    }

    Project project_;
    tasks::ImportRequest request_;
    QString path_;
    ImportProposal proposal_;
    Form* form_;
    ImportView* view_;
    ImportControls* controls_ = nullptr;
    QCheckBox* keep_ = nullptr;
    QPushButton* import_;
    BackgroundJob job_;
};

/// Each paste is a table of its own, which must not overwrite the one before it.
QString nameOfPaste(const Project& project) {
    const QString stem = Tr::tr("Pasted table");
    QString name = stem;
    for (int number = 2; project.dataset(name.toStdString()) != nullptr; ++number)
        name = QString("%1 (%2)").arg(stem).arg(number);
    return name;
}

std::optional<std::string> askAndImport(Document& document, QWidget* parent, tasks::ImportRequest request,
                                        const QString& path) {
    document.finishSlides();
    ImportDialog dialog(parent, document.project(), std::move(request), path);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    if (!dialog.outcome().hasOtherModel)
        document.edit(Tr::later("import"), [&](Project& project) { project = dialog.outcome().project; });
    else if (!takeOtherModel(document, parent, Tr::later("import"), dialog.outcome().project))
        return std::nullopt;
    return dialog.outcome().series;
}

std::optional<std::string> readKeptTable(Document& document, QWidget* parent, const std::string& dataset,
                                         const std::string& series, ImportPurpose purpose) {
    const KeptTable* table = keptTable(document.project(), dataset);
    if (table == nullptr || !table->readings.contains(series))
        return std::nullopt;
    return askAndImport(document, parent,
                        {.dataset = dataset,
                         .reading = table->readings.at(series),
                         .table = *table,
                         .purpose = purpose,
                         .changed = purpose == ImportPurpose::Change ? series : std::string()},
                        {});
}

} // namespace

void importTable(Document& document, QWidget* parent, const QString& path, const QByteArray& text) {
    const QString name = path.isEmpty() ? nameOfPaste(document.project()) : QFileInfo(path).fileName();
    askAndImport(
        document, parent,
        {.dataset = name.toStdString(),
         .table = KeptTable{text, {}},
         .libraryModel = suggestedModel(document),
         .folder = path.isEmpty() ? std::string() : QFileInfo(path).absoluteDir().dirName().toStdString()},
        path);
}

std::optional<std::string> changeSeries(Document& document, QWidget* parent, const std::string& dataset,
                                        const std::string& series) {
    return readKeptTable(document, parent, dataset, series, ImportPurpose::Change);
}

std::optional<std::string> addSeriesFromTable(Document& document, QWidget* parent, const std::string& dataset,
                                              const std::string& series) {
    return readKeptTable(document, parent, dataset, series, ImportPurpose::Add);
}

} // namespace episiam
