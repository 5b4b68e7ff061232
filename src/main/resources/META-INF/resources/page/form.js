// The form for one member, made from the catalogue. Its result follows the typing.
import { call, json } from "./api.js";
import { addOptions, byId, element, latestOnly, save, say, showFragment } from "./dom.js";

const PAUSE_MS = 200;

// Nested values as dotted keys, as the service also takes them.
function flatten(value, prefix = "") {
  if (typeof value !== "object") return [[prefix, String(value)]];
  if (Array.isArray(value) && typeof value[0] !== "object") return [[prefix, value.join("; ")]];
  const name = (key) => (Array.isArray(value) ? Number(key) + 1 : key);
  return Object.entries(value).flatMap(([key, inner]) => flatten(inner, prefix ? `${prefix}.${name(key)}` : key));
}

function row(field, name, value = "") {
  const id = `field-${name}`;
  const words = field.kind === "flag" ? ["true", "false"] : field.words;
  const input = element(words ? "select" : "input", { id, name });
  if (words) addOptions(input, [["", field.default ? `(${field.default})` : ""], ...words.map((word) => [word, word])]);
  else input.placeholder = field.default ?? "";
  input.value = value;
  input.setAttribute("aria-describedby", `${id}-help ${id}-error`);
  const range = field.least === undefined ? "" : `; ${field.least} to ${field.most}`;
  return element(
    "div",
    { className: "field" },
    element("label", { htmlFor: id }, name),
    input,
    element("span", { className: "small" }, field.unit),
    element("p", { id: `${id}-help`, className: "small" }, field.meaning + range),
    element("p", { id: `${id}-error`, className: "problem" }),
  );
}

// The items of a list, with a button for one more.
function listRows(list, type, example) {
  const fields = type.fields.filter(({ key }) => key.startsWith(`${list.key}.`));
  const button = element("button", { type: "button" }, `Add to ${list.key}`);
  const holder = element("p", {}, button);
  let count = 0;
  button.onclick = () => {
    count++;
    for (const field of fields) {
      const name = field.key.replace(".", `.${count}.`);
      button.before(row(field, name, example.get(name)));
    }
  };
  while ([...example.keys()].some((name) => name.startsWith(`${list.key}.${count + 1}.`))) button.onclick();
  return holder;
}

// Hides the further fields that a search does not find.
function search(further) {
  const input = element("input", { type: "search", ariaLabel: "Find a field", placeholder: "Find a field" });
  input.addEventListener("input", (event) => {
    event.stopPropagation();
    for (const node of further) node.hidden = !node.textContent.toLowerCase().includes(input.value.toLowerCase());
  });
  return input;
}

function build(type, example = new Map(flatten(type.example))) {
  const lists = type.fields.filter(({ kind }) => kind === "list").map(({ key }) => `${key}.`);
  const main = [];
  const further = [];
  for (const field of [...type.fields].sort((a, b) => a.action - b.action)) {
    if (field.kind === "group" || lists.some((list) => field.key.startsWith(list))) continue;
    const inExample = [...example.keys()].some((name) => name === field.key || name.startsWith(`${field.key}.`));
    const node = field.kind === "list" ? listRows(field, type, example) : row(field, field.key, example.get(field.key));
    (inExample || ["N_Ed", "M_Ed"].includes(field.key) ? main : further).push(node);
  }
  byId("fields").replaceChildren(
    ...main,
    element(
      "details",
      {},
      element("summary", {}, `${further.length} further fields`),
      search(further),
      element("div", { className: "further" }, ...further),
    ),
  );
}

function showErrors(errors) {
  for (const input of byId("fields").querySelectorAll("[name]")) {
    const own = errors.filter(({ field }) => field === input.name);
    input.ariaInvalid = String(own.length > 0);
    byId(`${input.id}-error`).textContent = own.map(({ message }) => `✗ ${message}`).join("\n");
    if (own.length > 0) input.closest("details")?.setAttribute("open", "");
  }
}

const filled = () => [...new FormData(byId("fields"))].filter(([, value]) => value.trim() !== "");

function posted(signal) {
  const member = { id: "Member", type: byId("type").value, ...Object.fromEntries(filled()) };
  return { method: "POST", body: JSON.stringify({ annex: byId("form-annex").value, members: [member] }), signal };
}

// The whole member is in the fragment of the address, which a browser sends to no server.
function link() {
  return `#form?${new URLSearchParams([["type", byId("type").value], ["annex", byId("form-annex").value], ...filled()])}`;
}

const refresh = latestOnly(
  async (signal) => {
    const options = posted(signal);
    if (!byId("form").hidden) history.replaceState(null, "", link());
    const [result] = (await json("verify?detail=summary", options)).members;
    const sheet = await (await call("member?id=Member", options)).text();
    showErrors(result.errors ?? []);
    showFragment(byId("form-report"), sheet);
    say(
      byId("form-status"),
      `${result.verdict.toUpperCase()}. ${byId("form-report").querySelector(".lead").textContent}`,
    );
  },
  (error) => {
    byId("form-report").replaceChildren();
    say(byId("form-status"), error.message, true);
  },
);

export function startForm(annexes, types) {
  addOptions(
    byId("type"),
    types.map(({ id, title }) => [id, `${id}: ${title}`]),
  );
  addOptions(byId("form-annex"), annexes);
  byId("form-annex").value = "EN";
  const changeType = () => {
    build(types.find(({ id }) => id === byId("type").value));
    refresh();
  };
  let timer;
  byId("fields").addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(refresh, PAUSE_MS);
  });
  byId("fields").addEventListener("submit", (event) => event.preventDefault());
  byId("form-annex").addEventListener("change", refresh);
  byId("type").addEventListener("change", changeType);
  byId("copy-link").addEventListener("click", async () => {
    history.replaceState(null, "", link());
    const copied = await navigator.clipboard?.writeText(location.href).then(
      () => true,
      () => false,
    );
    say(byId("link-status"), copied ? "Copied." : "Copy it from the address bar.");
  });
  byId("form-pdf").addEventListener("click", () => {
    call("verify?format=pdf", posted())
      .then(async (reply) => save(await reply.blob(), "member.pdf"))
      .catch((error) => say(byId("link-status"), error.message, true));
  });
  window.addEventListener("hashchange", () => follow(types));
  if (!follow(types)) changeType();
}

// Fills the form from a link. A field that the form lacks gets a row, so that the service can refuse it.
function follow(types) {
  const linked = new Map(new URLSearchParams(location.hash.startsWith("#form?") ? location.hash.slice(6) : ""));
  const type = types.find(({ id }) => id === linked.get("type"));
  if (!type) return false;
  byId("type").value = type.id;
  byId("form-annex").value = linked.get("annex") ?? "EN";
  for (const key of ["type", "annex"]) linked.delete(key);
  build(type, linked);
  const taken = new Map(filled());
  for (const [key, value] of linked) {
    if (taken.get(key) === value) continue;
    byId(`field-${key}`)?.closest(".field").remove();
    byId("fields").prepend(row({ meaning: "From the link", unit: "" }, key, value));
  }
  refresh();
  return true;
}
