/** Draws what lies on the floor: closed links, the discs of strangers, and each robot's horizon and base. */
class WayLayer {
  constructor(view) {
    this.view = view;
    [this.discs, this.others, this.chosen, this.closures] = ['discs', 'others', 'chosen', 'closures'].map(kind => svgElement('g', { class: kind }, view.overlay));
    [this.others, this.chosen].forEach(group => ['horizons', 'bases'].forEach(kind => svgElement('g', { class: kind }, group)));
  }

  draw({ closed, strangers, robots }, chosen) {
    showEach(this.closures, closed, parent => svgElement('path', {}, parent), (element, link) => (
      setAttributes(element, { class: 'closure', 'data-name': link.name, d: this.view.outline(link.line) })));
    showEach(this.discs, strangers, parent => svgElement('circle', { class: 'stranger' }, parent), (disc, stranger) => {
      const { x, y } = this.view.pixel(stranger);
      setAttributes(disc, { 'data-name': stranger.vehicle, cx: x, cy: y, r: Math.max(0, stranger.radius * this.view.scale) });
    });
    this.drawWays(this.others, robots.filter(robot => robot.name !== chosen));
    this.drawWays(this.chosen, robots.filter(robot => robot.name === chosen));
    this.others.classList.toggle('many', this.others.firstChild.childElementCount > MOST_UNCROWDED);
  }

  /** A horizon lies on a white line, or the dashes of several on one lane would add up to look like a base. */
  drawWays({ children: [horizons, bases] }, robots) {
    const makeHorizon = parent => {
      const group = svgElement('g', {}, parent);
      ['casing', 'horizon'].forEach(kind => svgElement('path', { class: kind }, group));
      return group;
    };
    showEach(horizons, robots.filter(robot => robot.horizon.length >= 4), makeHorizon, (group, robot) => {
      const d = this.view.outline(robot.horizon);
      setAttributes(group.firstChild, { d });
      setAttributes(group.lastChild, { 'data-name': robot.name, d });
    });
    showEach(bases, robots.filter(robot => robot.base.length >= 4), parent => svgElement('path', { class: 'base' }, parent),
      (path, robot) => setAttributes(path, { 'data-name': robot.name, d: this.view.outline(robot.base) }));
  }
}
