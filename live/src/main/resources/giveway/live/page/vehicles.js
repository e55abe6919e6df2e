/** A body that reaches fewer pixels than this is drawn as a dart, which still shows its heading. */
const SMALLEST_BODY = 6;

/** Draws the bodies of robots, with their carts. */
class VehicleLayer {
  constructor(view, site) {
    Object.assign(this, { view, site, group: svgElement('g', {}, view.overlay) });
  }

  /** Gives a robot's centre and boxes in pixels: one for each body, and its own first. */
  place(robot) {
    const model = this.site.models.get(robot.model);
    const shapes = [model, ...(model.carts || [])];
    const bodies = robot.bodies.slice(0, shapes.length).map(([x, y, heading], i) => {
      const centre = this.view.pixel({ x, y });
      const [cos, sin] = [Math.cos(heading) * this.view.scale, Math.sin(heading) * this.view.scale];
      const pixel = ([ahead, left]) => ({ x: centre.x + ahead * cos - left * sin, y: centre.y - ahead * sin - left * cos });
      return { shape: shapes[i], centre, heading, pixel };
    });
    const small = model.reach * this.view.scale < SMALLEST_BODY;
    const boxes = bodies.map(({ shape, centre, pixel }) => (small ? boxAbout(centre, 5) : boxRound(shape.corners.map(pixel))));
    const reach = Math.max(SMALLEST_BODY, model.reach * this.view.scale);
    return { robot, name: robot.name, condition: robot.condition, bodies, boxes, small, reach, centre: bodies[0].centre };
  }

  /** Higher levels are drawn over lower ones. */
  draw(placed, chosen) {
    const inOrder = [...placed].sort((a, b) => a.robot.level - b.robot.level);
    showEach(this.group, inOrder, parent => this.make(parent), (group, each) => this.show(group, each, each.name === chosen));
  }

  make(parent) {
    const group = svgElement('g', {}, parent);
    svgElement('path', { class: 'drawbars' }, group);
    svgElement('g', {}, group);
    svgElement('polygon', { class: 'nose' }, group);
    svgElement('path', { class: 'dart', d: 'M6 0L-4 4L-2 0L-4 -4Z' }, group);
    return group;
  }

  show(group, { robot, bodies, small, centre }, chosen) {
    const [drawbars, shapes, nose, dart] = group.children;
    const covered = this.view.isCovered(centre, robot.level) && !isTroubled(robot.condition);
    setAttributes(group, {
      class: ['vehicle', small && 'small', chosen && 'chosen', covered && 'covered'].filter(Boolean).join(' '),
      color: this.site.activities.get(robot.activity).ink,
      'data-name': robot.name, 'data-condition': robot.condition, 'data-activity': robot.activity, 'data-loaded': robot.loaded,
    });
    const turned = ({ centre: { x, y }, heading }) => `translate(${x.toFixed(2)} ${y.toFixed(2)}) rotate(${(-heading * 180 / Math.PI).toFixed(1)})`;
    const scaled = `scale(${this.view.scale} ${-this.view.scale})`;
    showEach(shapes, bodies, parent => svgElement('polygon', {}, parent), (polygon, body) => setAttributes(polygon, {
      class: body === bodies[0] ? 'body' : 'cart', 'data-name': robot.name, points: body.shape.corners.join(' '), transform: `${turned(body)} ${scaled}`,
    }));
    if (small) {
      setAttributes(dart, { transform: turned(bodies[0]) });
    } else {
      const { tip, size } = bodies[0].shape.nose;
      const long = Math.max(size, 5 / this.view.scale);
      setAttributes(nose, { points: `${tip},0 ${tip - long},${long / 2} ${tip - long},${-long / 2}`, transform: `${turned(bodies[0])} ${scaled}` });
    }
    const at = ({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`;
    const bar = (cart, i) => `M${at(bodies[i].pixel([-bodies[i].shape.rear, 0]))}L${at(cart.pixel([cart.shape.front, 0]))}`;
    setAttributes(drawbars, { d: bodies.slice(1).map(bar).join('') });
  }
}

function boxAbout({ x, y }, half) {
  return { x: x - half, y: y - half, width: 2 * half, height: 2 * half };
}

function boxRound(pixels) {
  const [xs, ys] = [pixels.map(each => each.x), pixels.map(each => each.y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}
