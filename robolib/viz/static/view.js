// A whole widget: its panels, its controls and their state. The static page and Jupyter share it.
import { makeControl, stopsOf } from "./controls.js";
import { element, rich, unmarked } from "./dom.js";
import { panelKey, survey } from "./fit.js";
import { evaluator, unpack } from "./live.js";
import { makePanel } from "./panel.js";
import { fitScreen } from "./screen.js";

/** Keep one part for each key in `parts`, and call `arrange` only when the keys change. */
function keep(parts, wanted, make, arrange) {
  const keys = [...wanted.keys()];
  if (keys.join("\n") === [...parts.keys()].join("\n")) return;
  const kept = keys.map((key) => [key, parts.get(key) ?? make(wanted.get(key))]);
  parts.clear();
  for (const [key, part] of kept) parts.set(key, part);
  arrange();
}

/** Put `children` in `parent` without moving those already there, which would drop focus or a drag. */
function arrangeIn(parent, children) {
  for (const child of [...parent.children]) if (!children.includes(child)) child.remove();
  children.forEach((child, k) => parent.children[k] === child || parent.insertBefore(child, parent.children[k] ?? null));
}

/**
 * Show packed `data` in `root`, and return a function that releases it.
 * `compute(indices)` resolves to the packed picture for a setting that the data does not hold.
 */
export async function mount(root, data, compute) {
  const { cells, grid, start, description } = await unpack(data);
  const pictures = new Map(Object.entries(cells)), extents = new Map();
  const panels = new Map(), inputs = new Map(), chosen = new Map();
  let picture = pictures.get(start), waiting = false, failed = null, frame = 0, fitted = false;
  survey(extents, [...pictures.values()], grid);

  const stage = element("div", { class: "rl-panels" }), sliders = element("div", { class: "rl-sliders" });
  const options = element("div", { class: "rl-options" }), alert = element("div", { class: "rl-alert", role: "alert" });
  const reset = element("button", { type: "button", class: "rl-reset" }, "Reset");
  const footer = element("div", { class: "rl-footer" }, element("p", { class: "rl-caption" }, rich(description)), reset);
  const tray = element("div", { class: "rl-controls" }, sliders, options);
  root.replaceChildren(stage, alert, tray, footer);
  root.setAttribute("role", "group");
  root.setAttribute("aria-label", unmarked(description));

  // A choice is kept as a share of the range, so it survives a scrubber whose length changes.
  const indexOf = (control) => (chosen.has(control.key) ? Math.round(chosen.get(control.key) * (stopsOf(control) - 1)) : control.index);
  const setting = () => grid.map((key) => indexOf(picture.controls.find((control) => control.key === key)));
  const redraw = () => (frame ||= requestAnimationFrame(draw));

  function choose(key, index) {
    const control = picture.controls.find((other) => other.key === key);
    if (control) chosen.set(key, index / (stopsOf(control) - 1 || 1));
    update();
  }

  /** Show the picture for the current setting. The kernel is asked for one at a time, the latest last. */
  async function update() {
    const indices = setting(), key = indices.join(",");
    if (pictures.has(key)) {
      picture = pictures.get(key);
      alert.textContent = "";
      failed = null;
    } else if (!waiting && key !== failed) {
      waiting = true;
      pictures.clear(); // The reader's code may change, so no answer is reused.
      root.setAttribute("aria-busy", "true");
      try {
        picture = (await unpack(await compute(indices))).cells[key];
        pictures.set(key, picture);
        survey(extents, [picture], grid);
      } catch (error) {
        alert.textContent = /** @type {Error} */ (error).message;
        failed = key;
      }
      waiting = false;
      root.removeAttribute("aria-busy");
      return update();
    }
    draw();
  }

  function arrangePanels() {
    const columns = picture.columns.map((stack, column) => {
      const wide = stack.every((panel) => panel.kind === "text");
      const roots = stack.map((panel, row) => panels.get(panelKey(panel, column, row)).root);
      return element("div", { class: wide ? "rl-readouts" : "rl-column" }, roots);
    });
    stage.replaceChildren(...columns);
    stage.dataset.columns = stage.querySelectorAll(".rl-column").length;
    fitted = false;
  }

  function arrangeControls() {
    const roots = (...kinds) => picture.controls.filter((c) => kinds.includes(c.kind)).map((c) => inputs.get(c.key).root);
    arrangeIn(sliders, [...roots("time"), ...roots("slider")]);
    arrangeIn(options, roots("select", "checkbox"));
  }

  function draw() {
    cancelAnimationFrame(frame);
    frame = 0;
    const shown = new Map(picture.columns.flatMap((stack, c) => stack.map((panel, r) => [panelKey(panel, c, r), panel])));
    const controls = new Map(picture.controls.map((control) => [control.key, control]));
    keep(panels, shown, (panel) => makePanel(panel, description, redraw), arrangePanels);
    keep(inputs, controls, (control) => makeControl(control, (index) => choose(control.key, index)), arrangeControls);
    const evaluate = evaluator(picture.controls, indexOf);
    for (const [key, control] of controls) inputs.get(key).show(control, indexOf(control));
    // Readouts first: the pictures take the width that is left.
    const order = [...shown].sort(([, a], [, b]) => Number(b.kind === "text") - Number(a.kind === "text"));
    const drawPanels = () => order.forEach(([key, panel]) => panels.get(key).draw(panel, evaluate, extents.get(key)));
    // Heights are fitted once for each width, so that nothing jumps while a control moves.
    if (!fitted) for (const panel of panels.values()) panel.tallest = Infinity;
    drawPanels();
    if (!fitted) fitScreen(stage, tray, [...panels.values()], drawPanels);
    fitted = true;
  }

  reset.addEventListener("click", () => {
    chosen.clear();
    for (const input of inputs.values()) input.stop?.();
    for (const panel of panels.values()) panel.reset();
    if (compute) {
      picture = cells[start];
      pictures.clear();
      pictures.set(start, picture);
      extents.clear();
      survey(extents, [picture], grid);
    }
    update();
  });
  // Keys pressed in a widget are not the book's page-turning keys, nor the notebook's shortcuts.
  // Shift+Enter and those with Ctrl or Cmd, such as Save, still are. The window hears of a key before
  // JupyterLab does, and JupyterLab's shortcuts match the focused element itself, so the mark goes there.
  function claimKey(event) {
    if (!root.contains(event.target)) return;
    const forNotebook = event.ctrlKey || event.metaKey || (event.shiftKey && event.key === "Enter");
    event.target.toggleAttribute("data-lm-suppress-shortcuts", !forNotebook);
  }
  addEventListener("keydown", claimKey, true);
  root.addEventListener("keydown", (event) => event.key.startsWith("Arrow") && event.stopPropagation());

  let width = root.clientWidth;
  const resizing = new ResizeObserver(() => {
    if (width === root.clientWidth) return;
    width = root.clientWidth;
    fitted = false;
    redraw();
  });
  resizing.observe(root);
  draw();
  root.dataset.ready = "true";
  return () => {
    resizing.disconnect();
    removeEventListener("keydown", claimKey, true);
  };
}
