import { BatchedMesh } from 'three';
import { expect, test } from 'vitest';
import { isPlainMesh } from '../../packages/renderer/src/three/paths.js';

test("a batch is a plain mesh while it has three's own onBeforeRender, also in a subclass", () => {
  class Forest extends BatchedMesh {}
  class Swaying extends Forest {
    override onBeforeRender() {}
  }
  const hooked = Object.assign(new BatchedMesh(1, 3), { onBeforeRender() {} });
  const batches = [new BatchedMesh(1, 3), new Forest(1, 3), new Swaying(1, 3), hooked];
  expect(batches.map(isPlainMesh)).toEqual([true, true, false, false]);
});
