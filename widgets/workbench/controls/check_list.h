#pragma once

#include <QColor>
#include <QListView>

#include <vector>

namespace episiam {

/// Named things to tick. A click anywhere on a row ticks it.
class CheckList : public QListView {
    Q_OBJECT

public:
    struct Item {
        std::string name;
        QString text;
        QString meaning;
        bool checked = false;
        QColor color = {};

        bool operator==(const Item&) const = default;
    };

    /// As a strip, the items run across and wrap, and the list is only as high as it needs to be.
    explicit CheckList(bool strip = false);

    void setItems(std::vector<Item> items);
    [[nodiscard]] std::vector<std::string> checkedNames() const;

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override {
        return {40, isWrapping() ? sizeHint().height() : 40};
    }

signals:
    /// The user ticked or unticked something.
    void toggled();

protected:
    void mouseReleaseEvent(QMouseEvent* event) override;
    void updateGeometries() override;

private:
    class Items;
    Items* items_;
};

} // namespace episiam
