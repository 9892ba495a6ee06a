// Runs before a page's own script: notes what goes wrong, and gives a test its tools.
/* exported one, all, text, shown, drive */

/** @type {string[]} */
const problems = [];
console.error = (...said) => problems.push(`console: ${said.join(" ")}`);
addEventListener("unhandledrejection", (event) => problems.push(`rejected: ${event.reason}`));
addEventListener("securitypolicyviolation", (event) => problems.push(`request: ${event.blockedURI}`));
addEventListener(
  "error",
  (event) => problems.push(event.target instanceof Element ? `request: ${event.target.outerHTML}` : event.message),
  true,
);

/** @type {(selector: string) => HTMLElement[]} */
const all = (selector) => Array.from(document.querySelectorAll(selector));

/** @type {(selector: string) => HTMLElement} */
const one = (selector) => {
  const [first] = all(selector);
  if (!first) throw new Error(`nothing matches ${selector}`);
  return first;
};

/** @type {(selector: string) => string} */
const text = (selector) => one(selector).textContent ?? "";

/** @type {(selector: string) => string[]} The text of each match that can be seen. */
const shown = (selector) => all(selector).filter((it) => it.checkVisibility()).map((it) => it.textContent ?? "");

/** @param {() => Promise<unknown>} test */
function drive(test) {
  addEventListener("load", async () => {
    const result = await test().catch((error) => problems.push(`test: ${error}`));
    await new Promise((resolve) => setTimeout(resolve, 100));
    for (const { name } of performance.getEntriesByType("resource")) problems.push(`request: ${name}`);
    const answer = Object.assign(document.createElement("pre"), { id: "answer" });
    // Escaped so that the dump of the document leaves it as it is.
    answer.textContent = JSON.stringify({ result, problems }).replace(
      /[<>&\u00a0]/g,
      (special) => `\\u${special.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
    document.body.append(answer);
  });
}
