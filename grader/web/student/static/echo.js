// Shows how each answer is read while it is typed. The page works without this.
const form = document.querySelector("form[data-read]");
let waiting;
let latest = 0;

async function echo() {
  const request = ++latest;
  // All the answers are sent, because 1,732 is read by how the student writes the others.
  const fields = [...new FormData(form)].filter(([, value]) => typeof value === "string");
  const response = await fetch(form.dataset.read, { method: "POST", body: new URLSearchParams(fields) }).catch(() => null);
  const readings = response?.ok ? await response.json() : {};
  if (request !== latest) return;
  for (const place of form.querySelectorAll(".echo")) {
    const reading = readings[place.id.slice("echo-".length)] ?? { status: "blank", text: "" };
    place.className = `note echo ${reading.status}`;
    if (place.textContent !== reading.text) place.textContent = reading.text;
  }
}

form?.addEventListener("input", (event) => {
  // A verdict belongs to the text that was checked.
  document.getElementById(`told-${event.target.name}`)?.remove();
  clearTimeout(waiting);
  waiting = setTimeout(echo, 300);
});

// Enter moves to the next answer. It would otherwise send a half-filled form.
form?.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.target.type !== "text") return;
  event.preventDefault();
  const fields = [...form.elements];
  fields[fields.indexOf(event.target) + 1].focus();
});
