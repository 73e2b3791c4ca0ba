#include "ui/charts/scene/scene_image.h"

#include "ui/charts/scene/scene_paint.h"

#include <QPainter>

#include <numeric>

namespace ionfront {
namespace {

using namespace scene_colours;

float ionisedShare(const SceneGas& gas) {
    return static_cast<float>(gas.ionised > 0 ? gas.ionised / (gas.neutral + gas.ionised) : 0);
}

/// Returns how brightly the gas shines between two places, where light meets half-ionised gas. A front that is thinner
/// than their distance shines too.
float frontBetween(const SceneGas& one, const SceneGas& other) {
    const double share = Interval{ionisedShare(one), ionisedShare(one)}
                             .joinedWith({ionisedShare(other), ionisedShare(other)})
                             .clamp(0.5);
    const double mixed = 4 * share * (1 - share);
    const double density = std::min(one.neutral + one.ionised, other.neutral + other.ionised);
    return mixed < 0.05 ? 0
                        : static_cast<float>(mixed * mixed * mixed) * response(200 * std::max(one.light, other.light)) *
                              response(density, 0.7);
}

/// Returns how brightly the front shines in each band. It fades into its neighbours over `spread` bands.
std::vector<float> frontsIn(const std::vector<SceneGas>& gas, double spread) {
    std::vector<float> fronts(gas.size());
    for (std::size_t i = 1; i < gas.size(); ++i) {
        fronts[i] = frontBetween(gas[i], gas[i - 1]);
    }
    const auto fade = [decay = static_cast<float>(std::exp(-1 / spread))](float before, float own) {
        return std::max(own, before * decay);
    };
    std::partial_sum(fronts.begin(), fronts.end(), fronts.begin(), fade);
    std::partial_sum(fronts.rbegin(), fronts.rend(), fronts.rbegin(), fade);
    std::ranges::transform(fronts, gas, fronts.begin(), [](float front, const SceneGas& here) {
        return here.neutral + here.ionised > 0 ? front : 0;
    });
    return fronts;
}

/// Holds the colours of one band between the wisps and in them, both outside the rays and in them.
struct BandColours {
    QRgb thin = 0, thick = 0, thinInRay = 0, thickInRay = 0;
};

/// Gives the colour of some gas, for a depth in a wisp and in a ray from 0 to 1.
class BandPainter {
public:
    BandPainter(const SceneGas& gas, float front)
        : front_(front),
          light_(response(gas.light) * (0.3F + 0.7F * ionisedShare(gas))),
          mist_(response(1.3 * gas.neutral, 0.75) * (1 - ionisedShare(gas))),
          glow_((hydrogenGlow + static_cast<float>(0.8 * gas.heliumIII) * (heliumGlow - hydrogenGlow)) *
                response(0.7 * gas.ionised, 0.75) * std::sqrt(ionisedShare(gas))) {}

    QRgb operator()(float wisp, float ray) const {
        const QVector3D misty = space + (fog - space) * mist_ * std::lerp(0.3F, 1.12F, wisp);
        return packed(lit(misty, glow_ * std::lerp(0.6F, 4.6F, wisp) +
                                     frontGlow * front_ * std::lerp(1.5F, 8.0F, wisp) +
                                     ultraviolet * light_ * std::lerp(0.25F, 0.95F, ray)));
    }

private:
    float front_, light_, mist_;
    QVector3D glow_;
};

BandColours bandColours(const SceneGas& gas, float front) {
    const BandPainter paint(gas, front);
    return {paint(0, 0), paint(1, 0), paint(0, 1), paint(1, 1)};
}

/// Returns the densest of the samples in a span, so that a thin clump shows. In a span with fewer than two, it
/// interpolates.
SceneGas gasWithin(const Scene& scene, Interval span) {
    if (scene.gas.empty() || !Interval{0, scene.length}.contains(span.middle())) {
        return {};
    }
    const auto first = std::ranges::lower_bound(scene.gas, span.from, {}, &SceneGas::x);
    const auto end = std::ranges::lower_bound(scene.gas, span.to, {}, &SceneGas::x);
    if (end - first > 1) {
        return *std::ranges::max_element(first, end, {}, [](const SceneGas& gas) { return gas.neutral + gas.ionised; });
    }
    const auto outer = std::ranges::lower_bound(scene.gas, span.middle(), {}, &SceneGas::x);
    if (outer == scene.gas.begin() || outer == scene.gas.end()) {
        return outer == scene.gas.begin() ? scene.gas.front() : scene.gas.back();
    }
    const SceneGas& inner = *std::prev(outer);
    const auto between = [&, share = (span.middle() - inner.x) / (outer->x - inner.x)](double SceneGas::* part) {
        return std::lerp(inner.*part, (*outer).*part, share);
    };
    return {span.middle(), between(&SceneGas::neutral), between(&SceneGas::ionised), between(&SceneGas::light),
            between(&SceneGas::heliumIII)};
}

/// Mixes two colours by a share of 256. Red and blue are mixed in one product, and green in another.
QRgb blend(QRgb from, QRgb to, QRgb share) {
    const auto mix = [=](QRgb mask) { return (((from & mask) * (256 - share) + (to & mask) * share) >> 8U) & mask; };
    return 0xff000000U | mix(0xff00ffU) | mix(0xff00U);
}

/// Mixes a band's four colours. Red, green and blue have 16 bits each of one number, so one product serves all three.
class BandMixer {
public:
    explicit BandMixer(const BandColours& band)
        : thin_(spread(band.thin)),
          byCloud_(spread(band.thick) - thin_),
          byRay_(spread(band.thinInRay) - thin_),
          byBoth_(spread(band.thickInRay) - spread(band.thinInRay) - byCloud_) {}

    /// Returns the colour for a depth in a wisp and in a ray, each from 0 to 256.
    QRgb operator()(std::uint64_t cloud, std::uint64_t ray) const {
        const std::uint64_t sum = (thin_ << 8U) + byCloud_ * cloud + byRay_ * ray + byBoth_ * (cloud * ray >> 8U);
        return static_cast<QRgb>(0xff000000U | ((sum >> 8U) & 0xff00ffU) | ((sum >> 32U) & 0xff00U));
    }

private:
    static std::uint64_t spread(std::uint64_t colour) { return (colour & 0xff00ffU) | (colour & 0xff00U) << 24U; }

    std::uint64_t thin_, byCloud_, byRay_, byBoth_;
};

/// Mixes the colours of a strip, whose bands are its columns. It gives the same pixels as BandMixer, but keeps each of
/// red, green and blue in arrays of its own, so that the processor mixes several pixels at once.
class StripMixer {
public:
    explicit StripMixer(const std::vector<BandColours>& bands)
        : red_(bands, qRed), green_(bands, qGreen), blue_(bands, qBlue) {}

    void paintLine(const std::uint8_t* cloud, const std::uint8_t* ray, QRgb* __restrict pixels) const {
        for (std::size_t x = 0; x < red_.thin.size(); ++x) {
            const auto both = static_cast<std::uint16_t>(static_cast<std::uint16_t>(cloud[x] * ray[x]) >> 8U);
            const auto mix = [&](const Channel& channel) {
                return static_cast<std::uint16_t>(channel.thin[x] + channel.byCloud[x] * cloud[x] +
                                                  channel.byRay[x] * ray[x] + channel.byBoth[x] * both);
            };
            const auto upper = static_cast<std::uint16_t>(0xff00U | mix(red_) >> 8U);
            const auto lower = static_cast<std::uint16_t>((mix(green_) & 0xff00U) | mix(blue_) >> 8U);
            pixels[x] = static_cast<QRgb>(upper) << 16U | lower;
        }
    }

private:
    struct Channel {
        std::vector<std::int16_t> thin, byCloud, byRay, byBoth;

        Channel(const std::vector<BandColours>& bands, int (*level)(QRgb)) {
            for (const BandColours& band : bands) {
                const int inWisp = level(band.thick) - level(band.thin);
                thin.push_back(static_cast<std::int16_t>(256 * level(band.thin)));
                byCloud.push_back(static_cast<std::int16_t>(inWisp));
                byRay.push_back(static_cast<std::int16_t>(level(band.thinInRay) - level(band.thin)));
                byBoth.push_back(static_cast<std::int16_t>(level(band.thickInRay) - level(band.thinInRay) - inWisp));
            }
        }
    };

    Channel red_, green_, blue_;
};

QImage lineImage(const Scene& scene, const ChartAxes& axes, QSize pixels, double unit) {
    const std::shared_ptr<const SceneTexture> texture = SceneTexture::of(scene.shape, pixels);
    const bool disc = scene.shape == SceneShape::Disc;
    const double start = disc ? 0 : axes.x.range.from;
    const double perBand = axes.x.range.size() / pixels.width() / (disc ? SceneTexture::ringsPerPixel : 1);
    std::vector<SceneGas> gas(texture->bands);
    for (int band = 0; band < texture->bands; ++band) {
        gas[band] = gasWithin(scene, {start + band * perBand, start + (band + 1) * perBand});
    }
    std::vector<BandColours> colours(gas.size());
    std::ranges::transform(gas, frontsIn(gas, unit / 14), colours.begin(), bandColours);
    if (const auto edge = static_cast<std::size_t>(scene.length / perBand); disc && edge > 2 && edge < colours.size()) {
        for (std::size_t band = edge - 2; band <= edge; ++band) { // This smooths the rim.
            for (QRgb* const colour :
                 {&colours[band].thin, &colours[band].thick, &colours[band].thinInRay, &colours[band].thickInRay}) {
                *colour = blend(*colour, packed(space), 64 * static_cast<QRgb>(band + 3 - edge));
            }
        }
    }
    QImage image(pixels, QImage::Format_RGB32);
    auto* const pixel = reinterpret_cast<QRgb*>(image.bits());
    if (!disc) {
        const StripMixer mixer(colours);
        for (std::size_t first = 0; first < texture->cloud.size(); first += colours.size()) {
            mixer.paintLine(&texture->cloud[first], &texture->ray[first], pixel + first);
        }
        return image;
    }
    const std::vector<BandMixer> mixers(colours.begin(), colours.end());
    const std::span bands(texture->band);
    const std::span cloud(texture->cloud);
    const std::span ray(texture->ray);
    for (std::size_t i = 0; i < bands.size(); ++i) {
        pixel[i] = mixers[bands[i]](cloud[i], ray[i]);
    }
    return image;
}

/// Holds the two cells around a pixel along one axis, and the second's share of 256.
struct CellPair {
    int first = -1; ///< This stays -1 outside the plane.
    int second = 0;
    QRgb share = 0;

    static CellPair at(double place, int cells, double dx) {
        const double along = std::clamp(place / dx - 0.5, 0.0, cells - 1.0);
        const auto first = static_cast<int>(along);
        return place < 0 || place > cells * dx
                   ? CellPair()
                   : CellPair{first, std::min(first + 1, cells - 1), static_cast<QRgb>(256 * (along - first))};
    }
};

/// Paints a plane. Its wisps are faint, since a plane has structure of its own.
QImage planeImage(const Scene& scene, const ChartAxes& axes, QSize pixels) {
    QImage image(pixels, QImage::Format_RGB32);
    image.fill(packed(space));
    const Mesh& grid = scene.cells;
    std::vector<BandColours> colours;
    for (int cell = 0; cell < std::ssize(scene.gas); ++cell) {
        const SceneGas& here = scene.gas[cell];
        const int column = cell % grid.columns;
        float front = 0;
        for (const int other : {column > 0 ? cell - 1 : cell, column + 1 < grid.columns ? cell + 1 : cell,
                                cell - grid.columns, cell + grid.columns}) {
            front += other >= 0 && other < grid.size() ? frontBetween(here, scene.gas[other]) / 2.5F : 0;
        }
        const BandPainter paint(here, front);
        colours.push_back({paint(0.3F, 0.4F), paint(0.8F, 0.4F)});
    }
    std::vector<CellPair> columns;
    for (int x = 0; x < pixels.width() && !colours.empty(); ++x) {
        columns.push_back(CellPair::at(axes.x.valueAt((x + 0.5) / pixels.width()), grid.columns, grid.dx));
    }
    const std::shared_ptr<const SceneTexture> texture = SceneTexture::of(scene.shape, pixels);
    std::vector<BandColours> line(grid.columns);
    for (int y = 0; y < pixels.height() && !colours.empty(); ++y) {
        const CellPair rows = CellPair::at(axes.y.valueAt(1 - (y + 0.5) / pixels.height()), grid.rows, grid.dx);
        if (rows.first < 0) {
            continue;
        }
        for (int column = 0; column < grid.columns; ++column) {
            const BandColours& lower = colours[rows.first * grid.columns + column];
            const BandColours& upper = colours[rows.second * grid.columns + column];
            line[column] = {blend(lower.thin, upper.thin, rows.share), blend(lower.thick, upper.thick, rows.share)};
        }
        auto* const pixel = reinterpret_cast<QRgb*>(image.scanLine(y));
        const std::uint8_t* const cloud = &texture->cloud[static_cast<std::size_t>(y) * pixels.width()];
        for (std::size_t x = 0; x < columns.size(); ++x) {
            if (const auto [first, second, share] = columns[x]; first >= 0) {
                pixel[x] = blend(blend(line[first].thin, line[second].thin, share),
                                 blend(line[first].thick, line[second].thick, share), cloud[x]);
            }
        }
    }
    return image;
}

} // namespace

QImage sceneImage(const Scene& scene, const ChartAxes& axes, QSize pixels) {
    const double shorter = std::min(pixels.width(), pixels.height());
    const double unit = scene.shape == SceneShape::Strip  ? std::min(pixels.height() * 0.75, pixels.width() / 9.0)
                        : scene.shape == SceneShape::Disc ? shorter / 4.5
                                                          : shorter / (5 + 1.5 * std::sqrt(scene.stars.size()));
    QImage image =
        scene.shape == SceneShape::Plane ? planeImage(scene, axes, pixels) : lineImage(scene, axes, pixels, unit);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const SceneStar& wave : scene.waves) {
        const QPointF middle(axes.x.shareOf(wave.at.x) * pixels.width(),
                             (1 - axes.y.shareOf(wave.at.y)) * pixels.height());
        const double half = wave.at.y / axes.y.range.size() * pixels.height();
        paintHalo(painter, middle, {0.5 * unit * response(wave.brightness), 1.6 * half}, QColor(200, 205, 255));
    }
    for (const SceneStar& star : scene.stars) {
        const QPointF centre(axes.x.shareOf(star.at.x) * pixels.width(),
                             (1 - axes.y.shareOf(star.at.y)) * pixels.height());
        if (std::abs(axes.x.shareOf(star.at.x)) < 2) {
            paintStar(painter, centre, unit, star.brightness);
        }
    }
    return image;
}

} // namespace ionfront
