'use strict';

/** Draws the robots of a district or a large fleet on a canvas over its map, which thus need not be painted anew. */
class Crowd {
  constructor(view, noisy) {
    Object.assign(this, { view, noisy, states: new Map() });
    this.canvas = Object.assign(document.createElement('canvas'), { className: 'crowd' });
    view.svg.after(this.canvas);
    this.pen = this.canvas.getContext('2d');
    this.fit();
    new ResizeObserver(() => {
      this.fit();
      this.draw(this.states, this.picked);
    }).observe(view.svg.parentNode);
  }

  /** Lays the canvas on the map's frame, with a pixel for each of the screen's. */
  fit() {
    const { a: scale, e: x, f: y } = this.view.frame.getScreenCTM();
    const stage = this.view.svg.parentNode.getBoundingClientRect();
    const [width, height] = [this.view.width * scale, this.view.height * scale];
    Object.assign(this.canvas.style, { left: x - stage.left + 'px', top: y - stage.top + 'px', width: width + 'px', height: height + 'px' });
    this.canvas.width = Math.round(width * devicePixelRatio);
    this.canvas.height = Math.round(height * devicePixelRatio);
    this.pen.scale(this.canvas.width / this.view.width, this.canvas.height / this.view.height);
  }

  /** Shows the robots of a map from robot to state. One that is too small for its shape is a dot. */
  draw(states, picked) {
    Object.assign(this, { states, picked });
    const { pen, view } = this;
    pen.clearRect(0, 0, view.width, view.height);
    const near = [];
    const dots = {};
    states.forEach((state, robot) => {
      const reach = robot.body.reach * view.scale;
      const { x, y } = state.centre;
      if (x > -reach && y > -reach && x < view.width + reach && y < view.height + reach) {
        if (reach < 4) {
          (dots[state.doing] || (dots[state.doing] = [])).push(state.centre);
        } else {
          near.push({ robot, state, level: robot.route.levelAt(state.progress) });
        }
      }
    });
    for (const [doing, ink] of Object.entries(INKS)) {
      pen.fillStyle = ink;
      (dots[doing] || []).forEach(({ x, y }) => pen.fillRect(x - 1.5, y - 1.5, 3, 3));
    }
    pen.fillStyle = INKS.interval;
    for (const { robot, state } of this.noisy ? near : []) {
      [state.low, state.high].forEach(progress => {
        this.trace(robot, robot.poseAt(progress));
        pen.fill();
      });
    }
    near.sort((a, b) => a.level - b.level).forEach(each => this.drawBody(each));
    if (states.has(picked)) {
      this.trace(picked, states.get(picked).pose);
      Object.assign(pen, { strokeStyle: INKS.picked, lineWidth: 2.5 }).stroke();
    }
  }

  drawBody({ robot, state, level }) {
    const pen = this.pen;
    pen.globalAlpha = this.view.isCovered(state.centre, level) ? COVERED : 1;
    this.trace(robot, state.pose);
    pen.fillStyle = state.hollow ? '#ffffff' : INKS[state.doing];
    pen.fill();
    if (state.hollow) {
      Object.assign(pen, { strokeStyle: INKS[state.doing], lineWidth: 1.2 }).stroke();
    }
    pen.globalAlpha = 1;
  }

  trace(robot, pose) {
    const { x, y } = this.view.pixel(pose);
    const [cos, sin] = [Math.cos(pose.heading) * this.view.scale, Math.sin(pose.heading) * this.view.scale];
    this.pen.beginPath();
    robot.body.corners.forEach(([ahead, left]) => this.pen.lineTo(x + ahead * cos - left * sin, y - ahead * sin - left * cos));
    this.pen.closePath();
  }

  /** The robot nearest to a press of the pointer, if it is near enough to be meant; else null. */
  robotAt(event) {
    const at = this.view.pixelOf(event);
    let nearest = { robot: null, distance: Infinity };
    this.states.forEach(({ centre }, robot) => {
      const distance = Math.hypot(centre.x - at.x, centre.y - at.y);
      if (distance < nearest.distance && distance < Math.max(8, robot.body.reach * this.view.scale)) {
        nearest = { robot, distance };
      }
    });
    return nearest.robot;
  }
}
