// What a query means: its concepts, each with every wording that the book may use for it.
// Text is compared as "stem strings": the stems of its words, with a space before and after each.
"use strict";

const STEMS = new Map(Object.entries(searchIndex.terms));
const KNOWN_STEMS = new Set(STEMS.values());
const MOST_WORDS = 12;
// A star that ends a word is part of it, as in A* and RRT*.
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\u0300-\u036f]*(?:\*(?![\p{L}\p{N}*]))?/gu;
const FILLERS = new Set(
  `a about an and are between by can define definition difference do does explain for how i in is it me mean
  meaning my of on or s the to use versus vs what when where which why with work`.split(/\s+/),
);
const SPELLINGS = [
  [/([iy])z/, "$1s"], [/([iy])s(?=[eai])/, "$1z"], [/or(?=s?$|h)/, "our"], [/our/, "or"],
  [/er(?=s?$)/, "re"], [/re(?=s?$)/, "er"], [/el(?=ing|ed)/, "ell"], [/euver/, "oeuvre"],
];

const fold = (text) => text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
const wordsOf = (text) => fold(text).match(WORD) ?? [];
const stemString = (words) => ` ${words.map((word) => STEMS.get(word) ?? word).join(" ")} `;
const SYNONYMS = searchIndex.synonyms.map((group) => group.map((phrase) => stemString(wordsOf(phrase))));

/** The number of letters to add, drop, change or swap to turn `a` into `b`. */
function editDistance(a, b) {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const change = a[i - 1] === b[j - 1] ? 0 : 1;
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + change);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}

/** The book's words that `word` may stand for: another form of it, its completions, or a slip mended. */
function guessesAt(word) {
  if (word.length < 3 || /\d/.test(word)) return [];
  const words = [...STEMS.keys()];
  const stem = word.replace(/(s|es|ed|ing|ly|ions?|ations?|ities|ity)$/, "");
  if (KNOWN_STEMS.has(stem)) return words.filter((other) => STEMS.get(other) === stem).slice(0, 1);
  const completions = words.filter((other) => other.startsWith(word));
  if (completions.length) return completions.sort((a, b) => a.length - b.length).slice(0, 8);
  if (word.length < 5) return [];
  const allowed = word.length < 9 ? 1 : 2;
  const near = words.filter((other) => Math.abs(other.length - word.length) <= allowed);
  for (let slips = 1; slips <= allowed; slips++) {
    const found = near.filter((other) => editDistance(word, other) === slips);
    if (found.length) return found;
  }
  return [];
}

/** The wordings of one word: as typed, in the other spelling, and cut in two ("windup" for "wind-up"). */
function wordingsOf(word) {
  const respelt = word.length < 5 ? [] : SPELLINGS.map(([from, to]) => word.replace(from, to));
  const wordings = [[word], ...respelt.filter((other) => STEMS.has(other)).map((other) => [other])];
  for (let cut = 2; word.length >= 5 && cut <= word.length - 2; cut++) {
    const halves = [word.slice(0, cut), word.slice(cut)];
    if (halves.every((half) => STEMS.has(half))) wordings.push(halves);
  }
  return wordings.map(stemString);
}

const withSynonyms = (wordings) => [
  ...new Set([...wordings, ...SYNONYMS.filter((group) => group.some((one) => wordings.includes(one))).flat()]),
];

/** The concept of several words that belong together ("inverse kinematics", "feed forward"), if any. */
function phraseAt(words, start) {
  for (let length = Math.min(4, words.length - start); length >= 2; length--) {
    const phrase = words.slice(start, start + length);
    const wordings = [stemString(phrase)];
    const joined = phrase.join("");
    if (STEMS.has(joined) && !FILLERS.has(phrase[0])) wordings.push(stemString([joined]));
    const all = withSynonyms(wordings);
    if (all.length > 1) return { typed: phrase.join(" "), length, wordings: all };
  }
  return null;
}

/** Return [{typed, wordings, guess?}]. `occurs(wording)` says whether the book holds a wording. */
function conceptsOf(query, occurs) {
  const words = wordsOf(query.slice(0, 200)).slice(0, MOST_WORDS);
  const concepts = [];
  for (let start = 0; start < words.length; ) {
    const word = words[start];
    let concept = phraseAt(words, start);
    if (!concept?.wordings.some(occurs)) concept = { typed: word, length: 1, wordings: withSynonyms(wordingsOf(word)) };
    const isAbbreviation = SYNONYMS.some((group) => group.includes(stemString([word])));
    if (!concept.wordings.some(occurs) && !isAbbreviation && !FILLERS.has(word)) {
      const guesses = guessesAt(word);
      concept.wordings = withSynonyms(guesses.map((guess) => stemString([guess])));
      concept.guess = guesses[0];
    }
    concepts.push(concept);
    start += concept.length;
  }
  const meant = concepts.filter((concept) => !FILLERS.has(concept.typed));
  return meant.length ? meant : concepts;
}
