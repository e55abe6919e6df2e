'use strict';

function svgElement(tag, attributes, parent) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  return parent.appendChild(element);
}

/** Zooms and moves a junction picture, and keeps its axes and labels true. */
class JunctionView {
  constructor(svg, changed) {
    this.svg = svg;
    this.changed = changed;
    this.area = svg.querySelector('.area');
    this.world = svg.querySelector('.world');
    this.frame = svg.querySelector('.frame');
    this.width = Number(this.area.getAttribute('width'));
    this.height = Number(this.area.getAttribute('height'));
    this.pins = [...svg.querySelectorAll('.pin')];
    this.decks = [...svg.querySelectorAll('.deck')].map(deck => ({ deck, level: Number(deck.dataset.level), box: deck.getBBox() }));
    this.labels = this.pins.filter(pin => pin.classList.contains('label')).map(pin => ({ pin, box: pin.getBBox() }));
    [this.left, this.top, this.base] = ['left', 'top', 'scale'].map(name => Number(this.world.dataset[name]));
    [this.factor, this.dx, this.dy] = [1, 0, 0];
  }

  /** Pixels for each metre. */
  get scale() {
    return this.base * this.factor;
  }

  pixel({ x, y }) {
    return { x: (x - this.left) * this.scale + this.dx, y: (this.top - y) * this.scale + this.dy };
  }

  /** Whether a pixel on a level lies under the deck of a higher one. */
  isCovered({ x, y }, level) {
    const at = { x: (x - this.dx) / this.factor, y: (y - this.dy) / this.factor };
    const within = box => at.x >= box.x && at.y >= box.y && at.x <= box.x + box.width && at.y <= box.y + box.height;
    return this.decks.some(each => each.level > level && within(each.box)
      && each.deck.isPointInFill(Object.assign(this.svg.createSVGPoint(), at)));
  }

  /** What the buttons of each class do. */
  buttons() {
    return { 'zoom-in': () => this.zoom(1.5), 'zoom-out': () => this.zoom(1 / 1.5), reset: () => this.show(1, 0, 0) };
  }

  /** Lets keys that are pressed in an element zoom and move the map, or do these further things. */
  followKeys(root, further) {
    const buttons = this.buttons();
    const keys = { '+': buttons['zoom-in'], '=': buttons['zoom-in'], '-': buttons['zoom-out'], 0: buttons.reset, ...further };
    const moves = { ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] };
    root.addEventListener('keydown', event => {
      const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
      const ownKey = event.target.matches('select') || (key === ' ' && event.target.matches('button, summary'));
      const action = event.shiftKey && moves[key] ? () => this.move(...moves[key]) : keys[key];
      if (action && !ownKey && !event.metaKey && event.ctrlKey === event.altKey) {
        event.preventDefault();
        action();
      }
    });
  }

  /** Lets the pointer drag and zoom the map. For each press, a function gives what a click does. */
  followThePointer(stage, clickFor) {
    let held = null;
    stage.addEventListener('pointerdown', event => {
      held = { at: this.pixelOf(event), click: clickFor(event), dragged: false };
      stage.setPointerCapture(event.pointerId);
    });
    stage.addEventListener('pointermove', event => {
      const at = this.pixelOf(event);
      if (held && (held.dragged || Math.hypot(at.x - held.at.x, at.y - held.at.y) > 3)) {
        this.move(at.x - held.at.x, at.y - held.at.y);
        held = { at, dragged: true };
      }
    });
    stage.addEventListener('pointerup', () => {
      if (held && !held.dragged) {
        held.click();
      }
      held = null;
    });
    stage.addEventListener('wheel', event => {
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        this.zoom(event.deltaY < 0 ? 1.2 : 1 / 1.2, this.pixelOf(event));
      }
    }, { passive: false });
  }

  pixelOf(event) {
    const box = this.frame.getBoundingClientRect();
    return { x: (event.clientX - box.left) * this.width / box.width, y: (event.clientY - box.top) * this.height / box.height };
  }

  zoom(by, about = { x: this.width / 2, y: this.height / 2 }) {
    const factor = Math.min(256, Math.max(1 / 64, this.factor * by));
    const ratio = factor / this.factor;
    this.show(factor, about.x - (about.x - this.dx) * ratio, about.y - (about.y - this.dy) * ratio);
  }

  /** Puts a place, in metres, in the middle, at so many times the first scale. */
  centreOn({ x, y }, factor) {
    const scale = this.base * factor;
    this.show(factor, this.width / 2 - (x - this.left) * scale, this.height / 2 - (this.top - y) * scale);
  }

  move(x, y) {
    this.show(this.factor, this.dx + x, this.dy + y);
  }

  show(factor, dx, dy) {
    [this.factor, this.dx, this.dy] = [factor, dx, dy];
    this.world.setAttribute('transform', `translate(${dx} ${dy}) scale(${factor})`);
    this.pins.forEach(pin => {
      const at = this.placeOf(pin);
      pin.setAttribute('transform', `translate(${at.x} ${at.y})`);
    });
    const left = this.left - dx / this.scale;
    const top = this.top + dy / this.scale;
    this.ticks('.x-ticks', left, left + this.width / this.scale, 90, x => `${this.pixel({ x, y: 0 }).x} ${this.height}`);
    this.ticks('.y-ticks', top - this.height / this.scale, top, 50, y => `0 ${this.pixel({ x: 0, y }).y}`);
    this.changed();
  }

  placeOf(pin) {
    return { x: pin.dataset.x * this.factor + this.dx, y: pin.dataset.y * this.factor + this.dy };
  }

  ticks(selector, from, to, apart, place) {
    const group = this.svg.querySelector(selector);
    const pattern = group.firstElementChild;
    const least = apart / this.scale;
    const power = Math.floor(Math.log10(least));
    const step = [1, 2, 5, 10].map(digit => digit * 10 ** power).find(each => each >= least);
    const ticks = [];
    for (let count = Math.ceil(from / step); count * step <= to; count++) {
      const tick = pattern.cloneNode(true);
      tick.setAttribute('transform', `translate(${place(count * step)})`);
      tick.querySelector('text').textContent = String(Number((count * step).toPrecision(12))).replace('-', '\u2212');
      ticks.push(tick);
    }
    group.replaceChildren(...(ticks.length ? ticks : [pattern]));
  }

  /** Shows the labels that have room beside these boxes and each other. */
  placeLabels(taken) {
    for (const { pin, box } of this.labels) {
      const at = this.placeOf(pin);
      const free = this.claim({ x: at.x + box.x, y: at.y + box.y, width: box.width, height: box.height }, taken);
      pin.setAttribute('display', free ? 'inline' : 'none');
    }
  }

  /** Adds a box to those that are taken, if it is in view and meets none of them. */
  claim(box, taken) {
    const free = box.x >= 0 && box.y >= 0 && box.x + box.width <= this.width && box.y + box.height <= this.height
      && !taken.some(other => box.x < other.x + other.width && other.x < box.x + box.width
        && box.y < other.y + other.height && other.y < box.y + box.height);
    if (free) {
      taken.push(box);
    }
    return free;
  }
}
