#pragma once

#include "core/base/job_control.h"
#include "ui/render/recording.h"

#include <QSizeF>

/// This makes figures for papers and slides. All of it may run on any thread.
namespace ionfront {

enum class Captions : std::uint8_t { Hidden, Shown };
enum class TimeMark : std::uint8_t { Hidden, Shown };
enum class FigureType : std::uint8_t { Pdf, Svg, Png };

/// Returns the type that a file's suffix names, in either case of letters.
std::optional<FigureType> figureTypeOf(const QString& suffix);

struct FigureFormat {
    static constexpr Interval millimetreLimits{20, 1000};
    static constexpr Interval pointLimits{4, 48};
    static constexpr Interval dpiLimits{30, 1200};
    static constexpr double mostPixels = 6e7;

    double width = 178;           ///< The sizes are in millimetres.
    std::optional<double> height; ///< Without a height, the figure is as tall as its plots need.
    double fontPoints = 8;
    int dpi = 300; ///< This is the resolution of a PNG, and of the maps in a PDF or SVG.
    Titles titles = Titles::Shown;
    Letters letters = Letters::None;
    Captions captions = Captions::Hidden;
    TimeMark cursor = TimeMark::Hidden;
    LegendPlace legends = LegendPlace::WhereItFits;
};

struct FigureSize {
    std::string_view key;
    const char* title;
    FigureFormat format;
};

std::span<const FigureSize> figureSizes();

/// Draws charts in a grid, on white whatever the window's theme.
class Figure {
public:
    /// Throws InputError if the plots do not fit, or the image would be too large, and throws if it is stopped.
    Figure(const std::vector<Chart>& charts, const FigureFormat& format, const std::stop_token& stop = {});

    [[nodiscard]] QSizeF millimetres() const { return {format_.width, format_.height.value()}; }
    [[nodiscard]] QSize pixels() const;
    [[nodiscard]] const std::vector<PlotArea>& areas() const { return recording_.areas(); }
    [[nodiscard]] QImage image(QSize size) const { return recording_.image(size, Qt::white); }
    [[nodiscard]] QByteArray png() const;
    [[nodiscard]] QByteArray encoded(FigureType type) const;

    /// Writes a PDF, an SVG or a PNG, as the suffix says. Throws WriteError.
    void save(const QString& path, const JobControl& control = {}) const;

private:
    void paint(QPainter& painter) const;
    [[nodiscard]] QByteArray pdf() const;
    [[nodiscard]] QByteArray svg() const;

    FigureFormat format_; ///< This format always has a height.
    PageLayout page_;
    Recording recording_;
};

} // namespace ionfront
