// What the last render says of each lamp and each flare. Nothing here waits for the GPU.
import type { FlareView } from 'ecs-flare';
import { PROJECTED, type ViewLight, type VisibilityCopy } from 'ecs-flare/internal';
import { explainAsKnown } from '../adapter/explain/explain-flare.js';
import { explainLight, visibilityOf } from '../adapter/explain/explain-light.js';
import type { Explanation, FlareReason } from '../adapter/explain/explanation.js';
import type { EyePass } from '../adapter/eye-pass.js';
import { findHiding } from '../adapter/hiding-objects.js';
import { isInside } from '../planning/rects.js';
import { withFields } from '../planning/with-fields.js';
import type { Inspected, ListedFlare } from './flare-list.js';

/** One lamp or sun in one eye's picture. */
export interface LampReading {
  readonly flare: ListedFlare;
  readonly pass: EyePass;
  readonly viewLight: ViewLight;
  readonly reason: FlareReason;
  /** The part of it that showed, 0 to 1; NaN if it was not measured, or the GPU has not told yet. */
  readonly visibility: number;
  /** Whether something else than an occluder keeps it from flaring. */
  readonly isIdle: boolean;
  /** From the eye, in world units; 0 for a sun. */
  readonly distance: number;
}

/** A lamp is read up to this many half pictures from the centre, so that it has its mark as it comes into the picture. */
const READ_TO_NDC = 1.5;

/** Reads an adapter's views between its renders. */
export class Readings {
  /**
   * A view that has a copy of its visibility makes a new one in each frame, for good. So the inspector keeps its own, and
   * lends it to the view only while it reads.
   */
  readonly #copies = new WeakMap<FlareView, VisibilityCopy>();

  constructor(readonly adapter: Inspected) {}

  /** The passes whose pictures are on the canvas, from the first that was rendered to the last. */
  get passes(): EyePass[] {
    const passes = this.adapter.passes.of().sort((a, b) => a.view.selection.tick - b.view.selection.tick);
    return passes.filter(({ area }, i) => !passes.slice(i + 1).some((later) => isInside(area, later.area)));
  }

  #withCopy(view: FlareView, work: (copy: VisibilityCopy) => void): void {
    const own = this.#copies.get(view) ?? { frame: -1, bytes: new Uint8Array() };
    const visibility = view.frame.visibility ?? own;
    this.#copies.set(view, own);
    withFields(view.frame, { visibility }, () => work(visibility));
  }

  /** Takes the copies of visibility that have come, and starts those that are due. `isRendering` is false while no frames come. */
  fetchVisibility(isRendering: boolean): void {
    const { shared } = this.adapter.sync;
    for (const { view } of this.passes) {
      const { frame, selection } = view;
      const isKeptCurrent = isRendering && frame.visibility;
      if (isKeptCurrent || !selection.lights.slice(0, frame.lightCount).some(({ gpuMethods }) => gpuMethods)) continue;
      this.#withCopy(view, (copy) => {
        if (copy.frame < frame.number) shared.borrow(() => shared.device.copyVisibility(frame));
      });
    }
  }

  /** The lights of an object that a view has seen, the strongest first. */
  #viewLightsOf(object: object, { selection }: FlareView): ViewLight[] {
    const { core, lights } = this.adapter.sync;
    return lights.lightsOf(object).flatMap(({ entity }) => {
      const light = core.lights.get(entity);
      const viewLight = selection.bySlot[light.slot];
      return viewLight?.light === light ? viewLight : [];
    });
  }

  #readFlare(flare: ListedFlare, pass: EyePass): LampReading[] {
    const { core, intensity } = this.adapter;
    const { view } = pass;
    const { projected } = view.frame;
    const isNearPicture = ({ slot }: ViewLight): boolean => {
      const ndc = slot * PROJECTED.stride + PROJECTED.ndc;
      return Math.max(Math.abs(projected[ndc]), Math.abs(projected[ndc + 1])) < READ_TO_NDC;
    };
    return this.#viewLightsOf(flare.object, view)
      .filter(isNearPicture)
      .map((viewLight) => {
        const reason = intensity ? explainLight(core, view, viewLight.entity, '')[0] : 'disabled';
        const isMeasured = viewLight.selectedAt === view.selection.tick;
        const visibility = isMeasured ? visibilityOf(view, viewLight) : NaN;
        const isIdle = reason !== 'shown' && reason !== 'occluded';
        const away = projected[viewLight.slot * PROJECTED.stride + PROJECTED.distance];
        return { flare, pass, viewLight, reason, visibility, isIdle, distance: away < Infinity ? away : 0 };
      });
  }

  /** The lamps in and near the picture, from the suns and the nearest lamps to the farthest, and then the idle ones. */
  readLamps(flares: readonly ListedFlare[]): LampReading[] {
    const lamps: LampReading[] = [];
    for (const pass of this.passes) {
      this.#withCopy(pass.view, () => {
        for (const flare of flares) lamps.push(...this.#readFlare(flare, pass));
      });
    }
    return lamps.sort((a, b) => Number(a.isIdle) - Number(b.isIdle) || a.distance - b.distance);
  }

  /** What hides the one lamp that an object's message speaks of. Casting rays at each lamp of a model would hold up the game. */
  #findOccluders(object: object, view: FlareView): object[] {
    const { core, occluders } = this.adapter.sync;
    const measured = this.#viewLightsOf(object, view).filter(({ selectedAt }) => selectedAt === view.selection.tick);
    const firstThatIs = (reason: FlareReason): ViewLight | undefined =>
      measured.find(({ entity }) => explainLight(core, view, entity, '')[0] === reason);
    const lamp = firstThatIs('shown') ?? firstThatIs('occluded');
    return [...new Set(findHiding(view, lamp ? [lamp] : []).flatMap((entity) => occluders.nodeOf(entity) ?? []))];
  }

  /** What `explain` says of an object, for the camera that was rendered last. */
  explain(object: object): Explanation<object> {
    const { adapter } = this;
    const view = adapter.viewOf();
    if (!view) return explainAsKnown(adapter, object, undefined, () => []);
    let explanation!: Explanation<object>;
    this.#withCopy(view, () => {
      explanation = explainAsKnown(adapter, object, view, () => this.#findOccluders(object, view));
    });
    return explanation;
  }
}
