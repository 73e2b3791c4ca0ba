#include "ui/web/pages/step_plan.h"

#include "core/base/input_error.h"
#include "core/editing/differences.h"
#include "core/io/examples.h"
#include "core/parameters/validation.h"
#include "ui/charts/plots/pages.h"
#include "ui/web/pages/lesson_html.h"
#include "ui/web/pages/step_sliders.h"

namespace ionfront {
namespace {

/// All runs of all steps together have about so many times, which keeps a lesson's page under 10 MB.
constexpr std::size_t momentsOfALesson = 330;

Setup setupAfter(const QString& chain) {
    return afterLink({loadExample("b3")}, chain.toStdString());
}

/// Returns the step's own plots. A step without any is about the workbench, of which the page shows the scene, the
/// first map and the plots beneath it.
std::vector<PlotChoice> plotsOfStep(const Lesson::Step& step, const Setup& setup) {
    const PlotInputs inputs = PlotInputs{.view = setup.view}.unsolved(setup.scenario);
    std::vector<PlotChoice> plots = presentedPlotsOf(setup.view);
    if (!step.hasOwnPlots) {
        const std::vector<PlotChoice> beneath = plotsOn(setup.view.page, inputs);
        plots = {{PlotKind::Scene}, {PlotKind::Map, setup.view.maps.front()}};
        std::ranges::copy_n(beneath.begin(), std::min<std::ptrdiff_t>(std::ssize(beneath), 1),
                            std::back_inserter(plots));
    }
    std::erase_if(plots, [&setup](const PlotChoice& plot) { return !info(plot.kind).needs.metBy(setup.scenario); });
    const auto isSketched = [&step](const PlotChoice& plot) { return nameOf(plot) == nameOf(*step.sketch); };
    if (step.sketch && std::ranges::none_of(plots, isSketched)) {
        plots.push_back(*step.sketch);
    }
    plots.resize(std::max<std::size_t>(plots.size(), 1), {PlotKind::Scene});
    return plots;
}

/// Returns the numbers that the step reads at the student's own run or time.
std::vector<const NamedNumber*> changingNumbersOf(const Lesson& lesson, const Lesson::Step& step) {
    std::set<const NamedNumber*> numbers;
    for (const QTextDocumentFragment& text : {lesson.introduction, step.task, step.afterPrediction}) {
        std::ranges::transform(numbersQuotedIn(text), std::inserter(numbers, numbers.end()), &LessonNumber::named);
    }
    for (const LessonNumber& number : step.numbers) {
        if (!number.stated) {
            numbers.insert(number.named);
        }
    }
    return {numbers.begin(), numbers.end()};
}

/// Returns whether two set-ups give the same frames of the same plots.
bool haveTheSameFrames(const Setup& one, Setup other) {
    other.view.time = one.view.time;
    other.view.page = one.view.page;
    other.view.control = one.view.control;
    return one.view == other.view && one.stopped == other.stopped && samePhysics(one.scenario, other.scenario) &&
           one.pinned.has_value() == other.pinned.has_value() &&
           (!one.pinned || samePhysics(*one.pinned, *other.pinned));
}

std::optional<std::size_t> runShowing(const FramePlan& plan, const Setup& setup) {
    for (std::size_t run = 0; run < plan.runs(); ++run) {
        if (haveTheSameFrames(plan.setupAt(run), setup)) {
            return run;
        }
    }
    return std::nullopt;
}

/// Returns whether all runs of a plan are valid, and one of them is its own set-up.
bool slidersFit(const FramePlan& plan) {
    try {
        for (std::size_t run = 0; run < plan.runs(); ++run) {
            validate(plan.setupAt(run).scenario);
        }
        return runShowing(plan, plan.setup).has_value();
    } catch (const InputError&) {
        return false;
    }
}

class StepFramePlanner {
public:
    StepFramePlanner(const Lesson& lesson, const Lesson::Step& step, const std::vector<Setup>& visited)
        : step_(step),
          reference_(visited.front().scenario),
          numbers_(changingNumbersOf(lesson, step)),
          moments_(momentsOfALesson / lesson.steps.size()) {
        std::ranges::transform(visited, std::back_inserter(times_), [](const Setup& each) { return each.view.time; });
    }

    /// Returns the position at which a set-up is shown. If no plan shows it yet, it gets one with these sliders.
    PagePosition positionOf(const Setup& setup, const std::vector<PageSlider>& sliders) {
        const std::vector<PlotChoice> plots = plotsOfStep(step_, setup);
        for (std::size_t plan = 0; plan < plans_.size(); ++plan) {
            if (const std::optional<std::size_t> run = runShowing(plans_[plan], setup);
                run && plans_[plan].plots == plots) {
                return {plan, *run, plans_[plan].timeNearest(setup.view.time)};
            }
        }
        FramePlan& plan = plans_.emplace_back(FramePlan{
            .setup = setup, .plots = plots, .sliders = sliders, .reference = reference_, .numbers = numbers_});
        if (ScenarioKind::of(setup.scenario) != ScenarioKind::of(reference_) || !step_.isOnlyTried(setup.scenario)) {
            plan.sliders.clear(); // Another scenario altogether has neither the step's sliders nor its scales.
            plan.scaleGroup = plans_.size();
        }
        while (!plan.sliders.empty() && !slidersFit(plan)) {
            plan.sliders.pop_back();
        }
        plan.times = frameTimesOf(setup, timesPerRun(plan.runs(), moments_), times_);
        return {plans_.size() - 1, runShowing(plan, setup).value_or(0), plan.timeNearest(setup.view.time)};
    }

    [[nodiscard]] const std::vector<FramePlan>& plans() const { return plans_; }

private:
    const Lesson::Step& step_;
    Scenario reference_;
    std::vector<const NamedNumber*> numbers_;
    std::size_t moments_;
    std::vector<double> times_;
    std::vector<FramePlan> plans_;
};

} // namespace

StepPlan StepPlan::of(const Lesson& lesson, std::size_t index) {
    const Lesson::Step& step = lesson.steps.at(index);
    std::vector visited{setupAfter(step.setUp), setupAfter(step.result)};
    std::ranges::transform(step.links, std::back_inserter(visited),
                           [](const Lesson::Link& link) { return setupAfter(link.chain); });
    const std::vector<PageSlider> sliders = slidersOfStep(step, visited, plotsOfStep(step, visited.front()));
    StepFramePlanner planner(lesson, step, visited);
    StepPlan plan;
    plan.start = planner.positionOf(visited[0], sliders);
    plan.result = planner.positionOf(visited[1], sliders);
    for (std::size_t i = 0; i < step.links.size(); ++i) {
        plan.links[step.links[i].address] = planner.positionOf(visited[2 + i], {});
    }
    plan.plans = planner.plans();
    return plan;
}

std::vector<StepPlan> stepPlansOf(const Lesson& lesson) {
    std::vector<StepPlan> steps;
    std::size_t frames = 0;
    for (std::size_t i = 0; i < lesson.steps.size(); ++i) {
        for (const FramePlan& plan : steps.emplace_back(StepPlan::of(lesson, i)).plans) {
            frames += plan.frames();
        }
    }
    requireFewEnoughFrames(frames, "divide the lesson into shorter ones");
    return steps;
}

} // namespace ionfront
