// What becomes of a job's members under another annex or edition.
import { addOptions, byId, latestOnly, save, say, showFragment } from "./dom.js";
import { compare } from "./job.js";

let annexes = [];

const complain = (error) => say(byId("comparison-status"), error.message, true);

const show = latestOnly(async (signal) => {
  byId("comparison-sheet").replaceChildren();
  say(byId("comparison-status"), "Comparing… A large building takes a few minutes.");
  const page = await (await compare(annexes, "html", signal)).text();
  // The dialog has the heading, and the page its own style.
  showFragment(byId("comparison-sheet"), page.slice(page.indexOf("</header>"), page.lastIndexOf("</section>")));
  say(byId("comparison-status"), "");
}, complain);

export function startComparison(choices, annexOfResult) {
  addOptions(byId("compare-annex"), choices);
  byId("compare-annex").addEventListener("change", ({ target }) => {
    annexes = [annexOfResult(), target.value];
    target.value = "";
    byId("comparison-title").textContent = `From ${annexes.join(" to ")}`;
    byId("comparison").showModal();
    show();
  });
  byId("comparison-downloads").addEventListener("click", ({ target: { value } }) => {
    if (!value) return;
    compare(annexes, value)
      .then(async (reply) => save(await reply.blob(), `comparison.${value}`))
      .catch(complain);
  });
}
