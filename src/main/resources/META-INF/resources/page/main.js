import { json } from "./api.js";
import { startAnnexes, startChecks } from "./browse.js";
import { byId } from "./dom.js";
import { startFiles } from "./files.js";
import { startForm } from "./form.js";

function showView() {
  const views = [...document.querySelectorAll(".view")];
  const wanted =
    views.find((view) => `#${view.id}` === location.hash.split("?")[0]) ??
    views.find((view) => !view.hidden) ??
    views[0];
  for (const view of views) view.hidden = view !== wanted;
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.hash === `#${wanted.id}` ? "page" : null;
  }
}

let nextLook;

async function showRefusal() {
  const { error } = await json("tables").catch(() => ({}));
  byId("refused-tables").textContent = error
    ? `The changed annex files were refused, and the last good ones are in use. ${error}`
    : "";
  clearTimeout(nextLook);
  if (error) nextLook = setTimeout(showRefusal, 3000);
}

window.addEventListener("hashchange", showView);
showView();

try {
  const annexes = await json("annexes");
  const [types, checks, examples] = await Promise.all(["types", "checks", "examples"].map((path) => json(path)));
  const annexChoices = annexes.map((annex) => [annex.id, `${annex.id}: ${annex.title}`]);
  startFiles(annexChoices, types, checks, examples);
  startForm(annexChoices, types);
  startAnnexes(annexChoices);
  startChecks(checks);
  for (const event of ["hashchange", "focus", "change"]) window.addEventListener(event, showRefusal);
  await showRefusal();
  document.body.dataset.ready = "";
} catch (error) {
  byId("trouble").textContent = `The service could not be reached: ${error.message}`;
}
