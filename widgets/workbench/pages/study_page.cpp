#include "core/project/library.h"
#include "core/study/study.h"
#include "core/tasks/subject.h"
#include "core/tasks/time_course.h"
#include "widgets/figure/article_file.h"
#include "widgets/workbench/controls/dialogs.h"
#include "widgets/workbench/controls/job_bar.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/pages/article_view.h"
#include "widgets/workbench/pages/pages.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>

#include <memory>
#include <utility>

namespace episiam {
namespace {

/// The model that a study opens on, with its curves: what there is to show while the rest is computed.
struct StudyOpening {
    Project project;
    TimeCourse course;

    static Result<StudyOpening> of(const std::string& study, const std::stop_token& stop) {
        Result<Project> project = openingProject(study);
        if (!project)
            return project.error();
        project->view = {{"workspace", "explorePage"}};
        const Result<tasks::Subject> subject = tasks::Subject::of(*project);
        Result<TimeCourse> course =
            subject ? runTimeCourse(*project, subject->model, {}, stop) : subject.error();
        if (!course)
            return course.error();
        return StudyOpening{std::move(*project), std::move(*course)};
    }

    [[nodiscard]] Article before(Article article) const {
        const Model& model = course.model.model();
        const Article::Exhibit plot{.id = "opening",
                                    .caption = inWords(model.about),
                                    .panels = {{timeCourseFigure(project, course), project}}};
        article.chapters.insert(article.chapters.begin(), {{}, {}, {plot}});
        if (article.title.isEmpty())
            article.title = inWords(model.title);
        return article;
    }
};

/// A published study as an article. It comes from the library's models, whatever the sliders say.
class StudyPage : public Page {
public:
    StudyPage(Document& document, LiveResults& results)
        : Page("studyPage", Tr::later("Study"), document, results), job_(this),
          view_(new ArticleView(document)), status_(plainLabel({}, true)),
          again_(makeButton("recomputeStudy", Tr::later("Recompute"), [this] { recompute(); })),
          save_(makeButton("saveArticle", Tr::later("Save the article…"), [this] { saveArticle(); })) {
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(
            makeButton("openPrinted", Tr::later("Open with the printed values"), [this] { openPrinted(); }));
        buttons->addWidget(save_);
        buttons->addWidget(again_);
        buttons->addWidget(status_, 1);
        buttons->addWidget(new JobBar(job_), 1);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(6, 6, 2, 2);
        column->addLayout(buttons);
        column->addWidget(view_, 1);

        status_->setObjectName("studyStatus");
        connect(view_, &ArticleView::openRequested, this, &Page::openRequested);
        connect(&job_, &BackgroundJob::failed, this, [this](const Message& cause) { finish(cause); });
        whenLanguageChanges(status_, [this] { showStatus(); });
        // A figure that is opened belongs to the same study, which is then neither dropped nor computed
        // again.
        connect(&document, &Document::replaced, this, [this] {
            if (document_.project().study != study_)
                forget();
        });
        followDocument([this](Document::Changes /*changes*/) {
            if (const std::string& name = document_.project().study; !name.empty() && name != study_)
                recompute();
        });
    }

    [[nodiscard]] bool isWanted() const override { return !document_.project().study.empty(); }
    [[nodiscard]] Findings findings() const override {
        return result_ ? describeStudy(*result_) : Findings();
    }

private:
    void forget() {
        job_.drop();
        study_.clear();
        opening_.reset();
        result_.reset();
        error_.reset();
    }

    void recompute() {
        forget();
        study_ = document_.project().study;
        showArticle();
        view_->verticalScrollBar()->setValue(0);
        job_.run(
            [this, name = study_](const BackgroundJob::Context& context) {
                if (Result<StudyOpening> opening = StudyOpening::of(name, context.stop))
                    context.post([this, made = std::make_shared<const StudyOpening>(std::move(*opening))] {
                        opening_ = made;
                        showArticle();
                    });
                return runStudy(name, context.execution());
            },
            [this](Result<StudyResult> result) { finish(std::move(result)); });
    }

    void finish(Result<StudyResult> result) {
        if (result)
            result_ = std::make_shared<const StudyResult>(std::move(*result));
        else
            error_ = result.error();
        showArticle();
    }

    void showArticle() {
        view_->present([opening = opening_, result = result_] {
            Article article = result ? articleOf(*result) : Article();
            return opening ? opening->before(std::move(article)) : article;
        });
        showStatus();
    }

    void showStatus() {
        status_->setText(error_ ? inWords(*error_)
                                : (result_ ? QString() : Tr::tr("Recomputing the study…")));
        again_->setVisible(error_.has_value());
        save_->setEnabled(result_ != nullptr);
    }

    void openPrinted() {
        Result<Project> project = printedProject(document_.project().study);
        if (!project)
            return showError(this, project.error());
        project->view = {{"workspace", "explorePage"}};
        emit openRequested(*project);
    }

    void saveArticle() {
        const Article article = articleOf(*result_);
        exportAs(this, article.title, qs(study_), {{"PDF", "pdf"}, {"HTML", "html"}},
                 [&](const QString& suffix, const std::stop_token& stop) {
                     return toArticleFile(article, suffix, stop);
                 });
    }

    BackgroundJob job_;
    ArticleView* view_;
    QLabel* status_;
    QPushButton* again_;
    QPushButton* save_;
    std::string study_; ///< The one that is on show, or on its way.
    std::shared_ptr<const StudyOpening> opening_;
    std::shared_ptr<const StudyResult> result_;
    std::optional<Message> error_;
};

} // namespace

Page* makeStudyPage(Document& document, LiveResults& results) { return new StudyPage(document, results); }

} // namespace episiam
