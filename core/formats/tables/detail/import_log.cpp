#include "core/formats/tables/detail/import_log.h"

#include "core/base/limits.h"
#include "core/base/utf8.h"

#include <algorithm>

namespace episiam {

void ImportLog::leaveOut(int line, const Message& reason) {
    LeftOut* last = leftOut.empty() ? nullptr : &leftOut.back();
    if (last != nullptr && line >= last->firstLine && line <= last->lastLine + 1 &&
        reason.is(last->reason.code) && reason.arguments == last->reason.arguments) {
        last->lastLine = std::max(line, last->lastLine);
    } else if (leftOut.size() < limits::seriesPoints / 10) {
        leftOut.push_back({line, line, reason});
    } else if (!listFull_) {
        listFull_ = true;
        warn(message("left-out-list-full", "More rows were left out than are listed."));
    }
}

Message tooManyPoints() {
    return message("too-many-points", "A series may have at most %1 points.").with(limits::seriesPoints);
}

Message notATime(std::string_view cell) {
    return message("row-bad-time", "“%1” is not a date or time.").with(excerpt(plainCell(cell)));
}

} // namespace episiam
