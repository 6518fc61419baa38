// The rule for where flares are drawn. A chosen camera's render of the scene owes one flare. It is paid by the first of:
// the end of that render, if it went to the screen; a full-screen pass that takes its picture to the screen; a pass of
// ours, or `draw`.
import type { ViewOutput } from 'ecs-flare';
import {
  type ArrayCamera,
  type Camera,
  type Material,
  type Object3D,
  type RenderTarget,
  type Scene,
  type Texture,
  UVMapping,
} from 'three';
import { Debts } from '../adapter/debts.js';
import { whileBound } from './bound-target.js';
import type { Debt, Eye, Eyes, Place, ThreeAdapter } from './eyes.js';
import { fullScreenMeshOf, isOpaque } from './full-screen-pass.js';
import { type EyeSteps, Payments } from './payments.js';
import { stateOf } from './view-state.js';

/** A call of `render` that has yet to return. */
export interface RenderCall {
  rendered: Object3D;
  camera: Camera;
  /** Where the game has sent it. three may take it there through a buffer of its own. */
  place: Place;
  /** The material of a full-screen pass; null for any other render. */
  passMaterial: Material | null;
  /** Whether three has written the screen anew in its course. */
  hasRewritten: boolean;
}

/** Our part in one render of the scene. */
export interface Plan {
  debt: Debt;
  measures: boolean;
  /** Whether its picture is then complete, and gets its flares. */
  isLast: boolean;
}

/** The game is told after this many frames in which no render of the scene has reached the screen. */
const UNPAID_FRAMES_TO_TELL = 120;

const WHOLE = [0, 0, 1, 1];

const isGpuFilled = (texture: Texture): boolean =>
  !('isDepthTexture' in texture) &&
  (texture.isRenderTargetTexture || 'isFramebufferTexture' in texture || 'isStorageTexture' in texture);

/** Follows each render of a renderer, and has one scene's flares paid for by the rule. */
export class Renders {
  readonly adapter: ThreeAdapter;
  readonly payments: Payments;
  /** True once a material reads visibility. Lights are then measured before the scene is drawn. */
  isReadInScene = false;
  readonly #debts = new Debts<Camera, RenderTarget>(isGpuFilled);
  /** Outermost first. */
  readonly #calls: RenderCall[] = [];
  /** The debts on the screen that wait for more renders of the scene, and how many they are to have. */
  readonly #expected = new WeakMap<Debt, number>();
  #awaitsTaskEnd = false;
  #paysTargets = false;
  #unpaidFrames = 0;

  /** With a `renderOrder` under `Infinity`, the flares are drawn among the scene's objects. */
  constructor(
    readonly eyes: Eyes,
    readonly steps: EyeSteps,
    readonly renderOrder: number,
  ) {
    this.adapter = eyes.adapter;
    this.payments = new Payments(eyes, steps, this.#debts);
  }

  /** The innermost render under way. */
  get call(): RenderCall | undefined {
    return this.#calls.at(-1);
  }

  /** Whether flares are drawn inside the scene's renders, before any output step. */
  get drawsInScene(): boolean {
    return this.adapter.placement === 'scene' || this.renderOrder < Infinity;
  }

  /** From now on, a target that no pass takes further gets its flares before anything else is rendered. */
  payTargets(): void {
    this.#paysTargets = true;
  }

  /** How many renders of the scene are under way. */
  get #sceneDepth(): number {
    return this.#calls.filter(({ rendered }) => rendered === this.eyes.scene).length;
  }

  /** Call it as any render begins. `isOutputStep` is true for one that is known to be three's own last step. */
  enter(rendered: Object3D, camera: Camera, isOutputStep = false): RenderCall {
    const { renderer } = this.steps;
    this.payments.measureResolved();
    const outer = this.call;
    const isScene = rendered === this.eyes.scene;
    const call: RenderCall = { rendered, camera, place: this.steps.place(), passMaterial: null, hasRewritten: false };
    const isAside = this.#sceneDepth > 0 || this.payments.isMeasuring;
    this.#calls.push(call);
    const mesh = isScene ? null : fullScreenMeshOf(rendered, camera);
    if (isOutputStep || (mesh && outer && !call.place.target)) {
      (outer ?? call).hasRewritten = true;
      return call;
    }
    if (isAside) return call;
    call.passMaterial = mesh?.material ?? null;
    if (!outer && !mesh && !isScene) this.#payLastTarget(call.place);
    const { background, backgroundNode } = rendered as Scene & { backgroundNode?: object };
    if ((renderer.autoClear && renderer.autoClearColor) || background || backgroundNode) this.#erase(call.place);
    return call;
  }

  #erase({ target, rect }: Place): void {
    const isClipped = target?.scissorTest || this.steps.renderer.getScissorTest();
    this.#debts.erase({ target, rect: isClipped ? rect : WHOLE });
  }

  /** Call it when the bound picture's colour is cleared. */
  noteClear(): void {
    const place = this.steps.place();
    // A render's own clear has been noted as it began.
    if (!this.#sceneDepth && place.target !== this.call?.place.target) this.#erase(place);
  }

  /** Call it during a full-screen pass, with the textures that it reads. */
  noteInputs(inputs: readonly Texture[]): void {
    const { place, passMaterial } = this.call as RenderCall;
    this.#watchTask();
    this.#debts.carry(inputs, place, isOpaque(passMaterial as Material));
  }

  #isChosen(camera: Camera, { target }: Place): boolean {
    const { adapter } = this;
    const { xr } = this.steps.renderer;
    // A flare is in the lens, so a mirror, an environment map and a render with one material have none.
    const isProbe = target && target.texture.mapping !== UVMapping;
    if (this.#sceneDepth > 1 || isProbe || this.eyes.scene.overrideMaterial) return false;
    const isHeadset = xr.isPresenting && camera === xr.getCamera();
    if (!isHeadset && !adapter.cameras.includes(camera)) {
      if (adapter.enabled && adapter.placement !== 'manual') adapter.cameras.noteMiss(camera, !target);
      return false;
    }
    adapter.cameras.noteRender(camera, isHeadset ? (camera as ArrayCamera).cameras : target ? undefined : []);
    return adapter.enabled;
  }

  /** Call it before a render of the scene draws. Returns our part in it, or null. */
  beginScene(camera: Camera, place: Place): Plan | null {
    const { adapter, payments } = this;
    payments.noteList(null, null);
    if (!this.#isChosen(camera, place)) return null;
    this.#watchTask();
    this.eyes.findStandIns();
    const debt = this.#debts.incur(camera, stateOf(camera), place);
    const { length: count } = debt.renders;
    const paysItself = adapter.placement !== 'manual' && (!place.target || this.drawsInScene);
    if (count === 1 && paysItself) this.#expected.set(debt, payments.lastRendersOf(camera).length || 1);
    const isLast = count === this.#expected.get(debt) && !debt.isPaid;
    const measures = count === 1 && (paysItself || this.isReadInScene || payments.cannotWait(camera));
    return { debt, measures, isLast };
  }

  /** The unpaid debts of the screen whose pictures are complete. */
  #due(): Debt[] {
    if (!this.adapter.enabled || this.adapter.placement === 'manual') return [];
    return this.#debts
      .in(null)
      .filter((debt) => !debt.isPaid && debt.renders.length >= (this.#expected.get(debt) ?? 0));
  }

  /** Before a pass to the screen draws: measures for it. A tiled GPU stores and reloads a target that is left half drawn. */
  measureDue(): void {
    for (const debt of this.#due()) this.payments.stage(debt);
  }

  /** Call it as any render ends. `isOutputStep` is as in `enter`. With `hasResolved`, it has written the screen anew from samples. */
  leave(isOutputStep = false, hasResolved = false): void {
    const call = this.#calls.pop();
    this.payments.measureResolved();
    if (!call || call.place.target || this.#calls.length || !this.adapter.enabled) return;
    if (call.hasRewritten || hasResolved)
      this.payments.restore(isOutputStep || call.rendered === this.eyes.scene ? null : call);
    for (const debt of this.#due()) this.payments.pay(debt);
  }

  /** For `draw`: draws a camera's flares in the current viewport, unless the bound picture has them. */
  draw(named: Camera, output: ViewOutput | undefined): void {
    const debts = this.#debts;
    const { xr } = this.steps.renderer;
    const place = this.steps.place();
    const camera = xr.isPresenting && !place.target ? xr.getCamera() : named;
    const owed = debts.in(place.target).find((debt) => debt.camera === camera);
    if (owed?.isPaid) return;
    const renders = owed?.renders ?? (debts.latest?.camera === camera ? debts.latest.renders : null);
    if (!renders || (owed && !debts.isOfThisTask(owed))) this.eyes.updateScene(camera);
    this.#watchTask();
    const debt = owed ?? debts.incur(camera, stateOf(camera), place);
    this.payments.pay(Object.assign(debt, place, { renders: renders ?? debt.renders, isAsked: true }), output);
  }

  /** For a pass of ours: pays all that the bound picture is owed. */
  drawOwed(output?: ViewOutput): void {
    const { adapter } = this;
    const { latest } = this.#debts;
    const { target } = this.steps.place();
    const owed = this.#debts.in(target).filter((debt) => !debt.isPaid);
    if (!adapter.enabled || !adapter.isAttached) return;
    adapter.sync.reporter.attempt(() => {
      for (const debt of owed) this.payments.pay(debt, output);
      if (this.#debts.in(target).length || latest?.isPaid) return;
      // The picture has come another way than by full-screen passes, as among a renderer's own effects or from a path tracer.
      const camera = latest?.camera ?? (adapter.cameras.last ? null : adapter.cameras.named[0]);
      if (camera) this.draw(camera, output);
      if (latest) this.#debts.markPaid(latest);
    });
  }

  /** Queues the pass of a camera, or of its first eye, for a rehearsal. */
  rehearse(camera: Camera, output?: ViewOutput): Eye['pass'] {
    const eye = (camera as ArrayCamera).cameras?.[0] ?? camera;
    const place = { ...this.steps.place(), target: null };
    this.eyes.updateScene(eye);
    const [{ pass }] = this.eyes.select(eye, [stateOf(eye)], (each) => this.steps.aim(each, place, output)).eyes;
    pass.queue(null);
    return pass;
  }

  #payNow(debt: Debt): void {
    if (this.steps.place().target === debt.target) this.payments.pay(debt);
    else whileBound(this.steps.renderer, debt.target as never, () => this.payments.pay(debt));
  }

  /** See `payTargets`. `next` is where the next render goes, which may still add to the target. */
  #payLastTarget(next?: Place): void {
    const { latest } = this.#debts;
    if (!this.#paysTargets || this.adapter.placement !== 'auto' || !this.adapter.enabled) return;
    if (latest?.target && !latest.isPaid && latest.target !== next?.target) this.#payNow(latest);
  }

  #watchTask(): void {
    if (this.#awaitsTaskEnd) return;
    this.#awaitsTaskEnd = true;
    queueMicrotask(() => {
      if (this.adapter.isAttached) this.adapter.sync.reporter.attempt(() => this.#endTask());
      this.#awaitsTaskEnd = false;
      this.#debts.endTask();
      this.payments.endTask();
    });
  }

  #endTask(): void {
    const { adapter } = this;
    if (!adapter.enabled || adapter.placement === 'manual') return;
    // A picture has had fewer renders than the last time.
    for (const debt of this.#debts.in(null)) if (!debt.isPaid && this.#expected.has(debt)) this.#payNow(debt);
    this.#payLastTarget();
    if (this.#debts.latest && !this.#debts.hasPaidAny && ++this.#unpaidFrames === UNPAID_FRAMES_TO_TELL)
      adapter.sync.reporter.advise(
        0,
        'no flare is drawn, because the scene is only rendered into targets that no full-screen pass takes to the screen. Call flares.draw() while the target is bound.',
      );
  }
}
