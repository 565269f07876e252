#pragma once

#include "core/report/article.h"
#include "widgets/figure/picture.h"

#include <stop_token>

namespace episiam {

/// The exhibit's diagram, or its plots as lettered panels. It must have one or the other.
Picture exhibitPicture(const Article::Exhibit& exhibit);
/// A height that suits that picture, as a share of its width.
double exhibitAspect(const Article::Exhibit& exhibit);

/// The format is "pdf" or "html", which is one file with its figures inside.
Result<QByteArray> toArticleFile(const Article& article, const QString& format,
                                 const std::stop_token& stop = {});

} // namespace episiam
