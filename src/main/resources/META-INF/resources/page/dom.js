// Small means for building the page. Text is only ever set as text.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function addOptions(select, choices) {
  select.append(...choices.map(([value, label]) => element("option", { value }, label)));
}

export function table(headings, rows) {
  const row = (tag, cells) => element("tr", {}, ...cells.map((cell) => element(tag, {}, cell ?? "")));
  return element(
    "table",
    {},
    element("thead", {}, row("th", headings)),
    element("tbody", {}, ...rows.map((cells) => row("td", cells))),
  );
}

export function say(node, text, isProblem = false) {
  node.textContent = text;
  node.className = isProblem ? "problem" : "";
}

// The service has escaped every user's text in a fragment, and the page's policy runs no inline script.
export function showFragment(target, html) {
  const { body } = new DOMParser().parseFromString(html, "text/html");
  target.replaceChildren(...body.childNodes);
}

export function save(blob, download) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// Runs work so that a later call cancels an earlier one, whose answer would be out of date.
export function latestOnly(work, onError) {
  let controller;
  return async () => {
    controller?.abort();
    controller = new AbortController();
    const { signal } = controller;
    try {
      await work(signal);
    } catch (error) {
      if (!signal.aborted) onError(error);
    }
  };
}
