// Typing answers: how each is read, the grids, and keeping one's place when a button is pressed.
// The server alone joins a grid's entries into one text and splits it again.
const form = document.querySelector("form[data-read]");
const TYPED = "input[type=text], textarea";
const PAUSE = 400;

const questionOf = (field) => field.closest(".question");
const entriesOf = (question) => [...question.querySelectorAll(".entries input")];
const wholeOf = (question) => question.querySelector(".whole :is(input, textarea)");
const markOf = (question) => question.querySelector("[name^='shown:']");

// Line breaks are sent as a submitted form sends them.
function typedFields() {
  const fields = [...new FormData(form)].filter(([, value]) => typeof value === "string");
  return new URLSearchParams(fields.map(([name, value]) => [name, value.replace(/\r?\n/g, "\r\n")]));
}

// All the answers are sent, because 1,732 is read by how the student writes the others.
const post = (address, options) => fetch(address, { method: "POST", body: typedFields(), ...options });

function showEchoes(echoes) {
  for (const question of form.querySelectorAll(".question")) {
    const echo = echoes[question.dataset.item];
    const place = question.querySelector(".echo");
    if (!echo || !place) continue;
    place.className = `echo ${echo.status}`;
    if (place.textContent !== echo.text) place.textContent = echo.text;
    if (markOf(question)) showEntries(question, echo);
  }
}

// Of a grid and its one box, that which was not typed in is brought into line.
function showEntries(question, echo) {
  const source = markOf(question).value;
  const whole = wholeOf(question);
  if (source === "entries") whole.value = echo.typed;
  whole.readOnly = false;
  entriesOf(question).forEach((entry, n) => {
    if (source === "whole") Object.assign(entry, { value: echo.entries?.[n] ?? "", disabled: !echo.entries, readOnly: false });
    if (echo.faulty.includes(n)) entry.setAttribute("aria-invalid", "true");
    else entry.removeAttribute("aria-invalid");
  });
  fit(question);
}

// A column of a matrix is as wide as its longest entry.
function fit(question) {
  const entries = entriesOf(question);
  for (const entry of entries) entry.style.setProperty("--length", Math.min(entry.value.length, 30));
  const zeros = question.querySelector(".zeros");
  if (zeros) zeros.hidden = !entries.some((entry) => entry.value) || entries.every((entry) => entry.value);
}

function noteEdit(field) {
  const question = questionOf(field);
  // A verdict belongs to the text that was checked.
  for (const stale of question.querySelectorAll(".told, [name=checked]")) stale.remove();
  if (!markOf(question)) return;
  // Until it has been brought into line, typing in the other one would undo this.
  const isEntry = field !== wholeOf(question);
  markOf(question).value = isEntry ? "entries" : "whole";
  for (const other of isEntry ? [wholeOf(question)] : entriesOf(question)) other.readOnly = true;
  fit(question);
}

function changed(field) {
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

// The field that a key leads to, if it is one that moves. Enter would otherwise send a half-filled form.
function fieldAfter(field, key) {
  if (key === "Enter") {
    const stops = [...form.querySelectorAll(".reply :is(input:not([type=hidden]), textarea):enabled, .actions button")];
    return stops.find((stop) => field.compareDocumentPosition(stop) & Node.DOCUMENT_POSITION_FOLLOWING && stop.name !== field.name);
  }
  const grid = field.closest(".entries");
  if (!grid) return undefined;
  const across = Number(grid.dataset.across);
  const steps = {
    ArrowUp: -across,
    ArrowDown: across,
    ArrowLeft: field.selectionEnd === 0 ? -1 : 0,
    ArrowRight: field.selectionStart === field.value.length ? 1 : 0,
  };
  const entries = entriesOf(questionOf(field));
  return steps[key] ? entries[entries.indexOf(field) + steps[key]] : undefined;
}

// Cells copied from a spreadsheet fill the grid from here, if they fit. Any other table goes whole into the one box.
function pasteTable(event) {
  const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
  const grid = event.target.closest(".entries");
  if (!grid || !/[\t\n]/.test(text) || event.target.readOnly) return;
  event.preventDefault();
  const question = questionOf(grid);
  const entries = entriesOf(question);
  const across = Number(grid.dataset.across);
  const first = entries.indexOf(event.target);
  let rows = text.split(/\r?\n/).map((line) => line.split("\t"));
  if (across === entries.length) rows = [rows.flat()];
  const fits = rows.every((row, r) => (first % across) + row.length <= across && first + r * across < entries.length);
  if (fits && (text.includes("\t") || !/[;[]|\S \S/.test(text))) {
    rows.forEach((row, r) => row.forEach((cell, c) => (entries[first + r * across + c].value = cell.trim())));
    changed(event.target);
    return;
  }
  const whole = wholeOf(question);
  whole.closest("details").open = true;
  whole.value = whole.type === "textarea" ? text : text.split(/\s*[\t\n]\s*/).join("; ");
  whole.readOnly = false;
  whole.focus();
  changed(whole);
}

// Check and Save load the page again. It then opens where the student was, unless it has a warning for them.
function rememberPlace(button) {
  const question = [...form.querySelectorAll(".question")].find((one) => one.getBoundingClientRect().bottom > 0);
  if (!question || !["check", "save"].includes(button?.value)) return;
  const place = { item: question.dataset.item, top: question.getBoundingClientRect().top, action: button.value };
  kept.set("sessionStorage", "place", place);
}

function returnToPlace() {
  const place = kept.get("sessionStorage", "place");
  kept.set("sessionStorage", "place", null);
  const question = place && form.querySelector(`.question[data-item="${CSS.escape(place.item)}"]`);
  if (!question || document.querySelector(".news .warning")) return;
  scrollBy(0, question.getBoundingClientRect().top - place.top);
  form.querySelector(`.actions [value="${place.action}"]`)?.focus({ preventScroll: true });
}

if (form) {
  form.querySelectorAll(".question").forEach(fit);
  form.addEventListener("input", (event) => questionOf(event.target) && noteEdit(event.target));
  form.addEventListener("paste", pasteTable);
  form.addEventListener("submit", (event) => rememberPlace(event.submitter));
  form.addEventListener("keydown", (event) => {
    if (event.target.type !== "text" || event.isComposing || event.altKey || event.ctrlKey || event.metaKey) return;
    const next = event.shiftKey && event.key !== "Enter" ? undefined : fieldAfter(event.target, event.key);
    if (next || event.key === "Enter") event.preventDefault();
    next?.focus();
  });
  form.addEventListener("click", (event) => {
    if (!event.target.matches(".zeros")) return;
    const entries = entriesOf(questionOf(event.target)).filter((entry) => !entry.readOnly);
    for (const entry of entries) entry.value = entry.value.trim() ? entry.value : "0";
    if (!entries.length) return;
    changed(entries[0]);
    questionOf(event.target).querySelector("summary").focus({ preventScroll: true });
  });
  document.fonts.ready.then(returnToPlace);
  // Reloading then shows the page, and does not press its button again.
  history.replaceState(null, "");
}
