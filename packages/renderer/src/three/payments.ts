import type { ViewOutput } from 'ecs-flare';
import type { Camera, Object3D, RenderTarget, WebGLRenderer } from 'three';
import type { Debts } from '../adapter/debts.js';
import type { Listed } from '../adapter/scene-reader.js';
import { overlaps } from '../planning/rects.js';
import type { Debt, Eye, Eyes, Place, Selection } from './eyes.js';
import { HudMask } from './hud-mask.js';

/** The steps of an eye's frame that differ between three's two renderers. All but `aim` are for use outside a render. */
export interface EyeSteps {
  /** Either renderer, by the calls that both have. */
  readonly renderer: WebGLRenderer;
  /** Where the next render would draw. */
  place(): Place;
  /** Tells an eye's pass that it draws on a place. `output` is what the picture is known to hold. */
  aim(eye: Eye, place: Place, output?: ViewOutput): void;
  /** Measures an eye whose pass is queued. `stages` is as in `EyePass.finish`. */
  measure(eye: Eye, stages: boolean): void;
  /** Draws the flares of a measured eye on the bound picture. `isAgain` keeps to the part that has just been rewritten. */
  draw(eye: Eye, isAgain: boolean): void;
  makeMipmaps(target: RenderTarget): void;
}

/** Measures and draws the flares that debts stand for. */
export class Payments {
  /** The eyes that have been measured in this task, and wait to be drawn. */
  readonly #measured = new Map<Camera, Eye[]>();
  /** The debt that each camera was last measured for. */
  readonly #lastDebts = new WeakMap<Camera, Debt>();
  /** The cameras whose last payment outside a render had a method that reads the scene's depth or colour. */
  readonly #sceneReaders = new WeakSet<Camera>();
  /** The eyes of the debts that were paid on the finished screen. */
  readonly #overlays = new WeakMap<Debt, Eye[]>();
  /** three's list of the scene's last render, which its next one fills anew. */
  #lastList: { renders: Debt['renders']; listed: Listed<Object3D> } | null = null;
  /** The eyes that wait for three to resolve the samples of the scene. */
  #unresolved: { eyes: Eye[]; stages: boolean } | null = null;
  #hudMask: HudMask | undefined;
  #isMeasuring = false;

  constructor(
    readonly eyes: Eyes,
    readonly steps: EyeSteps,
    readonly debts: Debts<Camera, RenderTarget>,
  ) {}

  /** While this is true, a render is one of our own, for the objects that three draws into engine tiles. */
  get isMeasuring(): boolean {
    return this.#isMeasuring;
  }

  /** The renders that a camera's picture had the last time. That is all that is kept from one frame to the next. */
  lastRendersOf(camera: Camera): Debt['renders'] {
    return this.#lastDebts.get(camera)?.renders ?? [];
  }

  /** Whether what a camera's measurement reads will be gone by the end of a stack of passes. */
  cannotWait(camera: Camera): boolean {
    if (this.#measured.has(camera)) return false;
    const readsScene = this.#lastDebts.has(camera)
      ? this.#sceneReaders.has(camera)
      : this.eyes.adapter.device.highlights;
    return !!readsScene || this.lastRendersOf(camera).length > 1;
  }

  /** Call it for each render of the scene, with its debt and its list if it has them. */
  noteList(debt: Debt | null, listed: Listed<Object3D> | null): void {
    this.#lastList = debt && listed && { renders: debt.renders, listed };
  }

  /** Starts to measure for a debt in its first render, with what the later ones had the last time. */
  selectInRender(debt: Debt, aim: (eye: Eye) => void): Selection {
    const { camera, renders } = debt;
    const selection = this.eyes.select(camera, [...renders, ...this.lastRendersOf(camera).slice(1)], aim);
    this.#lastDebts.set(camera, debt);
    this.#measured.set(camera, selection.eyes);
    return selection;
  }

  /** Marks a debt as paid, and returns the eyes that have been measured for it. */
  settle(debt: Debt): Eye[] {
    const eyes = this.#measured.get(debt.camera) ?? [];
    this.#measured.delete(debt.camera);
    this.debts.markPaid(debt);
    return eyes;
  }

  /** Outside a render of the scene: measures for a debt, unless that has been done. */
  measure(debt: Debt, output?: ViewOutput): void {
    const { camera, renders } = debt;
    this.measureResolved();
    this.#lastDebts.set(camera, debt);
    if (this.#measured.has(camera)) return;
    const isFresh = this.debts.isOfThisTask(debt);
    if (!isFresh) this.eyes.updateScene(camera);
    const { eyes, canUseList } = this.eyes.select(camera, renders, (eye) => this.steps.aim(eye, debt, output));
    const list = this.#lastList;
    const isListed = isFresh && canUseList && renders.length === 1 && list?.renders[0] === renders[0];
    this.#measured.set(camera, eyes);
    for (const { pass } of eyes) pass.queue(isListed ? list.listed : null);
    this.#measureEyes(eyes, true);
  }

  #measureEyes(eyes: Eye[], stages: boolean): void {
    this.#isMeasuring = true;
    try {
      for (const eye of eyes) this.steps.measure(eye, stages);
    } finally {
      this.#isMeasuring = false;
    }
  }

  /** Before a pass to the screen draws: does all for a debt but draw it. */
  stage(debt: Debt): void {
    const eyes = this.#measured.get(debt.camera) ?? [];
    this.measure(debt);
    for (const eye of eyes.filter(({ pass }) => pass.progress === 'measured')) {
      this.steps.aim(eye, debt);
      eye.pass.stageAhead();
    }
  }

  /** After the scene's last draw: leaves some queued eyes to `measureResolved`. */
  awaitResolve(eyes: Eye[], stages: boolean): void {
    this.#unresolved = { eyes, stages };
  }

  /** Call it as any render begins or ends, since the first of those follows three's resolve. */
  measureResolved(): void {
    const waiting = this.#unresolved;
    this.#unresolved = null;
    if (waiting) this.#measureEyes(waiting.eyes, waiting.stages);
  }

  /** Outside a render of the scene: draws a debt's flares on the bound picture. */
  pay(debt: Debt, output?: ViewOutput): void {
    const { steps } = this;
    const { camera, target } = debt;
    this.measure(debt, output);
    const eyes = this.settle(debt);
    for (const eye of eyes) {
      steps.aim(eye, debt, output);
      steps.draw(eye, false);
    }
    if (eyes.some(({ pass }) => pass.readsScene)) this.#sceneReaders.add(camera);
    else this.#sceneReaders.delete(camera);
    if (!target) this.#overlays.set(debt, eyes);
    else if (target.texture.generateMipmaps) steps.makeMipmaps(target);
  }

  /**
   * Call it when three has written the screen anew from a buffer of its own, which lacks the flares. They are drawn again,
   * under the HUD that has just been rendered, if any.
   */
  restore(hud: { rendered: Object3D; camera: Camera } | null): void {
    const { steps } = this;
    const { rect } = steps.place();
    const overlays = this.debts
      .in(null)
      .flatMap((debt) => (overlaps(debt.rect, rect) && this.#overlays.get(debt)) || []);
    const eyes = overlays.filter(({ pass }) => pass.hasWork(true));
    if (hud && eyes.length && !steps.renderer.xr.isPresenting) {
      this.#hudMask ??= new HudMask(steps.renderer);
      const isFirst = eyes.every(({ pass }) => !pass.view.frame.uiTexture);
      const mask = this.#hudMask.add(hud.rendered, hud.camera, isFirst);
      const uiTexture = this.eyes.reader.facts.uploadOf(mask).texture;
      for (const { pass } of eyes) pass.configure({ uiTexture });
    }
    for (const eye of eyes) steps.draw(eye, true);
  }

  endTask(): void {
    this.#measured.clear();
    this.#lastList = null;
  }

  dispose(): void {
    this.#hudMask?.dispose();
  }
}
