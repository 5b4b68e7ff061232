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
  const body = new FormData();
  for (const file of files) body.append("file", file);
  return call(`verify?${query}`, { method: "POST", body, signal });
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
  for (const id of ["file-annex", "working", "ignore", "scope", "strict", "only-scheduled", "design-values"]) {
    byId(id).addEventListener("change", refresh);
  }
  byId("downloads").addEventListener("click", ({ target: { value } }) => {
    if (value) save(verify(value), `clausecheck.${value === "text" ? "txt" : value}`).catch(complain);
  });
  acceptDrops();
}
