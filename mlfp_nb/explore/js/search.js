// Branch and bound: split boxes yourself or let the rule play. DATA is a problem in two variables.

const EPS = 0.001;
const LABEL_SIZE = [44, 22]; // the pixels that a box needs to show its bound
const UB = tinted("green", "<i>UB</i>");
const LB = tinted("vermilion", "<i>LB</i>(<i>X</i>)");
const holds = (box, point) => box.every(([low, high], k) => low <= point[k] && point[k] <= high);
const boundText = (node) => (node.fate === "infeasible" ? "empty" : node.bound.toFixed(4));

function boxLabel(panel, node) {
  const seen = node.box.map((ends, k) => ends.map((end) => clamp(end, panel.view[k])));
  const [low, , high] = corners(seen).map((corner) => panel.toPixels(corner));
  const fits = LABEL_SIZE.every((needed, k) => Math.abs(high[k] - low[k]) >= needed);
  const [[left, right], [, top]] = seen;
  return fits ? panel.label([(left + right) / 2, top], boundText(node), "below") : "";
}

function paintBoxes(panel, search, chosen, region, optimum) {
  const leaves = search.nodes.filter((node) => node.fate !== "split");
  panel.paint([
    backdrop(panel, DATA.ratios, region, optimum),
    leaves.filter((node) => node.fate !== "open").map((node) => panel.area(corners(node.box), "grey band outlined")),
    panel.area(cut(region, levelRows(DATA.ratios, search.best.value)), "orange band"),
    search.open.map((node) => panel.area(corners(node.box), "outlined")),
    chosen ? panel.area(corners(chosen.box), "vermilion outlined thick") : "",
    panel.dot(search.best.x, "green"),
    leaves.map((node) => boxLabel(panel, node)),
  ]);
}

/** A stem from the best value to the bound of each open box, and of each box just pruned. */
function paintBounds(panel, search, chosen) {
  const nodes = [...search.open, ...search.justPruned];
  const best = search.best.value;
  panel.view = [[-0.5, nodes.length - 0.5], padded(extent([best, best - EPS, ...nodes.map((node) => node.bound)]), 0.1)];
  const stems = nodes.map((node, i) => {
    let look = node.fate === "open" ? "" : "grey";
    if (node === chosen) look = "vermilion";
    return panel.line([[i, best], [i, node.bound]], `${look} thin`) + panel.dot([i, node.bound], look, 6);
  });
  const pruned = panel.area(corners([panel.view[0], [best - EPS, panel.view[1][1]]]), "grey layer");
  panel.paint([pruned, panel.line(panel.view[0].map((x) => [x, best]), "green"), stems], { xTicks: [] });
}

function story(search, ruleSplits) {
  const count = search.splits.length;
  const told = [`Splits: <b>${count}</b>. Open boxes: <b>${search.open.length}</b>.`];
  if (count) {
    const halves = search.nodes.slice(-2).map(boundText).join(" and ");
    told.push(`The box with the bound ${boundText(search.nodes[search.splits.at(-1)])} gave ${halves}.`);
  }
  if (search.justPruned.length) told.push(`Pruned: ${search.justPruned.map(boundText).join(", ")}.`);
  if (!search.open.length) told.push(`The search is over. The paper's rule takes ${ruleSplits} splits.`);
  return told.join(" ");
}

const SEARCH = `
  <div class="controls">
    <button id="step">Split the lowest</button><button id="play">Play</button>
    <button id="undo">Undo</button><button id="reset">Reset</button>
    <label><input id="zoom" type="checkbox" checked> follow the open boxes</label>
  </div>
  <p class="formula"><span>Prune <i>X</i> when ${UB} − ${LB} ≤ ε.</span> <span id="sum"></span></p>
  <div class="panels">
    <div><h4>Click a box to split it, or use ← → and Enter</h4>
      <div id="boxes" tabindex="0" role="application" aria-label="Boxes. The arrow keys choose one, and Enter splits it"></div></div>
    <div><h4>Each box's ${LB}, against the best value ${UB}</h4><div id="bounds"></div></div>
  </div>
  <p id="story" role="status"></p>`;

defineFigure("search", SEARCH, (ui) => {
  const [boxes, bounds] = [ui.boxes, ui.bounds].map((element) => new Panel(element, 304));
  const region = cut(corners(DATA.box), DATA.rows);
  const optimum = optimumOn(DATA.ratios, region);
  const ruleSplits = new Search(DATA, EPS).finish().splits.length;
  let search, chosen;

  function show(node = search.open[0]) {
    chosen = node;
    const followed = ui.zoom.checked ? [...search.open, ...search.justPruned] : [search.nodes[0]];
    boxes.view = squareAround(followed.flatMap(({ box }) => corners(box)), 0);
    paintBoxes(boxes, search, chosen, region, optimum);
    paintBounds(bounds, search, chosen);
    const best = tinted("green", search.best.value.toFixed(4));
    ui.sum.innerHTML = chosen ? `${best} − ${tinted("vermilion", boundText(chosen))} > ${EPS}` : `${UB} = ${best}`;
    ui.story.innerHTML = story(search, ruleSplits);
    ui.step.ariaDisabled = !chosen;
    ui.undo.ariaDisabled = !search.splits.length;
  }

  function replay(splits) {
    search = new Search(DATA, EPS);
    for (const index of splits) search.split(index);
    show();
  }

  function split(node) {
    if (!node) return;
    search.split(node.index);
    show();
  }

  const pause = player(ui.play, () => {
    if (!search.open.length) replay([]);
    split(search.open[0]);
    return search.open.length > 0;
  });
  const byHand = (action) => (event) => {
    pause();
    action(event);
  };

  const pointedAt = [
    [boxes, (point) => search.open.find(({ box }) => holds(box, point))],
    [bounds, ([place]) => search.open[Math.round(place)]],
  ];
  for (const [panel, find] of pointedAt) {
    panel.element.onclick = byHand((event) => split(find(panel.pointAt(event))));
    panel.element.onpointermove = (event) => {
      const node = find(panel.pointAt(event));
      panel.element.style.cursor = node ? "pointer" : "";
      if (node && node !== chosen && event.pointerType === "mouse") show(node);
    };
  }
  ui.boxes.onkeydown = (event) => {
    const open = search.open;
    if (event.key in ARROWS) {
      const [right, up] = ARROWS[event.key];
      show(open.at((open.indexOf(chosen) + right + up) % open.length));
    } else if (event.key === "Enter" || event.key === " ") split(chosen);
    else return;
    pause();
    event.preventDefault();
  };
  ui.step.onclick = byHand(() => split(search.open[0]));
  ui.undo.onclick = byHand(() => replay(search.splits.slice(0, -1)));
  ui.reset.onclick = byHand(() => replay([]));
  ui.zoom.onchange = () => show(chosen);
  ui.sum.ariaLive = "polite";
  replay([]);
});
