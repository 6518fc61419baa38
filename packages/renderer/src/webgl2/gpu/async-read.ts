import type { Scope } from './scope.js';

/** One read that the GPU may not have finished. */
interface Flight<Note> {
  buffer: WebGLBuffer;
  fence: WebGLSync | null;
  note: Note;
}

/** The most reads under way. A GPU that is further behind than this gets no new ones. */
const MAX_FLIGHTS = 4;

/** Runs `work` with a pack buffer, or with null none, bound in place of the game's. */
export function withPackBuffer(gl: WebGL2RenderingContext, buffer: WebGLBuffer | null, work: () => void): void {
  const theirs: WebGLBuffer | null = gl.getParameter(gl.PIXEL_PACK_BUFFER_BINDING);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
  work();
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, theirs);
}

/** Reads pixels through pixel buffers and fences, and never waits. `Note` is what the caller keeps with each read. */
export class AsyncReads<Note> {
  readonly #scope: Scope;
  readonly #flights: Flight<Note>[];
  #first = 0;
  #count = 0;

  constructor(scope: Scope, createNote: () => Note) {
    const { gl } = scope;
    this.#scope = scope;
    this.#flights = Array.from({ length: MAX_FLIGHTS }, () => ({
      buffer: scope.own(gl.createBuffer(), gl.deleteBuffer),
      fence: null,
      note: createNote(),
    }));
  }

  /** Starts reading RGBA from the bound framebuffer, and returns the note to fill in; null when too many are under way. */
  start(x: number, y: number, width: number, height: number, type: GLenum): Note | null {
    if (this.#count === MAX_FLIGHTS) return null;
    const { gl } = this.#scope;
    const flight = this.#flights[(this.#first + this.#count++) % MAX_FLIGHTS];
    withPackBuffer(gl, flight.buffer, () => {
      gl.bufferData(gl.PIXEL_PACK_BUFFER, width * height * (type === gl.FLOAT ? 16 : 4), gl.STREAM_READ);
      gl.readPixels(x, y, width, height, gl.RGBA, type, 0);
    });
    flight.fence = this.#scope.own(gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0), gl.deleteSync);
    gl.flush();
    return flight.note;
  }

  /** The note of the oldest read if it has finished, else null. Follow it with `take`. */
  finished(): Note | null {
    const { gl } = this.#scope;
    const { fence, note } = this.#flights[this.#first];
    return fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.SIGNALED ? note : null;
  }

  /** Copies the first `length` numbers of the finished read into `out`. */
  take(out: ArrayBufferView, length: number): void {
    const { gl } = this.#scope;
    const flight = this.#flights[this.#first];
    withPackBuffer(gl, flight.buffer, () => gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, out, 0, length));
    this.#scope.free(flight.fence);
    flight.fence = null;
    this.#first = (this.#first + 1) % MAX_FLIGHTS;
    this.#count--;
  }
}
