/** The header, the banners and the title of the window. */
class Status {
  constructor() {
    this.scenario = document.getElementById('scenario').textContent;
  }

  draw({ phase, time, jobsDone, jobsCreated, connected, robots }) {
    document.body.dataset.feed = 'live';
    this.write('phase', phase);
    this.write('clock', clockText(time));
    this.write('jobs-done', `${jobsDone} of ${jobsCreated}`);
    this.write('broker', connected ? 'connected' : 'not connected').dataset.connected = connected;
    const those = condition => robots.filter(robot => robot.condition === condition);
    this.write('tally', ['ready', ...MARKS.keys()].filter(each => those(each).length > 0).map(each => `${those(each).length} ${each}`).join(', '));
    const astray = those('astray').map(robot => shorten(robot.name, 40));
    const names = astray.slice(0, 5).join(', ') + (astray.length > 5 ? ` and ${astray.length - 5} more` : '');
    this.banner('astray', astray.length > 0 ? `${names} ${astray.length > 1 ? 'are' : 'is'} astray. Somebody must look at the floor.` : '');
    this.banner('lost', '');
    this.title(astray.length > 0 ? 'Astray' : phase);
  }

  /** Says that the page is stale. `since` is the date of the last answer. */
  lose(since) {
    document.body.dataset.feed = 'lost';
    this.write('broker', 'unknown').dataset.connected = 'unknown';
    this.banner('lost', `The server has not answered since ${since.toLocaleTimeString()}. This page is out of date, and vehicles may have moved.`);
    this.title('No answer');
  }

  write(id, text) {
    const element = document.getElementById(id);
    setText(element, text);
    return element;
  }

  banner(id, text) {
    this.write(id, text).toggleAttribute('hidden', text === '');
  }

  title(state) {
    setText(document.querySelector('head > title'), `${state} \u2013 ${this.scenario}`);
  }
}

/** Gives "1:02:03" for 3723 seconds. */
function clockText(seconds) {
  const whole = Math.max(0, Math.floor(seconds));
  const two = number => String(number).padStart(2, '0');
  return `${Math.floor(whole / 3600)}:${two(Math.floor(whole / 60) % 60)}:${two(whole % 60)}`;
}
