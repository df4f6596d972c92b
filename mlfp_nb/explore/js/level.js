// The level method: drag the starting point or the constraint. DATA is a problem in two variables.

const RATIO_COLOURS = ["vermilion", "green", "purple"];
const LEAST_ERROR = 1e-9; // the foot of the error's axis
const LEAST_WIDTH = 1e-8; // of the magnified view, which would otherwise end by showing rounding errors
const LEAST_REACH = 0.25; // of the constraint's handle along each axis, so that the region keeps an area
const pair = (point) => `(${point.map((c) => digits(c)).join(", ")})`;

/** The constraint whose line passes through `foot`, at right angles to the way there from the origin. */
const constraintThrough = ([a, b]) => [a, b, -(a * a + b * b)];

/** A point of the box, drawn towards the origin until it meets the constraint. */
function within(point, row) {
  const inBox = point.map((c, k) => clamp(c, DATA.box[k]));
  const share = Math.min(1, -row[2] / (valueAt(row, inBox) - row[2]));
  return inBox.map((c) => share * c);
}

/** The line on which `row` is zero, across a panel. */
function boundary(panel, row, look) {
  const centre = panel.view.map(([low, high]) => (low + high) / 2);
  const length = Math.hypot(row[0], row[1]);
  const nearest = centre.map((c, k) => c - (valueAt(row, centre) * row[k]) / length ** 2);
  const reach = (panel.view[0][1] - panel.view[0][0]) / length;
  return panel.line([-reach, reach].map((s) => [nearest[0] - s * row[1], nearest[1] + s * row[0]]), look);
}

function mapMarks(panel, steps, k, region, row, optimum) {
  const rows = levelRows(DATA.ratios, steps[k].level);
  const path = steps.map(({ x }) => x);
  return [
    backdrop(panel, DATA.ratios, region, optimum),
    panel.area(cut(region, rows), "orange band"),
    boundary(panel, row, "blue"),
    rows.map((side, j) => boundary(panel, side, RATIO_COLOURS[j])),
    panel.line(path, "grey thin"),
    path.map((x) => panel.dot(x, "grey", 2.5)),
    panel.line(path.slice(k, k + 2), "dashed"),
    path.slice(k + 1, k + 2).map((x) => panel.dot(x, "hollow", 5)),
    panel.dot(path[k], "", 5),
  ];
}

function paintErrors(panel, runs, weights, k, optimum) {
  const points = (steps) => steps.map(({ level }, i) => [i, Math.log10(Math.max(level - optimum, LEAST_ERROR))]);
  const last = Math.max(4, ...Object.values(runs).map((steps) => steps.length));
  panel.view = [[-0.5, last], [Math.log10(LEAST_ERROR) - 0.7, 1.7]];
  const curves = Object.entries(runs).map(([name, steps]) => panel.line(points(steps), name === weights ? "" : "grey dashed"));
  const axes = { xTicks: ticks([0, last]), yTicks: [-8, -4, 0], yText: (power) => (power ? `1e${power}` : "1") };
  panel.paint([curves, panel.dot(points(runs[weights])[k], "", 5)], axes);
}

const LEVEL = `
  <div class="controls">
    <label>step <input id="step" type="range" value="0"></label><button id="play">Play</button>
    <label>weights <select id="weights"><option>normalised</option><option>equal</option></select></label>
    <button id="reset">Reset</button>
  </div>
  <p id="rows" class="formula"></p>
  <div class="panels">
    <div><h4>Drag the start, or the ${tinted("blue", "constraint")}</h4><div id="map"></div></div>
    <div>
      <h4 id="scale"></h4><div id="near"></div>
      <h4>The error λ − λ* at each step</h4><div id="errors"></div>
    </div>
  </div>
  <p id="story" role="status"></p>`;

defineFigure("level", LEVEL, (ui) => {
  const map = new Panel(ui.map, 304);
  const near = new Panel(ui.near, 170);
  const errors = new Panel(ui.errors, 115);
  map.view = squareAround(corners(DATA.box), 0);
  let start, foot;

  const placeFoot = map.handle("constraint", "blue", 0.1, (point) => {
    foot = point.map((c, k) => clamp(c, [LEAST_REACH, DATA.box[k][1]]));
    show();
  });
  const placeStart = map.handle("starting point", "", 0.1, (point) => {
    start = point;
    show();
  });

  function show() {
    const row = constraintThrough(foot);
    const region = cut(corners(DATA.box), [row]);
    const first = within(start, row);
    const optimum = optimumOn(DATA.ratios, region);
    const runs = {
      normalised: levelSteps(DATA.ratios, region, first, true),
      equal: levelSteps(DATA.ratios, region, first, false),
    };
    const steps = runs[ui.weights.value];
    ui.step.max = steps.length - 1;
    const k = ui.step.valueAsNumber;
    const { x, level, weights, t } = steps[k];

    map.paint(mapMarks(map, steps, k, region, row, optimum));
    const [across, up] = squareAround([x, ...cut(region, levelRows(DATA.ratios, level))], LEAST_WIDTH);
    near.view = [padded(across, 0.5), up]; // this panel is twice as wide as it is high
    near.paint(mapMarks(near, steps, k, region, row, optimum), { xTicks: [], yTicks: [] });
    paintErrors(errors, runs, ui.weights.value, k, optimum);
    placeStart(first, pair(first));
    placeFoot(foot, `through ${pair(foot)}`);

    const magnified = (map.view[1][1] - map.view[1][0]) / (up[1] - up[0]) / 2;
    ui.scale.innerHTML = `The ${tinted("orange", "level set")}, at ${digits(magnified, 2)} times the scale`;
    ui.rows.innerHTML = RATIO_COLOURS.map((colour, j) => {
      const [n, d] = ["n", "d"].map((name) => `<i>${name}</i><sub>${j + 1}</sub>`);
      return tinted(colour, `${n} − ${level.toFixed(3)} ${d} ≤ ${weights[j].toFixed(2)} <i>t</i>`);
    }).join(" ");
    const outcome = k + 1 < steps.length
      ? `The LP finds <i>t</i> = ${digits(t)} at the hollow point, whose value ${steps[k + 1].level.toFixed(7)} is the next level.`
      : "The LP finds no better point, so the method stops.";
    ui.story.innerHTML = `Step ${k} of ${steps.length - 1}, at ${pair(x)}. The level is λ = <b>${level.toFixed(7)}</b>. ${outcome}
      The optimum is λ* = <b>${optimum.toFixed(7)}</b>.`;
  }

  const pause = player(ui.play, () => {
    ui.step.value = (ui.step.valueAsNumber + 1) % (Number(ui.step.max) + 1);
    show();
    return ui.step.value !== ui.step.max;
  });
  ui.step.oninput = ui.weights.onchange = () => {
    pause();
    show();
  };
  ui.reset.onclick = () => {
    start = [1, 2.5];
    foot = [2.5, 2.5];
    ui.step.value = 0;
    ui.step.oninput();
  };
  ui.reset.onclick();
});
