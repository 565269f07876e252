#pragma once

#include <QWidget>

class QLabel;
class QStandardItemModel;
class QTreeView;

namespace episiam {

/// The built-in models and data, on shelves. A click or Enter chooses one.
class LibraryPanel : public QWidget {
    Q_OBJECT

public:
    LibraryPanel();

signals:
    void projectChosen(const QString& name);
    void seriesChosen(const QString& name);

private:
    void fill();
    void choose(const QModelIndex& index);

    QStandardItemModel* items_;
    QTreeView* tree_;
};

} // namespace episiam
