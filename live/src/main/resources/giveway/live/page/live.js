/** Joins the parts of the page, and holds the latest overview and the name of the chosen robot. */
class LivePage {
  constructor() {
    const { extent, activities, models } = JSON.parse(document.getElementById('site').textContent);
    const site = { extent, models: new Map(models), activities: new Map(activities.map(([id, word, ink]) => [id, { word, ink }])) };
    Object.assign(this, { overview: null, chosen: null, request: 0, reloading: false });
    this.status = new Status();
    this.tables = new Tables(site, name => this.chooseFromTable(name));
    this.plans = [...document.querySelectorAll('.plan')].map(root => new Plan(root, site, () => this.drawPlansSoon(), name => this.choose(name)));
    drawLegend(document.getElementById('legend'), site, this.plans);
    this.listen(document.getElementById('map'));
  }

  listen(map) {
    for (const { view } of this.plans) {
      Object.entries(view.buttons()).forEach(([name, action]) => map.querySelector('.' + name).addEventListener('click', action));
      view.followKeys(map, { Escape: () => this.choose(null) });
    }
    // The header, the axis and the legend take about 310 pixels of the window's height.
    const resize = () => this.plans.forEach(({ view }) => view.resize((innerHeight - 310) / Math.min(2, this.plans.length)));
    new ResizeObserver(() => requestAnimationFrame(resize)).observe(document.querySelector('header'));
    addEventListener('resize', resize);
    resize();
  }

  receive(overview) {
    if (overview.edition !== document.body.dataset.edition) {
      // A second call would break off the first.
      if (!this.reloading) {
        location.reload();
      }
      this.reloading = true;
      return;
    }
    this.overview = overview;
    this.status.draw(overview);
    this.draw();
  }

  choose(name) {
    this.chosen = name;
    this.draw();
  }

  chooseFromTable(name) {
    this.choose(name === this.chosen ? null : name);
    const robot = this.overview.robots.find(each => each.name === this.chosen);
    if (robot) {
      this.plans.forEach(plan => plan.reveal(robot));
    }
  }

  draw() {
    if (this.overview) {
      this.tables.draw(this.overview, this.chosen);
      this.drawPlans();
    }
  }

  drawPlans() {
    this.plans.forEach(plan => plan.draw(this.overview, this.chosen));
  }

  /** A drag may move the view many times for each frame that the browser paints. */
  drawPlansSoon() {
    cancelAnimationFrame(this.request);
    this.request = requestAnimationFrame(() => this.overview && this.drawPlans());
  }
}

const page = new LivePage();
followServer(overview => page.receive(overview), since => page.status.lose(since));
