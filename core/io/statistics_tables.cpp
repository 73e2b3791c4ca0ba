#include "core/io/statistics_tables.h"

#include "core/io/csv.h"
#include "core/physics/constants.h"

namespace ionfront {

namespace {

void addStatisticsRow(CsvText& text, std::initializer_list<double> values) {
    std::ranges::for_each(values, [&text](double value) { text.add(value); });
    text.endRow();
}

} // namespace

std::string powerRows(const VolumeStatistics& statistics, double time, double redshift) {
    CsvText text;
    for (const PowerBin& bin : statistics.power) {
        addStatisticsRow(text,
                         {time / constants::megayear, redshift, bin.wavenumber, 1e6 * bin.power, 1.0 * bin.modes});
    }
    return text.take();
}

std::string bubblesRows(const VolumeStatistics& statistics, double time, double redshift) {
    CsvText text;
    for (const BubbleSizes::Bin& bin : statistics.bubbles.bins) {
        addStatisticsRow(text, {time / constants::megayear, redshift, bin.size, bin.sharePerLogarithm, 1.0 * bin.rays});
    }
    return text.take();
}

} // namespace ionfront
