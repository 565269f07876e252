#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/pages/pages.h"

#include <QBoxLayout>
#include <QLabel>

namespace episiam {
namespace {

/// The main plot with all the room, under the model's own words.
class ExplorePage : public Page {
public:
    ExplorePage(Document& document, LiveResults& results)
        : Page("explorePage", Tr::later("Explore"), document, results) {
        QLabel* about = plainLabel({}, true);
        about->setObjectName("about");
        about->setForegroundRole(QPalette::PlaceholderText);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(8, 4, 4, 4);
        column->addWidget(about);
        column->addWidget(makePlotPlace(), 1);
        followDocument([=, this](Document::Changes /*changes*/) {
            constexpr qsizetype mostLetters = 400;
            const Model& model = document_.model();
            QStringList words{inWords(model.title), inWords(model.about)};
            words.removeAll(QString());
            const QString text = words.join(" · ");
            about->setText(text.size() > mostLetters ? text.left(mostLetters) + "…" : text);
            about->setVisible(!text.isEmpty() && document_.project().lesson.empty());
        });
    }
};

} // namespace

Page* makeExplorePage(Document& document, LiveResults& results) { return new ExplorePage(document, results); }

} // namespace episiam
