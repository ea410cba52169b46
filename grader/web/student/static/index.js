// The index of the practice site: searches as the student types, and shows their progress.
const panel = document.getElementById("progress");
const search = document.querySelector(".search");
const unsolved = document.getElementById("unsolved");
const found = document.getElementById("found");
const cards = [...document.querySelectorAll("[data-problem]")];
const freshLinks = new Map(cards.map((card) => [card, card.querySelector("a").href]));
const isSolved = (card) => Boolean(progress.of(card.dataset.problem).solved);

function stateOf(entry) {
  if (entry.solved) return entry.solved === "alone" ? ["solved", panel.dataset.solved] : ["helped", panel.dataset.helped];
  if (entry.total) return ["started", filled(panel.dataset.right, { count: entry.right, total: entry.total })];
  return entry.seed ? ["started", panel.dataset.started] : ["", ""];
}

function showProgress() {
  for (const card of cards) {
    const entry = progress.of(card.dataset.problem);
    const [state, text] = stateOf(entry);
    Object.assign(card.querySelector(".done"), { className: `done ${state}`, textContent: text });
    // Unfinished work is taken up again with its own numbers.
    const link = new URL(freshLinks.get(card));
    if (entry.open) link.pathname += `/${encodeURIComponent(entry.seed)}`;
    card.querySelector("a").href = link;
  }
  const tally = (some) => filled(panel.dataset.count, { count: some.filter(isSolved).length, total: some.length });
  for (const topic of document.querySelectorAll(".topic")) {
    const own = cards.filter((card) => topic.contains(card));
    topic.querySelector("h2 small").textContent = own.some(isSolved) ? tally(own) : "";
  }
  document.getElementById("solved-count").textContent = tally(cards);
  Object.assign(panel.querySelector("progress"), { max: cards.length, value: cards.filter(isSolved).length });
  document.getElementById("forget").hidden = !Object.keys(progress.all()).length;
  filter();
}

// The same rule as the server's: each word of the search starts one of the problem's words.
function filter() {
  const words = search.elements.q.value.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const level = search.elements.level.value;
  for (const card of cards) {
    const matches = words.every((word) => ` ${card.dataset.words}`.includes(` ${word}`));
    card.hidden = !matches || !["", card.dataset.level].includes(level) || (unsolved.checked && isSolved(card));
  }
  for (const topic of document.querySelectorAll(".topic")) {
    topic.hidden = document.querySelector(`.topics [href="#${topic.id}"]`).hidden = !topic.querySelector("li:not([hidden])");
  }
  const count = cards.filter((card) => !card.hidden).length;
  found.textContent = count === cards.length ? "" : filled(count ? found.dataset.some : found.dataset.none, { count });
}

panel.hidden = unsolved.closest("label").hidden = false;
search.querySelector("button").hidden = true;
search.addEventListener("input", filter);
search.addEventListener("submit", (event) => event.preventDefault());
document.getElementById("forget").addEventListener("click", () => {
  if (!confirm(panel.dataset.sure)) return;
  progress.erase();
  showProgress();
});
for (const change of ["pageshow", "storage"]) addEventListener(change, showProgress);
showProgress();
