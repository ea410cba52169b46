// Takes a mechanism through its cycle. It and its velocity polygon are animations of the same length,
// so both are kept paused and set to the same instant.
const STEPS_A_FRAME = 6;

// How a part moves: for a frame, which may be fractional, where a point drawn on it is.
function courseOf(part) {
  const track = (type) =>
    part.querySelector(`:scope > [type=${type}]`)?.getAttribute("values").split(";").map((value) => value.split(" ").map(Number));
  const [shifts, turns] = [track("translate"), track("rotate")];
  const at = (values, frame) => values[0].map((_, n) => between(values.map((value) => value[n]), frame));
  return (frame) => {
    const [x, y] = shifts ? at(shifts, frame) : [0, 0];
    const [angle, pivotX, pivotY] = turns ? at(turns, frame) : [0, 0, 0];
    return new DOMMatrix().translate(x + pivotX, y + pivotY).rotate(angle).translate(-pivotX, -pivotY);
  };
}

function between(values, frame) {
  const first = Math.min(Math.floor(frame), values.length - 2);
  return values[first] + (values[first + 1] - values[first]) * (frame - first);
}

const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

class Motion {
  constructor(section) {
    this.drawings = [...section.querySelectorAll("svg")];
    this.slider = section.querySelector("[type=range]");
    this.play = section.querySelector("[type=checkbox]");
    this.reading = section.querySelector(".scrub b");
    this.driver = section.dataset.driver.split(" ").map(Number);
    this.unit = section.dataset.unit;
    this.seconds = Number(section.dataset.seconds);
    this.steps = (this.driver.length - 1) * STEPS_A_FRAME;
    // The slider starts at the position on the sheet, and ends there.
    this.start = Number(section.dataset.start) * STEPS_A_FRAME;
    Object.assign(this.slider, { min: 0, max: this.steps });
    section.classList.add("scrubbed");
    for (const control of section.querySelectorAll("[hidden]")) control.hidden = false;
    for (const drawing of this.drawings) drawing.pauseAnimations();
    this.slider.addEventListener("input", () => this.stopAt(Number(this.slider.value)));
    this.play.addEventListener("change", () => this.run());
    section.querySelector("button").addEventListener("click", () => this.stopAt(0));
    this.drawings[0].addEventListener("pointerdown", (event) => this.grab(event));
    // A finger that has not taken hold of a part scrolls the page.
    this.drawings[0].addEventListener("touchstart", (event) => this.isHeld && event.preventDefault(), { passive: false });
    this.stopAt(0);
  }

  frameAt(step) {
    return ((step + this.start) % this.steps) / STEPS_A_FRAME;
  }

  show(step) {
    this.step = this.slider.value = step;
    for (const drawing of this.drawings) drawing.setCurrentTime((this.frameAt(step) * STEPS_A_FRAME * this.seconds) / this.steps);
    const value = between(this.driver, this.frameAt(step));
    const shown = this.unit === "°" ? ((Math.round(value) % 360) + 360) % 360 : Math.round(value);
    this.reading.textContent = shown + this.unit;
    this.slider.setAttribute("aria-valuetext", shown + this.unit);
  }

  stopAt(step) {
    this.play.checked = false;
    this.show(step);
  }

  run() {
    const [began, first] = [performance.now(), this.step];
    const advance = () => {
      if (!this.play.checked) return;
      this.show(Math.round(first + ((performance.now() - began) / 1000 / this.seconds) * this.steps) % this.steps);
      this.request = requestAnimationFrame(advance);
    };
    cancelAnimationFrame(this.request);
    advance();
  }

  // The moving part with ink nearest to a place, and that point of it. Nothing, if the place is far from them all.
  partNear(place) {
    let best = { gap: 7 };
    for (const part of new Set([...this.drawings[0].querySelectorAll("animateTransform")].map((track) => track.parentNode))) {
      const course = courseOf(part);
      const local = place.matrixTransform(course(this.frameAt(this.step)).inverse());
      for (const shape of part.querySelectorAll("path, circle")) {
        const length = shape.getTotalLength();
        const gaps = Array.from({ length: 25 }, (_, n) => distance(local, shape.getPointAtLength((length * n) / 24)));
        const gap = Math.min(...gaps, shape.isPointInFill(local) ? 1 : Infinity);
        if (gap < best.gap) best = { gap, course, local };
      }
    }
    return best.course && best;
  }

  // The point that is held goes along its path for as long as that brings it nearer to the pointer.
  grab(event) {
    const svg = this.drawings[0];
    const placeOf = ({ clientX, clientY }) => new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM().inverse());
    const held = this.partNear(placeOf(event));
    if (!held) return;
    const path = Array.from({ length: this.steps }, (_, step) => held.local.matrixTransform(held.course(this.frameAt(step))));
    const follow = (moved) => {
      const place = placeOf(moved);
      const cost = (by) => distance(path[(this.step + by + this.steps) % this.steps], place) + 0.002 * Math.abs(by) - 0.001 * by;
      const reach = Array.from({ length: 25 }, (_, n) => n - 12);
      for (let moves = 0; moves < this.steps / 12; moves += 1) {
        const by = reach.reduce((best, other) => (cost(other) < cost(best) ? other : best), 0);
        if (!by) break;
        this.step = (this.step + by + this.steps) % this.steps;
      }
      this.stopAt(this.step);
    };
    const release = () => {
      this.isHeld = false;
      svg.removeEventListener("pointermove", follow);
    };
    this.isHeld = true;
    this.stopAt(this.step % this.steps);
    event.preventDefault();
    svg.setPointerCapture(event.pointerId);
    svg.addEventListener("pointermove", follow);
    svg.addEventListener("lostpointercapture", release, { once: true });
  }
}

// An SVG's clock does not start until the page has loaded.
addEventListener("load", () => document.querySelectorAll(".motion").forEach((section) => new Motion(section)));
