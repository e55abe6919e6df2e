'use strict';

// Only a page with a run of fleets has this script.

/** The fields of a sample that come before its poses. FleetSeries.java defines the form. */
const DUTY = ['activity', 'loaded', 'leader', 'level', 'job', 'origin', 'destination'];

/** With more robots than this, the panel counts them by activity, and lists none. */
const MOST_LISTED = 12;

/** The recording of a fleet's robot. It has no one path, so the frame serves as its progress. */
class FleetSamples {
  constructor(data, [name, body, tours, text]) {
    Object.assign(this, { data, name, tours, body: data.bodies[body] });
    this.route = { levelAt: frame => this.columns[DUTY.indexOf('level')][Math.floor(frame)] };
    this.carts = (this.body.carts || []).map((cart, i) => (
      { tractor: this, name, body: cart, route: this.route, poseAt: frame => this.poseAt(frame, i + 1) }));
    const next = numbersOf(text);
    this.columns = Array.from({ length: DUTY.length + 3 * (1 + this.carts.length) }, (_, i) => this.decode(next, i >= DUTY.length));
  }

  decode(next, isPose) {
    const column = new Int32Array(this.data.frames);
    for (let i = 0, zeros = 0, pace = 0; i < column.length; i++) {
      const number = zeros > 0 ? 0 : next();
      zeros = zeros > 0 ? zeros - 1 : number === 0 ? next() : 0;
      pace = number + (isPose && i > 1 ? pace : 0);
      column[i] = pace + (i > 0 ? column[i - 1] : 0);
    }
    return column;
  }

  isPresent() {
    return true;
  }

  /** The pose of its own body, which is number 0, or of a cart. */
  poseAt(frame, body = 0) {
    const { unit, angle, origin, frames } = this.data;
    const sample = Math.floor(frame);
    const value = field => {
      const column = this.columns[DUTY.length + 3 * body + field];
      return column[sample] + (frame - sample) * (column[Math.min(sample + 1, frames - 1)] - column[sample]);
    };
    return { x: origin[0] + unit * value(0), y: origin[1] + unit * value(1), heading: angle * value(2) };
  }

  at(frame) {
    const sample = Math.floor(frame);
    const [activity, loaded, leader, , job, origin, destination] = DUTY.map((_, i) => this.columns[i][sample]);
    const { activities, stations } = this.data;
    return {
      progress: frame,
      doing: activities[activity][0],
      hollow: loaded || this.tours ? '' : 'empty',
      leader: leader - 1,
      job: job > 0 ? { number: job, loaded, from: stations[origin], to: stations[destination] } : null,
    };
  }
}

/** Plays a run of fleets: adds their jobs, their breakdowns and the links that are closed. */
class FleetPlayer extends Player {
  readRobots() {
    Object.assign(INKS, Object.fromEntries(this.data.activities));
    this.data.stations = this.data.stations.map(([name, x, y]) => ({ name, x, y }));
    return this.data.robots.map(row => new FleetSamples(this.data, row));
  }

  makeBodies() {
    // The dots of a crowd would be lost on a layout in full colour.
    this.root.classList.toggle('crowded', this.data.crowd);
    return new Trains(new (this.data.crowd ? Crowd : Shapes)(this.view, false));
  }

  listen() {
    super.listen();
    this.closures = [...this.root.querySelectorAll('.closure')];
    const table = Object.assign(document.createElement('table'), { className: 'duties' });
    this.part('picked').after(table);
    const listed = this.robots.length <= MOST_LISTED;
    this.rows = (listed ? this.robots : this.data.activities).map(subject => {
      const row = table.insertRow();
      const head = row.insertCell().appendChild(document.createElement('button'));
      Object.assign(head, { type: 'button', textContent: listed ? subject.name : subject[0] });
      head.addEventListener('click', () => (listed ? this.pick(subject) : this.pickNextThatIs(subject[0])));
      return { robot: listed && subject, activity: !listed && subject[0], head, cell: row.insertCell() };
    });
  }

  pickNextThatIs(activity) {
    const after = this.robots.indexOf(this.picked) + 1;
    const inTurn = [...this.robots.slice(after), ...this.robots.slice(0, after)];
    this.pick(inTurn.find(robot => robot.at(this.frame).doing === activity) || null);
  }

  draw() {
    const states = super.draw();
    const time = this.frame * this.data.interval + 1e-6;
    this.closures.forEach(closure => closure.setAttribute('display', closure.dataset.from <= time && time < closure.dataset.to ? 'inline' : 'none'));
    states.forEach(({ doing, centre }, robot) => {
      if (doing === 'broken down') {
        const r = robot.body.reach * this.view.scale + 6;
        svgElement('circle', { class: 'breakdown', cx: centre.x, cy: centre.y, r, fill: INKS[doing], opacity: 0.2, 'pointer-events': 'none' }, this.arrows);
      }
    });
    this.drawGoal(states.get(this.picked));
    this.list(states);
    return states;
  }

  /** An arrow from the picked robot to the station that it is bound for. */
  drawGoal(state) {
    if (state && state.job) {
      const goal = this.view.pixel(state.job.loaded ? state.job.to : state.job.from);
      if (Math.hypot(goal.x - state.centre.x, goal.y - state.centre.y) > 12) {
        this.drawArrow(state.centre, goal, { kind: 'bound', ink: INKS.working, dashes: '5 4' });
      }
    }
  }

  list(states) {
    for (const { robot, activity, head, cell } of this.rows) {
      const state = states.get(robot);
      head.style.borderColor = INKS[robot ? state.doing : activity];
      head.setAttribute('aria-pressed', robot === this.picked);
      cell.textContent = robot ? this.errand(robot, state) : [...states.values()].filter(each => each.doing === activity).length;
    }
  }

  /** Gives "driving, loaded with job 7 from Dock to Rack". */
  errand(robot, { doing, job }) {
    if (!job) {
      return doing === 'idle' ? 'idle at home' : `${doing}, with no job`;
    }
    if (robot.tours) {
      return doing === 'working' ? `calling at ${job.to.name}` : `${doing} on its tour to ${job.to.name}`;
    }
    const what = `job ${job.number} from ${job.from.name} to ${job.to.name}`;
    if (doing === 'working') {
      return `${job.loaded ? 'unloading' : 'loading'} ${what}`;
    }
    return job.loaded ? `${doing}, loaded with ${what}` : `${doing}, empty, to fetch ${what}`;
  }

  describe(state, leader) {
    if (!state) {
      return 'Pick a robot to see where it is bound, and whom it waits for.';
    }
    return `${this.picked.name} is ${this.errand(this.picked, state)}.${leader ? ` It waits for ${leader.name}.` : ''}`;
  }
}
