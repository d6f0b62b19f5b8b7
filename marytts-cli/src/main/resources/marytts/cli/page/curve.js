// Draws the pitch of one sentence over the words that carry it.
const MARGIN = { left: 46, top: 6, bottom: 20 };
const LETTER_PIXELS = 6.2;
const LEAST_PIXELS_PER_MS = 0.1;

function add(svg, name, attributes, text = "") {
  const element = document.createElementNS(svg.namespaceURI, name);
  Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
  element.textContent = text;
  return svg.appendChild(element);
}

/** Returns the band of each word, and the lowest and highest pitch. */
export function drawCurve(svg, sentence) {
  const points = sentence.phones.flatMap(({ startMs, endMs, f0Hz }) =>
    f0Hz.length === 0
      ? [{ hertz: 0 }]
      : f0Hz.map((hertz, i) => ({ hertz, ms: startMs + ((i + 0.5) / f0Hz.length) * (endMs - startMs) })));
  const voiced = points.map((point) => point.hertz).filter((hertz) => hertz > 0).sort((a, b) => a - b);
  const [lowHz = 0, highHz = 0] = [voiced[0], voiced.at(-1)];
  const stepHz = Math.max(10, 10 * Math.ceil((highHz - lowHz) / 30));
  const floorHz = stepHz * Math.floor(lowHz / stepHz);
  const ceilingHz = stepHz * Math.floor(highHz / stepHz + 1);
  const width = Math.max(svg.parentElement.clientWidth, (sentence.endMs - sentence.startMs) * LEAST_PIXELS_PER_MS);
  const height = svg.clientHeight - MARGIN.top - MARGIN.bottom;
  const x = (ms) => MARGIN.left + ((ms - sentence.startMs) / (sentence.endMs - sentence.startMs)) * (width - MARGIN.left);
  const y = (hertz) => MARGIN.top + ((ceilingHz - hertz) / (ceilingHz - floorHz)) * height;

  svg.replaceChildren();
  svg.setAttribute("width", width);
  const bands = sentence.words.map((word) => {
    const room = x(word.endMs) - x(word.startMs);
    if (word.text.length * LETTER_PIXELS <= room + 2) {
      add(svg, "text", { x: x(word.startMs) + room / 2, y: svg.clientHeight - 5, "text-anchor": "middle" }, word.text);
    }
    return add(svg, "rect", { x: x(word.startMs) + 1, y: MARGIN.top, width: Math.max(0.5, room - 2), height, rx: 4 });
  });
  for (let hertz = floorHz; hertz <= ceilingHz; hertz += stepHz) {
    add(svg, "line", { x1: MARGIN.left, x2: width, y1: y(hertz), y2: y(hertz) });
    add(svg, "text", { x: MARGIN.left - 6, y: y(hertz) + 4, "text-anchor": "end" }, `${hertz} Hz`);
  }
  const path = points.map(({ ms, hertz }, i) =>
    hertz > 0 ? `${points[i - 1]?.hertz > 0 ? "L" : "M"}${x(ms).toFixed(1)} ${y(hertz).toFixed(1)}` : "");
  add(svg, "path", { d: path.join("") });
  return { bands, lowHz, highHz };
}
