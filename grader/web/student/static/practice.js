// A practice problem: keeps what is typed and how it went in the browser, and shows how each answer is read.
const facts = document.getElementById("problem").dataset;
let waiting;
let typings = 0;

function attempt() {
  const entry = progress.of(facts.problem);
  return entry.seed === facts.seed ? entry : { solved: entry.solved, seed: facts.seed, open: true };
}

function answerFields() {
  return [...typedFields()].filter(([name]) => !/^(help:|checked$)/.test(name));
}

function noteOutcome() {
  const entry = attempt();
  if ("helped" in facts) entry.helped = true;
  if ("right" in facts) Object.assign(entry, { right: Number(facts.right), total: Number(facts.total) });
  if (facts.right === facts.total) {
    entry.open = false;
    if (entry.solved !== "alone") entry.solved = entry.helped ? "helped" : "alone";
  }
  // From here on, these numbers can only be solved with help.
  if ("marked" in facts) Object.assign(entry, { helped: true, open: false });
  progress.set(facts.problem, entry);
}

function restore(fields) {
  const saved = new URLSearchParams(fields);
  for (const field of form.querySelectorAll(".question :is(input, textarea)")) {
    if (field.matches("[type=radio], [type=checkbox]")) field.checked = saved.getAll(field.name).includes(field.value);
    else if (saved.has(field.name)) field.value = saved.get(field.name);
  }
  // A grid that was not posted had given way to its one box.
  for (const question of form.querySelectorAll(".question")) {
    if (!markOf(question) || saved.has(entriesOf(question)[0].name) || !wholeOf(question).value) continue;
    wholeOf(question).closest("details").open = true;
    noteEdit(wholeOf(question));
  }
  echo();
}

async function echo() {
  const sent = typings;
  const echoes = await post(form.dataset.read).then((response) => (response.ok ? response.json() : null)).catch(() => null);
  if (echoes && sent === typings) showEchoes(echoes);
}

const keepAnswers = () => progress.set(facts.problem, { ...attempt(), fields: answerFields() });

if ("right" in facts || "helped" in facts) noteOutcome();
if (form) {
  const isBlank = [...form.querySelectorAll(`${TYPED}, :checked`)].every((field) => !field.value);
  if (isBlank && Array.isArray(attempt().fields)) restore(attempt().fields);
  form.addEventListener("submit", keepAnswers);
  form.addEventListener("input", () => {
    typings += 1;
    form.querySelector(".said").replaceChildren();
    keepAnswers();
    clearTimeout(waiting);
    waiting = setTimeout(echo, PAUSE);
  });
}
