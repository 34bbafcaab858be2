// Which pages, sections and passages answer a query, best first.
"use strict";

const PASSAGE_WEIGHT = { heading: 1, text: 1, code: 0.25 };
// A chapter teaches a subject. The glossary and the library's reference only mention it, and an exercise only uses it.
const SECTION_WEIGHT = { section: 1, term: 0.7, name: 0.55, exercise: 0.01 };
const RECAPITULATION = /\. (Summary|Practice problems|Further reading)$/;

const PAGES = searchIndex.pages.map(({ address, sections }) => {
  const page = { address, title: sections[0].title };
  page.sections = sections.map(({ kind, title, passages }) => {
    const read = passages.map(([anchor, kind, text, bold]) => {
      const defines = bold.map((term) => stemString(wordsOf(term)));
      return { anchor, kind, text, defines, stems: stemString(wordsOf(text)) };
    });
    const titleStems = stemString(wordsOf(title.replace(/^[A-Z\d][\d.]*\. /, "")));
    const stems = titleStems + read.map((passage) => passage.stems).join("");
    return { page, kind, title, passages: read, titleStems, stems };
  });
  return page;
});
const SECTIONS = PAGES.flatMap((page) => page.sections);
const isExercise = (section) => section.kind === "exercise";
const TEACHING = SECTIONS.filter((section) => !isExercise(section));

const countIn = (stems, concept) => concept.wordings.reduce((sum, wording) => sum + stems.split(wording).length - 1, 0);
const holds = (stems, concept) => concept.wordings.some((wording) => stems.includes(wording));
const total = (items, value) => items.reduce((sum, item) => sum + value(item), 0);

/** The share of the query, by the rarity of its concepts, that `stems` holds. */
const shareIn = (stems, concepts) =>
  total(concepts, (concept) => (holds(stems, concept) ? concept.rarity : 0)) / total(concepts, (concept) => concept.rarity);

/** The ways in which `stems` holds the concepts side by side, in the order of the query. */
function phrasesIn(stems, concepts) {
  let phrases = [" "];
  for (const { wordings } of concepts) {
    phrases = phrases.flatMap((start) => wordings.map((wording) => start + wording.slice(1)));
    phrases = phrases.filter((phrase) => stems.includes(phrase));
  }
  return phrases;
}

const holdsPhrase = (stems, concepts) => phrasesIn(stems, concepts).length > 0;
const isPhrase = (stems, concepts) => phrasesIn(stems, concepts).includes(stems);

/** The passage of a section that holds most of the query, and how well it does. The earliest wins a tie. */
function bestPassage(section, concepts) {
  let best = { passage: section.passages[0], fit: 0 };
  for (const passage of section.passages) {
    let fit = shareIn(passage.stems, concepts) ** 2;
    if (holdsPhrase(passage.stems, concepts)) fit += 1;
    if (passage.defines.some((term) => isPhrase(term, concepts))) fit += 2.5;
    else if (passage.defines.some((term) => holdsPhrase(term, concepts))) fit += 1;
    if (passage.kind === "heading" && holdsPhrase(section.titleStems, concepts)) fit += 1;
    if (passage.kind === "code") fit *= 0.45;
    if (fit > best.fit) best = { passage, fit };
  }
  return best;
}

/** Whether the query spells the end of a name in the library, as "se3.exp" does of "geometry.se3.exp". */
function spellsName(section, query) {
  const typed = query.trim().replace(/\(.*$/, "").toLowerCase();
  return section.kind === "name" && `.robolib.${section.title.toLowerCase()}`.endsWith(`.${typed}`);
}

function hitIn(section, concepts, query) {
  const { passage, fit } = bestPassage(section, concepts);
  // How often the section speaks of the query, with diminishing returns.
  const mentions = Math.min(...concepts.map((concept) =>
    total(section.passages, ({ kind, stems }) => PASSAGE_WEIGHT[kind] * countIn(stems, concept))));
  let score = fit + (2 * mentions) / (mentions + 3) + 2 * shareIn(section.titleStems, concepts) ** 2;
  if (isPhrase(section.titleStems, concepts)) score += 1;
  const isPageTitle = section === section.page.sections[0];
  if (isPageTitle && shareIn(section.titleStems, concepts) === 1) score += 3;
  score *= SECTION_WEIGHT[section.kind];
  if (RECAPITULATION.test(section.title)) score *= 0.6;
  if (!spellsName(section, query)) return { section, passage, score };
  const looksLikeCode = /[._(]|[a-z][A-Z]/.test(query);
  return { section, passage: section.passages[0], score: score + (looksLikeCode ? 100 : 1) };
}

/** Return {concepts, missing, pages}: `pages` is [{page, hits}], and `missing` the concepts left out. */
function search(query) {
  const occurs = (wording) => SECTIONS.some((section) => section.stems.includes(wording));
  const asked = conceptsOf(query, occurs);
  for (const concept of asked) {
    concept.sections = SECTIONS.filter((section) => holds(section.stems, concept)).length;
    const teaching = TEACHING.filter((section) => holds(section.stems, concept)).length;
    concept.rarity = Math.log(1 + TEACHING.length / (teaching || 1));
  }
  // A section, with its page's title, must hold every concept, or all but one of three or more.
  // If none does, the commonest concept is left out.
  let concepts = asked.filter((concept) => concept.sections > 0);
  let found = [];
  while (concepts.length) {
    const needed = concepts.length >= 3 ? concepts.length - 1 : concepts.length;
    found = SECTIONS.filter((section) => {
      const own = concepts.filter((concept) => holds(section.stems, concept));
      const ofPage = concepts.filter((concept) => holds(section.page.sections[0].titleStems, concept));
      return own.length > 0 && new Set([...own, ...ofPage]).size >= needed;
    });
    if (found.length) break;
    const commonest = concepts.reduce((a, b) => (b.rarity < a.rarity ? b : a));
    concepts = concepts.filter((concept) => concept !== commonest);
  }
  const byScore = found.map((section) => hitIn(section, concepts, query)).sort((a, b) => b.score - a.score);
  const hits = [...byScore.filter((hit) => !isExercise(hit.section)), ...byScore.filter((hit) => isExercise(hit.section))];
  const pages = [...new Set(hits.map((hit) => hit.section.page))].map((page) => {
    const own = hits.filter((hit) => hit.section.page === page);
    // A page's best section counts most; the others tell a chapter on the subject from a passing mention.
    const score = own.reduce((sum, hit, place) => sum + hit.score / (place + 1) ** 1.5, 0);
    return { page, hits: own, score };
  });
  const missing = asked.filter((concept) => !concepts.includes(concept));
  return { concepts, missing, pages: pages.sort((a, b) => b.score - a.score) };
}
