// The comments and decisions on findings. They go to the service as a comment sheet.

const COLUMNS = ["member", "check", "utilisation", "comment", "reply", "decision", "reason", "name", "input"];
const rows = new Map();
const keyOf = (member, check) => JSON.stringify([member, check]);
let unsaved = false;

// A member's failed checks, worst first; or else what keeps it from passing.
export function findingsOf(member) {
  if (member.verdict === "pass") return [];
  if (!member.failed) {
    const errors = member.errors?.map(
      ({ field, message, place }) => `${field}: ${message}${place ? ` [${place}]` : ""}`,
    );
    return [{ id: member.verdict, title: errors?.join("; ") ?? member.headline }];
  }
  return member.failed.toSorted((a, b) => (b.utilisation ?? 0) - (a.utilisation ?? 0));
}

export const commentOn = (member, finding) => rows.get(keyOf(member.id, finding.id)) ?? { standing: "open" };

export function note(member, finding, cells) {
  rows.set(keyOf(member.id, finding.id), {
    ...cells,
    member: member.id,
    check: finding.id,
    utilisation: finding.utilisation?.toPrecision(8),
    input: member.input_fingerprint,
    standing: cells.decision === "accepted" ? "accepted" : "open",
  });
  unsaved = true;
}

// Takes the rows as the service has judged them.
export function takeComments(comments = []) {
  rows.clear();
  for (const row of comments) rows.set(keyOf(row.member, row.check), row);
}

export function markSaved() {
  unsaved = false;
}

export function commentSheet() {
  if (rows.size === 0) return null;
  const quoted = (cell = "") => `"${cell.replace(/\s+/g, " ").replaceAll('"', '""')}"`;
  const lines = [...rows.values()].map((row) => COLUMNS.map((column) => quoted(row[column])).join(","));
  return new File([[COLUMNS.join(","), ...lines].join("\n")], "the page's comments.csv");
}

window.addEventListener("beforeunload", (event) => {
  if (unsaved) event.preventDefault();
});
