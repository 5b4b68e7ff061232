// The views of the annexes and of the checks.
import { call, json } from "./api.js";
import { addOptions, byId, element, latestOnly, say, showFragment, table } from "./dom.js";

const showAnnex = latestOnly(
  async (signal) => {
    const [first, second] = [byId("annex").value, byId("other").value];
    if (second) {
      const differences = await json(`annexes/${first}/diff/${second}`, { signal });
      say(byId("annex-status"), `${differences.length} differences.`);
      const rows = differences.map(({ name, before, after }) => [
        name,
        before ?? "nothing stated",
        after ?? "nothing stated",
      ]);
      byId("annex-table").replaceChildren(table(["Name", first, second], rows));
      return;
    }
    const annex = await json(`annexes/${first}`, { signal });
    say(
      byId("annex-status"),
      `${annex.edition}. An assumed value is the recommended one, taken because the annex's own is not known.`,
    );
    const rows = Object.entries({ ...annex.parameters, ...annex.symbols, ...annex.checks })
      .sort(([, a], [, b]) => (a.provenance === "assumed") - (b.provenance === "assumed"))
      .map(([name, entry]) => [
        name,
        entry.value,
        entry.provenance,
        [entry.source, entry.note].filter(Boolean).join(". "),
      ]);
    byId("annex-table").replaceChildren(table(["Name", "Value", "Provenance", "Source"], rows));
  },
  (error) => say(byId("annex-status"), error.message, true),
);

export function startAnnexes(annexes) {
  for (const id of ["annex", "other"]) {
    addOptions(byId(id), annexes);
    byId(id).addEventListener("change", showAnnex);
  }
  byId("annex").value = "EN";
  showAnnex();
}

// A check that fetches its rules when it is first opened.
function checkEntry(check) {
  const rules = element("div", { className: "rules" });
  const type = element("select");
  addOptions(
    type,
    check.types.map((name) => [name, name]),
  );
  const show = latestOnly(
    async (signal) =>
      showFragment(rules, await (await call(`types/${type.value}/checks/${check.id}`, { signal })).text()),
    (error) => rules.replaceChildren(error.message),
  );
  type.onchange = show;
  const about = `${check.standard}; ${check.id}; ${check.kind}${check.required ? ", required" : ""}; ${check.types.join(", ")}`;
  const entry = element(
    "details",
    {},
    element(
      "summary",
      {},
      element("b", {}, `${check.clause} ${check.title} `),
      element("span", { className: "small" }, about),
    ),
    element("label", {}, "For a ", type),
    rules,
  );
  entry.addEventListener("toggle", show, { once: true });
  return entry;
}

export function startChecks(checks) {
  const entries = checks.map(checkEntry);
  byId("check-table").replaceChildren(...entries);
  byId("check-search").addEventListener("input", ({ target }) => {
    for (const entry of entries)
      entry.hidden = !entry.firstChild.textContent.toLowerCase().includes(target.value.toLowerCase());
  });
}
