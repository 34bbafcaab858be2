// Reading a number as it is typed after a hand calculation: 0,5 or pi/3 or sqrt(2)/2 or 30°.

const MAX_LENGTH = 200;
/** @type {Map<string, (x: number) => number>} */
const FUNCTIONS = new Map(
  Object.entries({
    sqrt: Math.sqrt,
    sin: Math.sin,
    cos: Math.cos,
    tan: Math.tan,
    asin: Math.asin,
    acos: Math.acos,
    atan: Math.atan,
    arcsin: Math.asin,
    arccos: Math.acos,
    arctan: Math.atan,
    exp: Math.exp,
    ln: Math.log,
    abs: Math.abs,
  }),
);
const TOKEN = /\s*((?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?|[a-z]+|\*\*|\S)/gy;

/** What the student typed is no number. The message says why. */
export class NotANumber extends Error {}

/** @param {string} text */
function tokensOf(text) {
  const plain = text
    .toLowerCase()
    .replace(/[−–]/g, "-")
    .replace(/[×·]/g, "*")
    .replace(/π/g, " pi ")
    .replace(/²/g, "^2")
    .replace(/\b(np|math)\./g, "");
  return [...plain.matchAll(TOKEN)].map((match) => match[1]);
}

/** @param {string | undefined} token */
const isNumeral = (token) => token !== undefined && /^[.,]?\d/.test(token);

/**
 * @param {string} text
 * @returns {number}
 */
export function evaluate(text) {
  if (text.length > MAX_LENGTH) throw new NotANumber(`Type at most ${MAX_LENGTH} characters.`);
  const tokens = tokensOf(text);

  /** Remove the next token if it is one of these. @param {...string} wanted */
  const accept = (...wanted) => (wanted.includes(tokens[0]) ? tokens.shift() : undefined);

  /** @returns {number} */
  function sum() {
    let value = product();
    for (let sign = accept("+", "-"); sign; sign = accept("+", "-")) {
      value = sign === "+" ? value + product() : value - product();
    }
    return value;
  }

  function product() {
    let value = signed();
    let followsDivision = false;
    for (;;) {
      const isUnwritten = /^([a-z(√])/.test(tokens[0] ?? "");
      if (accept("/")) {
        value /= signed();
        followsDivision = true;
      } else if (accept("*") || isUnwritten) {
        // 1/2pi is read both ways, so it is not read at all.
        if (isUnwritten && followsDivision) throw new NotANumber("Add parentheses, to show what is divided by what.");
        value *= signed();
        followsDivision = false;
      } else {
        return value;
      }
    }
  }

  /** @returns {number} */
  function signed() {
    const sign = accept("+", "-");
    if (sign) return sign === "-" ? -signed() : signed();
    const base = simple();
    if (accept("°", "deg")) return (base * Math.PI) / 180;
    return accept("^", "**") ? base ** signed() : base;
  }

  /** @returns {number} */
  function simple() {
    const token = tokens.shift();
    if (token === undefined) throw new NotANumber("A number is missing at the end.");
    if (isNumeral(token)) return Number(token.replace(",", "."));
    if (token === "pi") return Math.PI;
    if (token === "√") return Math.sqrt(simple());
    if (token === "(") return enclosed();
    const apply = FUNCTIONS.get(token);
    if (apply) {
      if (!accept("(")) throw new NotANumber(`Write ${token} with parentheses, as in ${token}(0.5).`);
      return apply(enclosed());
    }
    if (token === "log") throw new NotANumber("Write ln for the natural logarithm.");
    throw new NotANumber(`“${token}” is not known here. Type a number with no unit, such as 0.25, pi/3 or sqrt(2)/2.`);
  }

  function enclosed() {
    const value = sum();
    if (!accept(")")) throw new NotANumber("A closing parenthesis is missing.");
    return value;
  }

  const value = sum();
  if (isNumeral(tokens[0])) throw new NotANumber("Type one number in each field, with no separator of thousands.");
  if (tokens.length) throw new NotANumber(`“${tokens[0]}” was not expected here.`);
  if (!Number.isFinite(value)) throw new NotANumber("This is not a finite real number.");
  return value;
}
