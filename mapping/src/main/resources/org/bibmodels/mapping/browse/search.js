'use strict';

const { works = [], editions = [], rows = [], texts = [], headings = [] } = JSON.parse(document.getElementById('catalogue').textContent);
const FACETS = ['language', 'content', 'creator', 'subject'];
const PLAIN_LETTERS = { 'ß': 'ss', 'æ': 'ae', 'œ': 'oe', 'ø': 'o', 'ł': 'l', 'đ': 'd', 'ð': 'd', 'þ': 'th', 'ı': 'i', 'ς': 'σ' };

works.forEach((work, number) => {
  const versions = work.versions ?? [];
  const gather = (key) => [...new Set([...(work[key] ?? []), ...versions.flatMap((version) => version[key] ?? [])])];
  Object.assign(work, { number, versions, own: work.editions ?? [], children: [] }, Object.fromEntries([...FACETS, 'editions'].map((key) => [key, gather(key)])));
});
works.filter((work) => work.tie).forEach((work) => works[work.tie[1]].children.push(work));

// Folds a query as the index was folded.
function wordsOf(query) {
  return query.normalize('NFKD').toLowerCase().replace(/[\u02b9-\u036f\ufe20-\ufe2f]/g, '')
    .replace(/[ßæœøłđðþıς]/g, (letter) => PLAIN_LETTERS[letter])
    .split(/[^\p{L}\p{Nd}\p{Mn}\p{Mc}]+/u).filter(Boolean)
    .map((word) => (word >= '\u0e00' ? word : ' ' + word));
}

function search(query, chosen) {
  const words = wordsOf(query);
  return works.filter((work) => (!work.mentioned || (words.length > 0 && (work.tie || work.links || work.children.length > 0)))
    && words.every((word) => work.words.includes(word))
    && FACETS.every((facet) => chosen[facet] === undefined || work[facet].includes(chosen[facet])));
}

// Works come in title order and headings in filing order, so their numbers sort them.
function listed(found, order) {
  if (order === 'creator' || order === 'subject') {
    return found.flatMap((work) => (work[order].length > 0 ? work[order] : [headings.length]).map((heading) => ({ work, heading })))
      .sort((a, b) => a.heading - b.heading);
  }
  const lines = found.map((work) => ({ work }));
  return order === 'editions' ? lines.sort((a, b) => b.work.editions.length - a.work.editions.length) : lines;
}

function commonest(found, facet) {
  const counts = new Map();
  found.forEach((work) => work[facet].forEach((heading) => counts.set(heading, (counts.get(heading) ?? 0) + 1)));
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
}
