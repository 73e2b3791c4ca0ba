// This file reads the page's data, and makes its elements.
/* exported page, make, makeSvg, makeButton, makeLink, makeText, fillInNumbers, indexNearest, saveFile */
"use strict";

/** @type {PageData} */
const page = JSON.parse(document.getElementById("data").textContent);

/**
 * Returns a new element. A child that is a string stays text, whatever it holds.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
function make(tag, className, ...children) {
    const element = document.createElement(tag);
    if (className) {
        element.className = className;
    }
    element.append(...children);
    return element;
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 */
function makeSvg(tag, attributes) {
    const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) {
        element.setAttribute(name, value);
    }
    return element;
}

/**
 * @param {string} className
 * @param {string} text
 * @param {() => void} action
 */
function makeButton(className, text, action) {
    const button = make("button", className, text);
    button.type = "button";
    button.addEventListener("click", action);
    return button;
}

/**
 * @param {string} className
 * @param {string} text
 * @param {string} fileName
 */
function makeLink(className, text, fileName) {
    const link = make("a", className, text);
    link.href = encodeURIComponent(fileName);
    return link;
}

/**
 * Returns a part of a lesson, from the HTML that Ionfront has written for it.
 * @param {string} className
 * @param {string} html
 */
function makeText(className, html) {
    const text = make("div", className);
    text.innerHTML = html;
    return text;
}

/**
 * Gives the numbers in a lesson's text the values that they have at a position.
 * @param {HTMLElement} text
 * @param {Series[]} series
 * @param {Position} at
 */
function fillInNumbers(text, series, at) {
    const numbers = series[at.series].runs[at.run].numbers[at.time];
    for (const number of text.querySelectorAll("[data-number]")) {
        number.textContent = numbers[number.getAttribute("data-number")];
    }
}

/**
 * @param {number[]} values
 * @param {number} wanted
 */
function indexNearest(values, wanted) {
    const distances = values.map(value => Math.abs(value - wanted));
    return distances.indexOf(Math.min(...distances));
}

/**
 * @param {string} name
 * @param {string} type
 * @param {string} text
 */
function saveFile(name, type, text) {
    const link = make("a", "");
    link.href = URL.createObjectURL(new Blob([text], {type}));
    link.download = name;
    link.click();
}
