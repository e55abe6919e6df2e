/** A report's map, without its title and legend, that fills its stage at any width and keeps its type size. */
class FittedView extends JunctionView {
  /** The extent is the least and the greatest x and y to show. */
  constructor(stage, extent, changed) {
    super(stage.querySelector('svg'), changed);
    Object.assign(this, { stage, extent, fitted: true });
    const plot = this.area.parentNode;
    this.margin = plot.transform.baseVal.getItem(0).matrix.e - 14;
    this.captions = [...plot.querySelectorAll(':scope > text')];
    this.keys = [...this.svg.querySelector('.legend').children];
    this.svg.replaceChildren(plot);
    this.svg.removeAttribute('viewBox');
    plot.setAttribute('transform', `translate(${this.margin} 6)`);
    // What moves has a sheet of its own, so that the layout need not be painted anew.
    this.overlay = svgElement('svg', { class: 'overlay' }, stage);
    Object.assign(this.overlay.style, { left: this.margin + 'px', top: '6px' });
  }

  /** Takes the width of the stage, and the height that the site then needs, up to so many pixels. */
  resize(tallest) {
    const [left, bottom, right, top] = this.extent;
    const width = Math.max(100, this.stage.clientWidth - this.margin - 12);
    const height = Math.round(Math.max(200, Math.min(tallest, width * (top - bottom) / (right - left))));
    const [dx, dy] = [(width - this.width) / 2, (height - this.height) / 2];
    Object.assign(this, { width, height });
    [this.area, this.frame, this.overlay].forEach(each => setAttributes(each, { width, height }));
    setAttributes(this.svg, { width: width + this.margin + 12, height: height + 48 });
    setAttributes(this.captions[0], { x: width / 2, y: height + 35 });
    this.captions[1].setAttribute('transform', `translate(${12 - this.margin} ${height / 2}) rotate(-90)`);
    if (this.fitted) {
      this.fit();
    } else {
      this.move(dx, dy);
    }
  }

  /** Shows the whole site. */
  fit() {
    const [left, bottom, right, top] = this.extent;
    const scale = Math.min((this.width - 16) / (right - left), (this.height - 16) / (top - bottom));
    this.centreOn({ x: (left + right) / 2, y: (bottom + top) / 2 }, scale / this.base);
    this.fitted = true;
  }

  show(factor, dx, dy) {
    this.fitted = false;
    // Points and arrowheads shrink with the map for a while, or they would cover a narrow one.
    this.area.style.setProperty('--pins', Math.max(0.5, Math.min(1, factor)).toFixed(1));
    super.show(factor, dx, dy);
  }

  buttons() {
    return { ...super.buttons(), reset: () => this.fit() };
  }

  sees({ x, y }) {
    return x >= 0 && y >= 0 && x <= this.width && y <= this.height;
  }

  /** The outline of a line whose numbers are x and y in turn, in metres. */
  outline(line) {
    let outline = '';
    for (let i = 0; i < line.length; i += 2) {
      const { x, y } = this.pixel({ x: line[i], y: line[i + 1] });
      outline += `${i ? 'L' : 'M'}${x.toFixed(1)} ${y.toFixed(1)}`;
    }
    return outline;
  }
}
