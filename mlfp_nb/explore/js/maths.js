// The numbers of the live figures. nbs/checks/explore/live.ipynb compares them with the package's.
// An affine function is its slopes followed by its constant. A box has a [low, high] pair for each variable.

const valueAt = (f, x) => x.reduce((sum, xi, i) => sum + f[i] * xi, f.at(-1));
const rescale = (f, factor, shift = 0) => f.map((c, i) => factor * c + (i === f.length - 1 ? shift : 0));
const subtract = (f, g) => f.map((c, i) => c - g[i]);
const clamp = (value, [low, high]) => Math.min(Math.max(value, low), high);
const extent = (values) => [Math.min(...values), Math.max(...values)];
const ratioAt = ({ num, den }, x) => valueAt(num, x) / valueAt(den, x);
const objective = (ratios, x) => Math.max(...ratios.map((ratio) => ratioAt(ratio, x)));

/** The least and the largest value of f on a box, both kept within `limits`. */
function rangeOn(f, box, limits) {
  const lowest = box.map((ends, i) => ends[f[i] > 0 ? 0 : 1]);
  const highest = box.map((ends, i) => ends[f[i] > 0 ? 1 : 0]);
  return [lowest, highest].map((corner) => clamp(valueAt(f, corner), limits));
}

// ---- Polygons, and linear programs over them

const corners = ([[left, right], [foot, top]]) => [[left, foot], [right, foot], [right, top], [left, top]];

/** The part of a convex polygon where every one of `rows` is at most zero. */
function cut(polygon, rows) {
  for (const row of rows) {
    polygon = polygon.flatMap((here, i, all) => {
      const there = all[(i + 1) % all.length];
      const now = valueAt(row, here);
      const next = valueAt(row, there);
      const kept = now <= 0 ? [here] : [];
      if (now * next < 0) kept.push(here.map((c, k) => c + (now / (now - next)) * (there[k] - c)));
      return kept;
    });
  }
  return polygon;
}

/** Minimise the highest of `lines` on a polygon. The best point is a corner of a part where one line is highest. */
function lowestPoint(lines, polygon) {
  let best = { x: null, t: Infinity };
  for (const line of lines) {
    for (const x of cut(polygon, lines.map((other) => subtract(other, line)))) {
      const t = Math.max(...lines.map((other) => valueAt(other, x)));
      if (t < best.t) best = { x, t };
    }
  }
  return best;
}

// ---- The level method

const LEVEL_TOLERANCE = 1e-7; // that of `dinkelbach_steps`
const levelRows = (ratios, level) => ratios.map(({ num, den }) => subtract(num, rescale(den, level)));

/** Each step's point `x` and level, with the value `t` of its linear program. */
function levelSteps(ratios, region, x, normalised, tolerance = LEVEL_TOLERANCE) {
  const steps = [];
  for (;;) {
    const level = objective(ratios, x);
    const weights = ratios.map(({ den }) => (normalised ? valueAt(den, x) : 1));
    const next = lowestPoint(levelRows(ratios, level).map((row, j) => rescale(row, 1 / weights[j])), region);
    steps.push({ x, level, weights, t: next.t });
    if (next.t > -tolerance) return steps;
    x = next.x;
  }
}

const optimumOn = (ratios, region) => levelSteps(ratios, region, region[0], true, 1e-12).at(-1).level;

// ---- The envelopes, and the terms of Theorem 1

const gap = (w) => w / Math.expm1(w) - 1 - Math.log(w / Math.expm1(w)); // g(w)

/** The chord and the parallel tangent of ln f on a box. On the region, f is at least `floor`. */
function logLines(f, box, floor) {
  const [low, high] = rangeOn(f, box, [floor, Infinity]);
  const slope = high > low ? Math.log1p((high - low) / low) / (high - low) : 1 / low;
  const chord = rescale(f, slope, Math.log(low) - slope * low);
  const tangent = rescale(f, slope, -1 - Math.log(slope));
  return { low, high, slope, chord, tangent };
}

/** The exponent Z of the lower envelope, and the linear envelope L, with what they are made of. */
function envelope(ratio, box) {
  const positive = subtract(ratio.num, rescale(ratio.den, -ratio.shift)); // the numerator of F + shift
  const n = logLines(positive, box, ratio.num_floor);
  const d = logLines(ratio.den, box, ratio.den_floor);
  const Z = subtract(n.chord, d.tangent);
  const tangentOfDen = (z) => d.slope * z - 1 - Math.log(d.slope);
  const limits = [Math.log(n.low) - tangentOfDen(d.high), Math.log(n.high) - tangentOfDen(d.low)];
  const [low, high] = rangeOn(Z, box, limits);
  const width = high - low;
  const B = Math.exp(low) * (width > 0 ? Math.expm1(width) / width : 1);
  return { n, d, Z, B, width, L: rescale(Z, B, B * (1 - Math.log(B)) - ratio.shift) };
}

/** The four curves and the six error terms at a point of a box, for a ratio that needs no shift. */
function termsAt(ratio, box, x) {
  const { n, d, Z, L } = envelope(ratio, box);
  const logNum = Math.log(valueAt(ratio.num, x));
  const logDen = Math.log(valueAt(ratio.den, x));
  const F = ratioAt(ratio, x);
  const lower = Math.exp(valueAt(Z, x));
  return {
    F,
    lower,
    upper: Math.exp(valueAt(n.tangent, x) - valueAt(d.chord, x)),
    L: valueAt(L, x),
    theta_11: valueAt(n.tangent, x) - logNum,
    theta_12: logNum - valueAt(n.chord, x),
    theta_13: valueAt(d.tangent, x) - logDen,
    theta_14: logDen - valueAt(d.chord, x),
    theta_1: F - lower,
    theta_2: lower - valueAt(L, x),
  };
}

/** Theorem 1's bounds over a box, named as in `ErrorBounds`. */
function errorBounds(ratio, box) {
  const { n, d, B, width } = envelope(ratio, box);
  const numerator = gap(Math.log(n.high / n.low));
  const denominator = gap(Math.log(d.high / d.low));
  const theta_1 = (-n.high / d.low) * Math.expm1(-numerator - denominator);
  const theta_2 = B * gap(width);
  return { numerator, denominator, theta_1, theta_2, total: theta_1 + theta_2 };
}

// ---- Branch and bound

/** A search in which the caller chooses the box to split. The paper's rule takes `open[0]`. */
class Search {
  nodes = [];
  splits = [];
  best = { x: null, value: Infinity };

  constructor(problem, eps) {
    this.problem = problem;
    this.eps = eps;
    this.visit(problem.box);
    this.prune();
  }

  /** The open boxes, the least bound first. */
  get open() {
    return this.nodes.filter((node) => node.fate === "open").sort((a, b) => a.bound - b.bound);
  }

  visit(box) {
    const { ratios, rows } = this.problem;
    const { x, t } = lowestPoint(ratios.map((ratio) => envelope(ratio, box).L), cut(corners(box), rows));
    this.nodes.push({ index: this.nodes.length, box, bound: t, fate: x ? "open" : "infeasible" });
    if (x && objective(ratios, x) < this.best.value) this.best = { x, value: objective(ratios, x) };
  }

  prune() {
    this.justPruned = this.open.filter((node) => node.bound >= this.best.value - this.eps);
    for (const node of this.justPruned) node.fate = "pruned";
  }

  split(index) {
    const node = this.nodes[index];
    const widths = node.box.map(([low, high]) => high - low);
    const edge = widths.indexOf(Math.max(...widths));
    const [low, high] = node.box[edge];
    node.fate = "split";
    this.splits.push(index);
    this.visit(node.box.with(edge, [low, (low + high) / 2]));
    this.visit(node.box.with(edge, [(low + high) / 2, high]));
    this.prune();
  }

  finish() {
    while (this.open.length) this.split(this.open[0].index);
    return this;
  }
}
