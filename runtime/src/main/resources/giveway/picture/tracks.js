'use strict';

/** The last index, below a count, whose value is at most a position; 0 if there is none. */
function lastUpTo(count, valueAt, position) {
  let low = 0;
  for (let high = count - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (valueAt(middle) <= position) {
      low = middle;
    } else {
      high = middle - 1;
    }
  }
  return low;
}

/** A path, as a row of lines that it may share with others. TrackTable.java defines the form. */
class Route {
  constructor(data, { lines, levels }) {
    this.levels = levels;
    this.lines = lines.map(number => data.lines[number]);
    this.starts = [0];
    this.lines.forEach((line, i) => this.starts.push(this.starts[i] + line[line.length - 1][0]));
  }

  levelAt(position) {
    const within = Math.max(0, position);
    const part = this.levels.find(([from, to]) => from <= within && within <= to);
    return part ? part[2] : 0;
  }

  /** The point at a position, and the heading there. Past its ends a route runs straight on. */
  pointAt(position) {
    const part = lastUpTo(this.lines.length, i => this.starts[i], position);
    const stations = this.lines[part];
    const along = position - this.starts[part];
    const station = lastUpTo(stations.length, i => stations[i][0], along);
    const [from, x, y, heading] = stations[station];
    const next = stations[station + 1];
    if (!next || along < from) {
      return { x: x + (along - from) * Math.cos(heading), y: y + (along - from) * Math.sin(heading), heading };
    }
    const share = (along - from) / (next[0] - from);
    return { x: x + (next[1] - x) * share, y: y + (next[2] - y) * share, heading: heading + (next[3] - heading) * share };
  }

  /** Where a body is whose axles, this far apart, keep to the route. */
  poseAt(position, wheelbase) {
    if (wheelbase === 0) {
      return this.pointAt(position);
    }
    const rear = this.pointAt(position - wheelbase / 2);
    const front = this.pointAt(position + wheelbase / 2);
    return { x: (rear.x + front.x) / 2, y: (rear.y + front.y) / 2, heading: Math.atan2(front.y - rear.y, front.x - rear.x) };
  }
}
