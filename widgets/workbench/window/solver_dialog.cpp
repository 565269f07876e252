#include "widgets/workbench/window/solver_dialog.h"

#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/retranslate.h"

#include <QBoxLayout>
#include <QDialog>
#include <QPushButton>

namespace episiam {

void editSolverSettings(Document& document, QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Solver settings"));
    const SolverOptions before = document.project().solver;
    auto* form = new Form(58);
    Choice* method = form->addChoice("solverMethod", Tr::later("Method"), [] {
        return Choice::numbered(
            {Tr::tr("Automatic"), Tr::tr("Explicit (Dormand–Prince)"), Tr::tr("Stiff (Rosenbrock)")});
    });
    method->setCurrentIndex(static_cast<int>(before.method));
    ValueBox* relative =
        form->addNumber("rtol", Tr::later("Relative tolerance"), before.relativeTolerance, {1e-14, 0.1});
    ValueBox* absolute =
        form->addNumber("atol", Tr::later("Absolute tolerance"), before.absoluteTolerance, {1e-250, 1e6});
    absolute->allowEmpty(Tr::tr("automatic"));
    ValueBox* step =
        form->addNumber("fractionalStep", Tr::later("Fractional step"), before.fractionalStep, {1e-9, 1e6});
    step->allowEmpty(Tr::tr("automatic"));
    ValueBox* rows =
        form->addNumber("rowStep", Tr::later("Time between rows"), document.project().step, {1e-9, 1e6});
    rows->allowEmpty(Tr::tr("automatic"));
    QObject::connect(form, &Form::edited, &dialog, [&] {
        document.edit(Tr::later("change of solver settings"), [&](Project& project) {
            project.solver.method = static_cast<SolverOptions::Method>(method->currentIndex());
            project.solver.relativeTolerance = *relative->value();
            project.solver.absoluteTolerance = absolute->value();
            project.solver.fractionalStep = step->value();
            project.step = rows->value();
        });
    });
    form->setMinimumHeight(10 * dialog.fontMetrics().height());
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(form);
    column->addWidget(makeButton("close", Tr::later("Close"), [&] { dialog.accept(); }), 0, Qt::AlignRight);
    dialog.exec();
}

} // namespace episiam
