/** The fewest insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`. */
export function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replacing = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapping = isSwap ? rows[i - 2][j - 2] + 1 : Infinity;
      row.push(Math.min(row[j - 1] + 1, rows[i - 1][j] + 1, replacing, swapping));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}
