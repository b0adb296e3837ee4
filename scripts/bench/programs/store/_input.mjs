// A board's state and the edits that its users make, from a generator that no contender owns.
let seed = 1;
const below = (limit) => (seed = seed * 48271 % 2147483647) % limit;
const many = (length, make) => Array.from({ length }, (_, i) => make(i));

const [LISTS, CARDS] = [8, 12];
const LABELS = ["bug", "idea", "docs"];

const due = () => ({ day: 1 + below(3), remind: below(2) === 0 });
const labels = () => many(below(3), () => LABELS[below(LABELS.length)]);
const card = (id) => ({ id, title: `Card ${id}`, done: false, labels: labels(), due: due() });

export const initial = {
  lists: many(LISTS, (id) => ({ id, name: `List ${id}`, cards: many(CARDS, card) })),
  view: { zoom: 1, filter: { text: "", labels: [] } },
};

/** Paths as a form names its fields, each with a value that may equal the one it replaces. */
export function* edits() {
  for (let i = 0; i < 100_000; i++) {
    const at = `lists[${below(LISTS)}].cards[${below(CARDS)}]`;
    const kind = below(5);
    if (kind === 0) yield [`${at}.title`, `Card ${below(20)}`];
    else if (kind === 1) yield [`${at}.done`, below(2) === 0];
    else if (kind === 2) yield [`${at}.labels`, labels()];
    else if (kind === 3) yield [`${at}.due`, due()];
    else yield ["view.filter", { text: "", labels: labels() }];
  }
}
