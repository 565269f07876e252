#pragma once

#include "widgets/figure/picture.h"

#include <stop_token>

namespace episiam {

/// The source of an image in the HTML that only keeps a picture's place.
inline constexpr const char* placeKeeper = "blank";

/// HTML on A4 pages. Each picture is drawn, as vectors, over the next paragraph that holds only an image:
/// QTextDocument itself would turn it into pixels. Stopping leaves pages out.
QByteArray toPdfPages(const QString& title, const QString& html,
                      const std::vector<std::pair<Picture, PageSetup>>& pictures,
                      const std::stop_token& stop);

} // namespace episiam
