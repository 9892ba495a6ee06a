// Draws one configuration: frames on the left, and objects in columns by their distance from a frame.
/* global byId, element */
/* exported drawStore */

/**
 * @typedef {{ name: string, value: string, target: string | null }} Slot
 * @typedef {{ key: string, title: string, slots: Slot[] }} Card
 * @typedef {{ title: string, running: boolean, frames: Card[] }} Stack
 * @typedef {{ stacks: Stack[], objects: Card[] }} Store
 */

/**
 * @param {Store} store
 * @returns {Map<string, Card>}
 */
function cardsByKey({ stacks, objects }) {
  return new Map([...stacks.flatMap((stack) => stack.frames), ...objects].map((card) => [card.key, card]));
}

/**
 * @param {Store} store
 * @returns {Card[][]}
 */
function heapColumns({ stacks, objects }) {
  const COLUMNS = 4;
  const waiting = new Map(objects.map((card) => [card.key, card]));
  /** @type {Card[][]} */
  const columns = [];
  let level = stacks.flatMap((stack) => stack.frames);
  for (let depth = 0; waiting.size > 0; depth++) {
    const targets = new Set(level.flatMap((card) => card.slots.map((slot) => slot.target ?? "")));
    level = [...targets].flatMap((key) => waiting.get(key) ?? []);
    // What only the running term holds has no arrow into it.
    if (level.length === 0) level = [...waiting.values()].slice(0, 1);
    for (const card of level) waiting.delete(card.key);
    (columns[Math.min(depth, COLUMNS - 1)] ??= []).push(...level);
  }
  return columns;
}

/**
 * A curve from a slot's dot to the title of a card: into its left side if it lies ahead, else round to its right.
 * @param {DOMRect} dot
 * @param {DOMRect} title
 * @param {DOMRect} origin
 */
function arrow(dot, title, origin) {
  const [x, y] = [dot.left + dot.width / 2 - origin.left, dot.top + dot.height / 2 - origin.top];
  const isAhead = title.left > dot.right;
  const [toX, toY] = [(isAhead ? title.left - 2 : title.right + 2) - origin.left, title.top + title.height / 2 - origin.top];
  const bend = isAhead ? Math.max(24, (toX - x) / 2) : 48;
  const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
  path.setAttribute("d", `M${x} ${y} C${x + bend} ${y} ${isAhead ? toX - bend : toX + bend} ${toY} ${toX} ${toY}`);
  return path;
}

/**
 * @param {Store} store
 * @param {Store} earlier What differs from this is highlighted.
 */
function drawStore(store, earlier) {
  const [now, before] = [cardsByKey(store), cardsByKey(earlier)];
  /** @type {Map<string, HTMLElement>} */
  const titles = new Map();
  /** @type {[HTMLElement, string][]} */
  const pointers = [];

  /** @type {(slot: Slot, old: Slot | undefined) => HTMLElement} */
  const drawSlot = ({ name, value, target }, old) => {
    const shown = target && now.has(target) ? element("span", "pointer", "●") : element("span", "value", value);
    if (target && now.has(target)) pointers.push([shown, target]);
    return element("div", old?.value === value ? "slot" : "slot changed", element("span", "key", name), shown);
  };
  /** @type {(card: Card, isObject: boolean) => HTMLElement} */
  const drawCard = ({ key, title, slots }, isObject) => {
    const old = before.get(key);
    const heading = element("h3", "", title, isObject ? element("small", "", key) : "");
    titles.set(key, heading);
    const rows = slots.map((slot) => drawSlot(slot, old ? old.slots.find((it) => it.name === slot.name) : slot));
    return element("div", old ? "card" : "card changed", heading, ...rows);
  };
  /** @param {Stack} stack */
  const drawStack = ({ title, running, frames }) => {
    const cards = frames.map((frame) => drawCard(frame, false));
    if (running) cards.at(-1)?.classList.add("running");
    return element("div", "", element("h2", "", title), ...cards);
  };

  byId("frames").replaceChildren(...store.stacks.map(drawStack));
  const columns = heapColumns(store).map((cards) => element("div", "", ...cards.map((card) => drawCard(card, true))));
  byId("heap").replaceChildren(...columns);
  const origin = byId("canvas").getBoundingClientRect();
  const arrows = pointers.flatMap(([dot, key]) => {
    const title = titles.get(key);
    return title ? arrow(dot.getBoundingClientRect(), title.getBoundingClientRect(), origin) : [];
  });
  byId("paths").replaceChildren(...arrows);
}
