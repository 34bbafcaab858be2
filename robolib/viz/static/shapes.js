// Flat shapes as SVG. Points arrive projected: pixels right, pixels down, and depth towards the viewer.
import { h, numeral, paint, rich, unmarked } from "./dom.js";
import { clamp } from "./live.js";

export const drawable = (p) => Number.isFinite(p[0] + p[1]);
const pixel = (x) => Math.round(clamp(x, -1e6, 1e6) * 10) / 10;
export const xy = (p) => `${pixel(p[0])} ${pixel(p[1])}`;

/** Return path data through `points`, lifting the pen where one is missing. */
export function trace(points, closed = false) {
  let d = "", down = false;
  for (const p of points) {
    if (drawable(p)) d += (down ? "L" : "M") + xy(p);
    down = drawable(p);
  }
  return closed && d ? `${d}Z` : d;
}

function stroke(shape, d) {
  const color = paint(shape.color), width = shape.width ?? 2;
  const fill = shape.fill ? `${color};fill-opacity:${+shape.fill}` : "none";
  const dash = shape.dash ? `;stroke-dasharray:${3 + 1.5 * width} ${3 + 1.5 * width}` : "";
  return h("path", { d, style: `stroke:${color};stroke-width:${+width};fill:${fill}${dash}` });
}

/** Return an arrowhead at the last point, and the points of the shaft that is left. */
function arrowhead(points, shape) {
  const tip = points.at(-1), full = 6 + 2.2 * (shape.width ?? 2);
  const distance = (p) => Math.hypot(tip[0] - p[0], tip[1] - p[1]);
  let k = points.length - 1;
  while (k > 0 && distance(points[k]) < full) k--;
  const length = distance(points[k]), size = Math.min(full, 0.7 * length);
  if (!(length > 0.5)) return [null, points];
  const [ux, uy] = [0, 1].map((i) => ((tip[i] - points[k][i]) / length) * size);
  const back = (along, side) => [tip[0] - along * ux - side * uy, tip[1] - along * uy + side * ux];
  const d = trace([tip, back(1, 0.38), back(0.85, 0), back(1, -0.38)], true);
  return [h("path", { d, class: "rl-head", style: `fill:${paint(shape.color)}` }), [...points.slice(0, k + 1), back(0.8, 0)]];
}

/** Return the direction from `at` that halves the widest gap between the directions to `others`. */
function clearest(at, others) {
  const angles = others.filter((p) => Math.hypot(p[0] - at[0], p[1] - at[1]) > 1)
    .map((p) => Math.atan2(p[1] - at[1], p[0] - at[0])).sort((a, b) => a - b);
  const gaps = angles.map((angle, k) => (angles[k + 1] ?? angles[0] + 2 * Math.PI) - angle);
  const widest = gaps.indexOf(Math.max(...gaps));
  return angles.length ? angles[widest] + gaps[widest] / 2 : -0.9;
}

// A label's turn from its clearest side and its extra pixels, best first. The far side is usually on the shape.
const LABEL_PLACES = [[0], [0.8], [-0.8], [1.6], [-1.6], [1.25, 14], [-1.25, 14], [Math.PI]];

const inline = ({ value, digits, form }) =>
  typeof value === "string" ? value
    : Array.isArray(value) ? `(${value.map((entry) => inline({ value: entry, digits, form })).join(", ")})`
    : numeral(+value, digits, form);

export const FLAT = {
  line(shape, points) {
    const heads = [];
    for (let k = 0; k < (shape.heads ?? 0); k++) {
      [heads[k], points] = arrowhead(k ? [...points].reverse() : points, shape);
    }
    return [stroke(shape, trace(points, shape.closed)), ...heads];
  },

  segments: (shape, pairs) => [stroke(shape, pairs.map((pair) => trace(pair)).join(""))],

  points(shape, points) {
    const r = +shape.size, color = paint(shape.color);
    const disc = (p) => `M${xy(p)}m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
    const style = shape.hollow ? `fill:var(--rl-paper);stroke:${color};stroke-width:1.6` : `fill:${color}`;
    return [h("path", { d: points.filter(drawable).map(disc).join(""), style })];
  },

  rule(shape, points, { box: [left, top, right, bottom] }) {
    const across = (p) => (shape.axis ? [[left, p[1]], [right, p[1]]] : [[p[0], top], [p[0], bottom]]);
    if (points.length === 1) return [stroke(shape, trace(across(points[0])))];
    return [stroke({ ...shape, width: 0 }, trace([...across(points[0]), ...across(points[1]).reverse()], true))];
  },

  image(shape, [a, b]) {
    const transform = `matrix(${b[0] - a[0]} 0 0 ${b[1] - a[1]} ${a[0]} ${a[1]})`;
    const href = `data:image/png;base64,${shape.png}`;
    return [h("image", { href, transform, width: 1, height: 1, preserveAspectRatio: "none" })];
  },

  label(shape, [at, ...away], { box: [left, top, right, bottom], taken }) {
    const text = shape.parts.map(inline).join("");
    const halfWidth = 3.6 * unmarked(text).replace(/[\u0300-\u036f]/g, "").length, halfHeight = 8;
    const wish = clearest(at, away);
    /** @type {(place: number[]) => number[]} */
    const beside = ([turn, gap = 0]) => {
      const c = Math.cos(wish + turn), s = Math.sin(wish + turn);
      const reach = Math.min(halfWidth / Math.abs(c), halfHeight / Math.abs(s)) + (away.length === 1 ? 4 : 7) + gap;
      return [at[0] + reach * c, at[1] + reach * s];
    };
    /** @type {(place: number[]) => boolean} */
    const free = ([x, y]) => taken.every((t) => Math.abs(x - t[0]) > halfWidth + t[2] || Math.abs(y - t[1]) > 14);
    let [x, y] = shape.offset ? [at[0] + shape.offset[0], at[1] - shape.offset[1]]
      : (LABEL_PLACES.map(beside).find(free) ?? beside([0]));
    if (at[0] >= left && at[0] <= right && at[1] >= top && at[1] <= bottom) {
      x = clamp(x, left + halfWidth + 2, right - halfWidth - 2);
      y = clamp(y, top + halfHeight, bottom - halfHeight - 2);
    }
    taken.push([x, y, halfWidth]);
    const style = `fill:${paint(shape.color)}`;
    return [h("text", { x: pixel(x), y: pixel(y + 4.5), class: "rl-label", style }, rich(text, "tspan"))];
  },
};

/** Return the parts of a readout as HTML, with matrices in brackets. */
export function readout(parts) {
  return parts.flatMap((part) => {
    if (!Array.isArray(part.value?.[0])) {
      return typeof part.value === "string" ? h("span", {}, rich(part.value)) : h("span", { class: "rl-number" }, inline(part));
    }
    const style = `grid-template-columns:repeat(${part.value[0].length},minmax(${part.digits + 3.2}ch,auto))`;
    const cells = part.value.flat().map((value) => h("span", {}, inline({ ...part, value })));
    return h("span", { class: "rl-matrix", style }, cells);
  });
}
