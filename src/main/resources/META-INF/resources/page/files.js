// The view of a job: it takes the files, has them verified, and gives the downloads.
import { call } from "./api.js";
import { markSaved, takeComments } from "./comments.js";
import { startComparison } from "./comparison.js";
import { addOptions, byId, element, latestOnly, save, say } from "./dom.js";
import { copyOf, job, send, verify } from "./job.js";
import { MAP_FILE, offerMapping, startMapping } from "./mapping.js";
import { openMember, startMember } from "./member.js";
import { showResult, startRegister } from "./register.js";

const BUILDING = ["job.yaml", "beams.csv", "columns.csv", "beam-forces.csv", "column-forces.csv"];
// What the service says for the command line, and what that means here.
const WORDING = [
  [/.*no annex is named.*/s, "Choose the national annex."],
  [/\. To leave it out, list it with --ignore.*/g, "."],
  [/; add one, or name the columns that form it in a --map/g, "."],
  [
    /a JSON or YAML document stands alone.*/s,
    "only one job file can be used at a time. Remove the files of the earlier revision.",
  ],
  [/, a --map of its headings,/g, ", a map of its headings,"],
];

let titles;
let lastResult;

function complain(error) {
  say(
    byId("file-status"),
    WORDING.reduce((text, [said, meant]) => text.replace(said, meant), error.message),
    true,
  );
  byId("setup").open = true;
}

function listFiles() {
  const item = (label, file, remove) => {
    const button = (text, onclick) =>
      element("button", { type: "button", className: "link", ariaLabel: `${text} ${file.name}`, onclick }, text);
    const drop = () => {
      remove();
      refresh();
    };
    return element(
      "li",
      {},
      label + file.name,
      " ",
      button("remove", drop),
      " ",
      file.name === MAP_FILE ? button("save", () => save(file, file.name)) : "",
    );
  };
  byId("file-list").replaceChildren(
    ...[...job.files.values()].map((file) => item("", file, () => job.files.delete(file.name))),
    ...["previous", "review"]
      .filter((role) => job[role])
      .map((role) =>
        item(role === "review" ? "Comments: " : "Compared with: ", job[role], () =>
          Object.assign(job, { [role]: null }),
        ),
      ),
  );
  byId("setup-brief").textContent = [...job.files.keys()].join(", ");
  byId("welcome").hidden = job.files.size > 0;
  for (const id of ["from-export", "map-headings"]) byId(id).hidden = job.files.size === 0;
}

// A result must never stand beside files or options that it is not of.
function clear() {
  listFiles();
  lastResult = null;
  byId("result").hidden = true;
  byId("mapping").hidden = true;
}

const refresh = latestOnly(
  async (signal) => {
    clear();
    say(byId("file-status"), job.files.size === 0 ? "" : "Checking… A large building takes a minute.");
    if (job.files.size === 0) return;
    const text = await (await verify({ format: "json", detail: "summary" }, signal)).text();
    const result = JSON.parse(text);
    lastResult = text;
    takeComments(result.comments);
    job.review = null;
    listFiles();
    for (const input of document.querySelectorAll("[data-project]"))
      input.placeholder = result.project?.[input.dataset.project] ?? "";
    const members = showResult(result, titles);
    job.chosen = new Set(members.map(({ id }) => id).filter((id) => job.chosen.has(id)));
    const lacking = (words) => members.every(({ errors }) => errors?.some(({ message }) => message.includes(words)));
    const hint = lacking("is in no schedule")
      ? "These are forces alone. Add the schedule, or make one from this export."
      : lacking("has no load case")
        ? "This is a schedule alone. Add its forces."
        : "";
    const advice = lacking("is missing")
      ? "Every member lacks an input. Give what all share under More options, Defaults, such as concrete=C30/37; steel=B500B."
      : "";
    say(byId("file-status"), hint || advice);
    byId("result").hidden = hint !== "";
    byId("setup").open = result.verdict === "invalid";
  },
  async (error) => {
    complain(error);
    if (/no annex is named/.test(error.message)) byId("file-annex").focus();
    if (/unknown column|no column 'id'|no header was found/.test(error.message)) await offerMapping().catch(complain);
  },
);

async function add(files) {
  for (const file of await Promise.all([...files].map((one) => copyOf(one)))) job.files.set(file.name, file);
  refresh();
}

function startAfresh(files) {
  Object.assign(job, { files: new Map(), previous: null, review: null, chosen: new Set() });
  takeComments();
  return add(files);
}

function onChoice(id, take) {
  byId(id).addEventListener("change", async ({ target }) => {
    if (target.files.length > 0) await take([...target.files]).catch(complain);
    // So that choosing the same file again, after an edit, is noticed.
    target.value = "";
  });
}

function acceptDrops() {
  for (const name of ["dragover", "dragleave", "drop"]) {
    window.addEventListener(name, (event) => {
      event.preventDefault();
      byId("file").classList.toggle("dragging", name === "dragover");
      if (name === "drop" && event.dataTransfer.files.length > 0) {
        location.hash = "#file";
        add(event.dataTransfer.files).catch(complain);
      }
    });
  }
}

async function download(request, name) {
  say(byId("file-status"), `Making ${name}…`);
  save(await (await request).blob(), name);
  say(byId("file-status"), `${name} is in your downloads.`);
  if (name === "clausecheck.xlsx") markSaved();
}

function startNextRevision() {
  job.previous = new File([lastResult], "the last result.json");
  clear();
  byId("setup").open = true;
  say(
    byId("file-status"),
    "The result and the comments are kept. Add the revised files, remove any that they replace under another name, and enter the revision.",
  );
}

export function startFiles(annexes, types, checks, examples) {
  titles = new Map(checks.map(({ id, title }) => [id, title]));
  addOptions(byId("file-annex"), annexes);
  addOptions(
    byId("example"),
    examples.map(({ name, text }) => [name, /title: ([^,}\n]+)/.exec(text)?.[1] ?? name]),
  );
  for (const { id } of types) {
    const href = `api/v1/templates/${id}?format=xlsx`;
    const onclick = (event) => {
      event.preventDefault();
      download(call(`templates/${id}?format=xlsx`), `${id}.xlsx`).catch(complain);
    };
    byId("templates").append(element("a", { href, onclick }, id), " ");
  }
  onChoice("files", add);
  for (const role of ["previous", "review"]) {
    onChoice(role, async ([file]) => {
      job[role] = await copyOf(file);
      refresh();
    });
  }
  byId("try").addEventListener("click", () => {
    Promise.all(BUILDING.map(async (name) => copyOf(await fetch(`building/${name}`), name))).then(
      startAfresh,
      complain,
    );
  });
  byId("example").addEventListener("change", ({ target }) => {
    const example = examples.find(({ name }) => name === target.value);
    target.value = "";
    if (example) startAfresh([new File([example.text], example.name)]);
  });
  for (const control of document.querySelectorAll("[data-option]")) control.addEventListener("change", refresh);
  byId("from-export").addEventListener("click", () =>
    download(send("templates?format=xlsx"), "schedule.xlsx").catch(complain),
  );
  byId("map-headings").addEventListener("click", () => {
    offerMapping().then((asked) => asked || say(byId("file-status"), "Every heading is understood."), complain);
  });
  byId("downloads").addEventListener("click", ({ target: { value } }) => {
    if (value) download(verify({ format: value }), `clausecheck.${value === "text" ? "txt" : value}`).catch(complain);
  });
  byId("next-revision").addEventListener("click", startNextRevision);
  startMapping(types, (map) => add([map]));
  startRegister(openMember);
  startMember();
  startComparison(annexes, () => JSON.parse(lastResult).annex.id);
  acceptDrops();
}
