import type { PatchList, SunMaps } from 'ecs-flare/internal';
import { SUN_MAP_RECORDS, SunMapLists } from '../../planning/sun-map-lists.js';
import type { Tiles } from '../../planning/tiles.js';
import { columnOf, layOutTiles } from '../../planning/tiles.js';
import { PATCH_VERTICES } from '../../planning/vertex-pool.js';
import fetchGlsl from '../gpu/data-texture.glsl';
import { DataTexture } from '../gpu/data-texture.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Program } from '../gpu/program.js';
import { declareRecords } from '../gpu/record.js';
import type { Scope } from '../gpu/scope.js';
import { type Atlas, atlasOf } from './atlas.js';
import { maskTexture } from './mask-texture.js';
import occlusionFragment from './occlusion.frag.glsl';
import occlusionVertex from './occlusion.vert.glsl';

const WHITE = [1, 1, 1, 1];

const vertexShader = (): string =>
  `${fetchGlsl}const int PATCH_VERTICES = ${PATCH_VERTICES};${declareRecords(SUN_MAP_RECORDS)}${occlusionVertex}`;

interface OcclusionPass {
  /** Without and with an alpha mask. */
  programs: Program[];
  lists: SunMapLists<WebGLTexture>;
}

/** The occlusion pass's GL objects. */
export const createOcclusion = (scope: Scope): OcclusionPass => ({
  programs: ['', '#define MASKED\n'].map((define) => scope.program(vertexShader(), occlusionFragment, define)),
  lists: new SunMapLists(() => new DataTexture(scope)),
});

function drawColumns(gpu: Gpu, maps: SunMaps, { rows }: Atlas, list: PatchList, first: number): void {
  const { mapSize } = maps;
  for (let start = 0, end = 0; start < list.count; start = end) {
    const column = columnOf(list, start, rows);
    while (end < list.count && columnOf(list, end, rows) === column) end++;
    gpu.gl.viewport(column * mapSize, 0, mapSize, rows * mapSize);
    gpu.draw(gpu.gl.TRIANGLES, (first + start) * PATCH_VERTICES, (end - start) * PATCH_VERTICES);
  }
}

function multiplyInto({ gl, state }: Gpu, atlas: Atlas): void {
  gl.bindFramebuffer(gl.FRAMEBUFFER, atlas.surface.framebuffer);
  state.turn(gl.BLEND, true);
  state.set('blendFuncSeparate', gl.ZERO, gl.SRC_COLOR, gl.ZERO, gl.SRC_COLOR);
}

/** Draws the sun maps of a batch: one draw for each column and alpha mask, then the game's own occluders. */
export function drawSunMaps(gpu: Gpu, maps: SunMaps, multiplyEngineTiles?: MultiplyEngineTiles): void {
  const { gl } = gpu;
  const { mapSize } = maps;
  const { programs, lists } = gpu.scope.once(createOcclusion);
  const atlas = atlasOf(gpu, maps);
  layOutTiles(atlas, maps, gpu.maxSize);
  atlas.surface.reserve(gl.RGBA8, atlas.columns * mapSize, atlas.rows * mapSize, gl.LINEAR);
  lists.upload(gpu, maps);

  multiplyInto(gpu, atlas);
  gl.clearBufferfv(gl.COLOR, 0, WHITE);
  if (maps.hasSides) gpu.state.set('frontFace', gl.CCW);
  for (let i = 0, first = 0; i < maps.listCount; first += maps.lists[i++].count) {
    const list = maps.lists[i];
    const mask = list.mask && maskTexture(gpu, list.mask);
    const uniforms = gpu.use(programs[mask ? 1 : 0]);
    uniforms.mask?.(mask);
    uniforms.patches(lists.patches.texture);
    uniforms.tiles(lists.tiles.texture);
    uniforms.occluders(lists.occluders.texture);
    uniforms.vertices(lists.pool.list.texture);
    uniforms.rows(atlas.rows);
    drawColumns(gpu, maps, atlas, list, first);
  }
  multiplyEngineTiles?.(gpu, maps, atlas);
  for (let i = 0; i < maps.customCount; i++) {
    const x = Math.floor(maps.customTiles[i] / atlas.rows) * mapSize;
    const y = (maps.customTiles[i] % atlas.rows) * mapSize;
    multiplyInto(gpu, atlas);
    gl.viewport(x, y, mapSize, mapSize);
    gpu.clip(x, y, mapSize, mapSize);
    gpu.lend(() => maps.drawCustom(i));
  }
  gpu.state.turn(gl.BLEND, false);
}

/** Multiplies what an engine has drawn for a batch into the bound atlas. */
export type MultiplyEngineTiles = (gpu: Gpu, maps: SunMaps, tiles: Tiles) => void;
