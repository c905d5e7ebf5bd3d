const SERIES = ['inputs', 'commits', 'aborts'];
const MAX_MINUTES = 5;
const MARGIN = { left: 44, right: 16, top: 8, bottom: 20 };

export function drawChart(chart, samples, nowMs) {
  const { width, height } = chart.getBoundingClientRect();
  const peak = Math.max(0, ...samples.flatMap((sample) => SERIES.map((name) => sample[name])));
  const minutes = Math.min(MAX_MINUTES, Math.ceil(samples.length / 60) || 1);
  const top = roundedUp(peak);
  const [left, right, floor] = [MARGIN.left, width - MARGIN.right, height - MARGIN.bottom];
  const x = (agoMs) => Math.max(left, right - ((right - left) * agoMs) / (minutes * 60_000));
  const y = (rate) => floor - ((floor - MARGIN.top) * rate) / top;
  const levels = [0, top / 2, top].flatMap((rate) => [
    shape('line', { x1: left, x2: right, y1: y(rate), y2: y(rate) }),
    shape('text', { x: left - 8, y: y(rate) + 4, 'text-anchor': 'end' }, rate.toLocaleString()),
  ]);
  const times = Array.from({ length: minutes + 1 }, (_, ago) =>
    shape('text', { x: x(ago * 60_000), y: height - 4, 'text-anchor': 'middle' }, ago ? `${ago} min ago` : 'now'),
  );
  const curves = SERIES.filter((name) => samples.some((sample) => sample[name] > 0)).flatMap((name) => {
    const points = samples.map((sample) => [x(nowMs - sample.time), y(sample[name])]);
    const area = [[points[0][0], floor], ...points, [points.at(-1)[0], floor]];
    return [
      shape('polygon', { class: name, points: area.join(' ') }),
      shape('polyline', { class: name, points: points.join(' ') }),
    ];
  });
  chart.replaceChildren(...levels, ...times, ...curves);
  chart.ariaLabel = `Throughput in the last ${minutes} min, at most ${Math.round(peak)} a second`;
}

/** To a number whose half is round too. */
function roundedUp(peak) {
  const unit = 10 ** Math.floor(Math.log10(Math.max(1, peak)));
  return [2, 4, 6, 8, 10].map((factor) => factor * unit).find((top) => top >= peak);
}

function shape(tag, attributes, text = '') {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return element;
}
