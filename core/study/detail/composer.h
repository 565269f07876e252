#pragma once

#include "core/study/detail/panels.h"

#include <array>
#include <cstdint>

namespace episiam::detail {

/// An exhibit that has been computed, but not yet worded.
struct Draft {
    /// All but an addition go by the paper's own numbers.
    enum class Kind : std::uint8_t { Figure, Table, Section, Equations, Addition };

    Kind kind = Kind::Figure;
    std::string number;
    Words caption;
    std::vector<PanelSource> panels = {};
    int columns = 2;
    std::function<Findings()> details = {}; ///< Its formulas and tables are shown.
    std::optional<Project> project = {};
    bool diagram = false;
};

enum class Chapter : std::uint8_t { Question, Found, Reproduces, Improvement };
using enum Chapter;

/// Collects a study's rows, sentences and exhibits in any order, and makes its article of them.
class Composer {
public:
    Composer(std::string study, Words title, Words source, Execution execution);

    [[nodiscard]] Section section(std::string id, Words heading) {
        return {result_, std::move(id), std::move(heading)};
    }
    [[nodiscard]] double computed(std::string_view id) const { return result_.computed(id); }
    /// Whether there are rows whose ids end so, and all of them reproduce.
    [[nodiscard]] bool reproduces(std::string_view ending) const;

    /// For what the paper says, which no computation changes.
    void say(Chapter chapter, Words paragraph);
    /// For what we found. It is left out unless the numbers have `borneOut` it.
    void claim(Chapter chapter, bool borneOut, Words paragraph);

    /// An addition goes with our improvement, and the rest with what reproduces.
    void show(Draft exhibit);
    void showDiagram(Draft::Kind kind, const char* number, const Workpiece& work, Words caption);
    /// A table with the project that it comes from.
    void showTable(const char* number, Words caption, const Project& project, std::function<Table()> table);
    /// Lists a figure or table of the paper that is not given, with the reason.
    void omit(Draft::Kind kind, const char* number, Words reason);

    /// Reports progress, and gives up if the study has been cancelled.
    void reached(double share) const;
    [[nodiscard]] StudyResult finish() const;

private:
    struct Part {
        std::vector<Words> paragraphs;
        std::vector<Draft> exhibits;
    };

    Part& part(Chapter chapter) { return parts_.at(static_cast<std::size_t>(chapter)); }

    std::string study_;
    Words title_;
    Words source_;
    Execution execution_;
    StudyResult result_;
    std::array<Part, 4> parts_;
};

/// A text of resources/models, for a recipe to add to a model.
std::string modelResource(const QString& file);

} // namespace episiam::detail
