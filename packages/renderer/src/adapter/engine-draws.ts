import type { EntityId } from 'bitecs';
import type { FlareView } from 'ecs-flare';
import { DRAWN_BY_ENGINE, type ViewLight } from 'ecs-flare/internal';
import { aimTile, EngineTile, TileShelves } from '../planning/engine-tiles.js';

/** What an adapter must know of an object that the engine draws. */
export interface Drawable {
  /** The draw calls that it takes. */
  draws: number;
  /** True for points and for lines whose width is in pixels. */
  isSizedInPixels: boolean;
}

/** An engine tile, and what goes into it. */
export type TileJob<Drawn> = EngineTile & { readonly items: Drawn[] };

/** The tiles that an engine has to draw for one view. */
export type TileJobs<Drawn> = readonly TileJob<Drawn>[];

const NONE: boolean[] = [];

/** Decides what an engine draws for which light of a view. */
export class EngineDraws<Drawn extends Drawable> {
  /** The view's run in which each light was last drawn for. */
  readonly #lastDrawnRun = new WeakMap<ViewLight, number>();
  readonly #drawn: ReadonlyMap<EntityId, Drawn>;

  constructor(
    drawn: ReadonlyMap<EntityId, Drawn>,
    readonly maxDraws = 256,
  ) {
    this.#drawn = drawn;
  }

  #itemsOf({ renderList }: FlareView, { culled }: ViewLight): Drawn[] | null {
    let items: Drawn[] | null = null;
    for (let entry = culled.first; entry < culled.end; entry++) {
      const { draw, entity } = renderList.occluders[entry];
      if (draw !== DRAWN_BY_ENGINE) continue;
      items ??= [];
      items.push(this.#drawn.get(entity) as Drawn);
    }
    return items;
  }

  /** @internal The earliest of the runs in which the lights were last drawn for. */
  oldestDraw({ frame, selection }: FlareView): number {
    const waiting = selection.lights.slice(0, frame.lightCount).filter(({ culled }) => culled.isPostponed);
    return waiting.reduce(
      (oldest, viewLight) => Math.min(oldest, this.#lastDrawnRun.get(viewLight) ?? -1),
      selection.run,
    );
  }

  /**
   * After culling, puts off the lights that would take the engine past `maxDraws`. A light's claim is its brightness
   * times the square of its wait, so the brightest come first and none waits for ever. The first is never put off.
   */
  ration(view: FlareView): void {
    if (!this.#drawn.size) return;
    const { maxDraws } = this;
    const { lights, run } = view.selection;
    const claims: { viewLight: ViewLight; draws: number; claim: number }[] = [];
    let brightest = 1e-30;
    for (let i = 0; i < view.frame.lightCount; i++)
      if (lights[i].sight.gain) brightest = Math.max(brightest, lights[i].sight.rank);
    for (let i = 0; i < view.frame.lightCount; i++) {
      const viewLight = lights[i];
      const draws = this.#itemsOf(view, viewLight)?.reduce((sum, item) => sum + item.draws, 0);
      if (!draws || !viewLight.sight.methods.some((method) => method.onGpu && !method.screenSpace)) continue;
      if (viewLight.sight.fresh) this.#lastDrawnRun.set(viewLight, -1);
      const lastRun = this.#lastDrawnRun.get(viewLight) ?? -1;
      const brightness = Math.max(viewLight.sight.gain && viewLight.sight.rank / brightest, 1e-3);
      claims.push({ viewLight, draws, claim: brightness * (lastRun < 0 ? 1e6 : (run - lastRun) ** 2) });
    }
    let left = maxDraws;
    for (const { viewLight, draws } of claims.sort((a, b) => b.claim - a.claim)) {
      viewLight.culled.isPostponed = left < maxDraws && draws > left;
      if (viewLight.culled.isPostponed) continue;
      left -= draws;
      this.#lastDrawnRun.set(viewLight, run);
    }
  }

  /** After queueing, lists the engine tiles of the sun maps that the engine has to draw into. */
  list(view: FlareView, isFlipped: boolean): TileJob<Drawn>[] {
    const { frame, camera } = view;
    const engineTiles: TileJob<Drawn>[] = [];
    const shelves = new TileShelves();
    for (let i = 0; this.#drawn.size && i < frame.passCount; i++) {
      const pass = frame.passes[i];
      for (let tile = 0; pass.kind === 'occlusion' && tile < pass.batch.count; tile++) {
        const viewLight = pass.batch.lights[tile] as ViewLight;
        const all = this.#itemsOf(view, viewLight);
        for (const inPixels of all ? [false, true] : NONE) {
          const items = all?.filter((item) => item.isSizedInPixels === inPixels) ?? [];
          if (!items.length) continue;
          const engineTile = Object.assign(new EngineTile(pass.batch, tile, isFlipped), { items });
          if (inPixels) shelves.placeInPixels(engineTile, viewLight, frame);
          else shelves.place(engineTile);
          if (aimTile(engineTile, viewLight, camera.inverse, frame)) engineTiles.push(engineTile);
        }
      }
    }
    return engineTiles;
  }
}
