#pragma once

#include "widgets/workbench/pages/page.h"

// Each page keeps its class to itself. The window needs only what a Page has.

namespace episiam {

Page* makeExplorePage(Document& document, LiveResults& results);
Page* makeDiagramPage(Document& document, LiveResults& results);
Page* makeTextPage(Document& document, LiveResults& results);
Page* makeEquationsPage(Document& document, LiveResults& results);
Page* makeDataPage(Document& document, LiveResults& results);
Page* makeAnalysisPage(Document& document, LiveResults& results);
Page* makeForecastPage(Document& document, LiveResults& results);
Page* makeUncertaintyPage(Document& document, LiveResults& results);
Page* makeScenariosPage(Document& document, LiveResults& results);
Page* makePolicyPage(Document& document, LiveResults& results);
Page* makeStudyPage(Document& document, LiveResults& results);
Page* makeFitPage(Document& document, LiveResults& results);

} // namespace episiam
