// Keys, searching, progress and the other small helps of a page.
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const plainWords = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
const has = (words, query) => plainWords(query).every((word) => ` ${words}`.includes(` ${word}`));

// The token has done its work once the page has its cookie, and should not stay in the browser's history.
const address = new URL(location.href);
if (address.searchParams.has("token")) {
  address.searchParams.delete("token");
  history.replaceState(null, "", address);
}

document.addEventListener("keydown", (event) => {
  const isTyping = event.target.matches("input:not([type=checkbox], [type=radio]), textarea, select");
  if (isTyping && event.key === "Escape") return event.target.blur();
  if (isTyping || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const target = all("[data-key]").find((element) => element.dataset.key.split(" ").includes(key));
  if (!target) return;
  event.preventDefault();
  if (!target.matches("summary")) return target.click();
  target.parentElement.open = true;
  target.parentElement.querySelector("input:not([type=hidden]), select").focus();
});

for (const box of all("[data-filter]")) {
  box.hidden = false;
  box.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
  box.addEventListener("input", () => {
    for (const row of all(box.dataset.filter, box.closest(".card"))) {
      row.hidden = !has(plainWords(row.textContent).join(" "), box.value);
    }
  });
}

for (const form of all("[data-bank]")) {
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => {
    const { q, topic, level, minutes } = Object.fromEntries(new FormData(form));
    for (const card of all(".bank > li")) {
      const own = card.dataset;
      const fits = ["", own.topic].includes(topic) && ["", own.level].includes(level) && +own.minutes <= (+minutes || Infinity);
      card.hidden = !(fits && has(own.words, q));
    }
    for (const shelf of all(".shelf")) shelf.hidden = !shelf.querySelector("li:not([hidden])");
    document.getElementById("no-match").hidden = all(".bank > li:not([hidden])").length > 0;
  });
}

// A deadline is taken to be in this computer's time zone, until another is chosen.
for (const zone of all("[data-own-zone]")) {
  zone.form.elements.due.addEventListener("input", () => {
    zone.value ||= Intl.DateTimeFormat().resolvedOptions().timeZone;
  });
}

function fitFrames() {
  for (const frame of all("iframe.paper")) {
    const fit = () => {
      const body = frame.contentDocument?.body;
      if (body?.children.length) frame.style.height = `${body.getBoundingClientRect().height + 48}px`;
    };
    frame.onload = fit;
    fit();
  }
}
fitFrames();
document.addEventListener("refreshed", fitFrames);
addEventListener("resize", fitFrames);

let hasTyped = false;
document.addEventListener("input", () => (hasTyped = true));

async function follow(banner) {
  const job = await fetch(banner.dataset.progress).then((reply) => reply.json()).catch(() => null);
  if (!job) {
    banner.classList.add("bad");
    return banner.replaceChildren(Object.assign(document.createElement("a"), { href: "", textContent: document.body.dataset.offline }));
  }
  const bar = banner.querySelector("progress");
  if (!job.running) {
    // Loading the page again would lose what is being typed in it.
    if (!hasTyped && !document.querySelector("[aria-busy=true]")) return location.reload();
    const again = Object.assign(document.createElement("a"), { href: "", textContent: banner.dataset.finished });
    return banner.replaceChildren(again);
  }
  banner.querySelector("[data-step]").textContent = job.total ? `${job.step}: ${job.done} / ${job.total}` : "";
  if (job.total) Object.assign(bar, { max: job.total, value: job.done });
  else bar.removeAttribute("value");
  setTimeout(follow, 400, banner);
}
all("[data-progress]").forEach(follow);
if (document.querySelector("[data-reload]")) setTimeout(() => location.reload(), 1500);
