'use strict';

/** Gives a function that reads the next number of a text. SampleRows.java defines the form. */
function numbersOf(text) {
  const digits = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
  let at = 0;
  return () => {
    let bits = 0;
    for (let weight = 1, digit = 32; digit >= 32; weight *= 32) {
      digit = digits.indexOf(text[at++]);
      bits += (digit % 32) * weight;
    }
    return bits % 2 ? -(bits + 1) / 2 : bits / 2;
  };
}

/** One robot's recording, decoded when it is first on the scene. Series.java defines the form. */
class Samples {
  constructor(data, [name, body, route, first, count, text]) {
    Object.assign(this, { data, name, body: data.bodies[body], route: data.routes[route], first, count, text });
  }

  isPresent(frame) {
    return frame >= this.first && frame < this.first + this.count;
  }

  decode() {
    const next = numbersOf(this.text);
    const fields = this.data.fields;
    const values = new Float64Array(this.count * fields);
    let pace = 0;
    for (let i = 0; i < values.length; i++) {
      let change = next();
      if (i % fields === 0) {
        change = pace += change;
      }
      values[i] = change + (i < fields ? 0 : values[i - fields]);
    }
    return values;
  }

  /** Its state at a frame, which may lie between two. */
  at(frame) {
    const values = this.values || (this.values = this.decode());
    const { fields, unit } = this.data;
    const sample = Math.floor(frame - this.first);
    const next = Math.min(sample + 1, this.count - 1);
    const share = frame - this.first - sample;
    const field = i => i >= fields ? 0
      : unit * (values[sample * fields + i] * (1 - share) + values[next * fields + i] * share);
    const state = values[sample * fields + 2];
    const resting = values[sample * fields + 1] === 0;
    const progress = field(0) + (this.data.thinned ? this.bulge(sample, next, share) : 0);
    return {
      progress,
      speed: field(1),
      doing: state & 1 ? (resting ? 'waiting' : 'braking') : 'driving',
      hollow: state & 2 ? 'outside' : '',
      leader: (state >> 2) - 1,
      low: progress - field(3),
      high: progress + field(4),
    };
  }

  /**
   * How far it is ahead of even motion between two samples, on the cubic that has their speeds.
   * Speeds are capped at three times the mean, so that it never backs (Fritsch and Carlson).
   */
  bulge(sample, next, share) {
    const { fields, unit, interval } = this.data;
    const way = this.values[next * fields] - this.values[sample * fields];
    const surplus = i => Math.min(3 * way, this.values[i * fields + 1] * interval) - way;
    return unit * share * (1 - share) * (surplus(sample) * (1 - share) - surplus(next) * share);
  }

  /** Frees the decoded samples, until they are needed again. */
  forget() {
    this.values = null;
  }

  positionAt(progress) {
    return progress;
  }

  poseAt(progress) {
    return this.route.poseAt(progress, this.body.wheelbase);
  }
}
