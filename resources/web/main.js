// This file starts the page.
/* global page, makeScenarioPage, LessonPage */
"use strict";

if (page.lesson) {
    const lesson = new LessonPage(page.lesson);
    document.body.append(lesson.element, lesson.printer.element);
} else {
    document.body.append(makeScenarioPage(page.scenario));
}
