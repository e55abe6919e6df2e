'use strict';

/** Plays one run on its map. */
class Player {
  constructor(root) {
    this.root = root;
    this.data = JSON.parse(root.querySelector('script').textContent);
    this.robots = this.readRobots();
    this.last = Math.max(0, this.data.frames - 1);
    this.view = new JunctionView(root.querySelector('.stage > svg'), () => this.draw());
    this.bodies = this.makeBodies();
    [this.arrows, this.names] = [0, 1].map(() => svgElement('g', {}, this.view.area));
    this.frame = 0;
    this.picked = null;
    this.playing = false;
    this.part('scrub').max = this.last;
    this.listen();
    this.draw();
  }

  readRobots() {
    this.data.routes = this.data.routes.map(route => new Route(this.data, route));
    return this.data.robots.map(row => new (this.data.motions ? MotionSamples : Samples)(this.data, row));
  }

  /** Gives what draws the robots. */
  makeBodies() {
    const bodies = new (this.data.district ? Crowd : Shapes)(this.view, this.data.fields > 3);
    return this.data.motions ? new Trains(bodies) : bodies;
  }

  part(name) {
    return this.root.querySelector('.panel .' + name);
  }

  listen() {
    const view = this.view;
    const step = by => () => this.seek(Math.round(this.frame) + by, false);
    const buttons = {
      play: () => this.play(!this.playing), back: step(-1), forward: step(1), next: () => this.pickNext(1),
      ...view.buttons(),
    };
    Object.entries(buttons).forEach(([name, action]) => this.part(name).addEventListener('click', action));
    this.part('scrub').addEventListener('input', event => this.seek(Number(event.target.value), this.playing));
    const leap = Math.max(10, Math.round(this.last / 20));
    const keys = {
      ' ': buttons.play, ArrowLeft: buttons.back, ArrowRight: buttons.forward, PageUp: step(-leap), PageDown: step(leap),
      Home: () => this.seek(0, false), End: () => this.seek(this.last, false),
      '[': () => this.changeSpeed(-1), ']': () => this.changeSpeed(1),
      n: buttons.next, p: () => this.pickNext(-1), Escape: () => this.pick(null),
    };
    view.followKeys(this.root, keys);
    view.followThePointer(this.root.querySelector('.stage'), press => {
      const robot = this.bodies.robotAt(press);
      return () => this.pick(robot);
    });
  }

  changeSpeed(by) {
    const speed = this.part('speed');
    speed.selectedIndex = Math.min(speed.length - 1, Math.max(0, speed.selectedIndex + by));
  }

  play(on) {
    this.playing = on;
    this.part('play').textContent = on ? 'Pause' : 'Play';
    // A screen reader cannot keep up with a run.
    this.part('picked').setAttribute('aria-live', on ? 'off' : 'polite');
    cancelAnimationFrame(this.request);
    if (on) {
      this.frame = this.frame >= this.last ? 0 : this.frame;
      const tick = before => now => {
        const frames = before === null ? 0 : Math.min(now - before, 1000) / 1000 * this.part('speed').value / this.data.interval;
        this.request = requestAnimationFrame(tick(now));
        this.seek(this.frame + frames, this.frame + frames < this.last);
      };
      this.request = requestAnimationFrame(tick(null));
    }
  }

  seek(frame, playOn) {
    this.frame = Math.min(this.last, Math.max(0, frame));
    if (this.playing && !playOn) {
      this.play(false);
    }
    this.draw();
  }

  pick(robot) {
    this.picked = robot;
    this.draw();
  }

  pickNext(by) {
    const present = this.robots.filter(robot => robot.isPresent(this.frame));
    const now = present.indexOf(this.picked);
    this.pick(present[now < 0 ? 0 : (now + by + present.length) % present.length] || null);
  }

  /** Gives the state of each robot that is on the scene. */
  draw() {
    const states = new Map();
    for (const robot of this.robots) {
      if (robot.isPresent(this.frame)) {
        const state = robot.at(this.frame);
        state.pose = robot.poseAt(state.progress);
        state.centre = this.view.pixel(state.pose);
        states.set(robot, state);
      } else if (robot.values) {
        robot.forget();
      }
    }
    this.bodies.draw(states, this.picked);
    const leader = states.has(this.picked) ? this.robots[states.get(this.picked).leader] : undefined;
    this.arrows.replaceChildren();
    if (states.has(leader)) {
      this.drawArrow(states.get(this.picked).centre, states.get(leader).centre);
    }
    this.drawNames(states, [this.picked, leader, ...(this.data.named && !this.data.district ? this.robots : [])]);
    const decimals = Math.max(1, Math.ceil(-Math.log10(this.data.interval) - 1e-9));
    const seconds = frame => (frame * this.data.interval).toFixed(decimals);
    this.part('time').textContent = `${seconds(this.frame)} of ${seconds(this.last)} s`;
    this.part('scrub').value = Math.round(this.frame);
    this.part('scrub').setAttribute('aria-valuetext', seconds(this.frame) + ' s');
    this.part('picked').textContent = this.describe(states.get(this.picked), leader);
    return states;
  }

  drawArrow(from, to, { kind, ink, dashes } = { kind: 'waits', ink: '#1a1a1a', dashes: 'none' }) {
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const degrees = Math.atan2(to.y - from.y, to.x - from.x) * 180 / Math.PI;
    const arrow = svgElement('g', { class: kind, fill: ink, 'pointer-events': 'none', transform: `translate(${from.x} ${from.y}) rotate(${degrees})` }, this.arrows);
    svgElement('path', { d: `M0 0H${length - 8}`, stroke: ink, 'stroke-width': 1.8, 'stroke-dasharray': dashes }, arrow);
    svgElement('path', { d: `M${length} 0l-10 -4.4v8.8z` }, arrow);
  }

  /** Names as many of these robots as have room, the earlier ones first. */
  drawNames(states, robots) {
    this.names.replaceChildren();
    const named = [...new Set(robots)].filter(robot => states.has(robot)).slice(0, 60);
    const taken = [];
    const bodies = named.map(robot => this.boxOf(robot, states.get(robot)));
    named.forEach(robot => (robot.carts || []).forEach(cart => bodies.push(this.boxOf(cart, cart.state))));
    named.forEach((robot, i) => {
      const text = svgElement('text', { 'font-weight': 'bold', 'pointer-events': 'none' }, this.names);
      const letters = [...robot.name];
      text.textContent = letters.length > 26 ? letters.slice(0, 25).join('') + '\u2026' : robot.name;
      const width = robot.width || (robot.width = text.getComputedTextLength());
      const body = bodies[i];
      const [x, y] = [body.x + (body.width - width) / 2, body.y + body.height / 2 - 8];
      const beside = [[body.x + body.width + 3, y], [body.x - width - 3, y]];
      const above = [[x, body.y - 17], [x, body.y + body.height + 1]];
      const place = (body.width > body.height ? [...above, ...beside] : [...beside, ...above])
        .map(([left, top]) => ({ x: left, y: top, width, height: 16 }))
        .find(box => this.view.claim(box, [...taken, ...bodies]));
      if (place) {
        taken.push(place);
        text.setAttribute('x', place.x);
        text.setAttribute('y', place.y + 12);
      } else {
        text.remove();
      }
    });
    this.view.placeLabels([...taken, ...bodies]);
  }

  boxOf(robot, { pose: { heading }, centre }) {
    const corners = robot.body.corners;
    const xs = corners.map(([x, y]) => centre.x + this.view.scale * (x * Math.cos(heading) - y * Math.sin(heading)));
    const ys = corners.map(([x, y]) => centre.y - this.view.scale * (x * Math.sin(heading) + y * Math.cos(heading)));
    const [x, y] = [Math.min(...xs), Math.min(...ys)];
    return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
  }

  describe(state, leader) {
    if (!state) {
      return this.picked ? `${this.picked.name} is not on the scene.` : 'Pick a robot to see whom it waits for.';
    }
    const at = progress => this.picked.positionAt(progress).toFixed(2);
    const doubt = this.data.fields > 3 ? `, known to be from ${at(state.low)} to ${at(state.high)} m` : '';
    const why = leader ? `It waits for ${leader.name}.`
      : state.hollow ? 'It is not yet admitted.' : 'It waits for nobody.';
    return `${this.picked.name} is ${state.words || state.doing} at ${at(state.progress)} m${doubt}, at ${state.speed.toFixed(1)} m/s. ${why}`;
  }
}
