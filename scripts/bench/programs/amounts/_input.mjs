// A million amounts as a German bank exports them, such as "-1.234,56 €".
const COUNT = 1_000_000;
const DISTINCT = 50_000;

let state = 1;
const below = (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;

function amount() {
  const euros = String(below(10 ** (1 + below(6)))).replace(/\B(?=(\d{3})+$)/g, ".");
  return `${below(2) ? "-" : ""}${euros},${String(below(100)).padStart(2, "0")} €`;
}

// They repeat so that making them takes little of the time. Neither program remembers a cell.
const distinct = Array.from({ length: DISTINCT }, amount).join("\n").split("\n");
export const amounts = [].concat(...Array(COUNT / DISTINCT).fill(distinct));
