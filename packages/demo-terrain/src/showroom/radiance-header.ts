// three's loader reads a Radiance file that is cut short as a black sky, with no error. This finds the cut.

/** The size that a Radiance .hdr file states, in pixels, and how many whole rows follow. */
export interface RadianceHeader {
  width: number;
  height: number;
  rows: number;
}

/** Counts rows that are run-length coded: four bytes that mark the row, and then runs that fill its four channels. */
function countCodedRows(pixels: Uint8Array, width: number): number {
  for (let rows = 0, at = 0; ; rows++) {
    at += 4;
    let filled = 0;
    while (filled < 4 * width && at < pixels.length) {
      const count = pixels[at];
      const isRepeat = count > 128;
      filled += isRepeat ? count - 128 : count;
      at += isRepeat ? 2 : count + 1;
    }
    if (filled < 4 * width || at > pixels.length) return rows;
  }
}

/** Reads the header of a Radiance .hdr file, and counts its rows. The error says why there is no header. */
export function readRadianceHeader(bytes: Uint8Array): RadianceHeader {
  // In this encoding each byte is one character.
  const head = new TextDecoder('latin1').decode(bytes.subarray(0, 2 ** 16));
  if (!head.startsWith('#?')) throw new Error('it is not a Radiance .hdr file.');
  const size = /^([-+][XY]) +(\d+) +([-+][XY]) +(\d+)\s*?\n/m.exec(head);
  if (!size) throw new Error('it is cut short, inside its header. Download or export it again.');
  if (size[1] + size[3] !== '-Y+X')
    throw new Error(`its rows are stored as "${size[0].trim()}", and only the usual -Y +X is read. Save it as .exr.`);
  const [height, width] = [Number(size[2]), Number(size[4])];
  const pixels = bytes.subarray(size.index + size[0].length);
  const isCoded = pixels[0] === 2 && pixels[1] === 2 && pixels[2] < 128;
  return { width, height, rows: isCoded ? countCodedRows(pixels, width) : Math.floor(pixels.length / (4 * width)) };
}
