// Building and updating elements. Text only ever goes in as text nodes.

const SVG = "http://www.w3.org/2000/svg";
const SVG_TAGS = new Set(["svg", "g", "path", "text", "tspan", "image", "rect"]);

/** Describe an element; children are descriptions or strings. */
export const h = (tag, attributes = {}, ...children) => ({ tag, attributes, children: children.flat() });

/** Make `parent`'s children match the descriptions, keeping the elements that are already there. */
export function patch(parent, children) {
  let node = parent.firstChild;
  for (const child of children) {
    if (!child) continue;
    const tag = child.tag ?? "#text";
    if (node?.nodeName.toLowerCase() !== tag) {
      const fresh = !child.tag ? document.createTextNode("")
        : SVG_TAGS.has(tag) ? document.createElementNS(SVG, tag) : document.createElement(tag);
      if (node) node.replaceWith(fresh);
      else parent.append(fresh);
      node = fresh;
    }
    if (child.tag) {
      const old = node.described ?? {};
      for (const key in old) if (child.attributes[key] === undefined) node.removeAttribute(key);
      for (const [key, value] of Object.entries(child.attributes)) {
        if (value !== undefined && value !== old[key]) node.setAttribute(key, value);
      }
      node.described = child.attributes;
      patch(node, child.children);
    } else if (node.data !== child) node.data = child;
    node = node.nextSibling;
  }
  while (node) {
    const next = node.nextSibling;
    node.remove();
    node = next;
  }
}

/** Create an element whose children are elements, descriptions or strings. @returns {any} */
export function element(tag, attributes, ...children) {
  const holder = document.createDocumentFragment();
  patch(holder, [h(tag, attributes)]);
  const made = holder.firstElementChild;
  for (const child of children.flat()) {
    if (child) made.append(child.tag ? element(child.tag, child.attributes, child.children) : child);
  }
  return made;
}

// Python marks subscripts, superscripts and italics with these characters (_text.py).
const OPENERS = { "\ue000": "sub", "\ue001": "sup", "\ue002": "italic" };
const MARKS = /([\ue000-\ue003])/;

export const unmarked = (text) => text.replace(/[\ue000-\ue003]/g, "");

/** Return marked text as spans, for HTML or (with tag "tspan") for SVG. */
export function rich(text, tag = "span") {
  const open = [], spans = [];
  let shift = 0;
  for (const piece of text.split(MARKS)) {
    if (piece in OPENERS && MARKS.test(piece)) open.push(OPENERS[piece]);
    else if (piece === "\ue003") open.pop();
    else if (piece) {
      const level = open.includes("sub") ? 3.5 : open.includes("sup") ? -5 : 0;
      const classes = open.map((name) => `rl-${name}`).join(" ") || undefined;
      spans.push(h(tag, { class: classes, dy: tag === "tspan" && level !== shift ? level - shift : undefined }, piece));
      shift = level;
    }
  }
  return spans;
}

/** Return the CSS for a palette name or #rrggbb, lighter for `shade` above zero and darker below. */
export function paint(color, shade = 0) {
  const base = /^#[0-9a-f]{6}$/i.test(color) ? color : `var(--rl-${/^[a-z]+$/.test(color) ? color : "ink"})`;
  const share = Math.round(Math.abs(shade) * 100);
  return share ? `color-mix(in srgb,${base},${shade > 0 ? "#fff" : "#000"} ${share}%)` : base;
}

/** Format a number as Python's ".3f", ".3e" or ".3g" would, or briefly with no `form`. */
export function numeral(value, digits = 3, form = "") {
  if (!Number.isFinite(value)) return "–";
  const text = form === "f" ? value.toFixed(digits)
    : form === "e" ? value.toExponential(digits)
    : form === "g" ? String(+value.toPrecision(digits || 1))
    : Math.abs(value) < 1e-9 ? "0" : String(+value.toPrecision(Math.max(4, String(Math.trunc(value)).length)));
  return (+text === 0 ? text.replace("-", "") : text).replaceAll("-", "−");
}
