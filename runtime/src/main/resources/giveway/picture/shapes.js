'use strict';

const INKS = { driving: '#0072b2', braking: '#e69f00', waiting: '#d55e00', picked: '#1a1a1a', interval: '#b3b3b3' };

/** The opacity of a robot that is under a deck. */
const COVERED = 0.3;

/** Draws each robot as an element of the map. */
class Shapes {
  constructor(view, noisy) {
    Object.assign(this, { view, noisy, shapes: new Map() });
    const [intervals, bodies] = [0, 1].map(() => svgElement('g', {}, view.area));
    const levels = [...new Set([0, ...view.decks.map(each => each.level)])].sort((a, b) => a - b);
    this.intervals = intervals;
    this.layers = new Map(levels.map(level => [level, svgElement('g', {}, bodies)]));
  }

  /** Shows the robots of a map from robot to state, and no others. */
  draw(states, picked) {
    this.shapes.forEach((shapes, robot) => {
      if (!states.has(robot)) {
        shapes.forEach(shape => shape.remove());
        this.shapes.delete(robot);
      }
    });
    states.forEach((state, robot) => this.drawRobot(robot, state, robot === picked));
  }

  /** The robot that a press of the pointer hits, or null. */
  robotAt(event) {
    return event.target.robot || null;
  }

  drawRobot(robot, state, picked) {
    if (!this.shapes.has(robot)) {
      const points = robot.body.corners.join(' ');
      const body = svgElement('polygon', { class: robot.tractor ? 'cart' : 'body', points, 'data-name': robot.name }, this.layers.get(0));
      body.robot = robot;
      svgElement('title', {}, body).textContent = robot.name;
      const ends = this.noisy ? [0, 1] : [];
      this.shapes.set(robot, [body, ...ends.map(() => svgElement('polygon', { class: 'interval', points, fill: INKS.interval }, this.intervals))]);
    }
    const [body, ...ends] = this.shapes.get(robot);
    if (this.layers.size > 1) {
      this.putOnLevel(body, robot.route.levelAt(state.progress), state.centre);
    }
    const colour = INKS[state.doing];
    body.setAttribute('fill', state.hollow ? '#ffffff' : colour);
    body.setAttribute('stroke', picked ? INKS.picked : colour);
    body.setAttribute('stroke-width', picked ? 2.5 : state.hollow ? 1.6 : 0);
    body.dataset.state = `${state.doing} ${state.hollow}`.trim();
    [body, ...ends].forEach((shape, i) => {
      const pose = i === 0 ? state.pose : robot.poseAt(i === 1 ? state.low : state.high);
      const { x, y } = this.view.pixel(pose);
      shape.setAttribute('transform', `translate(${x} ${y}) rotate(${-pose.heading * 180 / Math.PI}) scale(${this.view.scale} ${-this.view.scale})`);
    });
  }

  /** A body is drawn over those on lower levels, and faintly while it is under a deck. */
  putOnLevel(body, level, centre) {
    const layer = this.layers.get(level) || this.layers.get(0);
    if (body.parentNode !== layer) {
      layer.appendChild(body);
    }
    body.setAttribute('opacity', this.view.isCovered(centre, level) ? COVERED : 1);
  }
}
