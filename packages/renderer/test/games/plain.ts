import { createFlareRenderer, restoreState, visibilityReads } from '@ecs-flare/renderer';
import * as twgl from 'twgl.js';
import { CUBE } from '../../../ecs-flare/test/rig.js';
import { createContext, FAR, type Game, type GameOptions, type Target } from './game.js';
import { createGameOn, type Painter } from './plain-world.js';

const SHADERS = [
  '#version 300 es\nuniform mat4 matrix; in vec4 position; out float away; void main() { gl_Position = matrix * position; away = gl_Position.w; }',
  `#version 300 es
  precision highp float; uniform float logFar; in float away; out vec4 color;
  void main() { color = vec4(0.2, 0.2, 0.2, 1); gl_FragDepth = logFar > 0.0 ? log2(1.0 + away) / logFar : gl_FragCoord.z; }`,
];

export function createPlainGame(options: GameOptions): Game {
  const { canvas, gl } = createContext(options);
  const { depth = 'standard' } = options;
  const farDepth = [depth === 'reversed' ? 0 : 1];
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

  const painter: Painter = {
    canvas,
    gl,
    createDevice: () =>
      createFlareRenderer(gl, {
        plugins: [visibilityReads(), ...(options.restoreState ? [restoreState()] : []), ...(options.plugins ?? [])],
      }),
    clear(target) {
      gl.bindFramebuffer(gl.FRAMEBUFFER, gl.isContextLost() ? null : (targetInfo(target)?.framebuffer ?? null));
      gl.disable(gl.SCISSOR_TEST);
      gl.clearBufferfv(gl.COLOR, 0, options.transparent ? [0, 0, 0, 0] : [0.1, 0.1, 0.1, 1]);
      gl.clearBufferfv(gl.DEPTH, 0, farDepth);
    },
    draw(target, { area: [x, y, width, height], scissor, passes }) {
      if (gl.isContextLost()) return { depthTexture: null };
      gl.viewport(x, y, width, height);
      gl.scissor(x, y, width, height);
      if (scissor) gl.enable(gl.SCISSOR_TEST);
      else gl.disable(gl.SCISSOR_TEST);
      gl.enable(gl.DEPTH_TEST);
      gl.depthFunc(depth === 'reversed' ? gl.GEQUAL : gl.LEQUAL);
      gl.useProgram(own.program.program);
      gl.bindVertexArray(own.cube.vertexArrayObject);
      for (const [pass, matrices] of passes.entries()) {
        if (pass) gl.clearBufferfv(gl.DEPTH, 0, farDepth);
        for (const matrix of matrices) {
          twgl.setUniforms(own.program, { matrix, logFar: depth === 'logarithmic' ? Math.log2(1 + FAR) : 0 });
          twgl.drawBufferInfo(gl, own.cube);
        }
      }
      return { depthTexture: target === 'rgba8' ? targetInfo(target).attachments[1] : null };
    },
    finish(target) {
      if (target !== 'msaa') return;
      gl.disable(gl.SCISSOR_TEST);
      const [{ framebuffer, width, height }, resolved] = [targetInfo(target), targetInfo('rgba8')];
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, resolved.framebuffer);
      gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    },
    textureOf: (target) => targetInfo(target === 'msaa' ? 'rgba8' : target)?.attachments[0] ?? null,
  };
  return createGameOn(painter, options);
}
