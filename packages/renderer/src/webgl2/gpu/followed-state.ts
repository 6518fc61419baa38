import { wrapMethod } from '../../planning/wrap-method.js';
import { bindingsOf } from './bindings.js';

/** The calls that set what our passes change, each with the parameters that give its arguments. */
const SETTERS = {
  viewport: ['VIEWPORT'],
  scissor: ['SCISSOR_BOX'],
  blendFuncSeparate: ['BLEND_SRC_RGB', 'BLEND_DST_RGB', 'BLEND_SRC_ALPHA', 'BLEND_DST_ALPHA'],
  colorMask: ['COLOR_WRITEMASK'],
  blendEquationSeparate: ['BLEND_EQUATION_RGB', 'BLEND_EQUATION_ALPHA'],
  depthMask: ['DEPTH_WRITEMASK'],
  depthFunc: ['DEPTH_FUNC'],
  frontFace: ['FRONT_FACE'],
  stencilMask: ['STENCIL_WRITEMASK'],
  activeTexture: ['ACTIVE_TEXTURE'],
} as const;

type Setter = keyof typeof SETTERS;
type SetterCall = (a: number, b: number, c: number, d: number) => void;

const SETTER_NAMES = /* @__PURE__ */ Object.keys(SETTERS) as Setter[];

/** The first this many take four arguments. */
const SETTERS_OF_FOUR = 4;

/** The switches that can change what we draw. Our passes start with all of them off. */
const SWITCHES = [
  'BLEND',
  'CULL_FACE',
  'DEPTH_TEST',
  'STENCIL_TEST',
  'SCISSOR_TEST',
  'RASTERIZER_DISCARD',
  'SAMPLE_COVERAGE',
  'SAMPLE_ALPHA_TO_COVERAGE',
  'POLYGON_OFFSET_FILL',
] as const;

/** The unpack and pack settings that can change what we copy, with WebGL's defaults, which our passes start from. */
const PIXEL_STORE = {
  UNPACK_FLIP_Y_WEBGL: 0,
  UNPACK_PREMULTIPLY_ALPHA_WEBGL: 0,
  UNPACK_COLORSPACE_CONVERSION_WEBGL: 0x9244,
  UNPACK_ALIGNMENT: 4,
  UNPACK_ROW_LENGTH: 0,
  UNPACK_SKIP_PIXELS: 0,
  UNPACK_SKIP_ROWS: 0,
  PACK_ALIGNMENT: 4,
  PACK_ROW_LENGTH: 0,
  PACK_SKIP_PIXELS: 0,
  PACK_SKIP_ROWS: 0,
} as const;

/** A switch, with 1 for on, or a pixel store setting. */
interface Setting {
  readonly name: GLenum;
  readonly isSwitch: boolean;
  /** What our passes start from, what the context has now, and what the game had. */
  readonly ours: number;
  value: number;
  saved: number;
}

/**
 * The state that a browser asks its GPU process for, and so waits for. This reads it once, and then follows the calls that
 * change it. Unlike an engine's own cache, it is also true after a game's raw calls. WebKit lists the calls that wait in
 * https://github.com/WebKit/WebKit/blob/main/Source/WebKit/GPUProcess/graphics/RemoteGraphicsContextGL.messages.in
 */
export class FollowedState {
  /** A deleted program lasts while it is in use, and cannot be put to use again. */
  readonly deletedPrograms = new WeakSet<WebGLProgram>();
  readonly #gl: WebGL2RenderingContext;
  #settings: Setting[] = [];
  #byName = new Map<GLenum, Setting>();
  /** Four arguments for each setter: of its last call, and as the game had them. */
  readonly #last = new Int32Array(SETTER_NAMES.length * 4);
  readonly #saved = new Int32Array(SETTER_NAMES.length * 4);
  readonly #undo: (() => void)[];

  constructor(gl: WebGL2RenderingContext) {
    const bindings = bindingsOf(gl);
    const note = (name: GLenum, value: number): void => {
      const setting = this.#byName.get(name);
      if (setting) setting.value = value;
    };
    const blendFunc = this.#noteArguments('blendFuncSeparate');
    const blendEquation = this.#noteArguments('blendEquationSeparate');
    this.#gl = gl;
    this.#undo = [
      ...SETTER_NAMES.map((setter) => wrapMethod(gl, setter, this.#noteArguments(setter) as never)),
      wrapMethod(gl, 'blendFunc', (from, to) => blendFunc(from, to, from, to)),
      wrapMethod(gl, 'blendEquation', (mode) => blendEquation(mode, mode, 0, 0)),
      wrapMethod(gl, 'enable', (name) => note(name, 1)),
      wrapMethod(gl, 'disable', (name) => note(name, 0)),
      wrapMethod(gl, 'pixelStorei', (name, value) => note(name, +value)),
      wrapMethod(gl, 'activeTexture', (unit) => bindings.forget(unit - gl.TEXTURE0)),
      wrapMethod(gl, 'bindSampler', (unit) => bindings.forget(unit)),
      wrapMethod(gl, 'deleteProgram', (program) => void (program && this.deletedPrograms.add(program))),
    ];
  }

  #noteArguments(setter: Setter): SetterCall {
    const at = SETTER_NAMES.indexOf(setter) * 4;
    const last = this.#last;
    // A missing argument is stored as 0, and a boolean as 0 or 1.
    return (a, b, c, d) => {
      last[at] = a;
      last[at + 1] = b;
      last[at + 2] = c;
      last[at + 3] = d;
    };
  }

  /** Asks the context for all of it, which waits. */
  read(): void {
    const gl = this.#gl;
    const depthClamp: GLenum | undefined = gl.getExtension('EXT_depth_clamp')?.DEPTH_CLAMP_EXT;
    const switches = [...SWITCHES.map((key): GLenum => gl[key]), ...(depthClamp ? [depthClamp] : [])];
    this.#settings = [
      ...switches.map((name) => ({ name, isSwitch: true, ours: 0, value: +gl.isEnabled(name), saved: 0 })),
      ...Object.entries(PIXEL_STORE).map(([key, ours]) => {
        const name = gl[key as keyof typeof PIXEL_STORE];
        return { name, isSwitch: false, ours, value: +gl.getParameter(name), saved: 0 };
      }),
    ];
    this.#byName = new Map(this.#settings.map((setting) => [setting.name, setting]));
    SETTER_NAMES.forEach((setter, i) => {
      const values = SETTERS[setter].map((key) => gl.getParameter(gl[key]));
      this.#last.set(
        values.flatMap((value) => (value?.length ? [...value] : value)),
        i * 4,
      );
    });
    const program: WebGLProgram | null = gl.getParameter(gl.CURRENT_PROGRAM);
    if (program && gl.getProgramParameter(program, gl.DELETE_STATUS)) this.deletedPrograms.add(program);
    bindingsOf(gl).reset();
  }

  /** A copy of the viewport. */
  viewport(): Int32Array {
    return this.#last.slice(0, 4);
  }

  /** A copy of the scissor box while its test is on, else null. */
  scissor(): Int32Array | null {
    return this.#byName.get(this.#gl.SCISSOR_TEST)?.value ? this.#last.slice(4, 8) : null;
  }

  #send(setting: Setting, value: number): void {
    if (setting.value === value) return;
    if (!setting.isSwitch) this.#gl.pixelStorei(setting.name, value);
    else if (value) this.#gl.enable(setting.name);
    else this.#gl.disable(setting.name);
  }

  /** Turns a switch on or off, unless it is. */
  turn(name: GLenum, isOn: boolean): void {
    this.#send(this.#byName.get(name) as Setting, +isOn);
  }

  /** Calls a setter, unless its last call had the same arguments. */
  set(setter: Setter, a: number, b = 0, c = 0, d = 0): void {
    const last = this.#last;
    const at = SETTER_NAMES.indexOf(setter) * 4;
    if (last[at] === a && last[at + 1] === b && last[at + 2] === c && last[at + 3] === d) return;
    const gl = this.#gl;
    if (at < SETTERS_OF_FOUR * 4) (gl[setter] as SetterCall)(a, b, c, d);
    else if (setter === 'blendEquationSeparate') gl.blendEquationSeparate(a, b);
    else (gl[setter] as (a: number) => void)(a);
  }

  /** Sets what every pass starts from. */
  reset(): void {
    const settings = this.#settings;
    for (let i = 0; i < settings.length; i++) this.#send(settings[i], settings[i].ours);
    this.set('colorMask', 1, 1, 1, 1);
    this.set('blendEquationSeparate', this.#gl.FUNC_ADD, this.#gl.FUNC_ADD);
  }

  /** Remembers all of it as the game's. */
  save(): void {
    const settings = this.#settings;
    for (let i = 0; i < settings.length; i++) settings[i].saved = settings[i].value;
    this.#saved.set(this.#last);
  }

  /** Puts back what differs from the last `save`. */
  restore(): void {
    const settings = this.#settings;
    const saved = this.#saved;
    for (let i = 0; i < settings.length; i++) this.#send(settings[i], settings[i].saved);
    for (let i = 0, at = 0; i < SETTER_NAMES.length; i++, at += 4)
      this.set(SETTER_NAMES[i], saved[at], saved[at + 1], saved[at + 2], saved[at + 3]);
  }

  /** Stops following the context's calls. */
  dispose(): void {
    for (const step of this.#undo) step();
    // With the wrappers deleted, V8 keeps the context's properties in a hash table, which slows each of the game's calls.
    // It packs those of a prototype again when it enumerates them.
    for (const _ in Object.create(this.#gl)) break;
  }
}
