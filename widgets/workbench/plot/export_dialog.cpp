#include "widgets/workbench/plot/export_dialog.h"

#include "core/report/figure_edits.h"
#include "core/report/figure_overlay.h"
#include "widgets/figure/panels.h"
#include "widgets/workbench/controls/check_list.h"
#include "widgets/workbench/controls/dialogs.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/document/document.h"
#include "widgets/workbench/plot/figure_dialog.h"
#include "widgets/workbench/plot/findings_view.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QFontDatabase>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>

#include <algorithm>
#include <array>

namespace episiam {
namespace {

struct Preset {
    double width;
    double height;
    double fontPoints;
};

constexpr std::array presets{Preset{170, 105, 9}, Preset{85, 65, 7}, Preset{130, 85, 8},
                             Preset{254, 143, 16}};

Choice::Items fontChoices() {
    Choice::Items items{{"Noto Sans", "Noto Sans"}, {"Noto Serif", "Noto Serif"}};
    for (const QString& family : QFontDatabase::families(QFontDatabase::Latin))
        if (!family.startsWith("Noto"))
            items.push_back({family, family});
    return items;
}

void addFiguresOf(const tasks::Record& record, const QString& caution, std::vector<Exportable>& all) {
    const auto offered = [&](const Figure& figure) {
        return std::ranges::find_if(all, [&](const Exportable& item) {
            return item.picture.figure && item.picture.figure->key == figure.key;
        });
    };
    if (std::optional<Figure> drawn = record.plot()) {
        Figure plot = keyed(*std::move(drawn), record.key());
        plot.title = record.title();
        // The plot on show has the result on it only while that is current.
        if (offered(plot) == all.end() || !caution.isEmpty())
            all.push_back({record.title(), Picture::of(std::move(plot)), caution});
    }
    for (Figure& figure : keyed(record.findings(), record.key()).figures) {
        const QString title =
            figure.title.startsWith(record.title()) ? figure.title : record.title() + ": " + figure.title;
        if (const auto same = offered(figure); same != all.end())
            same->caution = caution;
        else
            all.push_back({title, Picture::of(std::move(figure)), caution});
    }
}

} // namespace

ExportDialog::Source withResults(ExportDialog::Source own, const Document& document) {
    std::vector<std::pair<tasks::Record, tasks::Record::Standing>> records;
    for (const tasks::Record& record : document.records())
        records.emplace_back(record, document.standing(record));
    return [first = std::move(own), records] {
        std::vector<Exportable> all = first();
        for (const auto& [record, standing] : records)
            addFiguresOf(record, tasks::cautionOf(standing), all);
        return all;
    };
}

Exportable Exportable::of(Figure figure) {
    QString title = figure.title;
    return {std::move(title), Picture::of(std::move(figure))};
}

ExportDialog::ExportDialog(QWidget* parent, Document& document, Source source, std::size_t chosen)
    : QDialog(parent), document_(document), source_(std::move(source)), pictures_(new CheckList),
      preview_(plainLabel({}, true)), cautions_(warningLabel()) {
    setWindowTitle(Tr::tr("Export a figure"));
    std::vector<CheckList::Item> items;
    offered_[currentLanguage()] = source_();
    for (const Exportable& item : offered_[currentLanguage()])
        items.push_back({std::to_string(items.size()),
                         item.caution.isEmpty() ? item.title : Tr::tr("[out of date] %1").arg(item.title),
                         item.picture.description, items.size() == chosen});
    pictures_->setItems(std::move(items));
    identify(pictures_, "panels", Tr::later("Panels"));

    auto* form = new Form(42);
    arrangement_ = form->addChoice("arrangement", Tr::later("Several as"), [] {
        return Choice::numbered({Tr::tr("Panels"), Tr::tr("Curves on common axes")});
    });
    columns_ = form->addNumber("columns", Tr::later("Panels in a row"), 2, {1, 6}, true);
    preset_ = form->addChoice("preset", Tr::later("Size"), [] {
        return Choice::numbered({Tr::tr("Two journal columns"), Tr::tr("One journal column"),
                                 Tr::tr("One and a half columns"), Tr::tr("Slide")});
    });
    width_ = form->addNumber("width", Tr::later("Width (mm)"), presets[0].width, {30, 1000});
    height_ = form->addNumber("height", Tr::later("Height (mm)"), presets[0].height, {30, 1000});
    resolution_ = form->addNumber("resolution", Tr::later("Resolution (dpi)"), 300, {30, 2400}, true);
    font_ = form->addChoice("font", Tr::later("Font"), fontChoices);
    fontSize_ = form->addNumber("fontSize", Tr::later("Font size (pt)"), presets[0].fontPoints, {4, 48});
    language_ = form->addChoice("language", Tr::later("Language"), [] {
        return Choice::numbered({"English", "ไทย"});
    });
    language_->setCurrentIndex(static_cast<int>(currentLanguage()));
    era_ = form->addChoice("era", Tr::later("Calendar"), [] {
        return Choice::numbered({Tr::tr("As the language"), Tr::tr("Common era"), Tr::tr("Buddhist era")});
    });
    greyscale_ = form->addCheck("greyscale", Tr::later("Greyscale, with dashed lines"));

    preview_->setObjectName("preview");
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(makeButton("editPicture", Tr::later("Edit the figure…"), [this] { editPart(); }));
    buttons->addStretch();
    buttons->addWidget(makeButton("copyPicture", Tr::later("Copy"), [this] { copy(); }));
    buttons->addWidget(makeButton("savePicture", Tr::later("Save…"), [this] { save(); }));
    buttons->addWidget(makeButton("close", Tr::later("Close"), [this] { reject(); }));
    auto* grid = new QGridLayout(this);
    cautions_->setObjectName("exportCautions");
    pictures_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    auto* settings = new QVBoxLayout;
    settings->addWidget(pictures_, 2);
    settings->addWidget(form, 3);
    grid->addLayout(settings, 0, 0, 2, 1);
    grid->addWidget(preview_, 0, 1);
    grid->addWidget(cautions_, 1, 1);
    grid->addLayout(buttons, 2, 0, 1, 2);
    grid->setRowStretch(0, 1);
    grid->setColumnStretch(1, 1);

    connect(preset_, &Choice::activated, this, [this](int index) {
        const Preset preset = presets.at(static_cast<std::size_t>(index));
        width_->setValue(preset.width);
        height_->setValue(preset.height);
        fontSize_->setValue(preset.fontPoints);
        updatePreview();
    });
    connect(form, &Form::edited, this, &ExportDialog::updatePreview);
    connect(pictures_, &CheckList::toggled, this, &ExportDialog::followTicks);
    resize(1120, 620);
    followTicks();
}

PageSetup ExportDialog::setup() const {
    const std::optional<Era> era =
        era_->currentIndex() == 0 ? std::nullopt : std::optional(static_cast<Era>(era_->currentIndex() - 1));
    return {*width_->value(),
            *height_->value(),
            static_cast<int>(*resolution_->value()),
            *fontSize_->value(),
            font_->key(),
            greyscale_->isChecked(),
            era};
}

Language ExportDialog::language() const { return static_cast<Language>(language_->currentIndex()); }

const std::vector<Exportable>& ExportDialog::offered() {
    if (!offered_.contains(language())) {
        const LanguageScope scope(language());
        offered_[language()] = source_();
    }
    return offered_[language()];
}

Result<std::vector<Picture>> ExportDialog::parts() {
    std::vector<Picture> chosen;
    for (const std::size_t position : ticked_)
        if (position < offered().size())
            chosen.push_back(offered()[position].picture);
    if (chosen.empty())
        return message("no-panels", "Tick at least one panel.");
    if (chosen.size() == 1 || arrangement_->currentIndex() == 0)
        return chosen;
    std::vector<Figure> figures;
    for (const Picture& part : chosen) {
        if (!part.figure)
            return message("overlay-kind", "“%1” cannot share its axes. Use panels.")
                .with(part.description.toStdString());
        figures.push_back(edited(*part.figure, document_.project().figures));
    }
    Result<Figure> whole = overlaid(figures);
    if (!whole)
        return whole.error();
    return std::vector{Picture::of(*std::move(whole))};
}

Result<Picture> ExportDialog::picture() {
    Result<std::vector<Picture>> chosen = parts();
    if (!chosen)
        return chosen.error();
    for (Picture& part : *chosen)
        if (part.figure)
            part = Picture::of(edited(*part.figure, document_.project().figures));
    return Picture::panels(*std::move(chosen), static_cast<int>(*columns_->value()));
}

void ExportDialog::followTicks() {
    std::vector<std::size_t> now;
    for (const std::string& position : pictures_->checkedNames())
        now.push_back(std::stoul(position));
    std::erase_if(ticked_, [&](std::size_t position) { return std::ranges::count(now, position) == 0; });
    QStringList cautions;
    for (const std::size_t position : now) {
        if (std::ranges::count(ticked_, position) == 0)
            ticked_.push_back(position);
        if (const Exportable& item = offered_.at(currentLanguage()).at(position); !item.caution.isEmpty())
            cautions << item.title + " — " + item.caution;
    }
    cautions_->setText(cautions.join('\n'));
    cautions_->setVisible(!cautions.isEmpty());
    layout()->activate();
    updatePreview();
}

void ExportDialog::editPart() {
    const Result<std::vector<Picture>> chosen = parts();
    QMenu menu(this);
    for (std::size_t i = 0; chosen && i < chosen->size(); ++i)
        if (const std::shared_ptr<const Figure> figure = (*chosen)[i].figure)
            menu.addAction(asMenuText(panelLetter(i) + ": " + figure->title), this, [this, figure] {
                FigureDialog(this, document_, *figure).exec();
                updatePreview();
            });
    if (menu.actions().size() == 1)
        menu.actions().front()->trigger();
    else if (!menu.isEmpty())
        menu.exec(findChild<QPushButton*>("editPicture")->mapToGlobal(QPoint()));
}

void ExportDialog::copy() {
    if (const auto error = setup().validate())
        return showError(this, *error);
    const Picture chosen = *picture();
    const LanguageScope scope(language());
    auto* content = new QMimeData;
    content->setImageData(toImage(chosen, setup()));
    content->setData("image/svg+xml", toSvg(chosen, setup()));
    QApplication::clipboard()->setMimeData(content);
    accept();
}

void ExportDialog::updatePreview() {
    const Result<Picture> chosen = picture();
    for (const char* name : {"copyPicture", "savePicture"})
        findChild<QPushButton*>(name)->setEnabled(static_cast<bool>(chosen));
    const auto isFigure = [](const Picture& part) { return part.figure != nullptr; };
    findChild<QPushButton*>("editPicture")->setEnabled(chosen && std::ranges::any_of(*parts(), isFigure));
    arrangement_->setEnabled(ticked_.size() > 1);
    columns_->setEnabled(ticked_.size() > 1 && arrangement_->currentIndex() == 0);
    if (!chosen) {
        preview_->setText(sentences(chosen.error()));
        return;
    }
    if (!isVisible())
        return;
    PageSetup page = setup();
    const double ratio = devicePixelRatioF();
    page.dotsPerInch = std::max(
        5, static_cast<int>(25.4 * ratio *
                            std::min(preview_->width() / page.widthMm, preview_->height() / page.heightMm)));
    const LanguageScope scope(language());
    QImage image = toImage(*chosen, page);
    image.setDevicePixelRatio(ratio);
    preview_->setPixmap(QPixmap::fromImage(image));
}

void ExportDialog::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    updatePreview();
}

void ExportDialog::resizeEvent(QResizeEvent* event) {
    QDialog::resizeEvent(event);
    updatePreview();
}

void ExportDialog::save() {
    if (const auto error = setup().validate())
        return showError(this, *error);
    const auto content = [chosen = *picture(), page = setup(), wanted = language()](const QString& suffix,
                                                                                    const std::stop_token&) {
        const LanguageScope scope(wanted);
        return toPictureFile(chosen, page, suffix);
    };
    if (exportAs(this, windowTitle(), "figure", {{"PNG", "png"}, {"SVG", "svg"}, {"PDF", "pdf"}}, content))
        accept();
}

} // namespace episiam
