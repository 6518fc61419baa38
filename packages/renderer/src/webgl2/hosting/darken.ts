import type { Stated } from '../../planning/device.js';

/** How an engine is about to draw. */
export interface Paint {
  writesColor: boolean;
  writesDepth: boolean;
  blends: boolean;
  /** The colour's blend equation and factors. */
  equation: GLenum;
  source: GLenum;
  destination: GLenum;
}

/** A `Paint` to fill in. */
export const createPaint = (): Paint => ({
  writesColor: true,
  writesDepth: true,
  blends: false,
  equation: 0,
  source: 0,
  destination: 0,
});

/**
 * Sets the blend so that the next draw leaves, of white, just what it would let through of a background. Its own colour
 * drops out, so no material has to change. The engine's cache of the blend and of the colour mask is stale afterwards.
 */
export function darken(gl: WebGL2RenderingContext, paint: Paint, { passes, byDepth }: Stated): void {
  const { writesColor, writesDepth, blends } = paint;
  let equation: GLenum = gl.FUNC_ADD;
  let source: GLenum = gl.ZERO;
  let destination: GLenum = gl.ZERO;
  if (passes) {
    gl.blendColor(passes[0], passes[1], passes[2], 1);
    destination = gl.CONSTANT_COLOR;
  } else if (byDepth || !writesColor) destination = writesDepth ? gl.ZERO : gl.ONE;
  else if (blends && paint.equation === gl.MIN) equation = gl.MIN;
  else if (blends && paint.equation === gl.MAX) destination = gl.ONE_MINUS_SRC_COLOR;
  else if (blends) {
    // A source factor counts only if it has the background in it. With 1 - background, that part changes its sign.
    const isInverse = paint.source === gl.ONE_MINUS_DST_COLOR;
    if (isInverse || paint.source === gl.DST_COLOR) source = gl.DST_COLOR;
    destination = paint.destination;
    equation = paint.equation;
    if (isInverse) equation = equation === gl.FUNC_ADD ? gl.FUNC_REVERSE_SUBTRACT : gl.FUNC_ADD;
  }
  gl.enable(gl.BLEND);
  gl.colorMask(true, true, true, true);
  gl.blendEquationSeparate(equation, gl.FUNC_ADD);
  gl.blendFuncSeparate(source, destination, gl.ZERO, gl.ONE);
}
