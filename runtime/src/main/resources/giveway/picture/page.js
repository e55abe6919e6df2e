'use strict';

const players = new Map();
document.querySelectorAll('.player').forEach(root => {
  const player = new (root.matches('.fleets') ? FleetPlayer : Player)(root);
  players.set(root, player);
  if (document.body.classList.contains('embedded')) {
    player.play(true);
  }
});

// A district's player comes right after its map of losses.
document.querySelectorAll('.losses').forEach(root => {
  const player = players.get(root.nextElementSibling);
  new LossMap(root, player ? [player.view] : []);
});

document.querySelectorAll('.choice').forEach(choice => {
  const select = choice.querySelector('select');
  const show = () => choice.querySelectorAll('figure').forEach((figure, i) => { figure.hidden = i !== select.selectedIndex; });
  select.addEventListener('change', show);
  show();
});

document.querySelectorAll('.report figure').forEach(figure => {
  const svg = figure.querySelector('svg');
  const link = Object.assign(document.createElement('a'), { href: '#', textContent: 'Save as SVG' });
  link.download = svg.getAttribute('aria-label').split(':')[0].replace(/[^\p{L}\p{N}]+/gu, '-').toLowerCase() + '.svg';
  link.addEventListener('click', () => {
    link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' }));
  });
  figure.append(link);
});
