// Theorem 1: drag the ends of an interval, and watch each error term. DATA holds problems in one variable, by name.

const NARROWEST = 1 / 64; // where the smallest term still keeps six digits in the plain formulas
const SAMPLES = 201;
const TERMS = {
  theta_11: { colour: "grey", index: "1.1", bound: "numerator", cause: "tangent above ln <i>n</i>" },
  theta_12: { colour: "orange", index: "1.2", bound: "numerator", cause: "chord below ln <i>n</i>" },
  theta_13: { colour: "purple", index: "1.3", bound: "denominator", cause: "tangent above ln <i>d</i>" },
  theta_14: { colour: "grey", index: "1.4", bound: "denominator", cause: "chord below ln <i>d</i>" },
  theta_1: { colour: "blue", index: "1", bound: "theta_1", cause: "<i>F − F<sup>l</sup></i>, from the logarithms" },
  theta_2: { colour: "green", index: "2", bound: "theta_2", cause: "<i>F<sup>l</sup> − L</i>, tangent below exp" },
};
const theta = (key) => tinted(TERMS[key].colour, `Θ<sub>${TERMS[key].index}</sub>`);
const across = ([low, high]) => Array.from({ length: SAMPLES }, (_, i) => low + ((high - low) * i) / (SAMPLES - 1));

/** Two terms along the interval, one on top of the other. */
function paintStack(panel, samples, first, second) {
  const floor = samples.map(({ x }) => [x, 0]);
  const middle = samples.map((at) => [at.x, at[first]]);
  const top = samples.map((at) => [at.x, at[first] + at[second]]);
  panel.view = [extent(floor.map(([x]) => x)), [0, 1.06 * Math.max(...top.map(([, y]) => y))]];
  const bands = [
    panel.area([...middle, ...floor.toReversed()], `${TERMS[first].colour} band`),
    panel.area([...top, ...middle.toReversed()], `${TERMS[second].colour} band`),
  ];
  const yText = (y) => (y > 0 && y < 0.001 ? Number(y.toPrecision(2)).toExponential() : digits(y));
  panel.paint([bands, panel.line(middle, "thin"), panel.line(top, "thin")], { yText });
}

function paintRatio(panel, ratio, domain, samples) {
  const whole = across(domain).map((x) => [x, ratioAt(ratio, [x])]);
  const curve = (key) => samples.map((at) => [at.x, at[key]]);
  const heights = [...whole, ...curve("L"), ...curve("upper")].map(([, y]) => y);
  panel.view = [domain, padded(extent(heights), 0.08)];
  panel.paint([
    panel.area(corners([[samples[0].x, samples.at(-1).x], panel.view[1]]), "grey layer"),
    panel.area([...curve("F"), ...curve("lower").reverse()], "blue band"),
    panel.area([...curve("lower"), ...curve("L").reverse()], "green band"),
    panel.line(curve("upper"), "grey dashed"),
    panel.line(curve("lower"), "blue thin"),
    panel.line(curve("L"), "vermilion"),
    panel.line(whole, ""),
  ]);
}

function termTable(samples, bounds, worst) {
  const row = (...cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
  const rows = Object.entries(TERMS).map(([key, { cause, bound }]) => {
    const largest = Math.max(...samples.map((at) => at[key]));
    return row(theta(key), cause, digits(largest), digits(bounds[bound]));
  });
  const total = row("<i>F − L</i>", "the whole error", digits(worst), digits(bounds.total));
  return `<tr><th>Term</th><th>Cause</th><th>Largest</th><th>Bound</th></tr>${rows.join("")}${total}`;
}

const ENVELOPES = `
  <div class="controls">
    <label><i>F</i> = <select id="choice" aria-label="ratio">${Object.keys(DATA).map((name) => `<option>${name}</option>`).join("")}</select></label>
    <button id="halve">Halve the interval</button><button id="reset">Reset</button>
  </div>
  <p class="formula">
    <span><i>F − L</i> = ${theta("theta_1")} + ${theta("theta_2")},</span>
    <span>${theta("theta_1")} = <i>F</i> (1 − exp(−${theta("theta_12")} − ${theta("theta_13")}))</span>
  </p>
  <div class="panels">
    <div><h4><i>${tinted("vermilion", "L")} ≤ ${tinted("blue", "F<sup>l</sup>")} ≤ F ≤ ${tinted("grey", "F<sup>u</sup>")}</i>. Drag the ends</h4><div id="ratio"></div></div>
    <div><h4>The error: ${theta("theta_1")} on top of ${theta("theta_2")}</h4><div id="total"></div></div>
    <div><h4>ln <i>n</i>: ${theta("theta_12")} to its chord, ${theta("theta_11")} to its tangent</h4><div id="num"></div></div>
    <div><h4>ln <i>d</i>: ${theta("theta_14")} to its chord, ${theta("theta_13")} to its tangent</h4><div id="den"></div></div>
  </div>
  <p id="story" role="status"></p>
  <table id="terms"></table>`;

defineFigure("envelopes", ENVELOPES, (ui) => {
  const [main, total] = [ui.ratio, ui.total].map((element) => new Panel(element, 180));
  const [num, den] = [ui.num, ui.den].map((element) => new Panel(element, 110));
  const domain = () => DATA[ui.choice.value].box[0];
  let ends;

  const placeEnds = ["lower end", "upper end"].map((name, side) =>
    main.handle(name, name, 1 / 16, ([x]) => {
      const room = side ? [ends[0] + NARROWEST, domain()[1]] : [domain()[0], ends[1] - NARROWEST];
      show(ends.with(side, clamp(x, room)));
    }),
  );

  function show(interval) {
    ends = interval;
    const [ratio] = DATA[ui.choice.value].ratios;
    const samples = across(ends).map((x) => ({ x, ...termsAt(ratio, [ends], [x]) }));
    const worst = Math.max(...samples.map((at) => at.F - at.L));
    const width = ends[1] - ends[0];
    paintRatio(main, ratio, domain(), samples);
    paintStack(total, samples, "theta_2", "theta_1");
    paintStack(num, samples, "theta_12", "theta_11");
    paintStack(den, samples, "theta_14", "theta_13");
    ends.forEach((x, side) => placeEnds[side]([x, main.view[1][0]], digits(x, 4)));
    ui.terms.innerHTML = termTable(samples, errorBounds(ratio, [ends]), worst);
    ui.story.innerHTML = `From ${digits(ends[0], 4)} to ${digits(ends[1], 4)}, the width is <i>h</i> = <b>${digits(width)}</b>.
      The largest error is <b>${digits(worst)}</b>, which is ${digits(worst / width ** 2, 2)} <i>h</i>².`;
    ui.halve.ariaDisabled = width < 2 * NARROWEST;
  }

  ui.choice.onchange = () => show(ends);
  ui.halve.onclick = () => {
    if (ui.halve.ariaDisabled === "false") show(padded(ends, -1 / 4));
  };
  ui.reset.onclick = () => show([0.5, 3.5]);
  ui.reset.onclick();
});
