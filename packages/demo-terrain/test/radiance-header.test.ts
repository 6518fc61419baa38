import { expect, test } from 'vitest';
import { equirectangular, inRadiance, skyWith } from '../../renderer/test/sources/paint-sky.js';
import { readRadianceHeader } from '../src/showroom/radiance-header.js';

const HEAD = '#?RADIANCE\n# Größe\nFORMAT=32-bit_rle_rgbe\n\n-Y 4 +X 8\n';
const file = (head: string, row: number[]) => Buffer.concat([Buffer.from(head), ...Array(4).fill(Buffer.from(row))]);

test.each([
  ['literal runs', inRadiance(equirectangular(skyWith(null), 8))],
  ['repeats', file(HEAD, [2, 2, 0, 8, 136, 9, 136, 9, 3, 1, 2, 3, 133, 9, 136, 128])],
  ['plain pixels', file(HEAD, Array(32).fill(100))],
])('a Radiance file of %s is whole only with its last byte', (_, bytes) => {
  expect(readRadianceHeader(bytes)).toEqual({ width: 8, height: 4, rows: 4 });
  const pixelsAt = Buffer.from(bytes).indexOf('+X 8\n') + 5;
  for (let length = 2; length < bytes.length; length++) {
    const read = () => readRadianceHeader(bytes.subarray(0, length));
    if (length < pixelsAt) expect(read).toThrow('cut short');
    else expect(read().rows).toBeLessThan(4);
  }
});

test('rows in another order are refused with the cause', () => {
  expect(() => readRadianceHeader(file(HEAD.replace('-Y', '+Y'), []))).toThrow('"+Y 4 +X 8"');
});
