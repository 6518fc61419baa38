/** Texture units 0 up to this are ours during a call. No program of ours has more samplers. */
export const TEXTURE_UNITS = 5;

/** The switches that we turn off, and the unpack and pack settings that we set. */
export interface StateList {
  switches: GLenum[];
  pixelStore: { name: GLenum; value: number }[];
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
      .map((name: GLenum) => ({ name, value: 0 }))
      .concat([
        { name: gl.UNPACK_ALIGNMENT, value: 4 },
        { name: gl.PACK_ALIGNMENT, value: 4 },
        { name: gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, value: gl.BROWSER_DEFAULT_WEBGL },
      ]),
  };
}

/** The state that a context is known to have now. */
export interface KnownState {
  /** Each switch and each pixel store setting. */
  readonly known: ReadonlyMap<GLenum, number | boolean>;
  readonly activeUnit: GLenum;
  /** By texture unit. */
  readonly samplers: readonly (WebGLSampler | null)[];
}

/** Sets all that we rely on, unless it is known to be so. Each value is WebGL's default, which an engine may assume. */
export function resetState(
  gl: WebGL2RenderingContext,
  { switches, pixelStore }: StateList,
  { known, activeUnit, samplers }: KnownState,
): void {
  for (let i = 0; i < switches.length; i++) if (known.get(switches[i]) !== false) gl.disable(switches[i]);
  for (let i = 0; i < pixelStore.length; i++) {
    const { name, value } = pixelStore[i];
    if (known.get(name) !== value) gl.pixelStorei(name, value);
  }
  for (let unit = 0; unit < TEXTURE_UNITS; unit++) if (samplers[unit]) gl.bindSampler(unit, null);
  if (activeUnit !== gl.TEXTURE0) gl.activeTexture(gl.TEXTURE0);
  gl.colorMask(true, true, true, true);
  gl.blendEquation(gl.FUNC_ADD);
  gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, null);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
}
