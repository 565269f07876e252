#include "widgets/workbench/pages/level_rows.h"

namespace episiam {

LevelRows::LevelRows(Form& form, const Document& document, Field output, Field value) : form_(form) {
    for (const char* number : {"", "2", "3", "4"}) {
        Choice* choice =
            form.addChoice((QByteArray(output.name) + number).constData(), output.label,
                           [&document] { return Choice::named(document.model().outputNames()); });
        rows_.emplace_back(choice, form.addNumber((QByteArray(value.name) + number).constData(), value.label,
                                                  {}, {0, 1e15}));
    }
}

void LevelRows::show(const std::vector<Level>& levels) {
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        const auto [choice, box] = rows_[i];
        box->allowEmpty(Tr::tr("None"));
        box->setValue(i < levels.size() ? std::optional(levels[i].value) : std::nullopt);
        if (i < levels.size())
            choice->setKey(qs(levels[i].output));
        form_.showRow(choice, i <= levels.size());
        form_.showRow(box, i <= levels.size());
    }
}

std::vector<Level> LevelRows::read(const std::vector<Level>& before) const {
    std::vector<Level> levels;
    for (const auto& [choice, box] : rows_)
        if (box->value())
            levels.push_back({choice->name(), *box->value()});
    for (std::size_t i = rows_.size(); i < before.size(); ++i)
        levels.push_back(before[i]);
    return levels;
}

} // namespace episiam
