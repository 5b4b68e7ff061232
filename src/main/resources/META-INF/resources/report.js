// Filters a report's members by any word and by verdict, and unfolds one that a link leads to.
document.addEventListener("input", (event) => {
  const report = event.target.closest(".filter")?.closest(".report");
  if (!report) return;
  const text = report.querySelector("[data-filter=text]").value.toLowerCase();
  const verdict = report.querySelector("[data-filter=verdict]").value;
  for (const item of report.querySelectorAll("[data-member]")) {
    const named = (item.matches("tr") ? item.textContent : item.dataset.member).toLowerCase().includes(text);
    item.hidden = !named || (verdict !== "" && item.dataset.verdict !== verdict);
  }
});

document.addEventListener("click", (event) => {
  const link = event.target.closest(".overview a");
  link?.closest(".report").querySelector(link.hash).setAttribute("open", "");
});

// A printed report is signed for all its members, so none may be hidden or folded away.
window.addEventListener("beforeprint", () => {
  for (const item of document.querySelectorAll("[data-member]")) {
    item.hidden = false;
    if (item.matches("details")) item.open = true;
  }
});
