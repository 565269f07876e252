#pragma once

#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/document/live_results.h"

class QLabel;
class QPushButton;

namespace episiam {

/// The rows of a form that edit one overlay's changes: its bars, and the values that it sets throughout.
class OverlayEditor : public QObject {
    Q_OBJECT

public:
    OverlayEditor(Document& document, LiveResults& results, Form& form);

    /// By its place in the project. With none, the first change that is added makes a new overlay.
    void setOverlay(std::optional<std::size_t> overlay);
    /// The overlay's bars, on the plot's axis. Their handles are for choose() and moveBar().
    [[nodiscard]] std::vector<Figure::Span> bars() const;
    void choose(int bar);
    void moveBar(int bar, Range span);

signals:
    /// It is the project's last.
    void overlayAdded();
    void choiceChanged();

private:
    using Value = std::pair<std::string, double>;

    [[nodiscard]] Overlay overlay() const;
    [[nodiscard]] const Intervention* chosenBar() const;
    [[nodiscard]] std::optional<Value> chosenValue() const;
    [[nodiscard]] Timeline clock() const;
    [[nodiscard]] Value usualMeasure(const std::string& name) const;
    [[nodiscard]] std::string usualParameter(const Settings& taken) const;
    void setSpan(Intervention& item, Range span) const;
    void addFields();
    void refresh();
    void edit(const std::function<void(Overlay&)>& how, const QString& gesture = {});
    void editBar(const std::function<void(Intervention&)>& how, const QString& gesture = {});
    void addBar();
    void addValue();
    void chooseValue(const std::string& name);
    void changeParameter();
    void changeValue();
    void remove();

    Document& document_;
    LiveResults& results_;
    Form& form_;
    std::optional<std::size_t> overlay_;
    Model statements_; ///< The overlay's, parsed.
    Choice* which_ = nullptr;
    Choice* parameter_ = nullptr;
    ValueBox* value_ = nullptr;
    ValueBox* from_ = nullptr;
    ValueBox* to_ = nullptr;
    QPushButton* addBar_ = nullptr;
    QPushButton* addValue_ = nullptr;
    QPushButton* remove_ = nullptr;
    QLabel* note_ = nullptr;
};

} // namespace episiam
