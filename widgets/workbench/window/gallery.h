#pragma once

#include "core/text/language.h"

#include <QScrollArea>

#include <functional>

class QGridLayout;
class QVBoxLayout;

namespace episiam {

struct LibraryEntry;

/// The library as cards on shelves: models, studies, lessons and the built-in series.
class Gallery : public QScrollArea {
    Q_OBJECT

public:
    Gallery();

signals:
    void projectChosen(const QString& name);
    void seriesChosen(const QString& name);

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Shelf {
        QGridLayout* grid;
        std::vector<QWidget*> cards;
    };

    void fill();
    void addShelf(std::function<QString()> title);
    void addProject(const LibraryEntry& entry);
    void arrange();

    QVBoxLayout* column_;
    std::vector<Shelf> shelves_;
    int columns_ = 0;
};

} // namespace episiam
