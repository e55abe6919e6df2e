/** On a map narrower than so many pixels, a condition has its sign and no word. */
const NARROW_MAP = 480;

/** Draws the signs of conditions, and as many names as have room. */
class NameLayer {
  constructor(view) {
    this.view = view;
    [this.halos, this.names, this.marks] = [0, 1, 2].map(() => svgElement('g', {}, view.overlay));
    this.ruler = document.createElement('canvas').getContext('2d');
    this.ruler.font = 'bold 12px Helvetica, Arial, sans-serif';
  }

  /** Takes the robots and strangers in view. In a crowd, only those in trouble and the chosen one are named. */
  draw(inView, chosen, crowded) {
    const ringed = inView.filter(each => each.condition === 'astray' || each.name === chosen);
    showEach(this.halos, ringed, parent => svgElement('circle', {}, parent), (halo, { centre, reach, condition }) => (
      setAttributes(halo, { class: 'halo ' + condition, cx: centre.x, cy: centre.y, r: reach + 7 })));

    const inOrder = [...inView].sort((a, b) => (b.name === chosen) - (a.name === chosen) || byTrouble(a, b));
    const signs = inOrder.filter(each => (crowded ? isTroubled(each.condition) : MARKS.has(each.condition)))
      .map(each => ({ each, at: this.placeOfSign(each) })).reverse();
    showEach(this.marks, signs, parent => svgElement('g', { class: 'mark' }, parent), (group, { each, at }) => {
      showMark(group, each.condition);
      setAttributes(group, { 'data-name': each.name, transform: `translate(${at.x} ${at.y})` });
    });

    const signBoxes = new Map(signs.map(({ each, at }) => [each, boxAbout(at, 9)]));
    const taken = [...signBoxes.values(), ...(crowded ? [] : inView.flatMap(each => each.boxes))];
    const labels = inOrder.filter(each => !crowded || isTroubled(each.condition) || each.name === chosen)
      .slice(0, crowded ? 20 : undefined).map(each => this.label(each, signBoxes.get(each), taken)).filter(label => label.box);
    showEach(this.names, labels, parent => svgElement('text', { class: 'name' }, parent), (element, { each, text, box }) => {
      setAttributes(element, { 'data-name': each.name, 'data-condition': each.condition, x: box.x, y: box.y + 12 });
      setText(element, text);
    });
    this.view.placeLabels(taken);
  }

  /** A robot's sign stands at the top right of its body, and a stranger's on its centre. */
  placeOfSign({ robot, centre, boxes: [box] }) {
    return robot ? { x: box.x + box.width + 4, y: box.y - 4 } : centre;
  }

  /** Finds room beside a body for its name and condition, and adds that to what is taken. */
  label(each, sign, taken) {
    const terse = each.condition === 'ready' || (sign && this.view.width < NARROW_MAP);
    const text = shorten(each.name, 26) + (terse ? '' : ` (${each.condition})`);
    const width = this.ruler.measureText(text).width;
    const body = each.boxes[0];
    const x = Math.max(2, Math.min(this.view.width - width - 2, body.x + (body.width - width) / 2));
    const y = body.y + body.height / 2 - 8;
    const beside = [[body.x + body.width + 4, y], [body.x - width - 4, y]];
    const above = [[x, body.y - 18], [x, body.y + body.height + 2]];
    const atSign = sign ? [[sign.x + sign.width + 2, sign.y + 1], [x, sign.y - 17]] : [];
    const box = [...atSign, ...(body.width > body.height ? [...above, ...beside] : [...beside, ...above])]
      .map(([left, top]) => ({ x: left, y: top, width, height: 16 }))
      .find(place => this.view.claim(place, taken));
    return { each, text, box };
  }
}
