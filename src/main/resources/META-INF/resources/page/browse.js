// The views of the annexes and of the checks.
import { json } from "./api.js";
import { addOptions, byId, latestOnly, say, table } from "./dom.js";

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

export function startChecks(checks) {
  const rows = checks.map((check) => [
    check.standard,
    check.clause,
    check.title,
    check.id,
    check.kind + (check.required ? ", required" : ""),
    check.types.join(", "),
  ]);
  const show = () => {
    const wanted = byId("check-search").value.toLowerCase();
    const found = rows.filter((cells) => cells.join(" ").toLowerCase().includes(wanted));
    byId("check-table").replaceChildren(table(["Standard", "Clause", "Check", "Id", "Kind", "Member types"], found));
  };
  byId("check-search").addEventListener("input", show);
  show();
}
