// Ionfront writes this data into each page as JSON. The file is for the type checker, and is not part of a page.

/** This is an index into PageData.pieces, which holds each text, image and piece of a drawing once. */
type Piece = number;

/** A width and a height, in the units of a drawing. */
type Size = [number, number];

/** A point in shares of a plot's axes, from their bottom left corner. */
type Share = [number, number];

/** Each plot is drawn once for a wide screen, and once for a narrow one. */
type ScreenKind = "wide" | "narrow";

interface Picture {
    /** The axes have this left edge, top edge, width and height. */
    axes: [number, number, number, number];
    /** This image fills the axes, beneath the drawing. */
    map?: Piece;
    /** Each pair of numbers is the first of some consecutive pieces of SVG, and their count. */
    drawing: number[];
}

/** A frame is one plot of one run at one time. */
interface Frame {
    description: Piece;
    caption: Piece;
    wide: Picture;
    /** Without this, the wide picture serves both screens. */
    narrow?: Picture;
}

interface PlotOfRun {
    /** There is a frame for each time, or a single one if the plot does not change with the time. */
    frames: Frame[];
    /** A plot with an axis of time has the cursor at these shares of that axis. */
    cursor?: { upright: boolean; shares: number[] };
}

interface Run {
    plots: PlotOfRun[];
    /** These two have an entry for each time. */
    clock: Piece[];
    numbers: Record<string, string>[];
    notices: string[];
    /** The run is the one with which a lesson's step begins. */
    isReference: boolean;
}

interface PlotShape {
    name: string;
    wide: Size;
    narrow: Size;
}

/** A series has a run for each combination of its sliders' stops. The first slider varies fastest. */
interface Series {
    /** The plots have this size together, on a wide screen. */
    size: Size;
    plots: PlotShape[];
    /** A slider that turns the cube gives no answer away, and a drag on the scene moves it too. */
    sliders: { label: string; stops: string[]; turnsTheCube: boolean }[];
    /** The times are shares of the run. */
    times: number[];
    /** Each frame shows the results only up to its own time. */
    stopped: boolean;
    runs: Run[];
}

/** These are indices into a list of series, and into that series' runs and times. */
interface Position {
    series: number;
    run: number;
    time: number;
}

interface ScenarioData {
    notes: string;
    series: Series[];
    start: Position;
    /** These are the scenario as TOML, and the numbers of all runs as CSV. */
    file: string;
    summary: string;
}

interface StepData {
    title: string;
    /** These three are HTML, in which Ionfront has escaped all that a lesson's author wrote. */
    task: string;
    afterPrediction: string;
    explanation: string;
    answers: { text: string; reason: string; right: boolean }[];
    /** The step asks for a sketch on the plot of this name, and judges it against this curve. */
    sketch?: { plot: string; curve: Share[] };
    series: Series[];
    start: Position;
    result: Position;
    /** A link's data-target is "start", "result" or an index into these. */
    links: Position[];
}

interface LessonData {
    /** These two are HTML. The sheet is blank, and is empty if no step asks for a prediction. */
    introduction: string;
    sheet: string;
    steps: StepData[];
    storageKey: string;
    /** In a course's site these name the index and the next lesson, and else they are empty. */
    index: string;
    next: string;
}

interface PageData {
    title: string;
    fileStem: string;
    pieces: string[];
    scenario?: ScenarioData;
    lesson?: LessonData;
}
