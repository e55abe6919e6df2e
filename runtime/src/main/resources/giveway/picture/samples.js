'use strict';

/** One robot's recording, decoded when it is first on the scene. Series.java defines the form. */
class Samples {
  constructor(data, [name, track, first, count, text]) {
    Object.assign(this, { data, name, track: data.tracks[track], first, count, text });
  }

  isPresent(frame) {
    return frame >= this.first && frame < this.first + this.count;
  }

  decode() {
    const digits = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
    const fields = this.data.fields;
    const values = new Float64Array(this.count * fields);
    let at = 0;
    let pace = 0;
    for (let i = 0; i < values.length; i++) {
      let bits = 0;
      for (let weight = 1, digit = 32; digit >= 32; weight *= 32) {
        digit = digits.indexOf(this.text[at++]);
        bits += (digit % 32) * weight;
      }
      let change = bits % 2 ? -(bits + 1) / 2 : bits / 2;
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
    return {
      position: field(0),
      speed: field(1),
      doing: state & 1 ? (resting ? 'waiting' : 'braking') : 'driving',
      admitted: !(state & 2),
      leader: (state >> 2) - 1,
      low: field(0) - field(3),
      high: field(0) + field(4),
    };
  }

  /** The level of its path at a position. */
  levelAt(position) {
    const within = Math.max(0, position);
    const part = this.track.levels.find(([from, to]) => from <= within && within <= to);
    return part ? part[2] : 0;
  }

  /** Where its body is at a position. Past its ends the track runs straight on. */
  poseAt(position) {
    const stations = this.track.stations;
    let low = 0;
    for (let high = stations.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      [low, high] = stations[middle][0] <= position ? [middle, high] : [low, middle - 1];
    }
    const [from, x, y, heading] = stations[low];
    const next = stations[low + 1];
    if (!next || position < from) {
      return { x: x + (position - from) * Math.cos(heading), y: y + (position - from) * Math.sin(heading), heading };
    }
    const mix = (value, i) => value + (next[i] - value) * (position - from) / (next[0] - from);
    return { x: mix(x, 1), y: mix(y, 2), heading: mix(heading, 3) };
  }
}
