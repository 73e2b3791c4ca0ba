#include "core/base/source_catalogue.h"

#include <limits>

namespace ionfront {

SourceCatalogue::SourceCatalogue(std::vector<Entry> entries)
    : extent_{std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()} {
    std::ranges::stable_sort(entries, std::greater(), &Entry::rate);
    entries_ = std::make_shared<const std::vector<Entry>>(std::move(entries));
    for (const Entry& entry : *entries_) {
        totalRate_ += entry.rate;
        const auto [least, most] = std::ranges::minmax(entry.place);
        extent_ = extent_.joinedWith({least, most});
    }
}

bool SourceCatalogue::operator==(const SourceCatalogue& other) const {
    return file == other.file && weight == other.weight && totalRate_ == other.totalRate_ &&
           (entries_ == other.entries_ || std::ranges::equal(entries(), other.entries()));
}

} // namespace ionfront
