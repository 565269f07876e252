#pragma once

#include "widgets/workbench/controls/fields.h"
#include "widgets/workbench/document/document.h"

namespace episiam {

class Form;

/// Every series of the project and the library, keyed by its data set and its name together.
Choice::Items seriesChoices(const Project& project);
QString seriesKey(const std::string& dataset, const std::string& series);
std::pair<std::string, std::string> splitSeriesKey(const QString& key);

/// Adds to a form the controls that say which data the model is compared with, and over what range.
class MatchEditor : public QObject {
    Q_OBJECT

public:
    MatchEditor(Document& document, Form& form);

    void refresh();

private:
    [[nodiscard]] std::size_t current() const;
    [[nodiscard]] const Dataset* dataset() const;
    void editMatch(const std::function<void(DataMatch&)>& change);
    void chooseSeries();

    Document& document_;
    Form& form_;
    Choice* which_;
    Choice* series_;
    Choice* output_;
    Choice* smoothing_;
    Choice* wave_;
    ValueBox* weight_;
    ValueBox* from_;
    ValueBox* to_;
};

} // namespace episiam
