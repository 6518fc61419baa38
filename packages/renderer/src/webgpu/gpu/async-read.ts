import { powerOfTwo } from 'ecs-flare/internal';
import type { Gpu } from './gpu.js';
import type { Scope } from './scope.js';

/** One read that the GPU may not have finished. */
interface Flight<Note> {
  buffer: GPUBuffer;
  state: 'idle' | 'waiting' | 'arrived';
  rowBytes: number;
  rows: number;
  note: Note;
}

/** The most reads under way. A GPU that is further behind than this gets no new ones. */
const MAX_FLIGHTS = 4;

/** WebGPU starts each row of a copy on a multiple of 256 bytes. */
const padded = (bytes: number): number => Math.ceil(bytes / 256) * 256;

/** Reads through mapped buffers, and never waits. `Note` is what the caller keeps with each read. */
export class AsyncReads<Note> {
  /** Those under way come first, oldest first. */
  readonly #flights: Flight<Note>[] = [];

  constructor(readonly scope: Scope) {}

  /** Whether too many are under way to start another. */
  get isFull(): boolean {
    return this.#flights.length === MAX_FLIGHTS && this.#flights.every(({ state }) => state !== 'idle');
  }

  #start(gpu: Gpu, rowBytes: number, rows: number, note: Note): GPUBuffer {
    const size = padded(rowBytes) * rows;
    const idle = this.#flights.findIndex(({ state }) => state === 'idle');
    let buffer = this.#flights[idle]?.buffer;
    if (!(buffer?.size >= size)) {
      this.scope.free(buffer);
      buffer = this.scope.buffer(GPUBufferUsage.MAP_READ, powerOfTwo(size));
    }
    const flight: Flight<Note> = { buffer, state: 'waiting', rowBytes, rows, note };
    this.#flights[idle < 0 ? this.#flights.length : idle] = flight;
    const arrive = (): void => {
      flight.state = 'arrived';
    };
    // It fails when the device is lost or the buffer is freed, and then nobody asks for the read.
    gpu.afterSubmit.push(() => void buffer.mapAsync(GPUMapMode.READ, 0, size).then(arrive, () => undefined));
    return buffer;
  }

  /** Starts reading the first texels of a texture with four bytes in each. Call it unless `isFull`. */
  startTexture(gpu: Gpu, texture: GPUTexture, width: number, height: number, note: Note): void {
    const buffer = this.#start(gpu, width * 4, height, note);
    gpu.encoder.copyTextureToBuffer({ texture }, { buffer, bytesPerRow: padded(width * 4) }, [width, height]);
  }

  /** Starts to read the first bytes of a buffer. */
  startBuffer(gpu: Gpu, source: GPUBuffer, bytes: number, note: Note): void {
    gpu.encoder.copyBufferToBuffer(source, 0, this.#start(gpu, bytes, 1, note), 0, bytes);
  }

  /** The note of the oldest read if it has finished, else null. Follow it with `take`. */
  finished(): Note | null {
    const oldest = this.#flights[0];
    // Destroying a device unmaps its buffers, some time before `device.lost` says so.
    return oldest?.state === 'arrived' && oldest.buffer.mapState === 'mapped' ? oldest.note : null;
  }

  /** Copies the finished read to the start of `out`. */
  take(out: ArrayBufferView): void {
    const flight = this.#flights.shift() as Flight<Note>;
    const { buffer, rowBytes, rows } = flight;
    const mapped = buffer.getMappedRange(0, padded(rowBytes) * rows);
    const bytes = new Uint8Array(out.buffer, out.byteOffset);
    for (let row = 0; row < rows; row++)
      bytes.set(new Uint8Array(mapped, row * padded(rowBytes), rowBytes), row * rowBytes);
    buffer.unmap();
    flight.state = 'idle';
    this.#flights.push(flight);
  }
}
