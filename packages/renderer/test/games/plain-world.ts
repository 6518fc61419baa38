import { addEntity, createWorld, removeEntity } from 'bitecs';
import * as ef from 'ecs-flare';
import { mat4 } from 'gl-matrix';
import { CUBE } from '../../../ecs-flare/test/rig.js';
import { type Eye, FAR, type Game, type GameOptions, inPixels, NEAR, type Target } from './game.js';

/** One eye's part of a frame. Each pass is the matrices of some cubes, and starts with a clear of the depth. */
export interface Scenery {
  area: number[];
  scissor: boolean;
  passes: mat4[][];
}

/** How a plain game draws on one device. */
export interface Painter extends Pick<Game, 'canvas' | 'webgpu'> {
  gl?: WebGL2RenderingContext;
  createDevice(): any;
  clear(target: Target): void;
  /** Draws, and returns what the eye's view must be told. */
  draw(target: Target, scenery: Scenery): ef.ViewOptions;
  finish(target: Target): void;
  textureOf(target: Target): object | null;
}

/** A game with no engine. */
export function createGameOn(painter: Painter, options: GameOptions): Game {
  const { canvas, gl, webgpu } = painter;
  const { depth = 'standard', flashLimit, onProblem } = options;
  const world = createWorld();
  const flip = options.leftHanded ? -1 : 1;
  const place = ([x, y, z]: ArrayLike<number> & Iterable<number>) => [x, y, z * flip];
  const boxes = new Set<{ position: number[]; half: number[]; cockpit?: boolean }>();
  let eyes: Eye[] = [{}];
  let target: Target = 'canvas';
  let views: ef.FlareView[];
  let mesh: ef.Mesh;
  let ratio = 1;

  function projectionOf({ ortho, shift = [0, 0] }: Eye, aspect: number) {
    const p = ortho
      ? mat4.ortho([], -10 * aspect, 10 * aspect, -10, 10, NEAR, FAR)
      : mat4.perspective([], Math.PI / 2, aspect, NEAR, FAR);
    mat4.multiply(
      p,
      mat4.fromRotationTranslationScale(
        [],
        [0, 0, 0, 1],
        [shift[0], shift[1], 0],
        [1, 1, depth === 'reversed' ? -1 : 1],
      ),
      p,
    );
    for (const z of webgpu ? [2, 6, 10, 14] : []) p[z] = (p[z] + p[z + 1]) / 2;
    return mat4.scale(p, p, [1, 1, flip]);
  }

  const game = {
    canvas,
    gl,
    webgpu,
    flaresOn: true,
    attach() {
      game.device = painter.createDevice();
      game.core = ef.createFlares(world, { device: game.device, flashLimit, onProblem });
      mesh = ef.createMesh(game.core, CUBE);
      views = [];
    },
    detach() {
      ef.disposeFlares(game.core);
      game.device.dispose();
    },
    light({ position, toLight, ...source }, emitter) {
      const entity = addEntity(world);
      const aim = (to: any) => (toLight ? { toLight: place(to) } : { position: place(to) });
      ef.addLightSource(game.core, entity, { ...source, ...aim(toLight ?? position) });
      ef.addFlareEmitter(game.core, entity, emitter);
      return {
        entity: () => entity,
        move: (to) => ef.setLightSource(game.core, entity, aim(to)),
        remove: () => removeEntity(world, entity),
      };
    },
    box(position, size, { solid = true, cockpit } = {}) {
      const entity = addEntity(world);
      const box = { position: place(position), half: size.map((n) => n / 2), cockpit };
      boxes.add(box);
      if (solid) ef.addOccluder(game.core, entity, { mesh, position: box.position, scale: box.half });
      return {
        entity: () => entity,
        move(to) {
          box.position = place(to);
          if (solid) ef.setPosition(game.core, entity, box.position);
        },
        remove() {
          boxes.delete(box);
          removeEntity(world, entity);
        },
      };
    },
    setEyes(next) {
      eyes = next;
      for (const view of views.splice(eyes.length)) ef.freeView(game.core, view);
    },
    setTarget(next) {
      target = next;
    },
    resize(width, height, pixelRatio) {
      ratio = pixelRatio;
      Object.assign(canvas, { width: Math.floor(width * ratio), height: Math.floor(height * ratio) });
    },
    frame(seconds = 1 / 60) {
      painter.clear(target);
      if (game.flaresOn) ef.beginFrame(game.core, seconds);
      eyes.forEach((eye, i) => {
        const area = inPixels(eye.area ?? [0, 0, 1, 1], canvas.width, canvas.height);
        const projection = projectionOf(eye, area[2] / area[3]);
        const viewMatrix = mat4.fromTranslation(
          [],
          place(eye.position ?? [0, 0, 0]).map((n) => -n),
        );
        const matrixOf = ({ position, half }: any) =>
          mat4.scale([], mat4.translate([], mat4.multiply([], projection, viewMatrix), position), half);
        const passes = [false, true].map((pass) =>
          [...boxes].filter(({ cockpit = false }) => cockpit === pass).map(matrixOf),
        );
        const settings = painter.draw(target, {
          area,
          scissor: !!eye.scissor,
          passes: passes.filter((pass, k) => !k || pass.length),
        });
        if (!game.flaresOn) return;
        views[i] ??= ef.createView(game.core, { depthEncoding: depth, ...options.view });
        ef.configureView(views[i], {
          output: target === 'rgba16f' ? 'linear' : 'srgb',
          pixelRatio: ratio,
          ...settings,
        });
        ef.setCamera(views[i], viewMatrix, projection);
        ef.measureFlares(game.core, views[i]);
        ef.drawFlares(game.core, views[i]);
      });
      painter.finish(target);
    },
    targetTexture: () => painter.textureOf(target),
    viewOf: (eye) => views[eye],
  } as Game;
  game.attach();
  return game;
}
