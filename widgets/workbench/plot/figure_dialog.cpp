#include "widgets/workbench/plot/figure_dialog.h"

#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/document/document.h"
#include "widgets/workbench/plot/findings_view.h"
#include "widgets/workbench/plot/paper_preview.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QColorDialog>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

#include <algorithm>
#include <array>

namespace episiam {
namespace {

QIcon swatchOf(Ink ink) {
    QPixmap square(28, 28);
    square.fill(Look().color(ink));
    return square;
}

/// Nothing while the words are the program's own, so that they go on following the language.
std::optional<std::string> wordsIfChanged(const QLineEdit& field, const QString& plain) {
    const QString typed = field.text().trimmed();
    return typed != plain.trimmed() ? std::optional(typed.toStdString()) : std::nullopt;
}

template <class Edits>
Edits editsUnder(const std::map<std::string, Edits>& byKey, const std::string& key) {
    const auto found = byKey.find(key);
    return found != byKey.end() ? found->second : Edits();
}

template <class Edits>
void keepUnder(std::map<std::string, Edits>& byKey, const std::string& key, Edits edits) {
    if (edits == Edits())
        byKey.erase(key);
    else
        byKey[key] = std::move(edits);
}

void showWords(QLineEdit& field, const QString& words) {
    field.setText(words);
    field.setCursorPosition(0);
}

QWidget* sideBySide(const std::vector<QWidget*>& widgets) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    for (QWidget* widget : widgets)
        layout->addWidget(widget);
    return row;
}

} // namespace

FigureDialog::FigureDialog(QWidget* parent, Document& document, Figure plain)
    : QDialog(parent), document_(document), plain_(std::move(plain)),
      edits_(editsUnder(document.project().figures.edits, plain_.key)), preview_(new PaperPreview),
      fault_(warningLabel()) {
    setWindowTitle(Tr::tr("Edit the figure"));
    // A zoom is no part of the figure.
    plain_.x.low.reset();
    plain_.x.high.reset();

    auto* form = new Form(50);
    title_ = makeText("figureTitle", Tr::later("Title"), Tr::tr("none"));
    form->addRow(Tr::later("Title"), title_);
    x_ = addAxis(*form, plain_.x, "x", Tr::later("Horizontal axis"));
    y_ = addAxis(*form, plain_.y, "y", Tr::later("Vertical axis"));
    form->addHeading(Tr::later("Legend and colours"));
    legend_ = form->addChoice("legendPlace", Tr::later("Place"), [] {
        return Choice::numbered({Tr::tr("Above"), Tr::tr("Below"), Tr::tr("On the right"),
                                 Tr::tr("Inside, top left"), Tr::tr("Inside, top right"),
                                 Tr::tr("Inside, bottom left"), Tr::tr("Inside, bottom right"),
                                 Tr::tr("No legend")});
    });
    for (const EditableCurve& curve : editableCurves(plain_))
        addCurve(*form, curve);
    connect(form, &Form::edited, this, &FigureDialog::takeEdits);

    identify(preview_, "figurePreview", Tr::later("Preview"));
    fault_->setObjectName("figureFault");
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(makeButton("resetFigure", Tr::later("Clear all edits"), [this] {
        edits_ = {};
        showEdits();
    }));
    buttons->addStretch();
    QPushButton* confirm = makeButton("acceptFigure", Tr::later("OK"), [this] { accept(); });
    buttons->addWidget(confirm);
    buttons->addWidget(makeButton("cancelFigure", Tr::later("Cancel"), [this] { reject(); }));
    auto* grid = new QGridLayout(this);
    grid->addWidget(form, 0, 0, 2, 1);
    grid->addWidget(preview_, 0, 1);
    grid->addWidget(fault_, 1, 1);
    grid->addLayout(buttons, 2, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(0, 1);
    showEdits();
    resize(1120, 600);
}

QLineEdit* FigureDialog::makeText(const QString& name, Phrase label, const QString& whenEmpty) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setAccessibleName(label());
    field->setPlaceholderText(whenEmpty);
    connect(field, &QLineEdit::textEdited, this, &FigureDialog::takeEdits);
    return field;
}

FigureDialog::AxisFields FigureDialog::addAxis(Form& form, const Figure::Axis& axis, const QString& prefix,
                                               Phrase heading) {
    const auto makeEnd = [&](const char* name, const QString& meaning) {
        constexpr double largest = 1e100;
        auto* box = new ValueBox;
        box->setObjectName(prefix + name);
        box->setAccessibleName(heading() + ": " + meaning);
        box->setLimits({-largest, largest});
        box->setDated(axis.dates);
        box->allowEmpty(Tr::tr("automatic"));
        connect(box, &ValueBox::committed, this, &FigureDialog::takeEdits);
        return box;
    };
    const AxisFields fields{makeText(prefix + "Label", heading, Tr::tr("none")),
                            makeEnd("Low", Tr::tr("From")), makeEnd("High", Tr::tr("To")),
                            new QCheckBox(Tr::tr("Log scale"))};
    fields.logarithmic->setObjectName(prefix + "Log");
    connect(fields.logarithmic, &QCheckBox::clicked, this, &FigureDialog::takeEdits);
    QWidget* range = sideBySide({fields.low, plainLabel("–"), fields.high});
    form.addHeading(heading);
    form.addRow(Tr::later("Label"), fields.label);
    form.addRow(Tr::later("Range"), range);
    form.addRow({}, fields.logarithmic);
    form.showRow(range, axis.categories.isEmpty());
    form.showRow(fields.logarithmic, canBeLogarithmic(plain_, axis));
    return fields;
}

void FigureDialog::addCurve(Form& form, const EditableCurve& curve) {
    const std::size_t row = curves_.size();
    auto* swatch = new QPushButton;
    swatch->setObjectName("curveColor" + QString::number(row));
    swatch->setAutoDefault(false);
    swatch->setAccessibleName(Tr::tr("Colour") + ' ' + curve.name);
    auto* menu = new QMenu(swatch);
    swatch->setMenu(menu);
    const std::array names{Tr::tr("Blue"),  Tr::tr("Orange"), Tr::tr("Vermilion"),
                           Tr::tr("Green"), Tr::tr("Pink"),   Tr::tr("Sky blue")};
    for (std::size_t i = 0; i < names.size(); ++i)
        menu->addAction(swatchOf(paletteInk(i)), names.at(i), this,
                        [this, row, i] { setInk(row, paletteInk(i)); });
    menu->addAction(swatchOf(plainInk), Tr::tr("Black"), this, [this, row] { setInk(row, plainInk); });
    menu->addSeparator();
    menu->addAction(Tr::tr("Another colour…"), this, [this, row] {
        const QColor color =
            QColorDialog::getColor(Look().color(curves_[row].ink.value_or(curves_[row].plain.ink)), this);
        if (color.isValid())
            setInk(row, color.rgb() & RGB_MASK);
    });
    menu->addAction(Tr::tr("Its usual colour"), this, [this, row] { setInk(row, std::nullopt); });

    QLineEdit* name = makeText("curveName" + QString::number(row), Tr::later("Name in the legend"),
                               Tr::tr("not in the legend"));
    name->setToolTip(asToolTip(curve.name));
    form.addWide(sideBySide({swatch, name}));
    curves_.push_back({curve, swatch, name, {}});
}

void FigureDialog::setInk(std::size_t row, std::optional<Ink> ink) {
    curves_[row].ink = ink;
    takeEdits();
}

void FigureDialog::showEdits() {
    const Figure figure = edited(plain_, edits_);
    showWords(*title_, figure.title);
    for (const auto& [fields, axis] : {std::pair(&x_, &figure.x), std::pair(&y_, &figure.y)}) {
        showWords(*fields->label, axis->title);
        fields->low->setValue(axis->low);
        fields->high->setValue(axis->high);
        fields->logarithmic->setChecked(axis->logarithmic);
    }
    legend_->setCurrentIndex(static_cast<int>(figure.legend));
    for (CurveRow& row : curves_) {
        const CurveEdits own = editsUnder(edits_.curves, row.plain.key);
        showWords(*row.name, own.name ? qs(*own.name) : row.plain.name);
        row.ink = own.ink;
    }
    takeEdits();
}

void FigureDialog::takeEdits() {
    const std::string quantity = quantityOf(plain_.y);
    if (const std::optional<std::string> title = wordsIfChanged(*title_, plain_.title))
        edits_.titles[quantity] = *title;
    else
        edits_.titles.erase(quantity);

    const auto takeAxis = [](const AxisFields& fields, const Figure::Axis& axis,
                             std::map<std::string, AxisEdits>& byQuantity) {
        const bool logarithmic = fields.logarithmic->isChecked();
        keepUnder(byQuantity, quantityOf(axis),
                  {wordsIfChanged(*fields.label, axis.title), fields.low->value(), fields.high->value(),
                   logarithmic != axis.logarithmic ? std::optional(logarithmic) : std::nullopt});
    };
    takeAxis(x_, plain_.x, edits_.x);
    takeAxis(y_, plain_.y, edits_.y);

    const auto place = static_cast<LegendPlace>(legend_->currentIndex());
    edits_.legend = place != plain_.legend ? std::optional(place) : std::nullopt;
    for (const CurveRow& row : curves_)
        keepUnder(edits_.curves, row.plain.key, {wordsIfChanged(*row.name, row.plain.name), row.ink});

    Figure figure = edited(plain_, edits_);
    for (const CurveRow& row : curves_) {
        const auto drawn = std::ranges::find(figure.curves, row.plain.key, &Figure::Curve::key);
        row.swatch->setIcon(swatchOf(drawn != figure.curves.end() ? drawn->ink : row.plain.ink));
    }
    const QString words = fault();
    fault_->setText(words);
    fault_->setVisible(!words.isEmpty());
    preview_->setFigure(std::move(figure));
}

QString FigureDialog::fault() const {
    // A box holds the reason why it could not read what was typed.
    for (const ValueBox* box : {x_.low, x_.high, y_.low, y_.high})
        if (!box->accessibleDescription().isEmpty())
            return box->accessibleDescription();
    const std::optional<Message> error = checkAxes(edited(plain_, edits_));
    return error ? sentences(*error) : QString();
}

void FigureDialog::accept() {
    ValueBox::commitTyped();
    takeEdits();
    if (!fault().isEmpty())
        return;
    document_.edit(Tr::later("change of figure"),
                   [this](Project& project) { keepUnder(project.figures.edits, plain_.key, edits_); });
    QDialog::accept();
}

} // namespace episiam
