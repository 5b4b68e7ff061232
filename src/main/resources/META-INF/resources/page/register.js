// A result as a table to sort and filter, and as a map of the storeys.
import { commentOn, findingsOf } from "./comments.js";
import { addOptions, byId, element } from "./dom.js";

const PAGE = 100;
const VERDICTS = ["invalid", "fail", "incomplete", "pass"];
const CHANGES = {
  new: "new",
  mended: "mended",
  unverified: "not checked again",
  open: "still open",
  added: "added",
  removed: "removed",
  changed: "changed input",
  comments: "findings not checked again",
};
const byText = new Intl.Collator("en", { numeric: true }).compare;
const worstFirst = (a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict) || byUse(a, b);
const byUse = (a, b) => b.severity - a.severity;
const COLUMNS = [
  ["Member", (a, b) => byText(a.id, b.id)],
  ["Verdict", worstFirst],
  ["Utilisation", byUse],
  ["Governs", (a, b) => byText(a.clauses[0] ?? "", b.clauses[0] ?? "") || byUse(a, b)],
];

let members = [];
let order = { column: 1, sign: 1 };
let limit = PAGE;
let open;

// As many decimals as it takes for a failure to read as more than 1.
export function figure(utilisation) {
  if (utilisation == null) return "";
  let decimals = 3;
  while (utilisation > 1 + 1e-9 && Number(utilisation.toFixed(decimals)) <= 1) decimals++;
  return utilisation.toFixed(decimals);
}

function described(member, titles, changes) {
  const checks = member.failed ?? (member.governing ? [{ ...member.governing, id: member.governing.check }] : []);
  const clauses = checks.map(({ id, clause, title }) => `${clause} ${title ?? titles.get(id) ?? id}`);
  const governs = checks.findIndex(({ id }) => id === member.governing?.check);
  if (governs > 0) clauses.unshift(...clauses.splice(governs, 1));
  const utilisation = member.governing?.utilisation;
  return {
    ...member,
    clauses,
    utilisation,
    severity: utilisation ?? (member.verdict === "fail" ? Number.MAX_VALUE : -1),
    storey: member.id.slice(0, Math.max(member.id.lastIndexOf("/"), 0)),
    change: changes.get(member.id),
    words: [member.id, member.type, member.headline, ...clauses].join(" ").toLowerCase(),
  };
}

function review(member) {
  const standings = findingsOf(member).map((finding) => commentOn(member, finding).standing);
  const count = (word) => standings.filter((standing) => standing === word).length;
  const told = ["accepted", "lapsed"].filter(count).map((word) => `${count(word)} of ${standings.length} ${word}`);
  return [member.change, ...told].filter(Boolean).join("; ");
}

function row(member) {
  const greatest = Math.max(0, ...(member.failed ?? []).map(({ utilisation }) => utilisation ?? 0));
  const worse = greatest > member.utilisation ? `, up to ${figure(greatest)}` : "";
  const further =
    member.verdict === "fail" && member.clauses.length > 1 ? ` (+${member.clauses.length - 1}${worse})` : "";
  const governs =
    ["pass", "fail"].includes(member.verdict) && member.clauses[0]
      ? member.clauses[0] + further
      : findingsOf(member)[0]?.title;
  return element(
    "tr",
    { className: member.verdict },
    element(
      "th",
      { scope: "row" },
      element("button", { type: "button", className: "link", onclick: () => open(member) }, member.id),
    ),
    element("td", {}, element("span", { className: `badge ${member.verdict}` }, member.verdict)),
    element("td", { className: "number" }, figure(member.utilisation)),
    element("td", {}, governs ?? member.headline, " ", element("b", { className: "small" }, review(member))),
  );
}

function heading([label], column) {
  const onclick = () => {
    order = { column, sign: order.column === column ? -order.sign : 1 };
    drawTable();
    byId("register").querySelectorAll("thead button")[column].focus();
  };
  const ariaSort = order.column !== column ? null : order.sign > 0 ? "ascending" : "descending";
  return element(
    "th",
    { scope: "col", ariaSort },
    element("button", { type: "button", className: "link", onclick }, label),
  );
}

function filtered() {
  const [text, verdict, storey, clause] = ["find", "by-verdict", "by-storey", "by-clause"].map((id) => byId(id).value);
  return members.filter(
    (member) =>
      member.words.includes(text.trim().toLowerCase()) &&
      (!verdict || member.verdict === verdict) &&
      (!storey || member.storey === storey) &&
      (!clause || member.clauses.includes(clause)),
  );
}

export function drawTable() {
  const found = filtered().sort((a, b) => order.sign * COLUMNS[order.column][1](a, b));
  const head = element("thead", {}, element("tr", {}, ...COLUMNS.map(heading)));
  byId("register").replaceChildren(element("table", {}, head, element("tbody", {}, ...found.slice(0, limit).map(row))));
  byId("shown").textContent = `${Math.min(limit, found.length)} of ${found.length} shown`;
  byId("more").hidden = found.length <= limit;
}

function tile(member) {
  const use = member.utilisation ?? 0;
  const heat = member.verdict === "pass" ? (use > 0.8) + (use > 0.5) : member.verdict === "fail" ? "fail" : "open";
  const mark = member.id.slice(member.id.lastIndexOf("/") + 1);
  const title = `${member.id}: ${member.verdict} ${figure(member.utilisation)}`;
  const sign = { fail: "✗", open: "?" }[heat] ?? "";
  // The table serves the keyboard, which would otherwise have thousands of stops here.
  return element(
    "button",
    { type: "button", className: `heat-${heat}`, title, tabIndex: -1, onclick: () => open(member) },
    sign + mark,
  );
}

function drawMap() {
  const storeys = new Map();
  for (const member of filtered())
    storeys
      .set(member.storey, storeys.get(member.storey) ?? [])
      .get(member.storey)
      .push(member);
  byId("map").replaceChildren(
    ...[...storeys].map(([name, own]) =>
      element(
        "section",
        {},
        element("h3", {}, name || "Members"),
        element("div", {}, ...own.toSorted(COLUMNS[0][1]).map(tile)),
      ),
    ),
  );
}

function offer(id, values) {
  const select = byId(id);
  const chosen = select.value;
  select.replaceChildren();
  addOptions(select, [["", "all"], ...[...new Set(values)].filter(Boolean).map((value) => [value, value])]);
  select.value = values.includes(chosen) ? chosen : "";
}

export function showResult(result, titles) {
  const changes = new Map();
  const lists = Object.entries(result.changes ?? {}).filter(([name, ids]) => ids.length > 0 || name === "new");
  for (const [name, ids] of lists.toReversed()) for (const id of ids) changes.set(id, CHANGES[name]);
  members = result.members.map((member) => described(member, titles, changes));
  const counts = VERDICTS.filter((verdict) => result.summary[verdict] > 0).map(
    (verdict) => `${result.summary[verdict]} ${verdict}`,
  );
  const scope = result.scope ? ` within ${result.scope.join(", ")}` : "";
  byId("verdict").replaceChildren(
    element("span", { className: `badge ${result.verdict}` }, result.verdict.toUpperCase() + scope),
    ` ${counts.join(", ")} `,
    element(
      "span",
      { className: "small" },
      `under annex ${result.annex.id}; ${result.summary.not_checked} checks lack an input, and the report lists them`,
    ),
  );
  const named = (ids) => (ids.length > 0 ? `: ${ids.slice(0, 12).join(", ")}${ids.length > 12 ? " …" : ""}` : "");
  const unverified = (result.comments ?? []).filter(({ standing }) => standing === "unverified");
  if (unverified.length > 0) lists.push(["comments", unverified.map(({ member, check }) => `${member} ${check}`)]);
  byId("changes").replaceChildren(
    ...lists.map(([name, ids]) => element("li", {}, element("b", {}, `${ids.length} ${CHANGES[name]}`), named(ids))),
  );
  byId("notices").replaceChildren(
    ...(result.notices ?? ["Nothing was converted or skipped."]).map((notice) => element("li", {}, notice)),
  );
  offer("by-verdict", VERDICTS);
  offer(
    "by-storey",
    members.map(({ storey }) => storey),
  );
  offer("by-clause", members.flatMap(({ clauses }) => clauses).sort(byText));
  redraw();
  return members;
}

function redraw() {
  limit = PAGE;
  drawTable();
  drawMap();
}

export function startRegister(openMember) {
  open = openMember;
  for (const id of ["find", "by-verdict", "by-storey", "by-clause"]) byId(id).addEventListener("input", redraw);
  byId("more").addEventListener("click", () => {
    limit += 5 * PAGE;
    drawTable();
  });
}
