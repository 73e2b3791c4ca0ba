#pragma once

#include "ui/charts/plots/catalogue.h"
#include "ui/classroom/named_numbers.h"
#include "ui/workbench/setup.h"

/// A web page holds no physics, so every picture that its sliders can reach is planned, solved and drawn beforehand.
namespace ionfront {

/// A frame is one plot of one run at one time. A page may have at most so many.
inline constexpr std::size_t mostPageFrames = 5000;

struct SliderStop {
    QString text;
    std::function<void(Setup&)> apply;
};

struct PageSlider {
    QString label;
    std::vector<SliderStop> stops;
    bool turnsTheCube = false; ///< Such a slider gives no answer away, and a drag on the scene moves it too.

    /// Returns a slider that gives a parameter these values, under the name that it has in the window.
    static PageSlider of(const Address& address, const std::vector<Value>& values, const Scenario& scenario);
};

/// Plans the frames of some plots, for each combination of the sliders' stops and for each time.
struct FramePlan {
    Setup setup; ///< If it is stopped, each frame shows the results only up to its own time.
    std::vector<PlotChoice> plots;
    std::vector<PageSlider> sliders;
    std::vector<double> times;               ///< The times are shares of the run, and ascend.
    Scenario reference;                      ///< The scene's gas and light are drawn relative to this scenario's.
    std::vector<const NamedNumber*> numbers; ///< The page gets these numbers for each run and time.
    std::size_t scaleGroup = 0; ///< The plans of one place on a page share their scales if they agree in this.

    /// Returns the number of combinations of the sliders' stops. The first slider varies fastest.
    [[nodiscard]] std::size_t runs() const;
    [[nodiscard]] std::size_t frames() const { return runs() * times.size() * plots.size(); }
    [[nodiscard]] Setup setupAt(std::size_t run) const;

    /// Returns a run's name, such as "Flux I = 10⁵ cm⁻² s⁻¹". It is empty if there is no slider.
    [[nodiscard]] QString nameOf(std::size_t run) const;

    /// Returns the index of the time that is nearest to this share of the run.
    [[nodiscard]] std::size_t timeNearest(double share) const;
};

/// Says what a page shows: which of its plans, and which run and time of that.
struct PagePosition {
    std::size_t plan = 0;
    std::size_t run = 0;
    std::size_t time = 0;
};

/// Returns how many times each run gets, if all runs together should have about `moments`.
int timesPerRun(std::size_t runs, std::size_t moments);

/// Returns up to `count` of the run's own times, evenly spread along the axis of time, and the `wanted` ones too.
std::vector<double> frameTimesOf(const Setup& setup, int count, const std::vector<double>& wanted);

/// Returns the plots that the view presents, in its colours.
std::vector<PlotChoice> presentedPlotsOf(const View& view);

/// Throws InputError if a page would have more than mostPageFrames.
void requireFewEnoughFrames(std::size_t frames, const std::string& remedy);

} // namespace ionfront
