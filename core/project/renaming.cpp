#include "core/model/drawing.h"
#include "core/project/project.h"

namespace episiam {
namespace {

/// Puts one name in place of another, in each form in which a project holds names.
class Renaming {
public:
    Renaming(std::string from, std::string to) : from_(std::move(from)), to_(std::move(to)) {}

    void in(std::string& name) const {
        if (name == from_)
            name = to_;
    }

    void in(std::vector<std::string>& names) const { std::ranges::replace(names, from_, to_); }

    template <class Value, class Order>
    void in(std::map<std::string, Value, Order>& byName) const {
        if (auto entry = byName.extract(from_))
            byName[to_] = std::move(entry.mapped());
    }

    template <class Item>
    void in(std::vector<Item>& items, std::string Item::*name) const {
        for (Item& item : items)
            in(item.*name);
    }

    /// Scenarios are compared on outputs of the same name. If one has the new name for something else, that
    /// makes way.
    void in(Scenario& scenario) const {
        Drawing drawing(scenario.modelText);
        if (!has(drawing.model(), from_))
            return;
        std::string aside = to_;
        while (has(drawing.model(), aside))
            aside += "_old";
        if (!drawing.rename(to_, false, aside) && !drawing.rename(from_, false, to_))
            scenario.modelText = drawing.text();
    }

    void in(Overlay& overlay) const {
        in(overlay.values);
        // Only a name that a text defines can be changed there, so it is defined for the while.
        Drawing drawing("parameter " + from_ + " = 0\n" + overlay.statements);
        if (!drawing.rename(from_, false, to_))
            overlay.statements = drawing.text().substr(drawing.text().find('\n') + 1);
    }

private:
    static bool has(const Model& model, const std::string& name) {
        return model.quantity(name) != nullptr || indexOf(model.lets, name) ||
               indexOf(model.observables, name);
    }

    std::string from_;
    std::string to_;
};

} // namespace

void Project::rename(const std::string& name, const std::string& newName) {
    if (name == newName)
        return;
    const Renaming rename(name, newName);
    rename.in(layout.positions);
    rename.in(layout.colors);
    if (shown)
        rename.in(*shown);
    rename.in(matches, &DataMatch::output);

    rename.in(fit.free);
    rename.in(fit.bounds);
    rename.in(fit.settings);
    for (FitRecord& record : fits)
        rename.in(record.estimates, &Estimate::name);

    rename.in(sampling.varied);
    rename.in(sampling.output);
    for (std::string* axis : {&axes.acrossParameter, &axes.upParameter, &axes.branchHeight,
                              &axes.acrossCompartment, &axes.upCompartment})
        rename.in(*axis);

    rename.in(plan.inputs, &PlanInput::name);
    rename.in(plan.limits, &Level::output);
    rename.in(plan.targets, &Level::output);
    rename.in(scenarioOutput);
    for (Scenario& scenario : scenarios)
        rename.in(scenario);
    for (Overlay& overlay : overlays)
        rename.in(overlay);
    figures.rename(name, newName);
    if (drawnPlan)
        rename.in(drawnPlan->inputs);

    for (LessonStep& scene : lesson)
        scene.rename(name, newName);
}

} // namespace episiam
