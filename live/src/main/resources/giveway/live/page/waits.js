/** Draws an arrow from each robot that waits to the one that it waits for. It bows, to stand clear of their lane. */
class WaitLayer {
  constructor(view) {
    this.group = svgElement('g', {}, view.overlay);
  }

  draw(placed) {
    const byName = new Map(placed.map(each => [each.name, each]));
    const make = parent => {
      const arrow = svgElement('g', { class: 'waits' }, parent);
      svgElement('path', { fill: 'none' }, arrow);
      svgElement('path', { stroke: 'none' }, arrow);
      return arrow;
    };
    showEach(this.group, placed.filter(each => byName.has(each.robot.waitsFor)), make, (arrow, { robot, centre: from, small }) => {
      const to = byName.get(robot.waitsFor).centre;
      const length = Math.hypot(to.x - from.x, to.y - from.y);
      const degrees = Math.atan2(to.y - from.y, to.x - from.x) * 180 / Math.PI;
      const [bow, size] = [Math.min(0.25 * length, 40), small ? 7 : 11];
      const slope = Math.atan2(bow, length / 2);
      const behindTip = (back, angle) => `${(length - back * Math.cos(angle)).toFixed(1)} ${(-back * Math.sin(angle)).toFixed(1)}`;
      setAttributes(arrow, { 'data-from': robot.name, 'data-to': robot.waitsFor, transform: `translate(${from.x} ${from.y}) rotate(${degrees})` });
      setAttributes(arrow.firstChild, { d: `M0 0Q${length / 2} ${-bow} ${behindTip(0.8 * size, slope)}` });
      setAttributes(arrow.lastChild, { d: `M${behindTip(0, 0)}L${behindTip(size, slope - 0.42)}L${behindTip(size, slope + 0.42)}Z` });
    });
  }
}
