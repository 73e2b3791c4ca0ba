#pragma once

#include "ui/charts/catalogue.h"

#include <QSizeF>

/// Figures for papers and slides. All of this may run on any thread.
namespace ionfront {

struct FigureFormat {
    static constexpr Interval millimetreLimits{20, 1000};
    static constexpr Interval pointLimits{4, 48};
    static constexpr Interval dpiLimits{30, 1200};
    static constexpr double mostPixels = 6e7;

    double width = 178;           ///< in mm
    std::optional<double> height; ///< or as the plots need
    double fontPoints = 8;
    int dpi = 300; ///< of a PNG, and of the maps in a PDF or SVG
};

struct FigureSize {
    std::string_view key;
    const char* title;
    FigureFormat format;
};

std::span<const FigureSize> figureSizes();

/// Charts in a grid, on white whatever the window's theme.
class Figure {
public:
    /// Throws InputError if the plots do not fit, or the image would be too large.
    Figure(std::vector<Chart> charts, const FigureFormat& format);

    [[nodiscard]] QSizeF millimetres() const { return {format_.width, format_.height.value()}; }
    [[nodiscard]] QSize pixels() const;
    [[nodiscard]] QImage image(QSize size) const;
    [[nodiscard]] QByteArray png() const;

    /// Atomic; the suffix chooses PDF, SVG or PNG. Throws WriteError.
    void save(const QString& path) const;

private:
    [[nodiscard]] QSizeF layoutSize() const;
    void paint(QPainter& painter, double density) const;
    [[nodiscard]] QByteArray pdf() const;
    [[nodiscard]] QByteArray svg() const;

    std::vector<Chart> charts_;
    FigureFormat format_;
    int columns_ = 1;
};

} // namespace ionfront
