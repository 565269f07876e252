#pragma once

#include "widgets/workbench/pages/import_preview.h"

#include <QObject>

#include <functional>

namespace episiam {

class Form;

/// The controls with which the user overrules the reader's guesses, and the options that they have set.
class ImportControls : public QObject {
public:
    struct Start {
        ImportOptions options;
        TextFormat format;
        bool readingIsKept = false; ///< The options come from an earlier import, with its guesses filled in.
    };

    /// Adds the controls to the form, which owns the result. The lists show what is in `preview`, which must
    /// outlive it. `addBetween` may add rows below those that choose the columns.
    static ImportControls* addTo(Form* form, const ImportPreview& preview, Start start,
                                 std::function<void()> changed, const std::function<void()>& addBetween);

    [[nodiscard]] virtual ImportOptions options() const = 0;
    [[nodiscard]] virtual TextFormat format() const = 0;
    virtual void setOptions(const ImportOptions& chosen) = 0;
    /// Sets each control to what the preview used, and hides those that have no bearing on it.
    virtual void showGuesses() = 0;

protected:
    using QObject::QObject;
};

} // namespace episiam
