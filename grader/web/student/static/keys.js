// Keys for what a phone's keyboard hides, and for the symbols of a formula.
const keys = document.querySelector(".keys");
const isPhone = matchMedia("(pointer: coarse), (max-width: 46rem)");
let typingIn;

function symbolKey(symbol) {
  const key = Object.assign(document.createElement("button"), { type: "button" });
  const [base, ...below] = symbol.split("_");
  key.append(Object.assign(document.createElement("i"), { textContent: base }));
  if (below.length) key.append(Object.assign(document.createElement("sub"), { textContent: below.join("_") }));
  key.dataset.insert = symbol;
  key.dataset.symbol = "";
  return key;
}

function showKeys(field) {
  if (keys.contains(field)) return;
  const symbols = field?.dataset.symbols?.split(" ") ?? [];
  typingIn = field?.matches(TYPED) ? field : undefined;
  keys.hidden = !typingIn || !(isPhone.matches || symbols.length);
  keys.querySelector(".own").replaceChildren(...symbols.map(symbolKey));
}

// What is selected goes inside the brackets of a key that has them. A product is spelled out, so that L_2 and a never make L_2a.
function press(key) {
  if (!typingIn || typingIn.readOnly) return;
  const { selectionStart: start, selectionEnd: end, value } = typingIn;
  const [opening, closing] = key.dataset.insert.split("|");
  const isFactor = "symbol" in key.dataset || (closing !== undefined && opening !== "(");
  const before = isFactor && /[\p{L}\p{M}\p{N})]$/u.test(value.slice(0, start)) ? `*${opening}` : opening;
  const inside = closing === undefined ? "" : value.slice(start, end);
  typingIn.setRangeText(before + inside + (closing ?? ""), start, end, "end");
  if (closing && !inside) typingIn.setSelectionRange(start + before.length, start + before.length);
  typingIn.focus({ preventScroll: true });
  changed(typingIn);
}

// An iPhone lays its keyboard over the foot of the page, where the keys are.
function stayAboveKeyboard() {
  keys.style.translate = "";
  const covered = keys.getBoundingClientRect().bottom - visualViewport.offsetTop - visualViewport.height;
  if (covered > 1) keys.style.translate = `0 ${-covered}px`;
}

if (keys) {
  document.addEventListener("focusin", (event) => showKeys(event.target));
  document.addEventListener("focusout", (event) => event.relatedTarget || showKeys(undefined));
  // The answer keeps the focus, and so the phone keeps its keyboard up.
  keys.addEventListener("mousedown", (event) => event.preventDefault());
  keys.addEventListener("click", (event) => event.target.closest("button") && press(event.target.closest("button")));
  for (const change of ["resize", "scroll"]) visualViewport.addEventListener(change, stayAboveKeyboard);
}
