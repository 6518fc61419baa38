import { type Program, startProgram } from './program.js';

/** Makes GL objects and remembers them, so that one call frees them all. */
export class Scope {
  readonly #deleters = new Map<object, (object: never) => void>();
  readonly #children = new Map<object, Scope>();
  readonly #made = new Map<object, unknown>();
  readonly gl: WebGL2RenderingContext;
  readonly programs: Program[] = [];

  constructor(gl: WebGL2RenderingContext) {
    this.gl = gl;
  }

  /** Takes charge of a GL object. `deleter` is the context's method, such as `gl.deleteBuffer`. */
  own<Owned extends object>(object: Owned | null, deleter: (object: Owned) => void): Owned {
    this.#deleters.set(object as Owned, deleter);
    return object as Owned;
  }

  /** Deletes one object early. */
  free(object: object | null | undefined): void {
    this.#deleters.get(object as object)?.call(this.gl, object as never);
    this.#deleters.delete(object as object);
  }

  /** The scope of one resource of the core, such as a view's frame. `release` ends it. */
  of(resource: object): Scope {
    let child = this.#children.get(resource);
    if (!child) {
      child = new Scope(this.gl);
      this.#children.set(resource, child);
    }
    return child;
  }

  /** What `create` returns for this scope, made on first use. Pass a function that is declared once. */
  once<Made>(create: (scope: Scope) => Made): Made {
    if (!this.#made.has(create)) this.#made.set(create, create(this));
    return this.#made.get(create) as Made;
  }

  /** Whether `once` has made it already. */
  has(create: (scope: Scope) => unknown): boolean {
    return this.#made.has(create);
  }

  /** Frees the scope of a resource. */
  release(resource: object): void {
    this.#children.get(resource)?.dispose();
    this.#children.delete(resource);
  }

  /** Frees everything. */
  dispose(): void {
    for (const child of this.#children.values()) child.dispose();
    for (const object of this.#deleters.keys()) this.free(object);
    this.#children.clear();
    this.#made.clear();
  }

  /** Starts to link a program, and does not wait. Programs that are started together link side by side. */
  program(vertex: string, fragment: string, defines = ''): Program {
    const program = startProgram(this.gl, vertex, fragment, defines);
    this.own(program.program, this.gl.deleteProgram);
    this.programs.push(program);
    return program;
  }

  /** A texture that clamps at its edges. It is left bound to the active unit. */
  texture(format: GLenum, width: number, height: number, filter: GLenum = this.gl.NEAREST, levels = 1): WebGLTexture {
    const { gl } = this;
    const texture = this.own(gl.createTexture(), gl.deleteTexture);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, levels, format, width, height);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, levels > 1 ? gl.LINEAR_MIPMAP_NEAREST : filter);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filter);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    return texture;
  }

  /** A framebuffer that draws to all the given textures. It is left bound. */
  framebuffer(...textures: WebGLTexture[]): WebGLFramebuffer {
    const { gl } = this;
    const framebuffer = this.own(gl.createFramebuffer(), gl.deleteFramebuffer);
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.drawBuffers(
      textures.map((texture, index) => {
        gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0 + index, gl.TEXTURE_2D, texture, 0);
        return gl.COLOR_ATTACHMENT0 + index;
      }),
    );
    return framebuffer;
  }
}
