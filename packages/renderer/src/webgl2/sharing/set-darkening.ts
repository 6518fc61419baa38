import { darken, type Paint } from '../../planning/darken.js';
import type { MaterialOverride } from '../../planning/device.js';

/** Sets the blend of `darken` for the next draw. The engine's cache of the blend and of the colour mask is stale afterwards. */
export function setDarkening(gl: WebGL2RenderingContext, paint: Paint, override?: MaterialOverride): void {
  const { equation, source, destination } = darken(paint, override);
  const passes = override?.passes;
  if (passes) gl.blendColor(passes[0], passes[1], passes[2], 1);
  gl.enable(gl.BLEND);
  gl.colorMask(true, true, true, true);
  gl.blendEquationSeparate(equation, gl.FUNC_ADD);
  gl.blendFuncSeparate(source, destination, gl.ZERO, gl.ONE);
}

/** Call it after the last such draw. An engine that has never set a blend's equation or colour takes them for the defaults. */
export function endDarkening(gl: WebGL2RenderingContext): void {
  gl.blendEquation(gl.FUNC_ADD);
  gl.blendColor(0, 0, 0, 0);
}
