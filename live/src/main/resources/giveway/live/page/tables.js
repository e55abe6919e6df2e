/** The tables of vehicles, jobs and notices. Their rows are changed in place. */
class Tables {
  /** `choose` is called with the name of a robot whose button is pressed. */
  constructor(site, choose) {
    Object.assign(this, { site, choose });
    [this.vehicles, this.jobs, this.notices] = ['vehicles', 'jobs', 'notices'].map(id => document.getElementById(id).tBodies[0]);
  }

  draw({ robots, strangers, jobs, notices }, chosen) {
    const others = strangers.map(({ vehicle }) => ({ name: '', vehicle, condition: 'stranger' }));
    showEach(this.vehicles, [...robots, ...others].sort(byTrouble), body => this.makeVehicle(body), (row, each) => this.showVehicle(row, each, chosen));
    showEach(this.jobs, jobs, body => makeRow(body, ['id', 'from', 'to', 'status', 'robot', 'created']), (row, job) => {
      setAttributes(row, { 'data-id': job.id, 'data-status': job.status });
      [job.id, job.from, job.to, job.status, job.robot || '', clockText(job.created)].forEach((text, i) => setCell(row.cells[i], text));
    });
    showEach(this.notices, [...notices].reverse(), body => makeRow(body, ['when', 'level', 'text']), (row, notice) => {
      setAttributes(row, { 'data-level': notice.level, 'data-code': notice.code });
      [clockText(notice.time), notice.level, shorten(notice.text, 1000)].forEach((text, i) => setText(row.cells[i], text));
    });
  }

  makeVehicle(body) {
    const row = makeRow(body, ['robot', 'identity', 'condition', 'activity', 'job', 'waits-for']);
    const button = row.cells[0].appendChild(Object.assign(document.createElement('button'), { type: 'button' }));
    button.addEventListener('click', () => this.choose(row.dataset.name));
    svgElement('svg', { width: 16, height: 16, viewBox: '-10 -10 20 20', 'aria-hidden': true }, row.cells[2]);
    row.cells[2].append(document.createElement('span'));
    return row;
  }

  /** Shows a robot, or a stranger, which has no name and no activity. */
  showVehicle(row, robot, chosen) {
    const [{ firstChild: button }, identity, condition, activity, job, waitsFor] = row.cells;
    const doing = robot.condition === 'absent' ? undefined : this.site.activities.get(robot.activity);
    setAttributes(row, { 'data-name': robot.name, 'data-condition': robot.condition });
    setAttributes(button, { 'aria-pressed': robot.name === chosen });
    button.toggleAttribute('hidden', robot.condition === 'stranger');
    button.style.borderColor = doing ? doing.ink : 'transparent';
    setCell(button, robot.name);
    setCell(identity, robot.vehicle, robot.version ? `${robot.vehicle}, VDA 5050 ${robot.version}` : robot.vehicle);
    showMark(condition.firstChild, robot.condition);
    setText(condition.lastChild, robot.condition);
    setCell(activity, doing ? doing.word + (robot.loaded ? ', loaded' : '') : '');
    setCell(job, robot.job || '');
    setCell(waitsFor, robot.waitsFor || '');
  }
}

function makeRow(body, columns) {
  const row = body.insertRow();
  columns.forEach(column => { row.insertCell().className = column; });
  return row;
}

/** A narrow cell cuts its text short, so its title has the whole. */
function setCell(cell, text, title = text) {
  setText(cell, shorten(text, 200));
  setAttributes(cell, { title: shorten(title, 1000) });
}
