#pragma once

#include "core/base/result.h"
#include "core/model/model.h"

#include <QComboBox>
#include <QLineEdit>

#include <functional>
#include <vector>

namespace episiam {

/// A drop-down list whose items are worked out afresh by refresh(), and known by keys that outlast it.
class Choice : public QComboBox {
    Q_OBJECT

public:
    struct Item {
        QString key;
        QString text;

        bool operator==(const Item&) const = default;
    };
    using Items = std::vector<Item>;

    explicit Choice(std::function<Items()> items);

    /// Keys are the positions: for an enumeration.
    static Items numbered(const QStringList& texts);
    /// Keys are the names, which show as symbols.
    static Items named(const std::vector<std::string>& names);

    void refresh();
    [[nodiscard]] QString key() const { return currentData().toString(); }
    [[nodiscard]] std::string name() const { return key().toStdString(); }
    void setKey(const QString& key) { setCurrentIndex(findData(key)); }

protected:
    void wheelEvent(QWheelEvent* event) override;

private:
    std::function<Items()> source_;
    Items items_;
};

/// A box for a number or a date. What cannot be read stays in the box, marked, with the reason beside it.
class ValueBox : public QLineEdit {
    Q_OBJECT

public:
    ValueBox();

    /// With dates, values are day numbers, shown in the language's era and typed in either.
    void setDated(bool dated);
    void setLimits(Range limits, bool whole = false);
    /// An empty box then means "no value", and shows this hint.
    void allowEmpty(const QString& hint);

    [[nodiscard]] std::optional<double> value() const { return value_; }
    void setValue(std::optional<double> value);
    /// Enters what has been typed into the box that has the focus, since a shortcut does not take the focus
    /// away.
    static void commitTyped();

    [[nodiscard]] QSize sizeHint() const override;

signals:
    /// The user entered something valid.
    void committed();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] Result<double> read() const;
    void commit();
    void mark(const QString& fault);

    std::optional<double> value_;
    Range limits_{-HUGE_VAL, HUGE_VAL};
    bool whole_ = false;
    bool dated_ = false;
    bool optional_ = false;
};

} // namespace episiam
