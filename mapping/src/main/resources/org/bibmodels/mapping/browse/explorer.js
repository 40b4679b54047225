
const PAGE = 50;
const MOST_CHOICES = 200;
const control = (id) => document.getElementById(id);
let lines = [];
let lastOpened;

function showMore() {
  const start = control('results').children.length;
  control('results').append(...lines.slice(start, start + PAGE).map(({ work, heading }, offset) => element('li', {},
    heading !== undefined && heading !== lines[start + offset - 1]?.heading && element('h2', {}, isolated(headings[heading] ?? 'No heading')),
    linkTo(work),
    element('div', { className: 'soft' }, isolated([
      named(work.creator).slice(0, 3).join('; '),
      extent(work),
      work.language.length > 3 ? counted(work.language.length, 'language') : named(work.language).join(', '),
      work.children.length > 0 && counted(work.children.length, 'related Work'),
      work.tie && `${work.tie[0]} ${works[work.tie[1]].title}`,
    ].filter(Boolean).join(' · '))))));
  control('more').hidden = start + PAGE >= lines.length;
}

function update() {
  const chosen = Object.fromEntries(FACETS.filter((facet) => control(facet).value !== '').map((facet) => [facet, Number(control(facet).value)]));
  const found = search(control('query').value, chosen);
  for (const facet of FACETS) {
    const choices = new Map(commonest(facet in chosen ? search(control('query').value, { ...chosen, [facet]: undefined }) : found, facet).slice(0, MOST_CHOICES));
    if (facet in chosen && !choices.has(chosen[facet])) {
      choices.set(chosen[facet], found.length);
    }
    control(facet).replaceChildren(new Option('Any', ''),
      ...[...choices].map(([heading, count]) => new Option(`${headings[heading]} (${count})`, heading, false, heading === chosen[facet])));
  }
  lines = listed(found, control('order').value);
  control('status').textContent = found.length > 0 ? counted(found.length, 'Work') : 'Nothing found. Try fewer words, or set the filters to Any.';
  control('results').replaceChildren();
  showMore();
}

function route() {
  const work = /^#\d+$/.test(location.hash) && works[Number(location.hash.slice(1))];
  control('finder').hidden = Boolean(work);
  control('family').hidden = !work;
  if (work) {
    lastOpened ??= work;
    control('family').replaceChildren(...familyView(work));
    scrollTo(0, 0);
    document.querySelector('.current').focus();
  } else if (lastOpened) {
    (document.querySelector(`#results a[href="#${lastOpened.number}"]`) ?? control('query')).focus();
    lastOpened = undefined;
  }
}

control('form').addEventListener('input', (event) => event.target === control('query') && update());
control('form').addEventListener('change', (event) => event.target !== control('query') && update());
control('form').addEventListener('submit', (event) => event.preventDefault());
control('more').addEventListener('click', () => {
  const shown = control('results').children.length;
  showMore();
  control('results').children[shown].querySelector('a').focus();
});
addEventListener('hashchange', route);
update();
route();
