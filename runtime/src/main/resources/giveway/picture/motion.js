'use strict';

// Only a page on which robots turn on the spot, reverse, wait, tow or work in fleets has this script.

Object.assign(INKS, { turning: INKS.driving, planned: '#009e73' });

/** What Series.java writes in place of a leader, as Samples counts it. */
const HALTS = new Map([[-2, 'planned'], [-3, 'turning']]);

/** The pose on a route that is by progress. A turn in no time that rounding falls short of is made. */
function poseOn(route, progress, unit) {
  return route.pointAt(progress + 0.6 * unit);
}

/** A body that a robot tows. It is drawn as a robot is. */
class Cart {
  constructor(tractor, body, route) {
    Object.assign(this, { tractor, name: tractor.name, body, route });
  }

  poseAt(progress) {
    return poseOn(this.route, progress, this.tractor.data.unit);
  }
}

/** The recording of a robot whose route may be by progress. TrackTable.java defines the form. */
class MotionSamples extends Samples {
  constructor(data, row) {
    super(data, row);
    this.motion = data.motions[row[2]];
    this.stops = this.motion ? this.motion.stops : [];
    this.carts = (this.motion ? this.motion.carts : []).map((route, i) => new Cart(this, this.body.carts[i], data.routes[route]));
  }

  at(frame) {
    const state = super.at(frame);
    state.doing = HALTS.get(state.leader) || state.doing;
    const position = this.positionAt(state.progress);
    const backs = this.motion && this.motion.backward.some(([from, to]) => from <= position && position < to);
    state.words = {
      planned: 'waiting as planned', waiting: this.data.waits && 'held up', driving: backs && 'reversing',
    }[state.doing];
    return state;
  }

  /** A turn on the spot has no speed, and is made at an even rate. */
  bulge(sample, next, share) {
    const rests = i => this.values[i * this.data.fields + 1] === 0;
    return rests(sample) && rests(next) ? 0 : super.bulge(sample, next, share);
  }

  positionAt(progress) {
    const stop = this.stops[lastUpTo(this.stops.length, i => this.stops[i][1], progress)];
    return !stop || progress < stop[1] ? progress : stop[0] + Math.max(0, progress - stop[2]);
  }

  poseAt(progress) {
    return this.motion ? poseOn(this.route, progress, this.data.unit) : super.poseAt(progress);
  }
}

/** Adds carts, drawbars and noses to what a Shapes or a Crowd draws. */
class Trains {
  constructor(bodies) {
    Object.assign(this, { bodies, view: bodies.view });
    if (bodies.pen) {
      // A Crowd paints itself anew when its size changes.
      new ResizeObserver(() => this.paint()).observe(this.view.svg.parentNode);
    } else {
      const marks = svgElement('g', { 'pointer-events': 'none' }, this.view.area);
      this.drawbars = svgElement('path', { class: 'drawbars', stroke: INKS.picked, 'stroke-width': 1.2 }, marks);
      this.noses = svgElement('path', { class: 'noses', fill: '#ffffff', stroke: INKS.picked, 'stroke-width': 0.5 }, marks);
    }
  }

  draw(states, picked) {
    const all = new Map(states);
    this.outlines = { drawbars: '', noses: '' };
    states.forEach((state, robot) => {
      let front = { body: robot.body, pose: state.pose };
      for (const cart of robot.carts) {
        const pose = cart.poseAt(state.progress);
        cart.state = { ...state, pose, centre: this.view.pixel(pose) };
        all.set(cart, cart.state);
        if (cart.body.reach * this.view.scale >= 4) {
          this.outlines.drawbars += `M${this.point(front.pose, -front.body.rear, 0)}L${this.point(pose, cart.body.front, 0)}`;
        }
        front = { body: cart.body, pose };
      }
      this.outlines.noses += this.nose(robot.body, state.pose);
    });
    this.bodies.draw(all, picked);
    this.paint();
  }

  /** The outline of the mark that shows which way a body points, if it has one that can be seen. */
  nose({ nose }, pose) {
    if (!nose || nose.size * this.view.scale < 3) {
      return '';
    }
    const base = nose.tip - nose.size;
    return `M${this.point(pose, nose.tip, 0)}L${this.point(pose, base, nose.size / 2)}L${this.point(pose, base, -nose.size / 2)}Z`;
  }

  /** The pixel of a point of a body, as an outline has it. */
  point({ x, y, heading }, ahead, left) {
    const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
    const at = this.view.pixel({ x: x + ahead * cos - left * sin, y: y + ahead * sin + left * cos });
    return `${at.x.toFixed(2)} ${at.y.toFixed(2)}`;
  }

  paint() {
    const { drawbars, noses } = this.outlines;
    const pen = this.bodies.pen;
    if (pen) {
      Object.assign(pen, { strokeStyle: INKS.picked, lineWidth: 1.2, fillStyle: '#ffffff' }).stroke(new Path2D(drawbars));
      pen.fill(new Path2D(noses));
      Object.assign(pen, { lineWidth: 0.5 }).stroke(new Path2D(noses));
    } else {
      this.drawbars.setAttribute('d', drawbars);
      this.noses.setAttribute('d', noses);
    }
  }

  /** A press on a cart means its robot. */
  robotAt(event) {
    const hit = this.bodies.robotAt(event);
    return hit && (hit.tractor || hit);
  }
}
