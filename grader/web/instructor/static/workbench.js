// Redraws the machine while its numbers change. One request is out at a time, and the last one holds the latest form.
const form = document.getElementById("bench"), stage = document.querySelector("[data-redraw]");
const [still, moving, said, plays] = ["still", "moving", "said", "plays"].map((id) => document.getElementById(id));
const decimalMark = (1.5).toLocaleString(document.documentElement.lang)[1];
const valueOf = (field) => Number(field.value.replace(",", ".").replace("−", "-"));
let isOut = false, isStale = false, waiting;

function showFigures() {
  still.hidden = !still.src;
  plays.parentElement.hidden = !moving.src;
  moving.hidden = !moving.src || !plays.checked;
}

async function redraw() {
  isStale = isOut;
  if (isOut) return;
  isOut = true;
  try {
    const headers = { "X-Requested-With": "grader" };
    const reply = await (await fetch(stage.dataset.redraw, { method: "POST", body: new FormData(form), headers })).json();
    if (reply.error) tell(reply.error);
    else said.innerHTML = reply.said;
    // The last machine that could be built stays in view, faded, to show which way to go back.
    stage.classList.toggle("impossible", !reply.figures);
    for (const [image, address] of [[still, reply.figures?.still], [moving, reply.figures?.moving]]) {
      if (address && image.src !== address) image.src = address;
    }
    showFigures();
  } catch {
    tell(document.body.dataset.offline);
  }
  isOut = false;
  if (isStale) redraw();
}

function tell(text) {
  said.replaceChildren(Object.assign(document.createElement("p"), { className: "note bad", textContent: text }));
}

for (const slider of form.querySelectorAll("[type=range]")) {
  const field = slider.parentElement.querySelector(".unit input");
  const put = (value) => {
    field.value = String(Number(value.toPrecision(10))).replace(".", decimalMark);
    slider.value = value;
    redraw();
  };
  Object.assign(slider, { hidden: false, value: valueOf(field) });
  slider.addEventListener("input", () => put(Number(slider.value)));
  field.addEventListener("input", () => {
    slider.value = valueOf(field);
    clearTimeout(waiting);
    waiting = setTimeout(redraw, 300);
  });
  field.addEventListener("keydown", (event) => {
    const way = { ArrowUp: 1, ArrowDown: -1, Enter: 0 }[event.key];
    if (way === undefined) return;
    event.preventDefault();
    if (way && Number.isFinite(valueOf(field))) put(valueOf(field) + way * Number(slider.step));
    else redraw();
  });
}

// The ticks and the name are kept too, so that loading the page again loses nothing.
form.addEventListener("change", ({ target }) => {
  if (target.closest(".datum")) return;
  redraw();
  const group = target.closest(".offers"), count = group?.querySelectorAll(":checked").length;
  if (group) Object.assign(group.querySelector(".pill"), { textContent: count, hidden: !count });
});

// Enter sends a form by its first button, which must not be the one that stands in for this script.
form.querySelector("[data-without-script]").remove();
plays.checked = !matchMedia("(prefers-reduced-motion: reduce)").matches;
plays.addEventListener("change", showFigures);
showFigures();
