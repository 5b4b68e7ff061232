// The view that checks whole files.
import { call } from "./api.js";
import { addOptions, byId, element, latestOnly, say, showReport } from "./dom.js";

let files = [];

function verify(format, signal) {
  const query = new URLSearchParams({
    format,
    annex: byId("file-annex").value,
    ignore: byId("ignore").value,
    strict: byId("strict").checked,
    "only-scheduled": byId("only-scheduled").checked,
    "design-values": byId("design-values").checked,
    scope: byId("scope").value,
    remedies: true,
  });
  if (format === "html") query.set("working", byId("working").value);
  for (const name of ["cases", "default"]) {
    for (const pair of byId(name).value.split(";")) {
      if (pair.trim()) query.append(name, pair.trim().replace(/\s*=\s*/, "="));
    }
  }
  return send(`verify?${query}`, signal);
}

function send(path, signal) {
  const body = new FormData();
  for (const file of files) body.append("file", file);
  return call(path, { method: "POST", body, signal });
}

const complain = (error) => say(byId("file-status"), error.message, true);

const refresh = latestOnly(async (signal) => {
  if (files.length === 0) return;
  const names = files.map((file) => file.name).join(", ");
  byId("downloads").hidden = true;
  byId("file-report").replaceChildren();
  say(byId("file-status"), `Checking ${names}…`);
  const reply = await verify("html", signal);
  showReport(byId("file-report"), await reply.text());
  const scope = reply.headers.get("Clausecheck-Scope");
  say(byId("file-status"), `${names}: ${reply.headers.get("Clausecheck-Verdict")}${scope ? ` within ${scope}` : ""}.`);
  byId("downloads").hidden = false;
}, complain);

function take(chosen) {
  files = [...chosen];
  byId("from-export").hidden = files.length === 0;
  refresh();
}

async function save(reply, download) {
  const href = URL.createObjectURL(await (await reply).blob());
  element("a", { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function acceptDrops() {
  const view = byId("file");
  for (const name of ["dragover", "dragleave", "drop"]) {
    window.addEventListener(name, (event) => {
      event.preventDefault();
      view.classList.toggle("dragging", name === "dragover");
      if (name === "drop" && event.dataTransfer.files.length > 0) {
        location.hash = "#file";
        byId("example").value = "";
        take(event.dataTransfer.files);
      }
    });
  }
}

export function startFile(annexes, types, examples) {
  addOptions(byId("file-annex"), annexes);
  addOptions(
    byId("example"),
    examples.map((example) => [example.name, example.name]),
  );
  for (const { id } of types) {
    const onclick = (event) => {
      event.preventDefault();
      save(call(`templates/${id}?format=xlsx`), `${id}.xlsx`).catch(complain);
    };
    byId("templates").append(element("a", { href: `api/v1/templates/${id}?format=xlsx`, onclick }, id), " ");
  }
  byId("files").addEventListener("change", (event) => {
    byId("example").value = "";
    take(event.target.files);
    // So that choosing the same file again, after an edit, is noticed.
    event.target.value = "";
  });
  byId("example").addEventListener("change", (event) => {
    const example = examples.find(({ name }) => name === event.target.value);
    if (example) take([new File([example.text], example.name)]);
  });
  for (const control of byId("file").querySelectorAll(".controls [id]:not(#example)")) {
    control.addEventListener("change", refresh);
  }
  byId("from-export").addEventListener("click", () => {
    save(send("templates?format=xlsx"), "schedule.xlsx").catch(complain);
  });
  byId("downloads").addEventListener("click", ({ target: { value } }) => {
    if (value) save(verify(value), `clausecheck.${value === "text" ? "txt" : value}`).catch(complain);
  });
  acceptDrops();
}
