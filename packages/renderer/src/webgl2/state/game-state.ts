import { wrapMethod } from '../../planning/wrap-method.js';
import type { Gpu } from '../gpu/gpu.js';
import { TEXTURE_UNITS } from '../gpu/state.js';
import type { StateKeeper } from './state-keeper.js';
import type { WatchedState } from './watched-state.js';

/** The calls that set what our passes change, each with the parameters that give its arguments. */
const SETTERS = {
  blendFuncSeparate: ['BLEND_SRC_RGB', 'BLEND_DST_RGB', 'BLEND_SRC_ALPHA', 'BLEND_DST_ALPHA'],
  blendEquationSeparate: ['BLEND_EQUATION_RGB', 'BLEND_EQUATION_ALPHA'],
  colorMask: ['COLOR_WRITEMASK'],
  depthMask: ['DEPTH_WRITEMASK'],
  depthFunc: ['DEPTH_FUNC'],
  frontFace: ['FRONT_FACE'],
  scissor: ['SCISSOR_BOX'],
} as const;

type Setter = keyof typeof SETTERS;

const NAMES = /* @__PURE__ */ Object.keys(SETTERS) as Setter[];

/** The arguments of each setter's last call. */
type LastCalls = Record<Setter, readonly unknown[]>;

/**
 * Gives a plain game back the settings that it may have made only once. To ask for most of them would wait for the GPU, so
 * this follows the calls that set them.
 */
export class GameState implements StateKeeper {
  readonly #watched: WatchedState;
  readonly #last = {} as LastCalls;
  readonly #saved = {} as LastCalls;
  readonly #savedSamplers: (WebGLSampler | null)[] = [];
  readonly #savedPixelStore: number[] = [];
  #unpackBuffer: WebGLBuffer | null = null;
  #packBuffer: WebGLBuffer | null = null;
  readonly #undo: (() => void)[];

  constructor(watched: WatchedState) {
    const { gl } = watched;
    const note = (setter: Setter, args: readonly unknown[]): void => {
      this.#last[setter] = args;
    };
    this.#watched = watched;
    this.#undo = [
      ...NAMES.map((setter) => wrapMethod(gl, setter, (...args: unknown[]) => note(setter, args))),
      wrapMethod(gl, 'blendFunc', (from, to) => note('blendFuncSeparate', [from, to, from, to])),
      wrapMethod(gl, 'blendEquation', (mode) => note('blendEquationSeparate', [mode, mode])),
    ];
  }

  read(): void {
    const { gl } = this.#watched;
    for (const setter of NAMES) {
      const values = SETTERS[setter].map((name) => gl.getParameter(gl[name]));
      this.#last[setter] = values.flatMap((value) => (value?.length ? [...value] : value));
    }
  }

  enter({ gl, state: { pixelStore } }: Gpu): void {
    const { known, samplers } = this.#watched;
    Object.assign(this.#saved, this.#last);
    for (let unit = 0; unit < TEXTURE_UNITS; unit++) this.#savedSamplers[unit] = samplers[unit];
    for (let i = 0; i < pixelStore.length; i++) this.#savedPixelStore[i] = known.get(pixelStore[i].name) as number;
    this.#unpackBuffer = gl.getParameter(gl.PIXEL_UNPACK_BUFFER_BINDING);
    this.#packBuffer = gl.getParameter(gl.PIXEL_PACK_BUFFER_BINDING);
  }

  leave({ gl, state: { pixelStore } }: Gpu): void {
    for (const setter of NAMES) {
      const saved = this.#saved[setter];
      const last = this.#last[setter];
      if (saved !== last && saved.some((value, i) => value !== last[i])) Reflect.apply(gl[setter], gl, saved);
    }
    for (let unit = 0; unit < TEXTURE_UNITS; unit++) {
      if (this.#watched.samplers[unit] !== this.#savedSamplers[unit]) gl.bindSampler(unit, this.#savedSamplers[unit]);
    }
    for (let i = 0; i < pixelStore.length; i++) this.#watched.store(pixelStore[i].name, this.#savedPixelStore[i]);
    if (this.#unpackBuffer) gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, this.#unpackBuffer);
    if (this.#packBuffer) gl.bindBuffer(gl.PIXEL_PACK_BUFFER, this.#packBuffer);
  }

  dispose(): void {
    for (const step of this.#undo) step();
  }
}
