import { wrapMethod } from '../../planning/wrap-method.js';

/** A write to a buffer that must come between two command buffers. */
interface Write {
  buffer: GPUBuffer;
  offset: number;
  bytes: Uint8Array<ArrayBuffer>;
}

/** One of the engine's submits, with the writes that come before it. */
interface Step {
  writes: Write[];
  commands: GPUCommandBuffer[];
}

const TEXTURE_WRITES = ['writeTexture', 'copyExternalImageToTexture'] as const;

/** A copy of the bytes that `writeBuffer` is given. Its offset and size count items of a typed array. */
function copyOf(data: BufferSource, first = 0, count?: number): Uint8Array<ArrayBuffer> {
  const itemSize = (data as Partial<Uint8Array>).BYTES_PER_ELEMENT ?? 1;
  const all = ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
  return all.slice(first * itemSize, count === undefined ? undefined : (first + count) * itemSize);
}

/** Submits runs of writes and of command buffers in their order. The writes become copies from one staging buffer. */
function submitInOrder(device: GPUDevice, submit: GPUQueue['submit'], steps: Step[]): void {
  const size = steps.flatMap(({ writes }) => writes).reduce((sum, { bytes }) => sum + bytes.length, 0);
  const staging = device.createBuffer({
    label: 'ecs-flare',
    size,
    usage: GPUBufferUsage.COPY_SRC,
    mappedAtCreation: true,
  });
  const staged = new Uint8Array(staging.getMappedRange());
  let at = 0;
  const all = steps.flatMap(({ writes, commands }) => {
    if (!writes.length) return commands;
    const encoder = device.createCommandEncoder();
    for (const { buffer, offset, bytes } of writes) {
      staged.set(bytes, at);
      encoder.copyBufferToBuffer(staging, at, buffer, offset, bytes.length);
      at += bytes.length;
    }
    return [encoder.finish(), ...commands];
  });
  staging.unmap();
  submit.call(device.queue, all);
  staging.destroy();
}

/**
 * Makes one submit of all that an engine submits during `work`. An engine has to submit each tile by itself, because it
 * writes the next tile's camera into the same buffer. So the writes between two submits are kept in their order too.
 * A write to a texture, such as a batched mesh's list of instances, first submits all that came before it.
 */
export function batchSubmits(device: GPUDevice, work: () => void): void {
  const { queue } = device;
  const own = Object.getOwnPropertyDescriptors(queue);
  const { submit, writeBuffer } = queue;
  const steps: Step[] = [];
  let writes: Write[] = [];
  queue.submit = (commands): undefined => {
    steps.push({ writes, commands: [...commands] });
    writes = [];
  };
  queue.writeBuffer = (buffer, offset, data, first, count): undefined => {
    if (steps.length) writes.push({ buffer, offset, bytes: copyOf(data as BufferSource, first, count) });
    else writeBuffer.call(queue, buffer, offset, data, first, count);
  };
  const flush = (): void => {
    if (steps.length) submitInOrder(device, submit, [...steps.splice(0), { writes: writes.splice(0), commands: [] }]);
  };
  const stops = TEXTURE_WRITES.map((name) => wrapMethod(queue, name, flush));
  try {
    work();
  } finally {
    for (const stop of stops) stop();
    for (const name of ['submit', 'writeBuffer']) Reflect.deleteProperty(queue, name);
    Object.defineProperties(queue, own);
    flush();
  }
}
