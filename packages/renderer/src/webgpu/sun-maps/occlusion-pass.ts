import { layOutForShaders, type PatchList, type SunMaps } from 'ecs-flare/internal';
import { SUN_MAP_RECORDS, SunMapLists } from '../../planning/sun-map-lists.js';
import type { Tiles } from '../../planning/tiles.js';
import { columnOf, layOutTiles } from '../../planning/tiles.js';
import { PATCH_VERTICES } from '../../planning/vertex-pool.js';
import { DataTexture } from '../gpu/data-texture.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Pipeline } from '../gpu/pipeline.js';
import { declareConstants, declareRecords, declareSettings } from '../gpu/record.js';
import type { Scope, Texture } from '../gpu/scope.js';
import { type Atlas, atlasOf, occluderTarget } from './atlas.js';
import { maskTexture } from './mask-texture.js';
import occlusionWgsl from './occlusion.wgsl';

const SETTINGS = /* @__PURE__ */ layOutForShaders({ rows: 1 });
const WHITE = [1, 1, 1, 1];

interface OcclusionPass {
  lists: SunMapLists<Texture>;
  /** Fills the mask's binding for the occluders that have none. */
  noMask: Texture;
}

const createOcclusion = (scope: Scope): OcclusionPass => ({
  lists: new SunMapLists(() => new DataTexture(scope)),
  noMask: scope.texture('r8unorm', 1, 1),
});

/** The pipeline for occluders with or without an alpha mask. */
export const occlusionPipeline = (gpu: Gpu, MASKED: boolean): Pipeline =>
  gpu.pipeline(MASKED ? 'masked occlusion' : 'occlusion', () => ({
    code:
      declareConstants({ MASKED, PATCH_VERTICES }) +
      declareSettings(SETTINGS) +
      declareRecords(SUN_MAP_RECORDS) +
      occlusionWgsl,
    bindings: ['data', 'data', 'data', 'data', 'color', 'sampler'],
    targets: [occluderTarget],
  }));

function drawColumns(
  gpu: Gpu,
  pass: GPURenderPassEncoder,
  maps: SunMaps,
  rows: number,
  list: PatchList,
  first: number,
): void {
  for (let start = 0, end = 0; start < list.count; start = end) {
    const column = columnOf(list, start, rows);
    while (end < list.count && columnOf(list, end, rows) === column) end++;
    pass.setViewport(column * maps.mapSize, 0, maps.mapSize, rows * maps.mapSize, 0, 1);
    gpu.draw(pass, (end - start) * PATCH_VERTICES, (first + start) * PATCH_VERTICES);
  }
}

/** Each gets a submit of its own, so that the game may write one uniform buffer for all. */
function drawCustom(gpu: Gpu, maps: SunMaps, { surface, rows }: Atlas): void {
  const { mapSize, customTiles } = maps;
  for (let i = 0; i < maps.customCount; i++) {
    const pass = gpu.into([surface.view], mapSize, mapSize);
    pass.setViewport(
      Math.floor(customTiles[i] / rows) * mapSize,
      (customTiles[i] % rows) * mapSize,
      mapSize,
      mapSize,
      0,
      1,
    );
    gpu.occluderPass = pass;
    maps.drawCustom(i);
    pass.end();
    gpu.submit();
  }
}

/** Draws the sun maps of a batch: one draw for each column and alpha mask, then the game's own occluders. */
export function drawSunMaps(gpu: Gpu, maps: SunMaps, multiplyEngineTiles?: MultiplyEngineTiles): void {
  const { lists, noMask } = gpu.scope.once(createOcclusion);
  const atlas = atlasOf(gpu, maps);
  layOutTiles(atlas, maps, gpu.maxSize);
  const [width, height] = [atlas.columns * maps.mapSize, atlas.rows * maps.mapSize];
  lists.upload(gpu, maps);
  // A batch of engine tiles alone has put nothing there yet.
  lists.pool.list.reserve(1);

  const pass = gpu.into([atlas.surface.reserve(width, height).view], width, height, WHITE);
  gpu.set(SETTINGS, { rows: atlas.rows });
  for (let i = 0, first = 0; i < maps.listCount; first += maps.lists[i++].count) {
    const list = maps.lists[i];
    const mask = list.mask && maskTexture(gpu, list.mask);
    gpu.use(
      pass,
      occlusionPipeline(gpu, !!mask),
      lists.patches.texture.view,
      lists.tiles.texture.view,
      lists.occluders.texture.view,
      lists.pool.list.texture.view,
      (mask ?? noMask).view,
      mask?.sampler ?? gpu.smooth,
    );
    drawColumns(gpu, pass, maps, atlas.rows, list, first);
  }
  multiplyEngineTiles?.(gpu, pass, maps, atlas);
  pass.end();
  drawCustom(gpu, maps, atlas);
}

/** Multiplies what an engine has drawn for a batch into the atlas that a pass draws to. */
export type MultiplyEngineTiles = (gpu: Gpu, pass: GPURenderPassEncoder, maps: SunMaps, tiles: Tiles) => void;
