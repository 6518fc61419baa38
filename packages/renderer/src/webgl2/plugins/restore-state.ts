import { type StateList, TEXTURE_UNITS } from '../gpu/state.js';
import type { RendererPlugin } from '../renderer.js';

/** Reads all the state that we change, and returns the function that puts it back. Several reads wait for the GPU. */
function saveState(gl: WebGL2RenderingContext, { switches, pixelStore }: StateList): () => void {
  const undo: (() => void)[] = [];
  /** Reads `names`, to hand them to `setter` after the `fixed` arguments. */
  const keep = (setter: (...args: never[]) => void, fixed: GLenum[], ...names: GLenum[]): void => {
    const args = [...fixed, ...names.flatMap((name) => gl.getParameter(name))];
    undo.push(() => setter.apply(gl, args as never[]));
  };
  const active: GLenum = gl.getParameter(gl.ACTIVE_TEXTURE);
  for (let unit = 0; unit < TEXTURE_UNITS; unit++) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    keep(gl.activeTexture, [gl.TEXTURE0 + unit]);
    keep(gl.bindTexture, [gl.TEXTURE_2D], gl.TEXTURE_BINDING_2D);
    keep(gl.bindSampler, [unit], gl.SAMPLER_BINDING);
  }
  keep(gl.activeTexture, [active]);
  for (const name of switches) keep(gl.isEnabled(name) ? gl.enable : gl.disable, [name]);
  for (const { name } of pixelStore) keep(gl.pixelStorei, [name], name);
  // A program that the game has deleted lasts only while it is in use.
  keep((program: WebGLProgram) => gl.useProgram(gl.isProgram(program) ? program : null), [], gl.CURRENT_PROGRAM);
  keep(gl.bindVertexArray, [], gl.VERTEX_ARRAY_BINDING);
  keep(gl.bindBuffer, [gl.PIXEL_UNPACK_BUFFER], gl.PIXEL_UNPACK_BUFFER_BINDING);
  keep(gl.bindBuffer, [gl.PIXEL_PACK_BUFFER], gl.PIXEL_PACK_BUFFER_BINDING);
  keep(gl.colorMask, [], gl.COLOR_WRITEMASK);
  keep(gl.blendEquationSeparate, [], gl.BLEND_EQUATION_RGB, gl.BLEND_EQUATION_ALPHA);
  keep(gl.blendFuncSeparate, [], gl.BLEND_SRC_RGB, gl.BLEND_DST_RGB, gl.BLEND_SRC_ALPHA, gl.BLEND_DST_ALPHA);
  keep(gl.frontFace, [], gl.FRONT_FACE);
  keep(gl.depthFunc, [], gl.DEPTH_FUNC);
  keep(gl.depthMask, [], gl.DEPTH_WRITEMASK);
  keep(gl.scissor, gl.getParameter(gl.SCISSOR_BOX));
  return () => {
    for (const step of undo) step();
  };
}

/** A plugin that puts back all GL state after each call, for an adapter that cannot reset its cache. It stalls. */
export const restoreState = (): RendererPlugin => ({
  name: 'restore-state',
  install(renderer): void {
    const { gl, within } = renderer;
    renderer.within = (work, input): void => {
      const restore = renderer.gpu && !gl.isContextLost() ? saveState(gl, renderer.gpu.state) : null;
      try {
        within(work, input);
      } finally {
        restore?.();
      }
    };
  },
});
