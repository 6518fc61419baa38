// Our textures stay bound from frame to frame, on the upper units, which games and engines seldom reach.

/** The units under this are left to the game, and so is the last one, through which three.js uploads. */
const FIRST_UNIT = 16;
const MAX_UNITS = 24;

/** One texture unit. */
interface Unit {
  readonly index: number;
  texture: WebGLTexture | null;
  sampler: WebGLSampler | null;
  /** False if someone else may have bound something to it since. */
  isKnown: boolean;
}

/** The texture units and the unpack buffer of one context. All our devices on it share this. */
export class Bindings {
  readonly #gl: WebGL2RenderingContext;
  #units: Unit[] = [];
  /** The unit of each sampler's name. */
  readonly #byName = new Map<string, number>();
  /** Our unit that is the active one; null while the game's is. */
  #active: Unit | null = null;
  #isCalling = false;
  /** What the game had on the units that we have used since the last `restore`, if it had anything. */
  readonly #displaced: Unit[] = [];
  /** The game's unpack buffer and ours; undefined until we need one. */
  #theirUnpackBuffer: WebGLBuffer | null | undefined;
  #unpackBuffer: WebGLBuffer | null = null;

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
  }

  /** Starts afresh, as on a context that is new or restored. */
  reset(): void {
    const end = this.#gl.getParameter(this.#gl.MAX_COMBINED_TEXTURE_IMAGE_UNITS) - 1;
    const length = Math.min(end - FIRST_UNIT, MAX_UNITS);
    if (length > 0 && !this.#units.length)
      this.#units = Array.from({ length }, (_, i) => ({
        index: end - length + i,
        texture: null,
        sampler: null,
        isKnown: false,
      }));
    this.forget();
  }

  /** Notes that someone else may be about to change a unit, or by default any. */
  forget(index?: number): void {
    if (this.#isCalling) return;
    const units = this.#units;
    this.#active = null;
    if (index === undefined) for (const unit of units) unit.isKnown = false;
    else if (index >= units[0]?.index && index < units[0].index + units.length)
      units[index - units[0].index].isKnown = false;
  }

  /** The unit for a program's sampler, which is none of those `taken` by its others. Samplers of one name share a unit if they can. */
  unitFor(name: string, taken: readonly number[]): number {
    const units = this.#units;
    let at = this.#byName.get(name) ?? this.#byName.size % units.length;
    this.#byName.set(name, at);
    while (taken.includes(units[at].index)) at = (at + 1) % units.length;
    return units[at].index;
  }

  #activate(unit: Unit): void {
    const gl = this.#gl;
    if (this.#active !== unit) {
      this.#isCalling = true;
      gl.activeTexture(gl.TEXTURE0 + unit.index);
      this.#isCalling = false;
      this.#active = unit;
    }
    if (unit.isKnown) return;
    const texture = gl.getParameter(gl.TEXTURE_BINDING_2D);
    const sampler = gl.getParameter(gl.SAMPLER_BINDING);
    const isTheirs = (texture && texture !== unit.texture) || (sampler && sampler !== unit.sampler);
    Object.assign(unit, { texture, sampler, isKnown: true });
    if (isTheirs) this.#displaced.push({ ...unit });
  }

  #set(unit: Unit, texture: WebGLTexture | null, sampler: WebGLSampler | null): void {
    const gl = this.#gl;
    if (!unit.isKnown || unit.texture !== texture) this.#activate(unit);
    if (unit.texture !== texture) gl.bindTexture(gl.TEXTURE_2D, texture);
    this.#isCalling = true;
    if (unit.sampler !== sampler) gl.bindSampler(unit.index, sampler);
    this.#isCalling = false;
    unit.texture = texture;
    unit.sampler = sampler;
  }

  /** Binds a texture and a sampler to one of our units, unless they are. */
  bind(index: number, texture: WebGLTexture | null, sampler: WebGLSampler | null): void {
    this.#set(this.#units[index - this.#units[0].index], texture, sampler);
  }

  /** Makes a texture the one that `texSubImage2D` and the like change. They then read from `unpackBuffer`, or with null from memory. */
  bindToWrite(texture: WebGLTexture, unpackBuffer: WebGLBuffer | null = null): void {
    const gl = this.#gl;
    const units = this.#units;
    let unit = units[units.length - 1];
    for (let i = 0; i < units.length; i++) if (units[i].texture === texture) unit = units[i];
    this.#activate(unit);
    this.#set(unit, texture, unit.sampler);
    if (this.#theirUnpackBuffer === undefined)
      this.#unpackBuffer = this.#theirUnpackBuffer = gl.getParameter(gl.PIXEL_UNPACK_BUFFER_BINDING);
    if (this.#unpackBuffer !== unpackBuffer) gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, unpackBuffer);
    this.#unpackBuffer = unpackBuffer;
  }

  /** Gives the game back its unpack buffer, and what it had on our units. The active unit is left to the caller. */
  restore(): void {
    const gl = this.#gl;
    const theirs = this.#theirUnpackBuffer;
    if (theirs !== undefined && theirs !== this.#unpackBuffer) gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, theirs);
    this.#theirUnpackBuffer = undefined;
    for (let displaced = this.#displaced.pop(); displaced; displaced = this.#displaced.pop()) {
      const unit = this.#units[displaced.index - this.#units[0].index];
      this.#set(unit, displaced.texture, displaced.sampler);
      Object.assign(unit, { texture: null, sampler: null, isKnown: false });
    }
    this.#active = null;
  }
}

const byContext = /* @__PURE__ */ new WeakMap<WebGL2RenderingContext, Bindings>();

/** The bindings of a context. */
export function bindingsOf(gl: WebGL2RenderingContext): Bindings {
  if (!byContext.has(gl)) byContext.set(gl, new Bindings(gl));
  return byContext.get(gl) as Bindings;
}
