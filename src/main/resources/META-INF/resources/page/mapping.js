// Lets a user say what a designer's headings mean, and makes a map file of that.
import { addOptions, byId, element } from "./dom.js";
import { send } from "./job.js";

export const MAP_FILE = "map.json";
const ID = "(id)";
const KEEP = "(keep)";

// The fields that a beam's or a column's schedule usually has, by what designers call them.
const USUAL = [
  [/^(width|breadth)/i, ["b_w", "b"]],
  [/^(depth|height)/i, ["h"]],
  [/^(stirrups?|hoops?|ties?)\b/i, ["links"]],
  [/^top\b/i, ["A_sl_top"]],
  [/^bottom\b/i, ["A_sl_bottom"]],
];

let types = [];

// A list's fields are offered for its first three items.
function choices(type) {
  const lists = type.fields.filter(({ kind }) => kind === "list").map(({ key }) => `${key}.`);
  const fields = type.fields
    .filter(({ kind }) => !["group", "list"].includes(kind))
    .flatMap((field) =>
      lists.some((list) => field.key.startsWith(list))
        ? [1, 2, 3].map((item) => ({ ...field, key: field.key.replace(".", `.${item}.`) }))
        : [field],
    )
    .map(({ key, meaning }) => [key, `${key}: ${meaning.slice(0, 60)}`]);
  return [
    ["", "choose"],
    [ID, "part of the member's id"],
    ["ignore", "ignore it"],
    [KEEP, "as its heading says"],
    ["type", "type: the kind of member"],
    ["case", "case: the load case's name"],
    ...fields,
  ];
}

function fill() {
  const offered = choices(types.find(({ id }) => id === byId("mapping-type").value));
  for (const select of byId("mapping-rows").querySelectorAll("select")) {
    const chosen = select.value || select.dataset.usual;
    select.replaceChildren();
    addOptions(select, offered);
    select.value = chosen;
    const likely = USUAL.find(([words]) => words.test(select.name))?.[1] ?? [];
    const first = [...select.options].find(({ value }) => likely.includes(value));
    if (first) select.options[0].after(first);
  }
}

// Gives whether there was a heading to ask about.
export async function offerMapping() {
  const sheets = await (await send(`headings?${new URLSearchParams({ encoding: byId("encoding").value })}`)).json();
  const isId = ({ heading }) => heading.toLowerCase() === "id";
  const sheet = sheets.find(({ columns }) => !columns.some(isId) || columns.some(({ known }) => !known));
  if (!sheet) return false;
  const rows = sheet.columns.map((column) => {
    const select = element("select", { name: column.heading, required: true });
    select.dataset.usual = isId(column) ? ID : column.known ? KEEP : "";
    return element(
      "label",
      {},
      element(
        "span",
        {},
        element("b", {}, column.heading),
        " ",
        element("span", { className: "small" }, column.sample),
      ),
      select,
    );
  });
  byId("mapping-rows").replaceChildren(element("p", {}, sheet.sheet), ...rows);
  fill();
  byId("mapping").hidden = false;
  return true;
}

export function startMapping(allTypes, use) {
  types = allTypes;
  addOptions(
    byId("mapping-type"),
    types.map(({ id }) => [id, id]),
  );
  byId("mapping-type").value = "beam";
  byId("mapping-type").addEventListener("change", fill);
  byId("mapping").addEventListener("submit", (event) => {
    event.preventDefault();
    const chosen = [...new FormData(event.target)];
    const id = chosen.filter(([, meaning]) => meaning === ID).map(([heading]) => heading);
    if (id.length === 0) {
      const first = event.target.querySelector("select");
      first.setCustomValidity("Mark at least one column as part of the member's id.");
      first.reportValidity();
      event.target.addEventListener("input", () => first.setCustomValidity(""), { once: true });
      return;
    }
    const hasType = chosen.some(
      ([heading, meaning]) => (meaning === KEEP ? heading.toLowerCase() : meaning) === "type",
    );
    const columns = Object.fromEntries(chosen.filter(([, meaning]) => ![ID, KEEP].includes(meaning)));
    use(
      new File(
        [JSON.stringify({ id, type: hasType ? undefined : byId("mapping-type").value, columns }, null, 2)],
        MAP_FILE,
      ),
    );
  });
}
