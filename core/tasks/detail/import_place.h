#pragma once

#include "core/tasks/importing.h"

namespace episiam::tasks::detail {

/// Where an imported series goes, so that it takes the place of nothing but an older version of itself.
struct ImportPlace {
    struct Sister {
        Series series;
        ImportOptions reading;
    };

    std::string dataset;
    std::string series;
    std::vector<Sister> sisters = {}; ///< The data set's other series, as the newer file has them.
    Messages notes = {};
};

ImportPlace placeImport(const Project& project, const ImportRequest& request, const std::stop_token& stop);

} // namespace episiam::tasks::detail
