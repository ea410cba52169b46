// Saves a student's answers as they type, and keeps the sign of whether they are handed in up to date.
const saving = document.getElementById("saving");
const trouble = document.getElementById("trouble");
const RETRY = 5000;
const PATIENCE = 20000;
let edits = 0;
let savedEdits = 0;
let isSending = false;
let isLeaving = false;
let timer;

// The server drops a post that a later one from this page has overtaken.
function numberPost() {
  form.elements.sequence.value = Number(form.elements.sequence.value) + 1;
}

function saveSoon(wait) {
  clearTimeout(timer);
  timer = setTimeout(saveDraft, wait);
}

async function saveDraft() {
  if (isSending || edits === savedEdits) return;
  const sent = edits;
  isSending = true;
  numberPost();
  const response = await post(form.dataset.draft, { signal: AbortSignal.timeout?.(PATIENCE) }).catch(() => null);
  const reply = response?.ok ? await response.json().catch(() => null) : null;
  isSending = false;
  showTrouble(reply ? reply.behind : saving.dataset[response?.status === 404 ? "gone" : "failed"]);
  if (reply) savedEdits = sent;
  if (edits !== savedEdits) return saveSoon(reply ? PAUSE : RETRY);
  showEchoes(reply.echoes);
  showStanding(reply.standing);
  saving.textContent = reply.behind ? "" : saving.dataset.saved;
}

function showTrouble(text) {
  if (trouble.textContent !== text) trouble.textContent = text;
  if (text) saving.textContent = "";
}

function showStanding({ state, sign, lines }) {
  const standing = document.getElementById("standing");
  const shown = standing.querySelector(".lines");
  if (shown.textContent === lines.join("")) return;
  standing.className = `standing ${state}`;
  for (const place of document.querySelectorAll(".sign")) Object.assign(place, { className: `sign ${state}`, textContent: sign });
  shown.replaceChildren(...lines.map((line) => Object.assign(document.createElement("p"), { textContent: line })));
}

form.addEventListener("input", (event) => {
  if (!questionOf(event.target)) return;
  edits += 1;
  isLeaving = false;
  if (!trouble.textContent) saving.textContent = saving.dataset.saving;
  saveSoon(PAUSE);
});

form.addEventListener("submit", (event) => {
  numberPost();
  isLeaving = event.submitter?.value !== "download";
  if (isLeaving) clearTimeout(timer);
});

// A phone may close a page that is out of sight without another word.
function saveAtOnce() {
  if (isLeaving || edits === savedEdits) return;
  numberPost();
  navigator.sendBeacon(form.dataset.draft, typedFields());
}
document.addEventListener("visibilitychange", () => document.hidden && saveAtOnce());
addEventListener("pagehide", saveAtOnce);
addEventListener("online", () => saveSoon(0));
addEventListener("beforeunload", (event) => {
  if (!isLeaving && edits !== savedEdits && trouble.textContent) event.preventDefault();
});
