'use strict';

// In an editor's view, a click names what it hit in an address, which the view catches.
function reveal(kind, ...names) {
  location.href = 'giveway:' + [kind, ...names].map(encodeURIComponent).join('/');
}

// A thin line is hard to hit, so each gets a wide twin that cannot be seen.
document.querySelectorAll('g.path > path, g.edge > path').forEach(line => {
  const twin = line.cloneNode();
  twin.setAttribute('style', 'stroke: transparent; stroke-width: 9px; stroke-dasharray: none; fill: none');
  line.after(twin);
});

document.addEventListener('contextmenu', event => event.preventDefault());

// The player captures the pointer, so only the press tells what is under it.
let pressed = null;
document.addEventListener('pointerdown', event => { pressed = event; });

document.addEventListener('click', event => {
  const dragged = !pressed || Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY) > 3;
  const part = !dragged && pressed.target.closest('.body, .cart, .robot, .path, .point, .station, .edge, text');
  if (!part) {
    return;
  }
  const words = (part.querySelector('title') || part).textContent.trim().split(' ');
  if (part.matches('.body, .cart')) {
    // An arriving robot is named after its path, and one of a fleet after that.
    const [name, serial] = part.dataset.name.split('.');
    reveal(part.closest('.fleets') ? 'fleet' : serial ? 'path' : 'robot', name);
  } else if (part.matches('.edge')) {
    reveal('priority', words[0], words[2]);
  } else if (part.matches('text')) {
    reveal('', words[0].replace(/(,|\.\d+)$/, ''));
  } else if (part.matches('.robot') && words[0].includes('.')) {
    reveal('fleet', words[0].split('.')[0]);
  } else {
    reveal(['robot', 'point', 'station'].find(kind => part.matches('.' + kind)) || 'path', words[0]);
  }
});
