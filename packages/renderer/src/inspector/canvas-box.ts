// Where a canvas shows its picture on the page.

/** A rectangle in the window, in CSS pixels from its top left. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Where a canvas has its picture. */
export interface CanvasBox {
  /** The whole picture. */
  readonly picture: Box;
  /** The part of it that neither the window nor an element around it cuts off. It may have no area. */
  readonly shown: Box;
}

/** The box that two share. */
export const overlapOf = (a: Box, b: Box): Box => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

/** Whether a point lies in a box, or no farther outside than `margin`. */
export const holds = ({ left, top, right, bottom }: Box, x: number, y: number, margin = 0): boolean =>
  x > left - margin && x < right + margin && y > top - margin && y < bottom + margin;

/** What is left of a canvas's box inside its border and padding. */
function contentOf(canvas: HTMLCanvasElement, style: CSSStyleDeclaration): Box {
  const { left, top, right, bottom, width, height } = canvas.getBoundingClientRect();
  const [scaleX, scaleY] = [width / canvas.offsetWidth, height / canvas.offsetHeight];
  const inset = (side: string): number =>
    Number.parseFloat(style.getPropertyValue(`border-${side}-width`)) +
    Number.parseFloat(style.getPropertyValue(`padding-${side}`));
  return {
    left: left + inset('left') * scaleX,
    top: top + inset('top') * scaleY,
    right: right - inset('right') * scaleX,
    bottom: bottom - inset('bottom') * scaleY,
  };
}

/** Where `object-fit` and `object-position` put a canvas's picture. */
function fitPicture(canvas: HTMLCanvasElement, style: CSSStyleDeclaration, content: Box): Box {
  const [width, height] = [content.right - content.left, content.bottom - content.top];
  const contain = Math.min(width / canvas.width, height / canvas.height);
  const cover = Math.max(width / canvas.width, height / canvas.height);
  const none = canvas.getBoundingClientRect().width / canvas.offsetWidth;
  const scale = { contain, cover, none, 'scale-down': Math.min(contain, none) }[style.objectFit];
  if (!scale) return content;
  const spare = [width - canvas.width * scale, height - canvas.height * scale];
  const [x, y] = style.objectPosition
    .split(' ')
    .map((place, axis) => Number.parseFloat(place) * (place.endsWith('%') ? spare[axis] / 100 : none));
  const [left, top] = [content.left + x, content.top + y];
  return { left, top, right: left + canvas.width * scale, bottom: top + canvas.height * scale };
}

/** The part of the window that the elements around a canvas leave to it. */
function clipOf(canvas: HTMLCanvasElement): Box {
  let clip: Box = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  let at: Element | null = canvas;
  // The overflow of the body and of the root is the window's.
  while (at && at !== document.body && at !== document.documentElement) {
    const { overflow, position } = getComputedStyle(at);
    if (overflow !== 'visible') clip = overlapOf(clip, at.getBoundingClientRect());
    at = position === 'absolute' || position === 'fixed' ? (at as HTMLElement).offsetParent : at.parentElement;
  }
  return clip;
}

/** Measures a canvas as the page lays it out now. Null if it does not show. */
export function measureCanvas(canvas: HTMLCanvasElement): CanvasBox | null {
  const style = getComputedStyle(canvas);
  if (!canvas.offsetWidth || !canvas.offsetHeight || style.visibility !== 'visible') return null;
  const content = contentOf(canvas, style);
  const picture = fitPicture(canvas, style, content);
  return { picture, shown: overlapOf(overlapOf(picture, content), clipOf(canvas)) };
}
