#include "core/report/output_bands.h"

#include "core/text/display.h"

namespace episiam {

void addOutputBands(Figure& plot, const std::vector<OutputBands>& bands, const Project& project,
                    const TimeCourse& course) {
    constexpr std::size_t median = Fan::levels.size() / 2;
    const Model& model = course.model.model();
    bool inLegend = false;
    for (const OutputBands& band : bands) {
        const Result<std::size_t> column = course.model.outputNamed(band.output);
        if (!column || !project.shows(model, *column))
            continue;
        std::vector<double> places = band.times;
        for (double& place : places)
            place = course.axis().toAxis(place);
        const Ink ink = project.inkOf(model, *column);
        for (std::size_t low = 0; low < median; ++low) {
            const QString name = Tr::tr("%1 of the runs").arg(displayPercent(1 - 2 * Fan::levels.at(low)));
            Figure::Curve& curve = plot.add(inLegend ? QString() : name, Figure::Curve::Style::Band, ink,
                                            places, band.levels.at(Fan::levels.size() - 1 - low));
            curve.base = band.levels.at(low);
            curve.faint = low == 0;
            curve.framed = curve.faint;
        }
        plot.add(inLegend ? QString() : Tr::tr("Median"), Figure::Curve::Style::Dashed, ink, places,
                 band.levels[median]);
        inLegend = true;
    }
}

} // namespace episiam
