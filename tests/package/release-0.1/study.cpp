#include "core/study/study.h"
#include "core/study/recipe.h"
#include "expect.h"

using namespace episiam;

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const StudyResult logistic = must(runStudy("logistic"));
    EXPECT(studyNames().size() >= 5 && logistic.computed("fitted/R²") > 0.98);
    EXPECT(logisticStudy({}).rows.size() == logistic.rows.size());
    EXPECT(!describeStudy(logistic).tables.empty() && !studyToJson(logistic).isEmpty());
    EXPECT(StudyRow{"id", {}, 1.0, 1.5, 0.1, {}}.verdict() == StudyRow::Verdict::Differs);

    Workpiece piece("sir", {});
    StudyResult mine;
    Section(mine, "mine").compare("R0", {}, 4, piece.set({{"beta", 0.4}}).r0(), 0.01);
    EXPECT(mine.rows.at(0).verdict() == StudyRow::Verdict::Reproduced && dayNumber("1970-01-03") == 2);
    try {
        required(piece.model.outputNamed("nothing"));
        EXPECT(!"the unknown name stops the recipe");
    } catch (const RecipeStopped& stopped) {
        EXPECT(stopped.cause.english().find("nothing") != std::string::npos);
    }
    return failures;
}
