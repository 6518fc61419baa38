import { createFlareRenderer, restoreState, visibilityReads } from '@ecs-flare/renderer';
import { addEntity, createWorld, removeEntity } from 'bitecs';
import * as ef from 'ecs-flare';
import { mat4 } from 'gl-matrix';
import * as twgl from 'twgl.js';
import { CUBE } from '../../../ecs-flare/test/rig.js';
import { createContext, type Eye, FAR, type Game, type GameOptions, inPixels, NEAR, type Target } from './game.js';

const SHADERS = [
  '#version 300 es\nuniform mat4 matrix; in vec4 position; out float away; void main() { gl_Position = matrix * position; away = gl_Position.w; }',
  `#version 300 es
  precision highp float; uniform float logFar; in float away; out vec4 color;
  void main() { color = vec4(0.2, 0.2, 0.2, 1); gl_FragDepth = logFar > 0.0 ? log2(1.0 + away) / logFar : gl_FragCoord.z; }`,
];

export function createPlainGame(options: GameOptions): Game {
  const { canvas, gl } = createContext(options);
  const { depth = 'standard', flashLimit, onProblem, restoreState: restoresState } = options;
  const world = createWorld();
  const flip = options.leftHanded ? -1 : 1;
  const place = ([x, y, z]: ArrayLike<number> & Iterable<number>) => [x, y, z * flip];
  const boxes = new Set<{ position: number[]; half: number[]; cockpit?: boolean }>();
  let eyes: Eye[] = [{}];
  let target: Target = 'canvas';
  let views: ef.FlareView[];
  let mesh: ef.Mesh;
  let ratio = 1;
  let own: any;

  function build() {
    gl.getExtension('EXT_color_buffer_float');
    const program = twgl.createProgramInfo(gl, SHADERS);
    const cube = twgl.createBufferInfoFromArrays(gl, { position: CUBE.positions, indices: CUBE.indices });
    own = { program, cube: twgl.createVertexArrayInfo(gl, program, cube), targets: {} };
  }
  build();
  canvas.addEventListener('webglcontextrestored', build);

  function targetInfo(name: Target) {
    if (name === 'canvas') return null;
    // Set up as for a shadow lookup, which a plain read only survives through a sampler of its own.
    const depthTexture = {
      internalFormat: gl.DEPTH_COMPONENT24,
      minMag: gl.LINEAR,
      compareMode: gl.COMPARE_REF_TO_TEXTURE,
    };
    const layout =
      name === 'msaa'
        ? [gl.RGBA8, gl.DEPTH_COMPONENT24].map((format) => ({ format, samples: 4 }))
        : [{ internalFormat: name === 'rgba8' ? gl.RGBA8 : gl.RGBA16F }, depthTexture];
    own.targets[name] ??= twgl.createFramebufferInfo(gl, layout);
    return own.targets[name];
  }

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
    return mat4.scale(p, p, [1, 1, flip]);
  }

  function drawScene(viewProjection: mat4) {
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(depth === 'reversed' ? gl.GEQUAL : gl.LEQUAL);
    gl.useProgram(own.program.program);
    gl.bindVertexArray(own.cube.vertexArrayObject);
    for (const pass of [false, true]) {
      const drawn = [...boxes].filter(({ cockpit = false }) => cockpit === pass);
      if (pass && drawn.length) gl.clearBufferfv(gl.DEPTH, 0, [depth === 'reversed' ? 0 : 1]);
      for (const { position, half } of drawn) {
        const matrix = mat4.scale([], mat4.translate([], viewProjection, position), half);
        twgl.setUniforms(own.program, { matrix, logFar: depth === 'logarithmic' ? Math.log2(1 + FAR) : 0 });
        twgl.drawBufferInfo(gl, own.cube);
      }
    }
  }

  const game = {
    gl,
    flaresOn: true,
    attach() {
      game.device = createFlareRenderer(gl, {
        plugins: [visibilityReads(), ...(restoresState ? [restoreState()] : [])],
      });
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
      const info = gl.isContextLost() ? null : targetInfo(target);
      gl.bindFramebuffer(gl.FRAMEBUFFER, info?.framebuffer ?? null);
      gl.disable(gl.SCISSOR_TEST);
      gl.clearBufferfv(gl.COLOR, 0, options.transparent ? [0, 0, 0, 0] : [0.1, 0.1, 0.1, 1]);
      gl.clearBufferfv(gl.DEPTH, 0, [depth === 'reversed' ? 0 : 1]);
      if (game.flaresOn) ef.beginFrame(game.core, seconds);
      eyes.forEach((eye, i) => {
        const [x, y, width, height] = inPixels(eye.area ?? [0, 0, 1, 1], canvas.width, canvas.height);
        const projection = projectionOf(eye, width / height);
        const viewMatrix = mat4.fromTranslation(
          [],
          place(eye.position ?? [0, 0, 0]).map((n) => -n),
        );
        gl.viewport(x, y, width, height);
        gl.scissor(x, y, width, height);
        if (eye.scissor) gl.enable(gl.SCISSOR_TEST);
        if (!gl.isContextLost()) drawScene(mat4.multiply([], projection, viewMatrix));
        if (!game.flaresOn) return;
        views[i] ??= ef.createView(game.core, { depthEncoding: depth, ...options.view });
        const depthTexture = target === 'rgba8' ? info?.attachments[1] : null;
        ef.configureView(views[i], {
          output: target === 'rgba16f' ? 'linear' : 'srgb',
          pixelRatio: ratio,
          depthTexture,
        });
        ef.setCamera(views[i], viewMatrix, projection);
        ef.measureFlares(game.core, views[i]);
        ef.drawFlares(game.core, views[i]);
      });
      if (target !== 'msaa') return;
      const resolved = targetInfo('rgba8');
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, info.framebuffer);
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, resolved.framebuffer);
      gl.blitFramebuffer(0, 0, info.width, info.height, 0, 0, info.width, info.height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    },
    targetTexture: () => targetInfo(target === 'msaa' ? 'rgba8' : target)?.attachments[0] ?? null,
    viewOf: (eye) => views[eye],
  } as Game;
  game.attach();
  return game;
}
