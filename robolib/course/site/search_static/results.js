// The search page: it shows the results as the reader types. Text only ever goes in as text nodes.
"use strict";

const HITS_SHOWN = 3;
const EXCERPT_LEAD = 80;
const EXCERPT_LENGTH = 240;
// search_maths.py encloses subscripts and superscripts in these characters.
const SCRIPT_TAGS = new Map([["\ue000", "sub"], ["\ue001", "sup"]]);
const SCRIPT_END = "\ue003";

function make(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** The words of `text` that belong to one of the concepts, as regular-expression matches. */
function matchesIn(text, concepts) {
  const words = [...text.matchAll(WORD)];
  const stems = words.map(([word]) => stemString([fold(word)]).trim());
  const matched = new Set();
  for (const wording of concepts.flatMap((concept) => concept.wordings)) {
    const wanted = wording.trim().split(" ");
    for (let start = 0; start < words.length; start++) {
      if (wanted.every((stem, k) => stem === stems[start + k])) wanted.forEach((_, k) => matched.add(start + k));
    }
  }
  return words.filter((_, k) => matched.has(k));
}

/** An element that shows `text`, with its subscripts and superscripts set and the concepts marked. */
function marked(tag, text, concepts) {
  const open = [make(tag)];
  const add = (plain) => {
    for (const piece of plain.split(/([\ue000-\ue003])/)) {
      if (SCRIPT_TAGS.has(piece)) open.push(open.at(-1).appendChild(make(SCRIPT_TAGS.get(piece))));
      else if (piece !== SCRIPT_END) open.at(-1).append(piece);
      else if (open.length > 1) open.pop();
    }
  };
  let done = 0;
  for (const match of matchesIn(text, concepts)) {
    add(text.slice(done, match.index));
    open.at(-1).append(make("mark", {}, match[0]));
    done = match.index + match[0].length;
  }
  add(text.slice(done));
  return open[0];
}

/** The part of `text` that holds most matches, cut between words. */
function excerptOf(text, concepts) {
  const places = matchesIn(text, concepts).map((match) => match.index);
  const reach = EXCERPT_LENGTH - EXCERPT_LEAD;
  const following = (place) => places.filter((other) => other >= place && other < place + reach).length;
  const first = places.reduce((best, place) => (following(place) > following(best) ? place : best), places[0] ?? 0);
  const start = first > EXCERPT_LEAD ? text.lastIndexOf(" ", first - EXCERPT_LEAD) + 1 : 0;
  const end = text.indexOf(" ", start + EXCERPT_LENGTH);
  return (start > 0 ? "… " : "") + (end < 0 ? text.slice(start) : `${text.slice(start, end)} …`);
}

function hitItem({ section, passage }, concepts) {
  // A heading is the link's own text, so the excerpt under it is from the section's prose.
  const prose = section.passages.filter(({ kind }) => kind === "text");
  const telling = section.kind === "section" && prose.find(({ stems }) => shareIn(stems, concepts) === 1);
  const shown = passage.kind === "heading" ? telling || prose[0] : passage;
  const words = new Set(matchesIn(passage.text, concepts).map(([word]) => word));
  const link = marked("a", section.title, concepts);
  link.href = `${section.page.address}?${new URLSearchParams({ mark: [...words].join(" ") })}#${passage.anchor}`;
  const item = make("li", { className: `search-${section.kind}` }, link);
  if (shown) item.append(make("p", {}, marked(shown.kind === "code" ? "code" : "span", excerptOf(shown.text, concepts), concepts)));
  return item;
}

function pageGroup({ page, hits }, concepts) {
  const list = make("ul", {}, ...hits.slice(0, HITS_SHOWN).map((hit) => hitItem(hit, concepts)));
  const group = make("section", {}, marked("h2", page.title, []), list);
  if (hits.length > HITS_SHOWN) {
    const more = make("button", { type: "button" }, `Show ${hits.length - HITS_SHOWN} more from this page`);
    more.addEventListener("click", () => {
      list.append(...hits.slice(HITS_SHOWN).map((hit) => hitItem(hit, concepts)));
      list.children[HITS_SHOWN].querySelector("a").focus();
      more.remove();
    });
    group.append(more);
  }
  return group;
}

function summaryOf(query, { concepts, missing, pages }) {
  if (!query.trim()) return "Type a term, an abbreviation such as IK, or a name from the library such as kinematics.forward.";
  if (!pages.length) return `Nothing was found for “${query.slice(0, 200)}”. Try another word for it.`;
  const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
  const sentences = [`${counted(total(pages, ({ hits }) => hits.length), "result")} in ${counted(pages.length, "page")}.`];
  for (const { typed, guess } of concepts) if (guess) sentences.push(`“${typed}” was read as “${guess}”.`);
  if (missing.length) {
    const left = missing.map(({ typed }) => `“${typed}”`).join(", ");
    sentences.push(`No section holds all of your words, so these results leave out ${left}.`);
  }
  return sentences.join(" ");
}

function startSearchPage() {
  /** @type {HTMLInputElement} */
  const field = document.querySelector(".bd-search-container input[name=q]");
  const results = document.getElementById("search-results");
  const summary = make("p", { id: "search-summary" });
  summary.setAttribute("role", "status");
  results.before(summary);

  function show() {
    const found = search(field.value);
    summary.textContent = summaryOf(field.value, found);
    results.replaceChildren(...found.pages.map((page) => pageGroup(page, found.concepts)));
  }

  let timer = 0;
  field.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      history.replaceState(null, "", `?${new URLSearchParams({ q: field.value })}`);
      show();
    }, 200);
  });
  field.value = new URLSearchParams(location.search).get("q") ?? "";
  show();
}

startSearchPage();
