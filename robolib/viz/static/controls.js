// Labelled native inputs. The state of each is the index of its stop.
import { element, h, numeral, patch, rich, unmarked } from "./dom.js";
import { clamp } from "./live.js";

export const stopsOf = (control) => (control.values ?? control.names).length;

function valueText(control, index) {
  const { values, scale, unit, range } = control;
  const step = range?.[1] ?? (control.kind === "time" ? (scale * (values.at(-1) - values[0])) / Math.max(values.length - 1, 1) : 0);
  let text = numeral(values[index] * scale);
  if (step > 0) {
    const fewest = clamp(Math.ceil(-Math.log10(step) - 1e-6), 0, 8);
    const exact = (x, digits) => Math.abs(x - x.toFixed(digits)) < 1e-3 * step;
    const digits = range && !(exact(step, fewest) && exact(range[0], fewest)) ? fewest + 1 : fewest;
    text = numeral(values[index] * scale, digits, "f");
  }
  return text + (unit && unit !== "°" ? ` ${unit}` : unit);
}

/**
 * Call `moved` when the reader moves a range input, but not when a finger that starts on it scrolls the page.
 * A browser moves the thumb as soon as it is touched, so that is undone until the finger shows its intent.
 */
function onSlide(input, moved) {
  let touch = null;
  const accept = () => {
    const { offered } = touch;
    touch = null;
    if (offered === undefined) return;
    input.value = offered;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  };
  input.addEventListener("touchstart", ({ targetTouches: [finger] }) => {
    touch = { x: finger.clientX, y: finger.clientY, value: input.value, scrolls: false };
  }, { passive: true });
  input.addEventListener("touchmove", ({ targetTouches: [finger] }) => {
    if (!touch || touch.scrolls) return;
    const across = Math.abs(finger.clientX - touch.x), down = Math.abs(finger.clientY - touch.y);
    if (Math.max(across, down) < 6) return;
    if (across > down) accept();
    else touch.scrolls = true;
  }, { passive: true });
  input.addEventListener("touchend", () => {
    if (touch && !touch.scrolls) accept();
    touch = null;
  });
  input.addEventListener("touchcancel", () => (touch = null));
  input.addEventListener("input", (event) => {
    if (!touch) return moved();
    event.stopPropagation();
    touch.offered = input.value;
    input.value = touch.value;
  });
}

function slider(control, choose) {
  const input = element("input", { type: "range", "aria-label": control.key });
  const value = element("span", { class: "rl-value", "aria-hidden": "true" });
  let min = 0, step = 1;
  onSlide(input, () => choose(Math.round((input.value - min) / step)));
  const show = (current, index) => {
    [min, step] = (current.range ?? [0, 1]).map((x) => +x.toPrecision(7));
    const last = stopsOf(current) - 1, at = (k) => +(min + k * step).toPrecision(14);
    Object.assign(input, { min, max: at(last), step, value: at(index) });
    input.style.setProperty("--rl-done", `${(100 * index) / (last || 1)}%`);
    input.setAttribute("aria-valuetext", unmarked(valueText(current, index)));
    patch(value, rich(valueText(current, index)));
    // Room for the longest value, so that the track keeps its length under the reader's finger.
    const longest = Math.max(...[0, 1, last - 1, last].map((k) => unmarked(valueText(current, clamp(k, 0, last))).length));
    value.style.minWidth = `${longest + 1}ch`;
  };
  return { parts: [input, value], show };
}

function menu(control, choose) {
  const input = element("select", { "aria-label": control.key });
  input.addEventListener("change", () => choose(input.selectedIndex));
  const show = (current, index) => {
    patch(input, current.names.map((name) => h("option", {}, unmarked(name))));
    input.selectedIndex = index;
  };
  return { parts: [input], show };
}

function checkbox(control, choose) {
  const input = element("input", { type: "checkbox", "aria-label": control.key });
  input.addEventListener("change", () => choose(+input.checked));
  return { parts: [input], show: (_, index) => (input.checked = !!index) };
}

/** Add a play button to a scrubber. Playing runs to the end once. */
function player(row, choose) {
  const button = element("button", { type: "button", class: "rl-play" });
  let control, index, frame = 0;
  const setPlaying = (playing) => {
    cancelAnimationFrame(frame);
    button.setAttribute("aria-label", playing ? "Pause" : "Play");
    button.classList.toggle("rl-playing", playing);
  };
  button.addEventListener("click", () => {
    const playing = !button.classList.contains("rl-playing");
    setPlaying(playing);
    if (!playing) return;
    let share = (index / (stopsOf(control) - 1)) % 1 || 0, before = performance.now();
    const advance = () => {
      const now = performance.now();
      share = Math.min(share + Math.min(now - before, 250) / 1000 / control.duration, 1);
      before = now;
      choose(Math.round(share * (stopsOf(control) - 1)));
      if (share < 1 && button.isConnected) frame = requestAnimationFrame(advance);
      else setPlaying(false);
    };
    advance();
  });
  row.root.addEventListener("input", () => setPlaying(false));
  setPlaying(false);
  return {
    root: element("div", { class: "rl-player" }, button, row.root),
    show: (...state) => row.show(...([control, index] = state)),
    stop: () => setPlaying(false),
  };
}

/** Return {root, show(control, index), stop?()}; `choose(index)` is called when the reader moves it. */
export function makeControl(control, choose) {
  const { parts, show } = { slider, time: slider, select: menu, checkbox }[control.kind](control, choose);
  const name = element("span", { class: "rl-name", title: control.key }, rich(control.label));
  const row = { root: element("label", { class: `rl-control rl-${control.kind}` }, name, parts), show };
  return control.kind === "time" ? player(row, choose) : row;
}
