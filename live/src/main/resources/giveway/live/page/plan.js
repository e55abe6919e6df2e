/** With more robots in view than this, the layout is pale, lines are thin and few robots are named. */
const MOST_UNCROWDED = 40;

/** The live map of a site, or of one of its floors. */
class Plan {
  /** `changed` is called when the view has moved, and `choose` with the name of a clicked robot, or null. */
  constructor(root, site, changed, choose) {
    this.root = root;
    this.level = 'level' in root.dataset ? Number(root.dataset.level) : null;
    const stage = root.querySelector('.stage');
    this.view = new FittedView(stage, site.extent, changed);
    this.ways = new WayLayer(this.view);
    this.vehicles = new VehicleLayer(this.view, site);
    this.waits = new WaitLayer(this.view);
    this.names = new NameLayer(this.view);
    this.placed = [];
    this.view.followThePointer(stage, press => () => choose(this.nameAt(this.view.pixelOf(press))));
  }

  has({ level }) {
    return this.level === null || this.level === level;
  }

  /** A stranger has no level, so every floor shows it. */
  draw(overview, chosen) {
    const robots = overview.robots.filter(robot => this.has(robot));
    this.placed = robots.filter(robot => robot.bodies.length > 0).map(robot => this.vehicles.place(robot));
    const inView = this.placed.filter(each => this.view.sees(each.centre));
    const crowded = inView.length > MOST_UNCROWDED;
    const strangers = overview.strangers.map(stranger => {
      const centre = this.view.pixel(stranger);
      return { name: stranger.vehicle, condition: 'stranger', centre, reach: 8, boxes: [boxAbout(centre, 9)] };
    });
    this.root.classList.toggle('crowded', crowded);
    this.root.classList.toggle('choosing', chosen !== null);
    this.ways.draw({ closed: overview.closed.filter(link => this.has(link)), strangers: overview.strangers, robots }, chosen);
    this.vehicles.draw(this.placed, chosen);
    this.waits.draw(this.placed);
    this.names.draw([...inView, ...strangers.filter(each => this.view.sees(each.centre))], chosen, crowded);
  }

  /** The name of the robot nearest to a pixel, if it is near enough to be meant; else null. */
  nameAt({ x, y }) {
    const near = this.placed
      .flatMap(({ name, reach, bodies }) => bodies.map(({ centre }) => ({ name, reach, distance: Math.hypot(centre.x - x, centre.y - y) })))
      .filter(each => each.distance < each.reach + 4)
      .sort((a, b) => a.distance - b.distance);
    return near.length > 0 ? near[0].name : null;
  }

  /** Brings a robot of this floor into view. */
  reveal(robot) {
    if (this.has(robot) && robot.bodies.length > 0) {
      const [x, y] = robot.bodies[0];
      if (!this.view.sees(this.view.pixel({ x, y }))) {
        this.view.centreOn({ x, y }, this.view.factor);
      }
      this.root.scrollIntoView({ block: 'nearest' });
    }
  }
}
