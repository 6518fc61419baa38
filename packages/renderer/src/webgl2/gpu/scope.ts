import { Owner } from '../../planning/owner.js';
import { type Bindings, bindingsOf } from './bindings.js';
import { type Program, startProgram } from './program.js';

/** Makes GL objects, and frees them together. */
export class Scope extends Owner<WebGL2RenderingContext> {
  readonly gl: WebGL2RenderingContext;
  readonly bindings: Bindings;
  readonly programs: Program[] = [];

  constructor(gl: WebGL2RenderingContext) {
    super(gl);
    this.gl = gl;
    this.bindings = bindingsOf(gl);
  }

  /** Starts to link a program, and does not wait. Programs that are started together link side by side. */
  program(vertex: string, fragment: string, defines = ''): Program {
    const program = startProgram(this.gl, vertex, fragment, defines);
    this.own(program.program, this.gl.deleteProgram);
    this.programs.push(program);
    return program;
  }

  /** A texture that clamps at its edges. It is left ready to be written from memory. */
  texture(format: GLenum, width: number, height: number, filter: GLenum = this.gl.NEAREST, levels = 1): WebGLTexture {
    const { gl } = this;
    const texture = this.own(gl.createTexture(), gl.deleteTexture);
    this.bindings.bindToWrite(texture);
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
