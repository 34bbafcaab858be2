// Plane scenes and plots: their projection, ticks, grid and legend.
import { h, numeral, paint, rich, unmarked } from "./dom.js";
import { clamp } from "./live.js";

/** Return round values between the ends of `range`, about `count` of them, with their labels. */
function ticks(range, count) {
  const low = Math.min(...range), high = Math.max(...range), rough = (high - low) / Math.max(count, 3.5);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * [1, 2, 5, 10].find((k) => k * decade >= rough * 0.8);
  const digits = Math.max(0, -Math.floor(Math.log10(step) + 1e-9)), first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, k) => {
    const value = (first + k) * step;
    return [value, value && (digits > 4 || step >= 1e5) ? numeral(value, 1, "e") : numeral(value, digits > 4 ? 0 : digits, "f")];
  });
}

/** Return the projection of a plot or plane scene, the box it draws in, and the axes round that. */
export function flatView(panel, extent, width, height) {
  const equal = panel.kind === "plane";
  const ranges = [panel.xlim, panel.ylim].map((given, i) => {
    const [low, high] = extent.range(i);
    const pad = (high - low) * (equal ? (extent.labelled ? 0.08 : 0.04) : i ? 0.06 : 0.012);
    return given ?? [low - pad, high + pad];
  });
  const longest = Math.max(...ticks(ranges[1], height / 55).map(([, text]) => text.length));
  const margins = panel.ticks ? [12 + 6.6 * longest + (panel.ylabel ? 20 : 0), 8, 12, panel.xlabel ? 40 : 24] : [0, 0, 0, 0];
  const room = [width - margins[0] - margins[2], height - margins[1] - margins[3]];
  const spans = ranges.map(([low, high]) => high - low);
  let scales = spans.map((span, i) => room[i] / span), left = margins[0];
  const top = margins[1];
  if (equal) {
    const scale = Math.min(...scales.map(Math.abs));
    scales = spans.map((span) => Math.sign(span) * scale);
    left += (room[0] - scales[0] * spans[0]) / 2;
    height -= room[1] - scales[1] * spans[1];
  }
  const right = left + scales[0] * spans[0], bottom = top + scales[1] * spans[1];
  const matrix = [
    [scales[0], 0, 0, left - scales[0] * ranges[0][0]],
    [0, -scales[1], 0, bottom + scales[1] * ranges[1][0]],
    [0, 0, Math.abs(scales[0]), 0],
  ];
  /** @type {[number, number, number, number]} */
  const box = panel.ticks || panel.xlim ? [left, top, right, bottom] : [0, 0, width, height];
  return { matrix, scale: Math.abs(scales[0]), height, box, axes: panel.ticks ? axesOf(panel, ranges, matrix, box, height) : [] };
}

// Thin lines go through pixel centres to stay sharp. With shape-rendering: crispEdges, WebKitGTK draws steps in them.
const snap = (x) => Math.floor(x) + 0.5;

function axesOf(panel, ranges, matrix, [left, top, right, bottom], height) {
  const xs = panel.names?.map((name, k) => [k, name]) ?? ticks(ranges[0], (right - left) / 70);
  const ys = ticks(ranges[1], height / 55);
  const x = (value) => matrix[0][0] * value + matrix[0][3], y = (value) => matrix[1][1] * value + matrix[1][3];
  const grid = [...(panel.names ? [] : xs.map(([v]) => `M${snap(x(v))} ${top}V${bottom}`)), ...ys.map(([v]) => `M${left} ${snap(y(v))}H${right}`)];
  const text = (content, attributes) => h("text", attributes, rich(content ?? "", "tspan"));
  const side = left - 16 - 6.6 * Math.max(...ys.map(([, label]) => label.length));
  // A narrow plot labels only every second tick, and a low one sets its y label smaller.
  const widest = 7.5 * Math.max(...xs.map(([, label]) => label.length));
  const crowded = !panel.names && xs.length > 2 && Math.abs(x(xs[1][0]) - x(xs[0][0])) < widest;
  const labelled = crowded ? xs.filter((_, k) => k % 2 === 0) : xs;
  const length = 6.9 * unmarked(panel.ylabel ?? "").length, shrink = clamp(height / length, 0.7, 1);
  const middle = Math.min(Math.max((top + bottom) / 2, (shrink * length) / 2), height / 2);
  return [
    h("path", { class: "rl-grid", d: grid.join("") }),
    h("path", { class: "rl-spine", d: `M${snap(left)} ${top}V${snap(bottom)}H${right}` }),
    ...labelled.map(([v, label]) => text(label, { class: panel.names ? "rl-axis" : "rl-tick", x: x(v), y: bottom + 16 })),
    ...ys.map(([v, label]) => text(label, { class: "rl-tick rl-end", x: left - 6, y: y(v) + 4 })),
    text(panel.xlabel, { class: "rl-axis", x: (left + right) / 2, y: bottom + 34 }),
    text(panel.ylabel, { class: "rl-axis", transform: `translate(${Math.max(side, 13)} ${middle})rotate(-90)scale(${shrink})` }),
  ];
}

/** Return a key for each shape that has a legend text. */
export function legendOf(shapes) {
  const entries = new Map(shapes.filter((shape) => shape.legend).map((shape) => [shape.legend, shape]));
  return [...entries].map(([text, shape]) => {
    const stroked = ["line", "segments", "rule"].includes(shape.kind) && !shape.fill;
    const kind = shape.kind === "points" ? "dot" : !stroked ? "area" : shape.dash ? "dash" : "line";
    const style = `color:${paint(shape.color)};opacity:${Math.min(1, 0.2 + (shape.fill || 1))}`;
    return h("span", {}, h("span", { class: `rl-key rl-key-${kind}`, style }), rich(text));
  });
}
