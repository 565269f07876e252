#pragma once

#include "core/report/findings.h"

namespace episiam {

struct ReportSection {
    QString title;
    Findings findings; ///< A section with none is left out.
};

} // namespace episiam
