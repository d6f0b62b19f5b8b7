// Draws a chart in each element that carries data for one.
(() => {
  const NATURAL = "#1c2430";
  const GENERATED = "#d1490b";
  const all = (selector) => document.querySelectorAll(selector);
  const yAxis = (label) => ({ label, size: 50, labelSize: 20 });
  const fixed = (max) => ({ time: false, range: [0, max] });

  function chart(box, height, options, data) {
    const size = () => ({ width: box.clientWidth, height });
    const cursor = { drag: { x: false, y: false } };
    const plot = new uPlot({ ...size(), padding: [8, 16, 8, 0], cursor, ...options }, data, box);
    new ResizeObserver(() => plot.setSize(size())).observe(box);
    return plot;
  }

  for (const box of all(".spectrogram")) {
    const seconds = Number(box.dataset.seconds);
    const options = {
      legend: { show: false },
      scales: { x: fixed(seconds), y: fixed(Number(box.dataset.topKhz)) },
      axes: [{ show: false }, { ...yAxis(`${box.dataset.title}, kHz`), grid: { show: false } }],
      series: [{}, {}],
    };
    chart(box, 180, options, [[0, seconds], [0, 0]]).under.append(box.querySelector("img"));
  }

  for (const box of all(".pitch")) {
    const natural = JSON.parse(box.dataset.natural);
    const frameSeconds = Number(box.dataset.frameSeconds);
    const line = (label, stroke) => ({ label, stroke, width: 2, points: { show: false } });
    const options = {
      scales: { x: fixed(natural.length * frameSeconds) },
      axes: [{ size: 30, values: (_, ticks) => ticks.map((t) => `${t} s`) }, yAxis("F0, Hz")],
      series: [{ label: "Time" }, line("Natural", NATURAL), line("Generated", GENERATED)],
    };
    const times = natural.map((_, frame) => frame * frameSeconds);
    chart(box, 220, options, [times, natural, JSON.parse(box.dataset.generated)]);
  }

  for (const box of all(".passes")) {
    const values = JSON.parse(box.dataset.values);
    const options = {
      scales: { x: { time: false } },
      axes: [{ size: 30, incrs: [1, 2, 5, 10] }, yAxis("Log likelihood a frame")],
      series: [{ label: "Pass" }, { label: "Log likelihood", stroke: GENERATED, width: 2 }],
    };
    chart(box, 240, options, [values.map((_, i) => i + 1), values]);
  }
})();
