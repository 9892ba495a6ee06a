// Steps forwards and back. Position n shows the configuration after n steps, and the rule that applies next.
/* global pageData, byId, SourceView, drawStore */

/**
 * @typedef {object} Step
 * @property {string} rule
 * @property {Place | null} place
 * @property {string} redex
 * @property {string | null} value
 * @property {string[]} changes
 * @property {string} output
 * @typedef {{ title: string, running: boolean, frames: number[] }} PackedStack
 * @typedef {object} TraceData
 * @property {SourceFile[]} files
 * @property {Record<string, string>} meanings
 * @property {Step[]} steps
 * @property {{ stacks: PackedStack[], objects: number[] }[]} stores One more than there are steps.
 * @property {Card[]} cards What the numbers in a store stand for.
 * @property {{ title: string, detail: string, failed: boolean, place: Place | null }} ending
 * @property {string | null} notice
 */

{
  const { files, meanings, steps, stores, cards, ending, notice } = /** @type {TraceData} */ (pageData());
  const source = new SourceView(files);
  const slider = /** @type {HTMLInputElement} */ (byId("slider"));
  let position = 0;

  /** @type {(at: number) => Store} */
  const storeAt = (at) => ({
    stacks: stores[at].stacks.map((stack) => ({ ...stack, frames: stack.frames.map((number) => cards[number]) })),
    objects: stores[at].objects.map((number) => cards[number]),
  });

  /** @param {number} wanted */
  const show = (wanted) => {
    position = Math.max(0, Math.min(wanted, steps.length));
    const next = steps.at(position);
    const changes = position > 0 ? steps[position - 1].changes : [];
    slider.value = String(position);
    byId("counter").textContent = `${position} of ${steps.length} steps taken`;
    byId("rule").textContent = next?.rule ?? ending.title;
    byId("rule").classList.toggle("failed", !next && ending.failed);
    byId("redex").textContent = next?.value ? `${next.redex}  →  ${next.value}` : (next?.redex ?? "");
    byId("meaning").textContent = next ? meanings[next.rule] : ending.detail;
    byId("changes").textContent = changes.length > 0 ? `The last step: ${changes.join("; ")}` : "";
    byId("output").textContent = steps.slice(0, position).map((step) => step.output).join("");
    byId("output").scrollTop = byId("output").scrollHeight;
    for (const id of ["first", "back"]) byId(id).toggleAttribute("disabled", position === 0);
    for (const id of ["forward", "line", "last"]) byId(id).toggleAttribute("disabled", !next);
    source.highlight((next ?? ending).place);
    drawStore(storeAt(position), storeAt(Math.max(0, position - 1)));
  };

  const nextLine = () => {
    const line = steps.at(position)?.place?.line;
    const found = steps.findIndex((step, at) => at > position && step.place && step.place.line !== line);
    return found < 0 ? steps.length : found;
  };

  /** @type {[button: string, key: string, target: () => number][]} */
  const moves = [
    ["first", "Home", () => 0],
    ["back", "ArrowLeft", () => position - 1],
    ["forward", "ArrowRight", () => position + 1],
    ["line", "ArrowDown", nextLine],
    ["last", "End", () => steps.length],
  ];
  for (const [button, , target] of moves) byId(button).addEventListener("click", () => show(target()));
  addEventListener("keydown", (event) => {
    const move = moves.find(([, key]) => key === event.key);
    if (!move || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    show(move[2]());
  });
  slider.max = String(steps.length);
  slider.addEventListener("input", () => show(Number(slider.value)));
  byId("title").textContent = document.title;
  byId("notice").textContent = notice;
  // A link can name a position: trace.html#12.
  show(Number(location.hash.slice(1)) || 0);
}
