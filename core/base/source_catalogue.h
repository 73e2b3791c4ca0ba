#pragma once

#include "core/base/file_reference.h"
#include "core/base/units.h"
#include "core/physics/interval.h"

#include <array>
#include <memory>
#include <span>

namespace ionfront {

/// Holds the many point sources that a file lists. Copies share the points.
class SourceCatalogue {
public:
    struct Entry {
        std::array<float, 3> place; ///< The x, y and z, as the file has them.
        double rate;                ///< The photons per second, or the mass if the catalogue lists haloes.

        bool operator==(const Entry&) const = default;
    };

    /// Says what the entries' rates count: photons per second, solar masses, or solar masses over h.
    enum class Weight : std::uint8_t { Rate, Mass, MassPerH };

    FileReference file;
    Weight weight = Weight::Rate;

    /// The length that a 1 among the file's places stands for. With none, places are shares of the box.
    std::optional<Quantity> unit = Quantity{1, Unit::Kiloparsec};

    SourceCatalogue() = default;
    explicit SourceCatalogue(std::vector<Entry> entries);

    [[nodiscard]] bool empty() const { return !entries_; }
    [[nodiscard]] bool listsHaloes() const { return weight != Weight::Rate; }
    /// Returns the points, the brightest first.
    [[nodiscard]] std::span<const Entry> entries() const { return empty() ? std::span<const Entry>() : *entries_; }
    [[nodiscard]] double totalRate() const { return totalRate_; }

    /// Returns the brightest point's share of all the light.
    [[nodiscard]] double brightestShare() const { return totalRate_ > 0 ? entries().front().rate / totalRate_ : 0; }

    /// Returns the range that holds all three coordinates of every point.
    [[nodiscard]] Interval extent() const { return extent_; }

    bool operator==(const SourceCatalogue& other) const;

private:
    double totalRate_ = 0;

    Interval extent_;
    std::shared_ptr<const std::vector<Entry>> entries_;
};

} // namespace ionfront
