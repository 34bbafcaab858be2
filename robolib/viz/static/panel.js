// One panel on the page: a readout, a plot or a scene, which in space can be orbited.
import { flatView, legendOf } from "./axes.js";
import { element, h, patch, rich, unmarked } from "./dom.js";
import { spaceView } from "./fit.js";
import { apply, clamp, matmul, partsOf, shapesOf } from "./live.js";
import { FLAT, drawable, readout } from "./shapes.js";
import { SOLID, facesOf } from "./solids.js";

const numbers = (rows) => JSON.stringify(rows.map((row) => row.map((x) => +x.toPrecision(8))));

const depthOf = (points) => points.reduce((sum, p) => sum + p[2], 0) / points.length;

/** Whether a shape is a plain curve, which can be cut up unseen to pass in front of and behind others. */
const weaves = (shape) => shape.kind === "line" && shape.layer === 0 && shape.points.length > 8
  && !(shape.fill || shape.dash || shape.heads || shape.name || shape.opacity < 1);

function piecesOf(shape, points) {
  const path = shape.closed ? [...points, points[0]] : points, size = Math.ceil(path.length / 24);
  return Array.from({ length: Math.ceil((path.length - 1) / size) }, (_, k) => {
    const piece = path.slice(k * size, (k + 1) * size + 1);
    return { depth: depthOf(piece), element: FLAT.line({ ...shape, closed: false }, piece) };
  });
}

/** Return the shapes as SVG groups, back to front. Labels come last. */
function marksOf(shapes, view, sorted) {
  const marks = [], context = { ...view, taken: [] };
  for (const shape of shapes) {
    const count = Math.max(0, Math.round((shape.upto ?? 1) * shape.points.length));
    const points = apply(matmul(view.matrix, shape.pose), shape.points.slice(0, count));
    const all = shape.kind === "segments" ? points.flat() : points, seen = all.filter(drawable);
    const mayBreak = ["line", "segments", "points"].includes(shape.kind) && !shape.heads;
    if (!seen.length || (!mayBreak && seen.length < all.length)) continue;
    if (shape.kind in SOLID && ![shape.radius ?? 0, shape.axes ?? 0].flat(2).every(Number.isFinite)) continue;
    const attributes = { "data-kind": shape.kind, "data-name": shape.name, opacity: shape.opacity };
    if (shape.name) attributes["data-pose"] = numbers(shape.pose);
    const layer = shape.kind === "label" ? 2 : shape.layer;
    const parts = shape.kind === "mesh" && !shape.convex ? facesOf(shape, points)
      : sorted && weaves(shape) && seen.length === all.length ? piecesOf(shape, points)
      : [{ depth: depthOf(seen), element: (FLAT[shape.kind] ?? SOLID[shape.kind])(shape, points, context) }];
    for (const part of parts) marks.push({ layer, depth: sorted ? part.depth : 0, group: h("g", attributes, part.element) });
  }
  return marks.sort((a, b) => a.layer - b.layer || a.depth - b.depth).map((mark) => mark.group);
}

/** Let the mouse, a finger and the keys turn `camera`. The wheel still scrolls the page. */
function orbit(svg, camera, redraw) {
  const move = (across, up, zoom = 1) => {
    camera.azimuth -= across;
    camera.elevation = clamp(camera.elevation + up, -90, 90);
    camera.zoom = clamp(camera.zoom * zoom, 0.4, 6);
    redraw();
  };
  let last = null;
  svg.addEventListener("pointerdown", (event) => {
    if (event.button || !event.isPrimary) return;
    last = event;
    svg.setPointerCapture(event.pointerId);
  });
  svg.addEventListener("pointermove", (event) => {
    if (last?.pointerId !== event.pointerId) return;
    move(0.5 * (event.clientX - last.clientX), 0.4 * (event.clientY - last.clientY));
    last = event;
  });
  for (const type of ["pointerup", "pointercancel"]) svg.addEventListener(type, () => (last = null));
  const keys = { ArrowLeft: [-8, 0], ArrowRight: [8, 0], ArrowUp: [0, -6], ArrowDown: [0, 6], "+": [0, 0, 1.2], "=": [0, 0, 1.2], "-": [0, 0, 1 / 1.2] };
  svg.addEventListener("keydown", (event) => {
    if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    move(...keys[event.key]);
  });
  const button = (text, label, zoom) => {
    const made = element("button", { type: "button", "aria-label": label, title: label }, text);
    made.addEventListener("click", () => move(0, 0, zoom));
    return made;
  };
  const hint = element("span", { "aria-hidden": "true" }, "drag to turn");
  return element("div", { class: "rl-zoom" }, hint, button("−", "Zoom out", 1 / 1.2), button("+", "Zoom in", 1.2));
}

/**
 * Return {root, draw(panel, evaluate, extent), reset()} for panels of the kind of `first`.
 * A picture also has its `kind`, its `height` as last drawn, and `tallest`, which limits that height.
 */
export function makePanel(first, description, redraw) {
  const root = element("div", { class: `rl-panel rl-${first.kind}` });
  if (first.kind === "text") {
    const draw = (panel, evaluate) =>
      patch(root, [h("div", { "data-name": panel.name }, readout(partsOf(panel.parts, evaluate)))]);
    return { root, draw, reset() {} };
  }
  const inSpace = first.kind === "space", camera = { azimuth: 0, elevation: 0, zoom: 1 };
  const reset = () => inSpace && Object.assign(camera, { azimuth: first.view[0], elevation: first.view[1], zoom: 1 });
  const about = first.title ?? (first.ylabel ? `${first.ylabel}${first.xlabel ? ` against ${first.xlabel}` : ""}` : description);
  const label = unmarked(about) + (inSpace ? " (arrow keys turn the view)" : "");
  const svg = element("svg", { role: "img", "aria-label": label, tabindex: inSpace ? 0 : undefined });
  const title = element("div", { class: "rl-title" }), legend = element("div", { class: "rl-legend" });
  root.append(title, element("div", { class: "rl-stage" }, svg, inSpace && orbit(svg, camera, redraw)), legend);
  reset();
  const picture = { root, draw, reset, kind: first.kind, height: 0, tallest: Infinity };

  function draw(panel, evaluate, extent) {
    const width = Math.max(root.clientWidth || 600, 160), shapes = shapesOf(panel, evaluate);
    extent.include(shapes, inSpace, 0.04);
    const height = Math.min(panel.height, picture.tallest);
    const view = inSpace ? spaceView(panel, extent, shapes, camera, width, Math.min(height, 1.05 * width))
      : flatView(panel, extent, width, height);
    picture.height = view.height;
    const [x, y, right, bottom] = view.box, size = { width: right - x, height: bottom - y };
    const clip = { x, y, ...size, viewBox: `${x} ${y} ${size.width} ${size.height}` };
    svg.setAttribute("viewBox", `0 0 ${width} ${view.height}`);
    svg.style.height = `${view.height}px`;
    svg.dataset.view = numbers(view.matrix);
    patch(svg, [h("g", {}, view.axes ?? []), h("svg", clip, marksOf(shapes, view, inSpace))]);
    patch(title, rich(panel.title ?? ""));
    patch(legend, legendOf(shapes));
  }
  return picture;
}
