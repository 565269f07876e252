#include "widgets/workbench/editor/inspector.h"

#include "core/text/display.h"
#include "widgets/workbench/controls/fields.h"
#include "widgets/workbench/controls/labelled_rows.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/editor/ink_names.h"
#include "widgets/workbench/plot/findings_view.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QCompleter>
#include <QLabel>
#include <QScrollArea>

#include <algorithm>
#include <set>

namespace episiam {
namespace {

/// A flow may share its name with a parameter, so a key has a mark for its kind in front.
QString inspectorKey(const std::string& name, bool isFlow) { return (isFlow ? '>' : '=') + qs(name); }

Choice::Items inspectableItems(const Model& model) {
    Choice::Items items;
    const auto add = [&](const Definition& item, bool isFlow, const QString& pattern) {
        const QString meaning = item.label.empty() ? QString() : ": " + inWords(item.label);
        items.push_back({inspectorKey(item.name, isFlow), pattern.arg(displaySymbol(item.name)) + meaning});
    };
    for (const Compartment& item : model.compartments)
        add(item, false, Tr::tr("Compartment %1"));
    for (const Flow& item : model.flows)
        add(item, true, Tr::tr("Flow %1"));
    for (const Parameter& item : model.parameters)
        add(item, false, Tr::tr("Parameter %1"));
    return items;
}

/// The parameters that a formula reads, itself or through a `let`.
void collectParameters(const Model& model, const Expr& formula, std::set<std::string>& seen,
                       std::vector<std::string>& parameters) {
    forEachName(formula, [&](const Expr& use) {
        if (!seen.insert(use.name).second)
            return;
        if (indexOf(model.parameters, use.name))
            parameters.push_back(use.name);
        else if (const auto let = indexOf(model.lets, use.name))
            collectParameters(model, model.lets[*let].formula, seen, parameters);
    });
}

QString linksTo(const std::vector<std::string>& names) {
    constexpr std::size_t mostLinks = 40;
    QStringList links;
    for (const std::string& name : names) {
        if (std::cmp_equal(links.size(), mostLinks)) {
            links << "…";
            break;
        }
        links << QString(R"(<a href="%1">&nbsp;%2&nbsp;</a>)")
                     .arg(inspectorKey(name, false).toHtmlEscaped(), displaySymbol(name).toHtmlEscaped());
    }
    return links.join("&nbsp; ");
}

QString endsInWords(const Flow& flow) {
    const auto end = [](const std::string& name) {
        return name.empty() ? Tr::tr("outside") : displaySymbol(name);
    };
    return end(flow.from) + " → " + end(flow.to);
}

} // namespace

Inspector::Inspector(Document& document)
    : document_(document), edits_(document),
      chooser_(
          new Choice([this] { return isVisible() ? inspectableItems(document_.model()) : Choice::Items(); })),
      sheet_(new QWidget), form_(new LabelledRows(sheet_)),
      nothing_(makeLabel(Tr::later("Add a compartment to the diagram, and its details show here."), true)) {
    setObjectName("inspector");
    identify(chooser_, "inspected", Tr::later("What to inspect"));
    form_->setContentsMargins(0, 2, 0, 0);
    form_->setVerticalSpacing(4);
    addTextRows();
    addCompartmentRows();
    related_ = new QLabel;
    identify(related_, "inspectorParameters", Tr::later("Parameters"));
    related_->setTextFormat(Qt::RichText);
    related_->setWordWrap(true);
    related_->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    form_->addRow(makeLabel(Tr::later("Parameters")), related_);

    auto* scroller = new QScrollArea;
    scroller->setWidget(sheet_);
    sheet_->setAutoFillBackground(false);
    scroller->viewport()->setAutoFillBackground(false);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 6, 6, 2);
    column->setSpacing(4);
    column->addWidget(chooser_);
    column->addWidget(nothing_);
    column->addWidget(scroller, 1);

    connect(chooser_, &Choice::activated, this, [this] { choose(chooser_->key()); });
    // Later, since the label must not get new text while it is still handling the click.
    connect(related_, &QLabel::linkActivated, this, &Inspector::choose, Qt::QueuedConnection);
    connect(&document, &Document::selectionChanged, this, &Inspector::followSelection);
    connect(&document, &Document::changed, this, &Inspector::followChange);
    connect(&document, &Document::replaced, this, [this] {
        item_ = {};
        discardTyping();
    });
    whenLanguageChanges(this, [this] {
        listOutdated_ = true;
        refresh();
    });
}

/// A box that loses the focus as it goes would enter its text, and call back into what is left of this.
Inspector::~Inspector() {
    for (TypedField* field : findChildren<TypedField*>())
        field->blockSignals(true);
}

QSize Inspector::sizeHint() const { return {320, 380}; }

TypedField* Inspector::makeField(const char* name, Phrase label, TypedField::Accept accept) {
    auto* field = new TypedField(std::move(accept));
    identify(field, name, label);
    connect(field, &TypedField::faultChanged, this, &Inspector::showFaults);
    return field;
}

void Inspector::addRow(QLabel* label, const std::vector<TypedField*>& fields) {
    const Row& row = rows_.emplace_back(Row{new QWidget, fields, warningLabel()});
    auto* across = new QHBoxLayout(row.boxes);
    across->setContentsMargins({});
    for (TypedField* field : fields) {
        if (across->count() > 0)
            across->addWidget(plainLabel("–"));
        across->addWidget(field);
    }
    row.fault->setObjectName(fields.front()->objectName() + "Fault");
    form_->addRow(label, row.boxes);
    form_->addRow(row.fault);
}

void Inspector::addTextRows() {
    name_ = makeField("inspectorName", Tr::later("Name"),
                      [this](const std::string& text) { return rename(text); });
    addRow(makeLabel(Tr::later("Name")), {name_});
    formula_ = makeField("inspectorFormula", Tr::later("Rate or initial value"),
                         [this](const std::string& text) { return setFormula(text); });
    formulaLabel_ = plainLabel();
    addRow(formulaLabel_, {formula_});
    outcome_ = plainLabel({}, true);
    outcome_->setObjectName("inspectorOutcome");
    form_->addRow(plainLabel(), outcome_);

    const auto setLabel = [this](const std::string& /*text*/) {
        edits_.setLabel(item_.name, item_.isFlow, {meaning_->typed(), thai_->typed()});
        return std::optional<Message>();
    };
    meaning_ = makeField("inspectorMeaning", Tr::later("Meaning"), setLabel);
    addRow(makeLabel(Tr::later("Meaning")), {meaning_});
    thai_ = makeField("inspectorThai", Tr::later("In Thai"), setLabel);
    addRow(makeLabel(Tr::later("In Thai")), {thai_});

    unit_ = makeField("inspectorUnit", Tr::later("Unit"), [this](const std::string& text) {
        edits_.setUnit(item_.name, text);
        return std::optional<Message>();
    });
    // These are translated wherever they are shown: see displayUnit().
    unit_->setCompleter(
        new QCompleter(QStringList{"per day", "per week", "per month", "per year", "days", "weeks", "people",
                                   "people per day", "per person per day", "per person per week"},
                       unit_));
    addRow(makeLabel(Tr::later("Unit")), {unit_});
    const auto setEnds = [this](const std::string& /*text*/) { return setRange(); };
    low_ = makeField("inspectorLow", Tr::later("Low end of the range"), setEnds);
    high_ = makeField("inspectorHigh", Tr::later("High end of the range"), setEnds);
    addRow(makeLabel(Tr::later("Range")), {low_, high_});
}

void Inspector::addCompartmentRows() {
    colour_ = new Choice([] { return Choice::numbered(inkNames()); });
    identify(colour_, "inspectorColour", Tr::later("Colour"));
    form_->addRow(makeLabel(Tr::later("Colour")), colour_);
    connect(colour_, &Choice::activated, this, [this](int index) {
        edits_.setColor({item_.name}, paletteInk(static_cast<std::size_t>(index)));
    });
    infected_ = new QCheckBox;
    infected_->setObjectName("inspectorInfected");
    whenLanguageChanges(infected_, [this] { infected_->setText(Tr::tr("Infected")); });
    form_->addRow(plainLabel(), infected_);
    connect(infected_, &QCheckBox::clicked, this, [this] { edits_.toggleInfected({item_.name}); });
}

std::optional<Message> Inspector::rename(const std::string& newName) {
    const Document::Selection old = item_;
    if (auto error = edits_.rename(old.name, old.isFlow, newName))
        return error;
    document_.select({newName, old.isFlow});
    return std::nullopt;
}

std::optional<Message> Inspector::setFormula(const std::string& formula) {
    if (!item_.isFlow)
        return edits_.setValue(item_.name, formula);
    const std::vector<std::string> before = namesOf(document_.model().parameters);
    if (auto error = edits_.setFormula(item_.name, true, formula))
        return error;
    invented_ = namesOf(document_.model().parameters);
    std::erase_if(invented_, [&](const std::string& name) { return std::ranges::count(before, name) > 0; });
    refresh();
    return std::nullopt;
}

std::optional<Message> Inspector::setRange() {
    if (auto error = edits_.setRange(item_.name, {low_->typed(), high_->typed()})) {
        // The two ends have one fault between them, and it is the latest.
        for (TypedField* end : {low_, high_})
            if (end->fault())
                end->setFault(error);
        return error;
    }
    // The other end may have been waiting for this one.
    low_->revert();
    high_->revert();
    return std::nullopt;
}

void Inspector::choose(const QString& key) {
    document_.select({key.mid(1).toStdString(), key.startsWith('>')});
    followSelection();
}

/// When nothing is selected, the last item stays.
void Inspector::followSelection() {
    const Document::Selection& selection = document_.selection();
    if (selection.name.empty() || selection == item_)
        return;
    item_ = selection;
    discardTyping();
    refresh();
}

void Inspector::followChange(Document::Changes changes) {
    listOutdated_ = listOutdated_ || changes.structure;
    if (changes.model)
        invented_.clear();
    refresh();
}

void Inspector::discardTyping() {
    invented_.clear();
    for (const Row& row : rows_)
        for (TypedField* field : row.fields)
            field->revert();
}

void Inspector::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

/// An item that has lost its name, as when a renaming is undone, is known by its place in the list.
void Inspector::findItem() {
    const int place = chooser_->currentIndex();
    const int count = chooser_->count();
    if (std::exchange(listOutdated_, false))
        chooser_->refresh();
    chooser_->setKey(inspectorKey(item_.name, item_.isFlow));
    if (chooser_->currentIndex() >= 0)
        return;
    chooser_->setCurrentIndex(!item_.name.empty() && count == chooser_->count() ? std::max(place, 0) : 0);
    item_ = {chooser_->key().mid(1).toStdString(), chooser_->key().startsWith('>')};
    discardTyping();
}

void Inspector::refresh() {
    if (!isVisible())
        return;
    findItem();
    const Definition* item = definitionOf(document_.model(), item_.name, item_.isFlow);
    nothing_->setVisible(item == nullptr);
    chooser_->setVisible(item != nullptr);
    sheet_->setVisible(item != nullptr);
    if (item == nullptr)
        return;
    showItem(*item);
    showCompartment();
    showRelated(*item);
    showFaults();
}

void Inspector::showItem(const Definition& item) {
    const Model& model = document_.model();
    const std::string& text = document_.project().modelText;
    name_->follow(item.name);
    // A formula that runs over several lines, perhaps with comments, has to go on one.
    const std::string source(sourceOf(text, item.formulaSpan));
    formula_->follow(source.find('\n') == std::string::npos ? source : toText(item.formula));
    meaning_->follow(item.label.text);
    thai_->follow(item.label.thai);

    const Quantity* quantity = item_.isFlow ? nullptr : model.quantity(item.name);
    form_->setRowVisible(unit_->parentWidget(), quantity != nullptr);
    form_->setRowVisible(low_->parentWidget(), quantity != nullptr);
    QStringList outcome;
    if (quantity != nullptr) {
        const RangeText range = rangeTextOf(text, *quantity);
        unit_->follow(quantity->unit);
        low_->follow(range.low);
        high_->follow(range.high);
        formulaLabel_->setText(indexOf(model.compartments, item.name) ? Tr::tr("Initial value")
                                                                      : Tr::tr("Value"));
        if (const std::optional<double> value = document_.valueOf(*quantity);
            value && item.formula.op != Op::Number)
            outcome << ("= " + displayNumber(*value, 5) + ' ' + displayUnit(quantity->unit)).trimmed();
    } else {
        formulaLabel_->setText(Tr::tr("Rate"));
        outcome << endsInWords(static_cast<const Flow&>(item));
    }
    for (const std::string& name : invented_)
        outcome << Tr::tr("%1 is a new parameter.").arg(displaySymbol(name));
    outcome_->setText(outcome.join('\n'));
    form_->setRowVisible(outcome_, !outcome.isEmpty());
}

void Inspector::showCompartment() {
    const Model& model = document_.model();
    const std::optional<std::size_t> index =
        item_.isFlow ? std::nullopt : indexOf(model.compartments, item_.name);
    form_->setRowVisible(infected_, index.has_value());
    form_->setRowVisible(colour_, index.has_value());
    if (!index)
        return;
    infected_->setChecked(model.compartments[*index].infected);
    const Ink ink = document_.project().inkOf(model, *index);
    int chosen = -1;
    for (int place = 0; place < colour_->count(); ++place) {
        const Ink offered = paletteInk(static_cast<std::size_t>(place));
        colour_->setItemData(place, QColor::fromRgb(offered), Qt::DecorationRole);
        if (offered == ink)
            chosen = place;
    }
    colour_->setCurrentIndex(chosen);
}

void Inspector::showRelated(const Definition& item) {
    std::set<std::string> seen;
    std::vector<std::string> parameters;
    collectParameters(document_.model(), item.formula, seen, parameters);
    related_->setText(linksTo(parameters));
    form_->setRowVisible(related_, !parameters.empty());
}

void Inspector::showFaults() {
    for (const Row& row : rows_) {
        const auto faulty = std::ranges::find_if(
            row.fields, [](const TypedField* field) { return field->fault().has_value(); });
        row.fault->setText(faulty != row.fields.end() ? sentences(*(*faulty)->fault()) : QString());
        form_->setRowVisible(row.fault, faulty != row.fields.end());
    }
}

} // namespace episiam
