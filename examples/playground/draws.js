// Draws from the chosen distribution, and shows a histogram.
import { Bulk, Random, toFixed } from "../../npm/esm/mod.js";

const DRAW_COUNT = 100_000;
const BAR_COUNT = 50;
const DISTRIBUTIONS = {
  "normal(170, 10)": (random) => random.normal(170, 10),
  "uniform(-1, 1)": (random) => random.uniform(-1, 1),
  "exponential(0.5)": (random) => random.exponential(0.5),
  "gamma(3, 2)": (random) => random.gamma(3, 2),
  "poisson(4)": (random) => random.poisson(4),
  "binomial(40, 0.3)": (random) => random.binomial(40, 0.3),
};

const distribution = document.getElementById("distribution");
const seed = document.getElementById("seed");
const histogram = document.getElementById("histogram");

function update() {
  const random = Random.create(seed.value);
  const draw = DISTRIBUTIONS[distribution.value];
  const draws = Float64Array.from({ length: DRAW_COUNT }, () => draw(random));
  const [lowest, highest] = Bulk.extent(draws);
  const areWhole = draws.every(Number.isInteger);

  // Whole numbers get a bar each, or some bars would take in more of them than others.
  drawBars(countsOf(draws, lowest, highest, areWhole ? highest - lowest + 1 : BAR_COUNT));
  document.getElementById("lowest").textContent = toFixed(lowest, areWhole ? 0 : 1);
  document.getElementById("highest").textContent = toFixed(highest, areWhole ? 0 : 1);
  const [mean, deviation, median] = [
    Bulk.mean(draws),
    Bulk.deviation(draws),
    Bulk.quantile(draws, 0.5),
  ]
    .map((statistic) => toFixed(statistic, 2));
  document.getElementById("statistics").value =
    `Mean ${mean}, deviation ${deviation}, median ${median}`;
}

function countsOf(draws, lowest, highest, barCount) {
  const counts = new Array(barCount).fill(0);
  for (const value of draws) {
    const bar = Math.floor((value - lowest) / (highest - lowest) * barCount);
    counts[Math.min(bar, barCount - 1)]++;
  }
  return counts;
}

function drawBars(counts) {
  const area = histogram.viewBox.baseVal;
  const slot = area.width / counts.length;
  const tallest = Math.max(...counts);
  histogram.replaceChildren(...counts.map((count, i) => {
    const height = area.height * count / tallest;
    const box = { x: i * slot, y: area.height - height, width: 0.9 * slot, height };
    const bar = document.createElementNS(histogram.namespaceURI, "rect");
    for (const [name, value] of Object.entries(box)) bar.setAttribute(name, value);
    return bar;
  }));
}

distribution.append(...Object.keys(DISTRIBUTIONS).map((call) => new Option(call)));
distribution.addEventListener("input", update);
seed.addEventListener("input", update);
update();
