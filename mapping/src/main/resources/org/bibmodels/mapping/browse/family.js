
const FEW = 12;
const DEEPEST = 6;

// Catalogue text only ever becomes text nodes.
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  children.flat().filter(Boolean).forEach((child) => node.append(child));
  return node;
}

const isolated = (text) => element('bdi', {}, text);
const soft = (text) => text && element('span', { className: 'soft' }, ' ', isolated(text));
const level = (name) => element('span', { className: 'level' }, name + ' ');
const counted = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
const named = (numbers) => numbers.map((number) => headings[number]);
const linkTo = (work) => element('a', { href: '#' + work.number }, isolated(work.title));
const tree = (items) => items.length > 0 && element('ul', { className: 'tree' }, items.map((item) => element('li', {}, item)));
const yearOf = (number) => editions[number].year || '9999';
const firstYear = (version) => (version.editions ?? []).map(yearOf).sort()[0] ?? '9999';

// The content is made on opening, as a Work may have thousands of editions.
function folder(summary, content) {
  const details = element('details', {}, element('summary', {}, summary));
  details.addEventListener('toggle', () => details.append(content()), { once: true });
  return details;
}

const spelt = (row) => row.map((each) => (Array.isArray(each) ? spelt(each) : texts[each]));

function cell(values) {
  return element('td', { className: values.every((text) => text.length < 20) ? 'brief' : '' }, values.map((text) => element('div', { dir: 'auto' },
    /^https?:\/\/\S+$/i.test(text) ? element('a', { href: text, rel: 'noreferrer' }, text) : text)));
}

function editionView(number) {
  const edition = editions[number];
  return folder([level('Edition'), isolated(edition.title), soft([edition.imprint, edition.form].filter(Boolean).join(' · '))], () =>
    element('table', { className: 'fields' },
      element('thead', {}, element('tr', {}, ['Element', 'As transcribed or recorded', 'Controlled form'].map((name) => element('th', { scope: 'col' }, name)))),
      element('tbody', {}, (edition.rows ?? []).map((row) => spelt(rows[row])).map(([label, origin, transcribed, controlled]) =>
        element('tr', {}, element('th', { scope: 'row' }, label, soft(origin && `(${origin})`)), cell(transcribed), cell(controlled))))));
}

function editionViews(numbers) {
  const views = () => tree([...numbers].sort((a, b) => yearOf(a).localeCompare(yearOf(b))).map((number) => editionView(number)));
  return numbers.length > FEW ? tree([folder(counted(numbers.length, 'edition'), views)]) : views();
}

function versionView(version) {
  return element('div', {},
    element('div', { className: 'line' }, level('Expression'), isolated(version.caption),
      (version.sources ?? []).map((source) => element('div', { className: 'relation soft' }, isolated(source)))),
    editionViews(version.editions ?? []));
}

// Converted records give each edition an Expression of its own; those that read alike are shown as one.
function merged(versions) {
  const alike = new Map();
  for (const version of versions) {
    const key = JSON.stringify([version.caption, version.sources]);
    alike.set(key, { ...version, editions: [...new Set([...(alike.get(key)?.editions ?? []), ...(version.editions ?? [])])] });
  }
  return [...alike.values()];
}

function versionViews(work) {
  const versions = (work.editions.length > FEW ? merged(work.versions) : work.versions.map((version) => ({ editions: [], ...version })))
    .filter((version) => !work.mentioned || version.editions.length > 0)
    .sort((a, b) => Boolean(a.sources) - Boolean(b.sources) || firstYear(a).localeCompare(firstYear(b)));
  if (versions.length <= FEW) {
    return versions.map(versionView);
  }
  const groups = new Map();
  for (const version of versions) {
    const name = [named(version.language ?? []).join(', ') || 'Language not given', named(version.content ?? []).join(', ')].filter(Boolean).join(' · ');
    groups.set(name, [...(groups.get(name) ?? []), version]);
  }
  const size = (members) => new Set(members.flatMap((version) => version.editions)).size;
  return [...groups].filter(([, members]) => size(members) > 0).sort((a, b) => size(b[1]) - size(a[1]))
    .map(([name, members]) => folder([name, soft(counted(size(members), 'edition'))], () => tree(members.map(versionView))));
}

const extent = (work) => (work.mentioned ? 'only mentioned in other records' : counted(work.editions.length, 'edition'));

function workView(work, current, path, depth) {
  const relation = ([label, other]) => element('div', { className: 'relation soft' }, label + ' ', linkTo(works[other]));
  const links = work.links ?? [];
  const kin = () => work.children.map((child) => workView(child, current, path, depth + 1));
  const isFolded = depth >= DEEPEST || (work.children.length > FEW && !work.children.some((child) => path.has(child)));
  const versions = () => [...versionViews(work), work.own.length > 0 && editionViews(work.own)].filter(Boolean);
  return element('div', {},
    element('div', { className: work === current ? 'work current' : 'work', tabIndex: -1 },
      element('h3', {}, level('Work'), work === current ? isolated(work.title) : linkTo(work)),
      element('div', {}, isolated(named(work.creator).join('; ')), soft(extent(work))),
      work.tie && relation(work.tie),
      work.joined && folder(soft('Why these records are together'), () => element('div', {}, work.joined.map((reason) => element('div', { className: 'soft' }, isolated(reason))))),
      links.length > 3 ? folder(soft(counted(links.length, 'other relationship')), () => element('div', {}, links.map(relation))) : links.map(relation)),
    tree([
      ...(work === current || work.editions.length <= 3 ? versions() : [folder('Expressions and editions', () => tree(versions()))]),
      ...(isFolded && work.children.length > 0 ? [folder(counted(work.children.length, 'related Work'), () => tree(kin()))] : kin()),
    ]));
}

// A long chain, such as a serial's titles, starts a few steps above the Work asked for.
function familyView(current) {
  const path = [current];
  while (path.at(-1).tie && path.length < DEEPEST - 1) {
    path.push(works[path.at(-1).tie[1]]);
  }
  return [
    element('p', {}, element('a', { href: '#' }, '← Back to the list')),
    element('h2', {}, 'The family of ', isolated(path.at(-1).title)),
    workView(path.at(-1), current, new Set(path), 0),
  ];
}
