const DISC = 'M-8 0a8 8 0 1 0 16 0a8 8 0 1 0 -16 0';

/** The sign of each condition but "ready", from the gravest. Each has its own outline and glyph, besides its colour. */
const MARKS = new Map([
  ['astray', { meaning: 'off its route', fill: '#b3300b', ink: '#fff', shape: 'M0 -9L9.5 8H-9.5Z', glyph: 'M0 -3V2M0 5.2v.1' }],
  ['stopped', { meaning: 'cannot drive', fill: '#1a1a1a', ink: '#fff', shape: 'M-3.4 -8h6.8L8 -3.4v6.8L3.4 8h-6.8L-8 3.4v-6.8Z', glyph: 'M-3 -3L3 3M3 -3L-3 3' }],
  ['silent', { meaning: 'not heard', fill: '#e69f00', ink: '#1a1a1a', shape: DISC, glyph: 'M-2.5 -2.5a2.5 2.3 0 1 1 3.6 2Q0 .2 0 1.4M0 4.6v.1' }],
  ['paused', { meaning: 'by the server', fill: '#56b4e9', ink: '#1a1a1a', shape: 'M-7.5 -7.5h15v15h-15Z', glyph: 'M-2.3 -3.5v7M2.3 -3.5v7' }],
  ['stranger', { meaning: 'robots keep out', fill: '#8a3567', ink: '#fff', shape: 'M0 -9L9 0L0 9L-9 0Z', glyph: 'M-3.5 0h7' }],
  ['absent', { meaning: 'no vehicle yet', fill: '#e4e4e4', ink: '#595959', shape: DISC, glyph: 'M-3.5 3.5L3.5 -3.5' }],
]);

/** Sorts the gravest condition first. Absence is no trouble, so it counts as "ready" does. */
function byTrouble(a, b) {
  const rank = ({ condition }) => (isTroubled(condition) ? [...MARKS.keys()].indexOf(condition) : MARKS.size);
  return rank(a) - rank(b);
}

function isTroubled(condition) {
  return condition !== 'ready' && condition !== 'absent';
}

/** Has a group show the sign of a condition, about its origin. */
function showMark(group, condition) {
  if (group.dataset.condition !== condition) {
    group.dataset.condition = condition;
    group.replaceChildren();
    const mark = MARKS.get(condition);
    if (mark) {
      svgElement('path', { d: mark.shape, fill: mark.fill, stroke: '#fff' }, group);
      svgElement('path', { d: mark.glyph, fill: 'none', stroke: mark.ink, 'stroke-width': 1.8, 'stroke-linecap': 'round' }, group);
    }
  }
}
