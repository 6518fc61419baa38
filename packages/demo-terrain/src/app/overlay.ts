import { type FlareRenderer, getSunMap, getVisibilityTexture, visibilityGlsl } from '@ecs-flare/renderer';
import { type Flares, type FlareView, getVisibilityIndex, readVisibility } from 'ecs-flare';
import { applyProgram, createProgram } from '../shaders/program.js';
import screenVertex from '../shaders/screen.vert.glsl';
import { byId } from './page.js';

const TILE = `${visibilityGlsl}
uniform sampler2D source;
uniform vec3 tile; // x, y and size of a sun map; with size 0, x is a visibility index
in vec2 ndc;
out vec4 color;
void main() {
  if (tile.z == 0.0) color = vec4(vec3(flareVisibility(source, int(tile.x)).x), 1);
  else color = vec4(texelFetch(source, ivec2(tile.xy + (ndc * 0.5 + 0.5) * tile.z), 0).rgb * (length(ndc) < 1.0 ? 1.0 : 0.35), 1);
}`;

/** Returns the function that shows a light's sun map and intensity texel, and the frame's counts. */
export function createOverlay(
  flares: Flares,
  renderer: FlareRenderer,
  view: FlareView,
  light: number,
): (draws: number) => void {
  const { gl } = renderer;
  const program = createProgram(gl, screenVertex, TILE);
  const index = getVisibilityIndex(flares, light);

  /** The page has an empty box for each picture, and the canvas is painted under it. */
  function paint(id: string, source: WebGLTexture | null, tile: number[]): void {
    const box = byId(id).getBoundingClientRect();
    const scale = gl.drawingBufferHeight / innerHeight;
    const [x, y, side] = [box.left, innerHeight - box.bottom, box.width].map((n) => Math.round(n * scale));
    gl.viewport(x, y, side, side);
    applyProgram(gl, program, { source, tile });
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }

  return (draws) => {
    const map = getSunMap(renderer, view, index);
    if (map) paint('sun-map', map.texture, [map.x, map.y, map.size]);
    paint('texel', getVisibilityTexture(renderer, view), [index, 0, 0]);
    const { lights, occluders, sprites } = view.stats;
    const visibility = readVisibility(flares, light, view)?.value.toFixed(3) ?? '–';
    for (const [id, value] of Object.entries({ visibility, lights, occluders, sprites, draws })) {
      byId(id).textContent = `${value}`;
    }
  };
}
