#include "widgets/workbench/plot/export_dialog.h"

#include "widgets/workbench/controls/check_list.h"
#include "widgets/workbench/controls/dialogs.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/retranslate.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QFontDatabase>
#include <QLabel>
#include <QMimeData>
#include <QPushButton>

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

} // namespace

std::vector<Picture> picturesOf(const Findings& findings) {
    std::vector<Picture> pictures(findings.figures.size());
    std::ranges::transform(findings.figures, pictures.begin(), &Picture::of);
    return pictures;
}

ExportDialog::ExportDialog(QWidget* parent, Source source, std::size_t chosen)
    : QDialog(parent), source_(std::move(source)), pictures_(new CheckList), preview_(plainLabel({}, true)) {
    setWindowTitle(Tr::tr("Export a figure"));
    std::vector<CheckList::Item> items;
    for (const Picture& picture : source_())
        items.push_back({std::to_string(items.size()), picture.description.section("; ", 0, 0),
                         picture.description, items.size() == chosen});
    pictures_->setItems(std::move(items));
    identify(pictures_, "panels", Tr::later("Panels"));

    auto* form = new Form(42);
    form->addHeading(Tr::later("Panels"));
    form->addWide(pictures_);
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
    buttons->addStretch();
    buttons->addWidget(makeButton("copyPicture", Tr::later("Copy"), [this] {
        if (const auto error = setup().validate())
            return showError(this, *error);
        withPicture([this](const Picture& picture) {
            auto* content = new QMimeData;
            content->setImageData(toImage(picture, setup()));
            content->setData("image/svg+xml", toSvg(picture, setup()));
            QApplication::clipboard()->setMimeData(content);
        });
        accept();
    }));
    buttons->addWidget(makeButton("savePicture", Tr::later("Save…"), [this] { save(); }));
    buttons->addWidget(makeButton("close", Tr::later("Close"), [this] { reject(); }));
    auto* grid = new QGridLayout(this);
    grid->addWidget(form, 0, 0);
    grid->addWidget(preview_, 0, 1);
    grid->addLayout(buttons, 1, 0, 1, 2);
    grid->setColumnStretch(1, 1);

    connect(preset_, &Choice::activated, this, [this](int index) {
        const Preset preset = presets.at(static_cast<std::size_t>(index));
        width_->setValue(preset.width);
        height_->setValue(preset.height);
        fontSize_->setValue(preset.fontPoints);
        updatePreview();
    });
    connect(form, &Form::edited, this, &ExportDialog::updatePreview);
    connect(pictures_, &CheckList::toggled, this, &ExportDialog::updatePreview);
    resize(1040, 580);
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

void ExportDialog::withPicture(const std::function<void(const Picture&)>& use) const {
    const LanguageScope scope(static_cast<Language>(language_->currentIndex()));
    const std::vector<Picture> all = source_();
    std::vector<Picture> chosen;
    for (const std::string& position : pictures_->checkedNames())
        if (std::stoul(position) < all.size())
            chosen.push_back(all[std::stoul(position)]);
    use(Picture::panels(std::move(chosen), static_cast<int>(*columns_->value())));
}

void ExportDialog::updatePreview() {
    const bool chosen = !pictures_->checkedNames().empty();
    for (const char* name : {"copyPicture", "savePicture"})
        findChild<QPushButton*>(name)->setEnabled(chosen);
    if (!chosen) {
        preview_->setText(Tr::tr("Tick at least one panel."));
        return;
    }
    PageSetup page = setup();
    const double ratio = devicePixelRatioF();
    page.dotsPerInch = std::max(
        5, static_cast<int>(25.4 * ratio *
                            std::min(preview_->width() / page.widthMm, preview_->height() / page.heightMm)));
    withPicture([&](const Picture& picture) {
        QImage image = toImage(picture, page);
        image.setDevicePixelRatio(ratio);
        preview_->setPixmap(QPixmap::fromImage(image));
    });
}

void ExportDialog::resizeEvent(QResizeEvent* event) {
    QDialog::resizeEvent(event);
    updatePreview();
}

void ExportDialog::save() {
    if (const auto error = setup().validate())
        return showError(this, *error);
    Picture chosen;
    withPicture([&](const Picture& picture) { chosen = picture; });
    const auto content = [&, page = setup(), language = static_cast<Language>(language_->currentIndex())](
                             const QString& suffix, const std::stop_token&) {
        const LanguageScope scope(language);
        return toPictureFile(chosen, page, suffix);
    };
    if (exportAs(this, windowTitle(), "figure", {{"PNG", "png"}, {"SVG", "svg"}, {"PDF", "pdf"}}, content))
        accept();
}

} // namespace episiam
