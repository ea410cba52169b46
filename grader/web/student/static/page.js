// What every page has. No page needs its scripts in order to work.

// A formula that is too wide scrolls sideways, so the keyboard must be able to reach it.
function focusScrollers() {
  for (const box of document.querySelectorAll(".equation, .asked, td")) {
    if (box.scrollWidth > box.clientWidth && getComputedStyle(box).overflowX === "auto") box.tabIndex = 0;
  }
}
focusScrollers();
document.fonts.ready.then(focusScrollers);
addEventListener("resize", focusScrollers);

// The browser's storage, which may be turned off, full or damaged.
const kept = {
  get(store, name) {
    try {
      return JSON.parse(window[store].getItem(`grader.${name}`));
    } catch {
      return null;
    }
  },
  set(store, name, value) {
    try {
      if (value === null) window[store].removeItem(`grader.${name}`);
      else window[store].setItem(`grader.${name}`, JSON.stringify(value));
    } catch {
      // The page goes on without it.
    }
  },
};

const filled = (text, values) => text.replace(/\{(\w+)\}/g, (_, name) => values[name]);
