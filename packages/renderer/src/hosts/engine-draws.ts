import type { EntityId } from 'bitecs';
import type { FlareView } from 'ecs-flare';
import { DRAWN_BY_ENGINE, type ViewLight } from 'ecs-flare/internal';
import { aimCover, Cover, CoverShelves } from '../planning/covers.js';

/** What a host must know of an object that the engine draws. */
export interface Drawable {
  /** The draw calls that it takes. */
  draws: number;
  /** True for points and for lines whose width is in pixels. */
  isSizedInPixels: boolean;
}

/** A cover, and what goes into it. */
export type EngineCover<Drawn> = Cover & { readonly items: Drawn[] };

/** Those of one view. */
export type Covers<Drawn> = readonly EngineCover<Drawn>[];

const NONE: boolean[] = [];

/** Decides what an engine draws for which light of a view. */
export class EngineDraws<Drawn extends Drawable> {
  /** The view's run in which each light last had its turn. */
  readonly #turns = new WeakMap<ViewLight, number>();
  readonly #drawn: ReadonlyMap<EntityId, Drawn>;

  constructor(drawn: ReadonlyMap<EntityId, Drawn>) {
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

  /** @internal The earliest of the runs in which the lights last had their turns. */
  oldestTurn({ frame, selection }: FlareView): number {
    const waiting = selection.lights.slice(0, frame.lightCount).filter(({ culled }) => culled.isPostponed);
    return waiting.reduce((oldest, seen) => Math.min(oldest, this.#turns.get(seen) ?? -1), selection.run);
  }

  /**
   * After culling, puts off the lights that would take the engine past `maxDraws`. A light's claim is its brightness
   * times the square of its wait, so the brightest come first and none waits for ever. The first is never put off.
   */
  ration(view: FlareView, maxDraws: number): void {
    if (!this.#drawn.size) return;
    const { lights, run } = view.selection;
    const claims: { seen: ViewLight; draws: number; claim: number }[] = [];
    let brightest = 1e-30;
    for (let i = 0; i < view.frame.lightCount; i++)
      if (lights[i].sight.gain) brightest = Math.max(brightest, lights[i].sight.rank);
    for (let i = 0; i < view.frame.lightCount; i++) {
      const seen = lights[i];
      const draws = this.#itemsOf(view, seen)?.reduce((sum, item) => sum + item.draws, 0);
      if (!draws || !seen.sight.methods.some((method) => method.onGpu && !method.screenSpace)) continue;
      if (seen.sight.fresh) this.#turns.set(seen, -1);
      const turn = this.#turns.get(seen) ?? -1;
      const brightness = Math.max(seen.sight.gain && seen.sight.rank / brightest, 1e-3);
      claims.push({ seen, draws, claim: brightness * (turn < 0 ? 1e6 : (run - turn) ** 2) });
    }
    let left = maxDraws;
    for (const { seen, draws } of claims.sort((a, b) => b.claim - a.claim)) {
      seen.culled.isPostponed = left < maxDraws && draws > left;
      if (seen.culled.isPostponed) continue;
      left -= draws;
      this.#turns.set(seen, run);
    }
  }

  /** After queueing, lists the covers of the sun maps that the engine has to draw into. */
  list(view: FlareView, isFlipped: boolean): EngineCover<Drawn>[] {
    const { frame, camera } = view;
    const covers: EngineCover<Drawn>[] = [];
    const shelves = new CoverShelves();
    for (let i = 0; this.#drawn.size && i < frame.passCount; i++) {
      const pass = frame.passes[i];
      for (let tile = 0; pass.kind === 'occlusion' && tile < pass.batch.count; tile++) {
        const seen = pass.batch.lights[tile] as ViewLight;
        const all = this.#itemsOf(view, seen);
        for (const inPixels of all ? [false, true] : NONE) {
          const items = all?.filter((item) => item.isSizedInPixels === inPixels) ?? [];
          if (!items.length) continue;
          const cover = Object.assign(new Cover(pass.batch, tile, isFlipped), { items });
          if (inPixels) shelves.placeInPixels(cover, seen, frame);
          else shelves.place(cover);
          if (aimCover(cover, seen, camera.inverse, frame)) covers.push(cover);
        }
      }
    }
    return covers;
  }
}
