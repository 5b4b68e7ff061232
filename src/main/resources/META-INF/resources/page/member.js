// One member of a job: its findings to decide on, a trial of other reinforcement, and its working.
import { commentOn, findingsOf, note } from "./comments.js";
import { addOptions, byId, element, latestOnly, say, showFragment } from "./dom.js";
import { job, verifyMember } from "./job.js";
import { drawTable, figure } from "./register.js";

const REINFORCEMENT = /(^|\.)(links|bars|A_sl\w*|A_s|A_sw|s)$/;

let current;

function field(label, input) {
  return element("label", {}, label, input);
}

function findingForm(member, finding) {
  const known = commentOn(member, finding);
  const input = (name, value = known[name]) => element("input", { name, value: value ?? "", maxLength: 1000 });
  const [comment, reply, reason] = ["comment", "reply", "reason"].map((name) => input(name));
  const name = input("name", known.name ?? byId("checker").value);
  const decision = element("select", { name: "decision" });
  addOptions(
    decision,
    ["open", "accepted", "rejected"].map((word) => [word, word]),
  );
  decision.value = known.standing === "accepted" ? "accepted" : /^reject/i.test(known.decision) ? "rejected" : "open";
  const status = element(
    "span",
    { className: "small", role: "status" },
    known.remark ? `${known.standing}: ${known.remark}` : "",
  );
  const form = element(
    "form",
    { className: "card finding" },
    element(
      "h3",
      {},
      [finding.clause, finding.title, figure(finding.utilisation)].filter(Boolean).join(" "),
      " ",
      status,
    ),
    element(
      "div",
      { className: "controls" },
      field("Comment", comment),
      field("Designer's reply", reply),
      field("Decision", decision),
      field("Reason", reason),
      field("Name", name),
    ),
  );
  decision.options[1].disabled = !member.input_fingerprint;
  form.oninput = () => {
    const cells = Object.fromEntries([...new FormData(form)].map(([key, value]) => [key, value.trim()]));
    const wanting = cells.decision === "accepted" && !(cells.reason && cells.name);
    note(member, finding, wanting ? { ...cells, decision: "open" } : cells);
    status.textContent = wanting ? "An acceptance needs a reason and a name." : `Noted as ${cells.decision}.`;
  };
  form.onsubmit = (event) => event.preventDefault();
  return form;
}

function offerTrial() {
  const given = [...byId("member-sheet").querySelectorAll("[data-key]")].filter(({ dataset }) =>
    REINFORCEMENT.test(dataset.key),
  );
  byId("trial-fields").replaceChildren(
    ...given.map((one) =>
      field(
        one.dataset.key,
        element("input", { name: one.dataset.key, defaultValue: one.querySelector("b").textContent, size: 9 }),
      ),
    ),
  );
  byId("trial").hidden = given.length === 0;
}

const fetchSheet = latestOnly(
  async (signal) => {
    const inputs = [...byId("trial-fields").querySelectorAll("input")];
    const changes = inputs
      .filter((input) => input.value !== input.defaultValue)
      .map((input) => [input.name, input.value]);
    byId("member-sheet").replaceChildren();
    say(byId("member-status"), "Working it out…");
    showFragment(byId("member-sheet"), await (await verifyMember(current.id, changes, signal)).text());
    if (inputs.length === 0) offerTrial();
    const { verdict } = byId("member-sheet").querySelector(".member").dataset;
    const lead = byId("member-sheet").querySelector(".lead").textContent;
    const tried = changes.map((change) => change.join(" ")).join(", ");
    byId("member-sheet").classList.toggle("tried", tried !== "");
    say(byId("member-status"), tried ? `Trial with ${tried}: ${verdict.toUpperCase()}. ${lead}` : "");
  },
  (error) => say(byId("member-status"), error.message, true),
);

export function openMember(member) {
  current = member;
  byId("member-title").textContent = `${member.id}: ${member.verdict}`;
  byId("findings").replaceChildren(...findingsOf(member).map((finding) => findingForm(member, finding)));
  byId("chosen").checked = job.chosen.has(member.id);
  byId("chosen").closest("p").hidden = member.verdict !== "pass";
  byId("trial-fields").replaceChildren();
  byId("trial").hidden = true;
  byId("member").showModal();
  fetchSheet();
}

export function startMember() {
  byId("trial").addEventListener("submit", (event) => {
    event.preventDefault();
    fetchSheet();
  });
  // The fields take their first values again only after this event.
  byId("trial").addEventListener("reset", () => setTimeout(fetchSheet));
  byId("chosen").addEventListener("change", ({ target }) => job.chosen[target.checked ? "add" : "delete"](current.id));
  byId("member").addEventListener("close", () => {
    drawTable();
    [...byId("register").querySelectorAll("tbody button")].find((button) => button.textContent === current.id)?.focus();
  });
}
