// Sends each form without leaving the page, so that a refusal is shown beside what was typed.
// A form's data-mode is "stay" (refresh the live parts), "auto" (the same, on each change) or "send" (on each change).
const words = document.body.dataset;
let inTurn = Promise.resolve(), unsent = 0;

function tell(form, text, look) {
  form.querySelector(":scope > .told")?.remove();
  if (!text) return;
  const line = Object.assign(document.createElement("p"), { className: `told ${look}`, textContent: text });
  line.setAttribute("role", look === "saved" ? "status" : "alert");
  form.append(line);
  if (look !== "saved") line.scrollIntoView({ block: "nearest" });
}

async function refreshLiveParts() {
  const fresh = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
  for (const part of document.querySelectorAll("[data-live]")) {
    const other = fresh.getElementById(part.id);
    if (!other || other.isEqualNode(part)) continue;
    const hadFocus = part.contains(document.activeElement);
    part.replaceWith(other);
    if (hadFocus) other.querySelector("button, input:not([type=hidden]), a")?.focus({ preventScroll: true });
  }
  document.dispatchEvent(new Event("refreshed"));
}

function leave(address) {
  const target = new URL(address, location.href);
  const isHere = target.pathname + target.search === location.pathname + location.search;
  if (!isHere) return location.assign(target);
  history.replaceState(null, "", target);
  location.reload();
}

function isValid(form) {
  form.querySelector(":invalid:not(fieldset)")?.closest("details")?.setAttribute("open", "");
  return form.reportValidity();
}

async function deliver(form, data) {
  const stays = ["stay", "auto"].includes(form.dataset.mode);
  // Nothing goes ahead while a setting on the page is refused, since it would go ahead without it.
  const refused = !stays && document.querySelector("form[data-mode=auto]:not(.drop) > .told.bad");
  try {
    if (!stays && [...document.querySelectorAll("form[data-mode=auto]")].some((own) => !isValid(own))) return;
    if (refused) return refused.scrollIntoView({ block: "center" });
    const headers = { "X-Requested-With": "grader" };
    const reply = await (await fetch(form.getAttribute("action"), { method: "POST", body: data, headers })).json();
    tell(form, reply.error, "note bad");
    if (reply.error) return;
    if (!stays) {
      form.dataset.sent = "";
      return leave(reply.go);
    }
    await refreshLiveParts();
    if (form.dataset.mode === "auto") tell(form, words.saved, "saved");
  } catch {
    tell(form, words.offline, "note bad");
  }
}

function send(form, data) {
  // A key that is held down must not decide the same case twice.
  if (form.ariaBusy === "true" && !["auto", "send"].includes(form.dataset.mode)) return;
  form.ariaBusy = "true";
  unsent += 1;
  inTurn = inTurn.then(async () => {
    await deliver(form, data);
    unsent -= 1;
    if (!("sent" in form.dataset)) form.ariaBusy = "false";
  });
}

async function* filesUnder(entry) {
  if (entry.isFile) return yield [await new Promise((...ways) => entry.file(...ways)), entry.fullPath.slice(1)];
  const reader = entry.createReader();
  for (let some; (some = await new Promise((...ways) => reader.readEntries(...ways))).length; ) {
    for (const child of some) yield* filesUnder(child);
  }
}

document.addEventListener("submit", (event) => {
  if (event.target.getAttribute("method") !== "post") return;
  event.preventDefault();
  send(event.target, new FormData(event.target, event.submitter));
});

document.addEventListener("click", (event) => {
  // The second click of a double click would land on whatever the first has put there.
  if (event.detail > 1 && event.target.closest("form[method=post] button")) return event.preventDefault();
  // Leaving a field by a link saves it, and the link waits to see whether that is refused.
  const link = event.target.closest("a[href]:not([download], [target])");
  if (!link || !unsent || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  inTurn.then(() => document.querySelector(".told.bad") || location.assign(link.href));
});

document.addEventListener("change", ({ target: { form, type }, target }) => {
  if (!["auto", "send"].includes(form?.dataset.mode) || !isValid(form)) return;
  send(form, new FormData(form));
  if (type === "file") target.value = "";
});

document.addEventListener("dragover", (event) => {
  event.preventDefault();
  for (const zone of document.querySelectorAll(".drop")) zone.classList.toggle("over", zone.contains(event.target));
});

document.addEventListener("dragleave", (event) => event.target.closest?.(".drop")?.classList.remove("over"));

document.addEventListener("drop", async (event) => {
  if (!event.dataTransfer.types.includes("Files") || event.target.matches?.("input[type=file]")) return;
  // Otherwise the browser would leave the app to show the file.
  event.preventDefault();
  const form = event.target.closest?.(".drop");
  if (!form) return;
  form.classList.remove("over");
  const data = new FormData(form), field = form.querySelector("input[type=file]").name;
  data.delete(field);
  const items = [...event.dataTransfer.items].map((item) => [item.webkitGetAsEntry(), item.getAsFile()]);
  try {
    for (const [entry, whole] of items) {
      if (entry) for await (const [file, path] of filesUnder(entry)) data.append(field, file, path);
      else if (whole) data.append(field, whole);
    }
  } catch {
    return tell(form, words.unreadable, "note bad");
  }
  send(form, data);
});

// A form that is on its way holds something that the app does not have yet.
addEventListener("beforeunload", (event) => {
  if (document.querySelector(".drop[aria-busy=true]:not([data-sent])")) event.preventDefault();
});
addEventListener("pageshow", (event) => event.persisted && location.reload());
document.documentElement.classList.add("scripted");
