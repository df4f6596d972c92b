// What the live figures share: axes in SVG, and handles that follow a mouse, a finger or the arrow keys.
// A mark's class names its colour and its look, in figure.css.

const WIDTH = 340; // of a panel's drawing, about that of a phone, where its labels then keep their size
const MARGIN = { left: 50, right: 22, top: 10, foot: 26 };
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };

const digits = (value, count = 3) => String(Number(value.toPrecision(count))).replace("-", "−");
const tinted = (colour, text) => `<span class="tinted ${colour}">${text}</span>`;
const padded = ([low, high], share) => [low - share * (high - low), high + share * (high - low)];

/** Up to about four round numbers in a range. */
function ticks([low, high]) {
  const power = 10 ** Math.floor(Math.log10((high - low) / 4));
  const step = [1, 2, 5, 10].map((k) => k * power).find((size) => (high - low) / size < 4.9);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** The square view that holds some points. */
function squareAround(points, leastWidth) {
  const ranges = [0, 1].map((k) => extent(points.map((point) => point[k])));
  const radius = 0.55 * Math.max(leastWidth, ...ranges.map(([low, high]) => high - low));
  return ranges.map(([low, high]) => [(low + high) / 2 - radius, (low + high) / 2 + radius]);
}

/** One pair of axes. Set `view`, make marks in the problem's coordinates, and `paint` them. */
class Panel {
  constructor(element, height) {
    this.element = element;
    this.height = height;
    this.size = [WIDTH - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.foot];
    element.innerHTML = `<svg viewBox="0 0 ${WIDTH} ${height}" aria-hidden="true"></svg>`;
    this.svg = element.firstChild;
  }

  toPixels(point) {
    const [across, up] = this.view.map(([low, high], k) => (this.size[k] * (point[k] - low)) / (high - low));
    return [MARGIN.left + across, MARGIN.top + this.size[1] - up];
  }

  /** The point under a pointer. */
  pointAt({ clientX, clientY }) {
    const frame = this.svg.getBoundingClientRect();
    const scale = WIDTH / frame.width;
    const across = (clientX - frame.left) * scale - MARGIN.left;
    const up = MARGIN.top + this.size[1] - (clientY - frame.top) * scale;
    return [across, up].map((pixels, k) => this.view[k][0] + (pixels / this.size[k]) * (this.view[k][1] - this.view[k][0]));
  }

  line(points, look) {
    return `<polyline class="${look}" points="${points.map((point) => this.toPixels(point)).join(" ")}"/>`;
  }

  area(points, look) {
    const visible = cut(points, this.view.flatMap(([low, high], k) => sidesOf(padded([low, high], 0.1), k)));
    return `<polygon class="${look}" points="${visible.map((point) => this.toPixels(point)).join(" ")}"/>`;
  }

  dot(point, look, radius = 4) {
    const [x, y] = this.toPixels(point);
    return `<circle class="${look}" cx="${x}" cy="${y}" r="${radius}"/>`;
  }

  label(point, text, look = "") {
    const [x, y] = this.toPixels(point);
    return `<text class="${look}" x="${x}" y="${y + 4}">${text}</text>`;
  }

  paint(marks, { xTicks = ticks(this.view[0]), yTicks = ticks(this.view[1]), yText = (y) => digits(y, 6) } = {}) {
    const [[left, right], [foot, top]] = this.view;
    const inside = `${MARGIN.left} ${MARGIN.top} ${this.size[0]} ${this.size[1]}`;
    this.svg.innerHTML = [
      this.line([[left, top], [left, foot], [right, foot]], "grey thin"),
      ...xTicks.map((x) => this.label([x, foot], digits(x, 6), "below")),
      ...yTicks.map((y) => this.label([left, y], yText(y), "beside")),
      `<svg x="${MARGIN.left}" y="${MARGIN.top}" width="${this.size[0]}" height="${this.size[1]}" viewBox="${inside}">`,
      ...marks.flat(),
      "</svg>",
    ].join("");
  }

  /** A handle that calls `move(point)` as it is dragged or nudged. Returns the function that puts it in place. */
  handle(name, look, step, move) {
    const knob = Object.assign(document.createElement("div"), { className: `handle ${look}`, tabIndex: 0 });
    knob.setAttribute("role", "slider");
    knob.setAttribute("aria-label", name);
    this.element.append(knob);
    let place, grip;
    knob.onpointerdown = (event) => {
      knob.setPointerCapture(event.pointerId);
      grip = subtract(this.pointAt(event), place);
    };
    knob.onpointermove = (event) => {
      if (knob.hasPointerCapture(event.pointerId)) move(subtract(this.pointAt(event), grip));
    };
    knob.onkeydown = (event) => {
      if (!(event.key in ARROWS)) return;
      event.preventDefault();
      move(place.map((c, k) => c + step * ARROWS[event.key][k]));
    };
    return (point, spoken) => {
      const [x, y] = this.toPixels(point);
      place = point;
      knob.style.left = `${(100 * x) / WIDTH}%`;
      knob.style.top = `${(100 * y) / this.height}%`;
      knob.setAttribute("aria-valuenow", point[0]);
      knob.setAttribute("aria-valuetext", spoken);
    };
  }
}

/** The two rows that keep variable k within a range. */
const sidesOf = ([low, high], k) => [[0, 0, low].with(k, -1), [0, 0, -high].with(k, 1)];

/** The region, under level sets that close in on the optimum. Each adds a layer of blue. */
function backdrop(panel, ratios, region, optimum) {
  const spread = Math.max(...region.map((x) => objective(ratios, x))) - optimum;
  const levels = Array.from({ length: 9 }, (_, k) => optimum + spread / 2 ** (k + 1));
  const layers = levels.map((level) => panel.area(cut(region, levelRows(ratios, level)), "blue layer"));
  return [panel.area(region, "blue layer outlined"), ...layers];
}

/** Make a button call `advance` again and again, until it returns false. Returns the function that pauses it. */
function player(button, advance) {
  let timer = null;
  const pause = () => {
    clearInterval(timer);
    timer = null;
    button.textContent = "Play";
  };
  const tick = () => {
    if (!advance()) pause();
  };
  button.onclick = () => {
    if (timer) return pause();
    button.textContent = "Pause";
    timer = setInterval(tick, 800);
    tick();
  };
  return pause;
}

/** Define the element `<mlfp-NAME>`. It holds `html`, and `start` is given that markup's elements by their ids. */
function defineFigure(name, html, start) {
  if (customElements.get(`mlfp-${name}`)) return;
  customElements.define(`mlfp-${name}`, class extends HTMLElement {
    connectedCallback() {
      if (this.shadowRoot) return;
      const root = this.attachShadow({ mode: "open" });
      root.innerHTML = `<style>${STYLE}</style>${html}`;
      this.dataset.lmSuppressShortcuts = "true"; // or JupyterLab takes the arrow keys
      start(Object.fromEntries([...root.querySelectorAll("[id]")].map((element) => [element.id, element])));
    }
  });
}
