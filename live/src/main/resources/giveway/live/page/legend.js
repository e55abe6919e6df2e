/** Fills the legend: with the signs of the live layers, and then with the keys that the plans came with. */
function drawLegend(list, site, plans) {
  const named = new Set();
  const key = (text, draw) => {
    if (!named.has(text)) {
      named.add(text);
      const item = list.appendChild(document.createElement('li'));
      draw(svgElement('svg', { width: 26, height: 20, viewBox: '-1 -10 26 20', 'aria-hidden': true }, item));
      item.append(text);
    }
  };
  const body = (ink, loaded) => swatch => (
    svgElement('rect', { class: 'key', x: 2, y: -4.5, width: 20, height: 9, fill: loaded ? ink : '#fff', stroke: ink, 'stroke-width': 1.6 }, swatch));
  site.activities.forEach(({ word, ink }) => key(word, body(ink, true)));
  key('hollow: no load', body(site.activities.get('driving').ink, false));
  const line = kind => swatch => svgElement('path', { class: kind, d: 'M2 0H23' }, swatch);
  key('base: released', line('base'));
  key('horizon: planned', line('horizon'));
  key('waits for', swatch => svgElement('path', { class: 'waits', d: 'M0 0H16v-2.5L22 0L16 2.5V0' }, swatch));
  key('closed link', line('closure'));
  MARKS.forEach(({ meaning }, condition) => (
    key(`${condition}: ${meaning}`, swatch => showMark(svgElement('g', { transform: 'translate(12 0)' }, swatch), condition))));
  for (const entry of plans.flatMap(plan => plan.view.keys)) {
    key(entry.lastElementChild.textContent, swatch => swatch.append(...[...entry.children].slice(0, -1)));
  }
}
