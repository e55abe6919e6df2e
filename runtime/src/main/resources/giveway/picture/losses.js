'use strict';

/** The map of where time is lost. A junction that is picked from its table fills the view. */
class LossMap {
  /** The views that follow, such as the player's, go to that junction too. */
  constructor(root, followers) {
    const view = new JunctionView(root.querySelector('.map > svg'), () => view.placeLabels([]));
    view.followThePointer(view.svg, () => () => {});
    const buttons = view.buttons();
    Object.entries(buttons).forEach(([name, action]) => root.querySelector('.' + name).addEventListener('click', action));
    view.followKeys(root, {});
    const places = [...root.querySelectorAll('.worst button')];
    const mark = chosen => places.forEach(place => place.setAttribute('aria-pressed', place === chosen));
    root.querySelector('.reset').addEventListener('click', () => mark(null));
    // The more junctions share the map, the closer one must go to see just one.
    const factor = Number(root.dataset.zoom) || Math.max(2, Math.sqrt(root.querySelectorAll('.junction').length));
    places.forEach(place => place.addEventListener('click', () => {
      mark(place);
      [view, ...followers].forEach(each => each.centreOn({ x: Number(place.dataset.x), y: Number(place.dataset.y) }, factor));
    }));
  }
}
