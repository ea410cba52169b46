// One key settles one card, which is saved at once, and the next card is ready for the next key.
const form = document.getElementById("handwriting");
const cards = [...form.querySelectorAll("li")];
const isOpen = (card) => !card.matches(".done");
let inTurn = Promise.resolve();

function visit(card) {
  const fields = [...card.querySelectorAll(".entries input")];
  const field = fields.find((own) => own.value.includes("?")) ?? fields[0];
  (field ?? card).focus({ preventScroll: true });
  card.scrollIntoView({ block: "nearest" });
  const unread = field?.value.indexOf("?") ?? -1;
  if (unread >= 0) field.setSelectionRange(unread, unread + 1);
  else field?.select();
}

function show(card, isDone, error) {
  card.classList.toggle("done", isDone);
  for (const field of card.querySelectorAll("input")) field.disabled = isDone;
  card.querySelector(".note")?.remove();
  if (!error) return;
  card.append(Object.assign(document.createElement("p"), { className: "note bad", role: "alert", textContent: error }));
}

async function post(card, data) {
  const headers = { "X-Requested-With": "grader" };
  const reply = await fetch(form.getAttribute("action"), { method: "POST", body: data, headers })
    .then((answer) => answer.json())
    .catch(() => ({ error: document.body.dataset.offline }));
  if (reply.error) show(card, false, reply.error);
  card.classList.toggle("saved-card", !reply.error);
  if (cards.every((own) => own.matches(".saved-card"))) location.assign(reply.go);
  // The next card keeps the keys, so that a key meant for it never settles this one.
  else if (reply.error && !form.contains(document.activeElement)) visit(card);
}

function settle(card) {
  const unread = [...card.querySelectorAll(".entries input")].some((own) => own.value.includes("?"));
  const data = new FormData(form);
  data.set("card", card.querySelector("[name=card]").value);
  inTurn = inTurn.then(() => post(card, data));
  if (unread) return visit(card);
  show(card, true);
  const at = cards.indexOf(card);
  const next = [...cards.slice(at), ...cards.slice(0, at)].find(isOpen);
  if (next) visit(next);
  else card.blur();
}

form.addEventListener("keydown", (event) => {
  const card = event.target.closest("li");
  if (!card || !isOpen(card) || event.ctrlKey || event.metaKey || event.altKey) return;
  const isField = event.target.matches("input:not([type=radio])");
  const share = !isField && [...card.querySelectorAll("[data-digit]")].find((own) => own.dataset.digit === event.key);
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!(share || step || (isField && event.key === "Enter"))) return;
  event.preventDefault();
  // A key that is held down must not confirm what nobody has looked at.
  if (event.repeat) return;
  const open = cards.filter(isOpen);
  if (step) visit(open.at((open.indexOf(card) + step) % open.length));
  else if (share) share.click();
  else settle(card);
});

form.addEventListener("change", (event) => event.target.dataset.digit && settle(event.target.closest("li")));
visit(cards[0]);
