// Reads the pasted lines as one column, and adds them up.
import { Exact, parseColumn } from "../../npm/esm/mod.js";

const MOST_ROWS_SHOWN = 500;

const amounts = document.getElementById("amounts");
const locale = document.getElementById("locale");
const readings = document.getElementById("readings");
const total = document.getElementById("total");

function update() {
  const lines = amounts.value.split("\n");
  const options = { locale: locale.value || undefined };
  const column = parseColumn(lines, options);
  const faults = new Map(column.errors?.map(({ index, message }) => [index, message]));
  // The good lines of a faulty column still have readings to show.
  const goodLines = lines.map((line, index) => faults.has(index) ? "" : line);
  const { values = [] } = column.ok ? column : parseColumn(goodLines, options);

  const filled = [...lines.keys()].filter((index) => lines[index].trim() !== "");
  const shown = filled.length > MOST_ROWS_SHOWN && !column.ok ? [...faults.keys()] : filled;
  readings.replaceChildren();
  for (const index of shown.slice(0, MOST_ROWS_SHOWN)) {
    addRow(index + 1, lines[index], values[index], faults.get(index));
  }
  total.value = column.ok ? totalOf(column) : refusalOf(column.errors);
  total.classList.toggle("fault", !column.ok);
}

// `textContent` keeps pasted markup as text.
function addRow(lineNumber, text, value, fault) {
  const row = readings.insertRow();
  for (const content of [lineNumber, text, fault ?? value]) row.insertCell().textContent = content;
  row.lastChild.classList.toggle("fault", fault !== undefined);
}

function totalOf({ values, unit }) {
  const numbers = values.filter((value) => value !== null);
  const count = numbers.length === 1 ? "1 amount" : `${numbers.length} amounts`;
  try {
    return `Total of ${count}: ${Exact.sum(numbers)} ${unit ?? ""}`.trimEnd();
  } catch (error) {
    // The exact sum has more digits than a number holds.
    return error.message;
  }
}

function refusalOf(errors) {
  const others = errors.length > 1 ? ` and ${errors.length - 1} more` : "";
  return `There is no total, because of line ${errors[0].index + 1}${others}.`;
}

amounts.addEventListener("input", update);
locale.addEventListener("input", update);
update();
