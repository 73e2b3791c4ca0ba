#include "ui/web/frames/frame_plan.h"

#include "core/base/input_error.h"
#include "core/parameters/values.h"
#include "ui/charts/view/field_scales.h"
#include "ui/common/wording.h"

namespace ionfront {
namespace {

/// Returns the values as text, with three digits unless it takes more to tell them apart.
QStringList stopTextsOf(const Parameter& parameter, const std::vector<Value>& values) {
    const bool hasWord =
        std::ranges::any_of(values, [](const Value& each) { return std::holds_alternative<Choice>(each); });
    const bool needsAllDigits = parameter.form == Form::Count || parameter.slider.scale == SliderScale::TowardsOne;
    constexpr int mostDigits = 12;
    for (int digits = 3;; ++digits) {
        QStringList texts;
        for (const Value& value : values) {
            const auto* const number = std::get_if<Quantity>(&value);
            const QString text =
                qt(number == nullptr || needsAllDigits ? prettyValue(parameter, value) : prettyText(*number, digits));
            const bool named = number != nullptr && hasWord && !parameter.numberLabel.empty();
            texts << (named ? qt(parameter.numberLabel) + ": " + text : text);
        }
        if (QStringList(texts).removeDuplicates() == 0 || digits == mostDigits) {
            return texts;
        }
    }
}

const SliderStop& stopOfRun(const std::vector<PageSlider>& sliders, std::size_t slider, std::size_t run) {
    for (std::size_t earlier = 0; earlier < slider; ++earlier) {
        run /= sliders[earlier].stops.size();
    }
    return sliders[slider].stops[run % sliders[slider].stops.size()];
}

} // namespace

PageSlider PageSlider::of(const Address& address, const std::vector<Value>& values, const Scenario& scenario) {
    const Parameter& parameter = *address.parameter;
    const bool needsItsItem = address.section() == Section::Clump || itemCount(scenario, address.section()) > 1;
    PageSlider slider{needsItsItem ? qt(address.label())
                                   : (qt(parameter.label) + " " + qt(parameter.symbol)).trimmed()};
    const QStringList texts = stopTextsOf(parameter, values);
    std::ranges::transform(
        texts, values, std::back_inserter(slider.stops), [&](const QString& text, const Value& value) {
            return SliderStop{text, [address, value](Setup& setup) { address.set(setup.scenario, value); }};
        });
    return slider;
}

std::size_t FramePlan::runs() const {
    std::size_t count = 1;
    for (const PageSlider& slider : sliders) {
        count *= slider.stops.size();
    }
    return count;
}

Setup FramePlan::setupAt(std::size_t run) const {
    Setup varied = setup;
    for (std::size_t i = 0; i < sliders.size(); ++i) {
        stopOfRun(sliders, i, run).apply(varied);
    }
    return varied;
}

QString FramePlan::nameOf(std::size_t run) const {
    QStringList parts;
    for (std::size_t i = 0; i < sliders.size(); ++i) {
        parts << sliders[i].label + " = " + stopOfRun(sliders, i, run).text;
    }
    return parts.join(", ");
}

std::size_t FramePlan::timeNearest(double share) const {
    return std::ranges::min_element(times, {}, [share](double time) { return std::abs(time - share); }) - times.begin();
}

int timesPerRun(std::size_t runs, std::size_t moments) {
    // A multiple of five intervals gives round times in most runs.
    return 1 + std::clamp(static_cast<int>(moments / runs) / 5 * 5, 10, 50);
}

std::vector<double> frameTimesOf(const Setup& setup, int count, const std::vector<double>& wanted) {
    const PlotInputs inputs = PlotInputs{.view = setup.view}.unsolved(setup.scenario);
    const double duration = setup.scenario.duration();
    const Thinning& thinning = inputs.run.thinning();
    const bool cellByCell = inputs.shows(Overlay::Stencil);
    const auto ownTimeNear = [&](double share) {
        return cellByCell ? std::round(share * inputs.cursorStops()) / inputs.cursorStops()
                          : thinning.timeOf(thinning.rowNearest(share * duration)) / duration;
    };
    constexpr int mostCellsShown = 120;
    const int intervals = cellByCell ? std::min(inputs.cursorStops(), mostCellsShown) : count - 1;
    const Axis axis = setup.view.adjustments.appliedTo(timeAxisOf(inputs));
    std::set<double> times;
    std::ranges::transform(wanted, std::inserter(times, times.end()), ownTimeNear);
    for (int i = 0; i <= intervals; ++i) {
        const auto takesItsPlace = [&](double share) {
            return std::abs(axis.shareOf(share * duration) * intervals - i) < 0.49;
        };
        if (i == 0 || i == intervals || std::ranges::none_of(wanted, takesItsPlace)) {
            times.insert(ownTimeNear(axis.valueAt(1.0 * i / intervals) / duration));
        }
    }
    return {times.begin(), times.end()};
}

std::vector<PlotChoice> presentedPlotsOf(const View& view) {
    std::vector<PlotChoice> plots;
    std::ranges::transform(view.presented, std::back_inserter(plots),
                           [&view](const std::string& name) { return colouredAsIn(view, plotNamed(name)); });
    return plots;
}

void requireFewEnoughFrames(std::size_t frames, const std::string& remedy) {
    if (frames > mostPageFrames) {
        throw InputError("the page would have " + std::to_string(frames) +
                         " frames (runs × times × plots), and may have " + "at most " + std::to_string(mostPageFrames) +
                         ": " + remedy);
    }
}

} // namespace ionfront
