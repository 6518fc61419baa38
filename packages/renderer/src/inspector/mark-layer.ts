import { LABEL, type Label, type Mark } from './place-marks.js';

/** How a mark is drawn: the part of a lamp that shows, the part that is hidden, and a lamp that has another reason. */
const COLORS = { visible: '#6dff9e', hidden: '#ff7a59', idle: '#d5dbe5' };

/** A dark edge keeps a ring legible on a white sky, and a dark plate a label. */
const EDGE = 'rgb(0 0 0 / 0.4)';
const PLATE = 'rgb(12 14 20 / 0.68)';

/** The width and height of the layer's own box in CSS pixels, which is measured to learn how the page moves and scales it. */
const BOX_SIZE = 10;

function createSvg<Tag extends keyof SVGElementTagNameMap>(tag: Tag, style = ''): SVGElementTagNameMap[Tag] {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  element.style.cssText = style;
  return element;
}

function createPath(name: string, style: string): SVGPathElement {
  const path = createSvg('path', `fill: none; stroke-width: 1.5; ${style}`);
  path.dataset.rings = name;
  return path;
}

/** Sets an attribute unless it has that value, since any write has the browser paint the layer again. */
function update(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

const tenths = (pixels: number): number => Math.round(pixels * 10) / 10;

/** Path data for a part of a mark's ring, clockwise from its top. An arc cannot end where it starts, so a whole ring has two. */
function arcOf({ x, y, radius }: Mark, part: number): string {
  const r = tenths(radius);
  const start = `M${tenths(x)} ${tenths(y - radius)}`;
  if (part > 0.99) return `${start}a${r} ${r} 0 0 1 0 ${2 * r}a${r} ${r} 0 0 1 0 ${-2 * r}`;
  const angle = part * 2 * Math.PI;
  return `${start}a${r} ${r} 0 ${part > 0.5 ? 1 : 0} 1 ${tenths(r * Math.sin(angle))} ${tenths(r - r * Math.cos(angle))}`;
}

const toneOf = ({ lamp }: Mark): keyof typeof COLORS =>
  lamp.isIdle ? 'idle' : lamp.reason === 'shown' ? 'visible' : 'hidden';

/**
 * The marks over a canvas. All rings share four paths, so a thousand add no element. It lies beside the canvas in the
 * page, and so under whatever the page puts over that.
 */
export class MarkLayer {
  readonly #svg = createSvg(
    'svg',
    `all: initial; position: absolute; left: 0; top: 0; width: ${BOX_SIZE}px; height: ${BOX_SIZE}px; overflow: visible;
    pointer-events: none; user-select: none; font: 11px ui-monospace, Menlo, Consolas, monospace`,
  );
  /** Its coordinates are those of the window. */
  readonly #group = createSvg('g');
  readonly #paths = {
    edge: createPath('edge', `stroke: ${EDGE}; stroke-width: 3`),
    idle: createPath('idle', `stroke: ${COLORS.idle}; stroke-width: 1; stroke-dasharray: 2 2`),
    hidden: createPath('hidden', `stroke: ${COLORS.hidden}`),
    visible: createPath('visible', `stroke: ${COLORS.visible}`),
  };
  /** Each plate is a thick line with round ends. */
  readonly #plates = createSvg('path', `stroke: ${PLATE}; stroke-width: ${LABEL.height}; stroke-linecap: round`);
  readonly #texts = createSvg('g', 'text-anchor: middle; dominant-baseline: central');

  constructor() {
    this.#svg.classList.add('ecs-flare-marks');
    this.#svg.setAttribute('aria-hidden', 'true');
    this.#svg.append(this.#group);
    this.#group.append(...Object.values(this.#paths), this.#plates, this.#texts);
  }

  /** Puts the layer beside a canvas, and undoes for its content whatever moves or scales it there. */
  #follow(canvas: HTMLCanvasElement): void {
    const svg = this.#svg;
    const { position, zIndex } = getComputedStyle(canvas);
    const isAfter = canvas.compareDocumentPosition(svg) === Node.DOCUMENT_POSITION_FOLLOWING;
    if (!isAfter || svg.parentNode !== canvas.parentNode) canvas.after(svg);
    Object.assign(svg.style, { position: position === 'fixed' ? 'fixed' : 'absolute', zIndex });
    const { left, top, width, height } = svg.getBoundingClientRect();
    const scale = [width, height].map((size) => BOX_SIZE / (size || BOX_SIZE));
    update(this.#group, 'transform', `scale(${scale}) translate(${-left} ${-top})`);
  }

  #drawRings(marks: readonly Mark[]): void {
    const data = { edge: '', idle: '', hidden: '', visible: '' };
    for (const mark of marks) {
      const ring = arcOf(mark, 1);
      const tone = toneOf(mark);
      const isPartial = tone === 'visible' && mark.lamp.visibility <= 0.99;
      data.edge += ring;
      data[isPartial ? 'hidden' : tone] += ring;
      if (isPartial) data.visible += arcOf(mark, mark.lamp.visibility);
    }
    for (const [name, path] of Object.entries(this.#paths)) update(path, 'd', data[name as keyof typeof data]);
  }

  #drawLabels(labels: readonly Label[]): void {
    const texts = this.#texts;
    while (texts.children.length > labels.length) texts.lastChild?.remove();
    let plates = '';
    labels.forEach(({ mark, text, left, top, right }, i) => {
      const y = tenths(top + LABEL.height / 2);
      plates += `M${tenths(left + LABEL.height / 2)} ${y}H${tenths(right - LABEL.height / 2)}`;
      const element = texts.children[i] ?? texts.appendChild(createSvg('text'));
      if (element.textContent !== text) element.textContent = text;
      update(element, 'x', `${tenths((left + right) / 2)}`);
      update(element, 'y', `${y}`);
      update(element, 'fill', toneOf(mark) === 'visible' ? '#fff' : COLORS[toneOf(mark)]);
    });
    update(this.#plates, 'd', plates);
  }

  /** Shows some marks and labels over a canvas, in place of the last. */
  draw(canvas: HTMLCanvasElement, marks: readonly Mark[], labels: readonly Label[]): void {
    this.#follow(canvas);
    this.#drawRings(marks);
    this.#drawLabels(labels);
  }

  /** Takes the layer out of the page until the next `draw`. */
  remove(): void {
    this.#svg.remove();
  }
}
