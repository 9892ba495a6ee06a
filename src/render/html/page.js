// What every page has: its data, a way to make elements, and the source view.
// Text enters the document only as text, never as markup.
"use strict";
/* exported pageData, byId, element, SourceView */

/**
 * @typedef {{ file: string, line: number, column: number, end_line: number, end_column: number }} Place
 * @typedef {{ name: string, lines: string[] }} SourceFile
 */

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/** @returns {unknown} */
function pageData() {
  return JSON.parse(byId("data").textContent ?? "");
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {...(Node | string)} children
 * @returns {HTMLElement}
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** The program's files, with one place highlighted. */
class SourceView {
  /** @param {SourceFile[]} files */
  constructor(files) {
    this.panel = byId("source");
    /** @type {Map<string, HTMLElement[]>} */
    this.rows = new Map();
    /** @type {HTMLElement[]} */
    this.marked = [];
    for (const { name, lines } of files) {
      this.panel.append(element("h2", "", name));
      const rows = lines.map((text, index) => {
        const row = this.panel.appendChild(element("div", "line", text));
        row.dataset.number = String(index + 1);
        return row;
      });
      this.rows.set(name, rows);
    }
  }

  /** @param {Place | null} place */
  highlight(place) {
    for (const row of this.marked) row.replaceChildren(row.textContent ?? "");
    this.marked = (place && this.rows.get(place.file)?.slice(place.line - 1, place.end_line)) ?? [];
    if (!place) return;
    this.marked.forEach((row, index) => {
      const characters = Array.from(row.textContent ?? "");
      const from = index === 0 ? place.column - 1 : Math.max(0, characters.findIndex((c) => c.trim()));
      const to = place.line + index === place.end_line ? place.end_column - 1 : characters.length;
      /** @type {(start: number, end?: number) => string} */
      const part = (start, end) => characters.slice(start, end).join("");
      row.replaceChildren(part(0, from), element("mark", "", part(from, to)), part(Math.max(from, to)));
    });
    this.reveal(this.marked[0]);
  }

  /** @param {HTMLElement | undefined} row */
  reveal(row) {
    if (!row) return;
    const panel = this.panel.getBoundingClientRect();
    const { top, bottom } = row.getBoundingClientRect();
    if (top < panel.top || bottom > panel.bottom) this.panel.scrollTop += top - panel.top - panel.height / 3;
  }
}
