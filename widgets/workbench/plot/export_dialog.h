#pragma once

#include "core/report/findings.h"
#include "widgets/figure/picture.h"

#include <QDialog>

class QCheckBox;
class QLabel;

namespace episiam {

class CheckList;
class Choice;
class ValueBox;

std::vector<Picture> picturesOf(const Findings& findings);

/// Saves or copies any of a list of pictures, alone or as lettered panels, with a preview.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// Asked again in whichever language is chosen.
    using Source = std::function<std::vector<Picture>()>;

    ExportDialog(QWidget* parent, Source source, std::size_t chosen = 0);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] PageSetup setup() const;
    /// Calls `use` with the ticked pictures, while the chosen language is in force.
    void withPicture(const std::function<void(const Picture&)>& use) const;
    void updatePreview();
    void save();

    Source source_;
    CheckList* pictures_;
    Choice* preset_;
    ValueBox* width_;
    ValueBox* height_;
    ValueBox* resolution_;
    Choice* font_;
    ValueBox* fontSize_;
    Choice* language_;
    Choice* era_;
    ValueBox* columns_;
    QCheckBox* greyscale_;
    QLabel* preview_;
};

} // namespace episiam
