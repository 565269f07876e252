#pragma once

#include "core/report/findings.h"
#include "widgets/figure/picture.h"

#include <QDialog>

#include <map>

class QCheckBox;
class QLabel;

namespace episiam {

class CheckList;
class Choice;
class Document;
class ValueBox;

/// One of the things that a figure can be made of.
struct Exportable {
    QString title;
    Picture picture;      ///< If it is a figure, that has its key and none of its edits.
    QString caution = {}; ///< Why it may not be current.

    static Exportable of(Figure figure);
};

/// Saves or copies any of a list of pictures, with a preview: alone, as lettered panels in the order in which
/// they were ticked, or on common axes.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// Asked again in whichever language is chosen.
    using Source = std::function<std::vector<Exportable>()>;

    ExportDialog(QWidget* parent, Document& document, Source source, std::size_t chosen = 0);

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] PageSetup setup() const;
    [[nodiscard]] Language language() const;
    /// What is offered, in the chosen language.
    const std::vector<Exportable>& offered();
    /// The ticked pictures without their edits; or on common axes, the one that they make.
    Result<std::vector<Picture>> parts();
    Result<Picture> picture();
    void followTicks();
    void editPart();
    void copy();
    void updatePreview();
    void save();

    Document& document_;
    Source source_;
    std::map<Language, std::vector<Exportable>> offered_;
    std::vector<std::size_t> ticked_;
    CheckList* pictures_;
    Choice* arrangement_;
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
    QLabel* cautions_;
};

/// What `own` offers, and then the figures of the results that the document holds now.
ExportDialog::Source withResults(ExportDialog::Source own, const Document& document);

} // namespace episiam
