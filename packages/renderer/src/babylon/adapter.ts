import type { Camera, Engine, LensFlareSystem, RenderTargetWrapper } from '@babylonjs/core';
import type { ViewOutput } from 'ecs-flare';
import type { TileJobs } from '../adapter/engine-draws.js';
import type { ViewState } from '../adapter/eye-pass.js';
import type { HostFlareOptions } from '../adapter/light-entity.js';
import { endDarkening, setDarkening } from '../webgl2/sharing/set-darkening.js';
import type { SharedWebGL2Device } from '../webgl2/sharing/shared-device.js';
import { WebGL2Adapter } from '../webgl2-adapter/webgl2-adapter.js';
import { loadInlineImages } from './converted-flares.js';
import { DrawPhases, type Eye } from './draw-phases.js';
import { type Drawn, drawTiles, type TileTarget } from './draw-tiles.js';
import { boundTargetOf, colorsOf, resendState } from './internals.js';
import type { BabylonParts } from './parts.js';
import type { BabylonOccluder } from './scene-reader.js';
import { LayerTarget } from './ui-layers.js';

/** The adapter for one scene of Babylon's `Engine`. */
export class BabylonWebGLAdapter extends WebGL2Adapter<BabylonOccluder, Camera, Drawn> {
  readonly #phases: DrawPhases;

  constructor(
    readonly engine: Engine,
    parts: BabylonParts<SharedWebGL2Device>,
  ) {
    super(parts);
    const layerTarget = new LayerTarget(engine, {
      aside: (target, work) => this.#aside(target, work),
      darken: (paint) => setDarkening(this.device.gl, paint),
    });
    this.#phases = new DrawPhases(this, parts.reader, parts.options, {
      readTarget: () => this.#readTarget(),
      finish: (eye, draws) => this.#finish(eye, draws),
      measureResolved: (eye) => this.#measureResolved(eye),
      drawLayers: (layers, eye, size) => layerTarget.draw(layers, eye, size),
    });
    this.undo.push(...this.#phases.watch(), () => layerTarget.dispose());
  }

  #readTarget(): ViewState {
    return { viewport: this.device.defaultViewport(null) };
  }

  #measureResolved(eye: Eye): void {
    const bound = boundTargetOf(this.engine);
    if (bound) this.engine.unBindFramebuffer(bound);
    this.#finish(eye, false, bound && colorsOf(bound));
  }

  #finish({ camera, pass }: Eye, draws: boolean, colorTexture: WebGLTexture | null = null): void {
    pass.configure(this.#readTarget());
    if (pass.progress === 'queued') pass.configure({ colorTexture });
    pass.finish(
      (tiles) => this.intoTiles(pass, tiles, (framebuffer) => this.#drawTiles(camera, tiles, framebuffer)),
      draws,
    );
  }

  #aside(target: RenderTargetWrapper, work: () => void): void {
    const { engine } = this;
    const bound = boundTargetOf(engine);
    const viewport = this.device.defaultViewport(null);
    engine.bindFramebuffer(target, 0, undefined, undefined, true);
    try {
      work();
    } finally {
      engine.unBindFramebuffer(target);
      if (bound) engine.bindFramebuffer(bound);
      engine.setDirectViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
      endDarkening(this.device.gl);
      resendState(engine);
    }
  }

  /** Has Babylon draw tiles into a framebuffer of ours, behind its back. Returns false if a material was not ready. */
  #drawTiles(camera: Camera, tiles: TileJobs<Drawn>, framebuffer: WebGLFramebuffer): boolean {
    const { gl } = this.device;
    const { scissor } = this.shared;
    const viewport = this.device.defaultViewport(null);
    const bound: WebGLFramebuffer | null = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
    const target: TileTarget = {
      enter({ viewport: [x, y, width, height], area }): void {
        gl.viewport(x, y, width, height);
        gl.scissor(area[0], area[1], area[2], area[3]);
      },
      darken: (paint, stated) => setDarkening(gl, paint, stated),
    };
    try {
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
      gl.enable(gl.SCISSOR_TEST);
      return drawTiles(camera, tiles, target, this.sync.reporter);
    } finally {
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, bound);
      gl.viewport(viewport[0], viewport[1], viewport[2], viewport[3]);
      if (scissor) gl.scissor(scissor[0], scissor[1], scissor[2], scissor[3]);
      else gl.disable(gl.SCISSOR_TEST);
      endDarkening(gl);
      resendState(this.engine);
    }
  }

  protected planAhead(camera: Camera): Eye['pass'] {
    return this.#phases.planAhead(camera);
  }

  protected guessCamera(): Camera | null {
    return this.#phases.scene.activeCamera;
  }

  override addFlare(object: BabylonOccluder, options?: HostFlareOptions): void {
    super.addFlare(object, options);
    loadInlineImages(this.device, this.#phases.scene, options?.flare);
  }

  addLensFlareSystem(system: LensFlareSystem): void {
    this.#phases.reader.systems.add(system);
    this.sync.lights.follow(system as never);
  }

  removeLensFlareSystem(system: LensFlareSystem): void {
    this.#phases.reader.systems.remove(system);
  }

  protected drawFor(camera: Camera, output: ViewOutput | undefined): void {
    this.#phases.draw(camera, output);
  }
}
