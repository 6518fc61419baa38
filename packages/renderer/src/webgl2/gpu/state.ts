/** Texture units 0 up to this are ours during a call. No program of ours has more samplers. */
export const TEXTURE_UNITS = 5;

/** The switches that we turn off, and the unpack and pack settings that we set. */
export interface StateList {
  switches: GLenum[];
  pixelStore: [GLenum, number][];
}

/** The state of a context that can change what we draw or copy. */
export function listState(gl: WebGL2RenderingContext): StateList {
  const depthClamp: { DEPTH_CLAMP_EXT: GLenum } | null = gl.getExtension('EXT_depth_clamp');
  return {
    switches: [
      gl.BLEND,
      gl.CULL_FACE,
      gl.DEPTH_TEST,
      gl.STENCIL_TEST,
      gl.SCISSOR_TEST,
      gl.RASTERIZER_DISCARD,
      gl.SAMPLE_COVERAGE,
      gl.SAMPLE_ALPHA_TO_COVERAGE,
      gl.POLYGON_OFFSET_FILL,
      ...(depthClamp ? [depthClamp.DEPTH_CLAMP_EXT] : []),
    ],
    pixelStore: [
      gl.UNPACK_FLIP_Y_WEBGL,
      gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL,
      gl.UNPACK_ROW_LENGTH,
      gl.UNPACK_SKIP_PIXELS,
      gl.UNPACK_SKIP_ROWS,
      gl.PACK_ROW_LENGTH,
      gl.PACK_SKIP_PIXELS,
      gl.PACK_SKIP_ROWS,
    ]
      .map((name): [GLenum, number] => [name, 0])
      .concat([
        [gl.UNPACK_ALIGNMENT, 4],
        [gl.PACK_ALIGNMENT, 4],
        [gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.BROWSER_DEFAULT_WEBGL],
      ]),
  };
}

/** Sets all that we rely on. Each value is WebGL's default, so an adapter that assumes defaults is not surprised. */
export function resetState(gl: WebGL2RenderingContext, { switches, pixelStore }: StateList): void {
  for (let i = 0; i < switches.length; i++) gl.disable(switches[i]);
  for (let i = 0; i < pixelStore.length; i++) gl.pixelStorei(pixelStore[i][0], pixelStore[i][1]);
  for (let unit = 0; unit < TEXTURE_UNITS; unit++) gl.bindSampler(unit, null);
  gl.activeTexture(gl.TEXTURE0);
  gl.colorMask(true, true, true, true);
  gl.blendEquation(gl.FUNC_ADD);
  gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, null);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
}
