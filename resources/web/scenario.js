// This file builds the page of a scenario.
/* global page, make, makeButton, saveFile, noteSizeOfPlots, Player */
/* exported makeScenarioPage */
"use strict";

/** @param {ScenarioData} scenario */
function makeScenarioPage(scenario) {
    const player = new Player(scenario.series, scenario.start, {playLabel: "Play"});
    const files = make(
        "footer", "buttons",
        makeButton("", "Save the scenario file",
                   () => saveFile(`${page.fileStem}.toml`, "application/toml", scenario.file)),
        makeButton("", "Save the numbers as CSV", () => saveFile(`${page.fileStem}.csv`, "text/csv", scenario.summary)),
        make("span", "aside", "Solved and drawn by Ionfront, which opens the scenario file."));
    const heading = make("header", "", make("h1", "", page.title), make("p", "notes", scenario.notes));
    const main = make("main", "scenario", heading, player.element, files);
    noteSizeOfPlots(main, player.series);
    return main;
}
