#include "widgets/workbench/editor/initial_values.h"

#include "core/model/structure.h"
#include "core/text/display.h"
#include "core/text/notation.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/editor/diagram_edits.h"
#include "widgets/workbench/plot/findings_view.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QTableView>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace episiam {
namespace {

using Members = std::vector<std::size_t>;

/// A compartment with no flows, such as those immune from the start, belongs with the population that a
/// `let` adds it to.
void joinSummedCompartments(const Model& model, std::vector<Members>& populations) {
    std::map<std::string_view, std::size_t> homes;
    for (std::size_t home = 0; home < populations.size(); ++home)
        for (const std::size_t member : populations[home])
            homes[model.compartments[member].name] = home;
    for (const Definition& item : model.lets) {
        std::vector<std::size_t> summed;
        for (const auto& [subtracted, term] : termsOf(item.formula))
            if (!subtracted && term->op == Op::Name && homes.contains(term->name))
                summed.push_back(homes.at(term->name));
        const auto host =
            std::ranges::find_if(summed, [&](std::size_t home) { return populations[home].size() > 1; });
        for (const std::size_t home : summed) {
            if (host == summed.end() || populations[home].size() != 1)
                continue;
            populations[*host].push_back(populations[home].front());
            populations[home].clear();
        }
    }
    std::erase(populations, Members());
}

/// Those of one compartment come last, since they have no total to close them. While the model has errors, or
/// no flows yet, all its compartments count as one.
std::vector<Members> populationsIn(const Document& document) {
    std::vector<Members> populations;
    if (document.compiled() && !document.model().flows.empty()) {
        for (const Structure::Population& population : document.compiled()->structure().populations())
            populations.push_back(population.members);
        joinSummedCompartments(document.model(), populations);
        for (Members& members : populations)
            std::ranges::sort(members);
        std::stable_partition(populations.begin(), populations.end(),
                              [](const Members& members) { return members.size() > 1; });
    } else {
        Members& all = populations.emplace_back(document.model().compartments.size());
        std::iota(all.begin(), all.end(), std::size_t{0});
    }
    return populations;
}

} // namespace

/// It holds only the order of the rows, and words each cell when that is painted.
class InitialValues::Rows : public QAbstractTableModel {
public:
    enum Column : std::uint8_t { Name, Formula, Value, ColumnCount };

    /// What was typed for a compartment, and could not be used.
    struct Refusal {
        std::string name;
        QString text;
        Message reason;
    };

    Rows(Document& document, InitialValues* owner)
        : QAbstractTableModel(owner), document_(document), owner_(owner) {}

    void list(const QString& wanted) {
        populations_ = populationsIn(document_);
        std::vector<Line> lines;
        for (std::size_t population = 0; population < populations_.size(); ++population) {
            const std::size_t before = lines.size();
            for (const std::size_t member : populations_[population])
                if (wanted.isEmpty() || describe(member).contains(wanted, Qt::CaseInsensitive))
                    lines.push_back({member, false});
            // While the model has errors, nothing tells people from mosquitoes.
            if (lines.size() > before && populations_[population].size() > 1 && document_.compiled())
                lines.push_back({population, true});
        }
        if (lines == lines_)
            return;
        beginResetModel();
        lines_ = std::move(lines);
        endResetModel();
    }

    void takeValues() {
        values_.clear();
        if (const std::optional<tasks::Subject> subject = document_.subject())
            values_ = subject->values.initial;
        else
            for (const Compartment& item : compartments())
                values_.push_back(constantValue(item.formula).value_or(std::nan("")));
        if (!lines_.empty())
            emit dataChanged(index(0, Name), index(rowCount({}) - 1, Value));
        emit headerDataChanged(Qt::Horizontal, Name, Value);
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(lines_.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(ColumnCount);
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
            return {};
        return QStringList{Tr::tr("Name"), Tr::tr("Formula"), Tr::tr("Value")}.value(section);
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& cell) const override {
        const bool editable = cell.column() == Formula && compartmentAt(cell) != nullptr;
        return QAbstractTableModel::flags(cell) | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
    }

    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override {
        if (role == Qt::TextAlignmentRole)
            return static_cast<int>(Qt::AlignVCenter |
                                    (cell.column() == Value ? Qt::AlignRight : Qt::AlignLeft));
        if (lineAt(cell).isTotal)
            return totalData(populations_.at(lineAt(cell).index), cell.column(), role);
        const Compartment* item = compartmentAt(cell);
        if (item == nullptr)
            return {};
        const bool refused = refusal && refusal->name == item->name && cell.column() == Formula;
        if (role == Qt::BackgroundRole && refused)
            return QColor(213, 94, 0, 70);
        if (role == Qt::ToolTipRole)
            return asToolTip((inWords(item->label) + '\n' + formulaOf(*item)).trimmed());
        if (role != Qt::DisplayRole && role != Qt::EditRole)
            return {};
        if (cell.column() == Formula)
            return refused ? refusal->text : formulaOf(*item);
        return cell.column() == Name ? displaySymbol(item->name)
                                     : displayNumber(valueAt(lineAt(cell).index), 5);
    }

    bool setData(const QModelIndex& cell, const QVariant& value, int /*role*/) override {
        const Compartment* item = compartmentAt(cell);
        if (item == nullptr)
            return false;
        const std::string name = item->name;
        const QString typed = value.toString().trimmed();
        refusal.reset();
        if (typed != formulaOf(*item))
            if (const auto error = DiagramEdits(document_).setValue(name, typed.toStdString()))
                refusal = {name, typed, *error};
        owner_->showFault();
        return !refusal;
    }

    std::optional<Refusal> refusal;

private:
    struct Line {
        std::size_t index; ///< Of the compartment, or of the population.
        bool isTotal;

        bool operator==(const Line&) const = default;
    };

    [[nodiscard]] const std::vector<Compartment>& compartments() const {
        return document_.model().compartments;
    }
    [[nodiscard]] const Line& lineAt(const QModelIndex& cell) const {
        return lines_.at(static_cast<std::size_t>(cell.row()));
    }

    /// Null for a total, and for a row that a change has outdated while the table was hidden.
    [[nodiscard]] const Compartment* compartmentAt(const QModelIndex& cell) const {
        if (!cell.isValid() || lineAt(cell).isTotal || lineAt(cell).index >= compartments().size())
            return nullptr;
        return &compartments()[lineAt(cell).index];
    }

    [[nodiscard]] double valueAt(std::size_t compartment) const {
        return compartment < values_.size() ? values_[compartment] : std::nan("");
    }

    [[nodiscard]] QString describe(std::size_t compartment) const {
        const Compartment& item = compartments()[compartment];
        return qs(item.name) + ' ' + displaySymbol(item.name) + ' ' + inWords(item.label);
    }

    [[nodiscard]] QString formulaOf(const Compartment& item) const {
        const QString source = qs(sourceOf(document_.project().modelText, item.formulaSpan));
        return source.contains('\n') ? qs(toText(item.formula)) : source;
    }

    [[nodiscard]] QVariant totalData(const Members& members, int column, int role) const {
        if (role == Qt::FontRole) {
            QFont bold = owner_->font();
            bold.setBold(true);
            return bold;
        }
        if (role != Qt::DisplayRole || members.back() >= compartments().size())
            return {};
        if (column == Name)
            return Tr::tr("Total");
        if (column == Formula)
            return sumInWords(members);
        double total = 0;
        for (const std::size_t member : members)
            total += valueAt(member);
        return displayNumber(total, 5);
    }

    [[nodiscard]] QString sumInWords(const Members& members) const {
        constexpr std::size_t mostWritten = 4;
        const auto symbol = [this](std::size_t member) { return displaySymbol(compartments()[member].name); };
        if (members.size() > mostWritten)
            return symbol(members.front()) + " + … + " + symbol(members.back());
        QStringList terms;
        for (const std::size_t member : members)
            terms << symbol(member);
        return terms.join(" + ");
    }

    Document& document_;
    InitialValues* owner_;
    std::vector<Members> populations_;
    std::vector<Line> lines_;
    std::vector<double> values_;
};

InitialValues::InitialValues(Document& document)
    : document_(document), rows_(new Rows(document, this)), filter_(new QLineEdit), view_(new QTableView),
      fault_(warningLabel()) {
    setObjectName("initialValues");
    identify(filter_, "findCompartment", Tr::later("Find a compartment"));
    identify(view_, "initialValuesTable", Tr::later("Initial values"));
    fault_->setObjectName("initialValuesFault");
    view_->setModel(rows_);
    view_->setTabKeyNavigation(false);
    view_->setAlternatingRowColors(true);
    view_->setShowGrid(false);
    view_->setWordWrap(false);
    view_->setSelectionMode(QTableView::SingleSelection);
    view_->setEditTriggers(QTableView::EditKeyPressed | QTableView::AnyKeyPressed);
    view_->verticalHeader()->hide();
    QHeaderView* header = view_->horizontalHeader();
    header->setHighlightSections(false);
    // Only the rows in view are measured, of what may be thousands.
    header->setResizeContentsPrecision(0);
    header->setSectionResizeMode(QHeaderView::ResizeToContents);
    header->setSectionResizeMode(Rows::Formula, QHeaderView::Stretch);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 6, 6, 2);
    column->setSpacing(4);
    column->addWidget(filter_);
    column->addWidget(view_, 1);
    column->addWidget(fault_);

    // A click or Enter anywhere on a row opens its formula.
    const auto open = [this](const QModelIndex& cell) {
        const QModelIndex formula = cell.siblingAtColumn(Rows::Formula);
        view_->setCurrentIndex(formula);
        if (formula.flags().testFlag(Qt::ItemIsEditable) && !view_->isPersistentEditorOpen(formula))
            view_->edit(formula);
    };
    connect(view_, &QTableView::clicked, this, open);
    connect(view_, &QTableView::activated, this, open);
    connect(filter_, &QLineEdit::textEdited, this, [this] {
        listOutdated_ = true;
        refresh();
    });
    connect(&document, &Document::replaced, this, [this] {
        filter_->clear();
        view_->reset();
    });
    connect(&document, &Document::changed, this, [this](Document::Changes changes) {
        if (!changes.model)
            return;
        listOutdated_ = listOutdated_ || changes.structure;
        rows_->refusal.reset();
        refresh();
    });
    whenLanguageChanges(this, [this] {
        filter_->setPlaceholderText(Tr::tr("Find a compartment"));
        refresh();
    });
}

QSize InitialValues::sizeHint() const { return {320, 380}; }

void InitialValues::refresh() {
    constexpr std::size_t mostWithoutSearch = 12;
    if (!isVisible())
        return;
    if (std::exchange(listOutdated_, false))
        rows_->list(filter_->text().trimmed());
    rows_->takeValues();
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    filter_->setVisible(document_.model().compartments.size() > mostWithoutSearch ||
                        !filter_->text().isEmpty());
    showFault();
}

void InitialValues::showFault() {
    const std::optional<Rows::Refusal>& refusal = rows_->refusal;
    fault_->setText(refusal ? displaySymbol(refusal->name) + ": " + sentences(refusal->reason) : QString());
    fault_->setVisible(refusal.has_value());
    view_->viewport()->update();
}

void InitialValues::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

void InitialValues::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape || !rows_->refusal)
        return QWidget::keyPressEvent(event);
    rows_->refusal.reset();
    showFault();
}

} // namespace episiam
