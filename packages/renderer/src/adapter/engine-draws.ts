import type { FlareView } from 'ecs-flare';
import { DRAWN_BY_ENGINE, PROJECTED, sunCameraOf, type ViewLight } from 'ecs-flare/internal';
import { EngineTile, projectTile, TileShelves } from '../planning/engine-tiles.js';

/** What an adapter must know of an object that the engine draws. */
export interface Drawable {
  /** The draw calls that it takes. */
  draws: number;
  /** True if it must be drawn in the picture's own pixels and axes, as points, lines and splats are sized in those. */
  needsPictureScale: boolean;
  /** True if a shader of the game's draws it, which may drop what lies far outside the picture. */
  hasCustomShader: boolean;
}

/** An engine tile, and what goes into it. */
export type TileJob<Drawn> = EngineTile & { readonly items: Drawn[] };

/** The tiles that an engine has to draw for one view. */
export type TileJobs<Drawn> = readonly TileJob<Drawn>[];

const NONE: readonly never[] = [];

/** Decides what an engine draws for which light of a view. */
export class EngineDraws<Drawn extends Drawable> {
  /** For each light: the tick of the selection that it was last drawn for, and the frames that it has waited since. */
  readonly #waits = new WeakMap<ViewLight, { drawnAt: number; frames: number }>();
  readonly #drawn: ReadonlyMap<object, Drawn>;

  constructor(
    drawn: ReadonlyMap<object, Drawn>,
    readonly maxDraws = 256,
  ) {
    this.#drawn = drawn;
  }

  #itemsOf({ renderList }: FlareView, { firstEntry, endEntry }: ViewLight): Drawn[] | null {
    let items: Drawn[] | null = null;
    for (let entry = firstEntry; entry < endEntry; entry++) {
      const occluder = renderList.occluders[entry];
      if (occluder.draw !== DRAWN_BY_ENGINE) continue;
      items ??= [];
      items.push(this.#drawn.get(occluder) as Drawn);
    }
    return items;
  }

  /** Whether any of some postponed lights has not been drawn for since the selection of a tick. */
  isBehind(postponed: ReadonlySet<ViewLight>, tick: number): boolean {
    return [...postponed].some((viewLight) => (this.#waits.get(viewLight)?.drawnAt ?? 0) < tick);
  }

  /**
   * After culling, adds to `postponed` the lights that would take the engine past `maxDraws`. A light's claim is its
   * brightness times the square of its wait, so the brightest come first and none waits for ever. The first is never put off.
   */
  ration(view: FlareView, postponed: Set<ViewLight>): void {
    if (postponed.size) postponed.clear();
    if (!this.#drawn.size) return;
    const { maxDraws } = this;
    const { frame, selection } = view;
    const lights = selection.lights.slice(0, frame.lightCount);
    const rankOf = ({ slot }: ViewLight): number => frame.projected[slot * PROJECTED.stride + PROJECTED.rank];
    const brightest = lights.reduce((most, viewLight) => Math.max(most, rankOf(viewLight)), 1e-30);
    const claims: { viewLight: ViewLight; draws: number; claim: number }[] = [];
    for (const viewLight of lights) {
      const draws = this.#itemsOf(view, viewLight)?.reduce((sum, item) => sum + item.draws, 0);
      if (viewLight.isFresh) this.#waits.delete(viewLight);
      if (!draws || !viewLight.methods.some((method) => method.onGpu && !method.screenSpace)) continue;
      const wait = this.#waits.get(viewLight);
      const brightness = Math.max(rankOf(viewLight) / brightest, 1e-3);
      claims.push({ viewLight, draws, claim: brightness * (wait ? (++wait.frames) ** 2 : 1e6) });
    }
    let left = maxDraws;
    for (const { viewLight, draws } of claims.sort((a, b) => b.claim - a.claim)) {
      if (left < maxDraws && draws > left) postponed.add(viewLight);
      else {
        left -= draws;
        this.#waits.set(viewLight, { drawnAt: selection.tick, frames: 0 });
      }
    }
  }

  /** After queueing, lists the engine tiles of the sun maps that the engine has to draw into. */
  list(view: FlareView, isFlipped: boolean): TileJobs<Drawn> {
    if (!this.#drawn.size) return NONE;
    const { frame, camera } = view;
    const engineTiles: TileJob<Drawn>[] = [];
    const shelves = new TileShelves();
    for (let i = 0; i < frame.passCount; i++) {
      const pass = frame.passes[i];
      for (let tile = 0; pass.kind === 'occlusion' && tile < pass.batch.count; tile++) {
        const viewLight = pass.batch.lights[tile] as ViewLight;
        const all = this.#itemsOf(view, viewLight);
        if (!all) continue;
        const sunCamera = sunCameraOf(view.sunCameras, viewLight);
        for (const inPixels of [false, true]) {
          const items = all.filter((item) => item.needsPictureScale === inPixels);
          if (!items.length) continue;
          const engineTile = Object.assign(new EngineTile(pass.batch, tile, isFlipped), { items });
          if (inPixels) shelves.placeInPixels(engineTile, frame.discs[viewLight.slot], frame);
          else if (items.some((item) => item.hasCustomShader))
            shelves.placeInWideViewport(engineTile, sunCamera, frame);
          else shelves.place(engineTile);
          if (projectTile(engineTile, sunCamera, camera.gameInverse, frame)) engineTiles.push(engineTile);
        }
      }
    }
    return engineTiles;
  }
}
