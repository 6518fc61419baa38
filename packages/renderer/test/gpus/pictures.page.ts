import { prepareFlares, setImage } from '@ecs-flare/renderer';
import { addEntity } from 'bitecs';
import * as ef from 'ecs-flare';
import { QUAD } from '../../../ecs-flare/test/rig.js';
import { difference, play, texel } from '../games/probe.js';
import { colorAt, createLamp, flareOf, replace } from './rig.js';

/** Each gives a huge value wherever the specification leaves its result undefined. */
const STRICT = `
float sure(float x, bool isDefined) { return isDefined ? x : 1e9; }
float strictPow(float x, float y) { return sure(pow(x, y), x > 0.0 || x == 0.0 && y > 0.0); }
vec3 strictPow(vec3 x, vec3 y) { return vec3(strictPow(x.r, y.r), strictPow(x.g, y.g), strictPow(x.b, y.b)); }
float strictLog(float x) { return sure(log(x), x > 0.0); }
float strictLog2(float x) { return sure(log2(x), x > 0.0); }
float strictAcos(float x) { return sure(acos(x), abs(x) <= 1.0); }
float strictAtan(float y, float x) { return sure(atan(y, x), x != 0.0 || y != 0.0); }
float strictSmoothstep(float a, float b, float x) { return sure(smoothstep(a, b, x), a < b); }
vec2 strictSmoothstep(float a, float b, vec2 x) { return vec2(strictSmoothstep(a, b, x.x), strictSmoothstep(a, b, x.y)); }
`;

const makeStrict = (gl: any) =>
  replace(gl, 'shaderSource', (set, shader, source: string) => {
    const renamed = source.replace(
      /\b(pow|log2?|acos|atan|smoothstep)\(/g,
      (call) => `strict${call[0].toUpperCase()}${call.slice(1)}`,
    );
    set(shader, renamed.replace('usampler2D;', `$&${STRICT}`));
  });

/** For each element, how much its picture depends on what GLSL leaves undefined. */
export async function undefinedParts(elements: object[]) {
  const [usual, strict] = [
    await play(createLamp(), ({ shoot }) => elements.map((element) => shoot(element))),
    await play(createLamp(makeStrict), ({ shoot }) => elements.map((element) => shoot(element))),
  ];
  return usual.map((picture, i) => difference(picture, strict[i]));
}

const limitTo = (size: number) => (gl: any) =>
  replace(gl, 'getParameter', (get, name) => (name === gl.MAX_TEXTURE_SIZE ? size : get(name)));

function filled(side: number, fillStyle: string) {
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  Object.assign(canvas.getContext('2d')!, { fillStyle }).fillRect(0, 0, side, side);
  return canvas;
}

export const largeImages = () =>
  play(createLamp(limitTo(4096)), ({ device, shoot, errors }) => {
    setImage(device, 'left', filled(2048, '#f00'));
    setImage(device, 'right', filled(2048, '#0f0'));
    const picture = shoot(
      ...['left', 'right'].map((image, i) => ({ kind: 'image', image, size: 0.3, offset: [i / 2 - 0.25, 0] })),
    );
    return { colors: [colorAt(picture, -32), colorAt(picture, 32)], errors };
  });

/** A card over half the lamp, and before it more triangles than a GPU with small textures can hold. */
export const hugeMesh = () =>
  play(createLamp(limitTo(2048)), ({ gl, core, device, lamp, view, frame, errors }) => {
    const indices = new Uint32Array(700_000 * 3).map((_, i) => i % 3);
    const huge = ef.createMesh(core, { positions: QUAD.positions, indices });
    ef.addOccluder(core, addEntity(core.world), { mesh: huge, position: [0, 0, -3] });
    ef.addOccluder(core, addEntity(core.world), {
      mesh: ef.createMesh(core, QUAD),
      position: [2, 0, -5],
      scale: [2, 2, 1],
    });
    for (const radius of [2, 1.5]) {
      ef.setLightSource(core, lamp, { radius });
      frame();
    }
    return { visible: texel({ gl, core, device, viewOf: () => view } as any, { entity: () => lamp }).raw, errors };
  });

const HALF_CLEAR = 'rgba(255, 255, 255, 0.5)';

async function loaded(fields: object) {
  const image = Object.assign(new Image(), fields);
  await image.decode();
  return image;
}

const SOURCES: Record<string, () => any> = {
  'a canvas': () => filled(32, HALF_CLEAR),
  'a default ImageBitmap': () => createImageBitmap(filled(32, HALF_CLEAR)),
  'an ImageBitmap with straight alpha': () => createImageBitmap(filled(32, HALF_CLEAR), { premultiplyAlpha: 'none' }),
  'a 2x srcset image': () => loaded({ srcset: `${filled(32, HALF_CLEAR).toDataURL()} 2x` }),
  'an enlarged SVG'() {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="${HALF_CLEAR}"/></svg>`;
    return loaded({ src: `data:image/svg+xml,${encodeURIComponent(svg)}`, width: 64, height: 64 });
  },
  'a VideoFrame': () => new VideoFrame(filled(32, HALF_CLEAR), { timestamp: 0 }),
};

/** The middle and a corner of a half-clear white picture, whose source is closed after the call if it can be. */
export const drawnFrom = (name: string) =>
  play(createLamp(), async ({ device, shoot, errors }) => {
    const source = await SOURCES[name]();
    setImage(device, 'picture', source);
    source.close?.();
    const picture = shoot({ kind: 'image', image: 'picture' });
    return { levels: [colorAt(picture)[1], colorAt(picture, 55, -55)[1]], errors };
  });

/** Runs `drawByUrl` of this module in a worker. */
export function inWorker() {
  const code = `import(${JSON.stringify(import.meta.url)}).then((page) => page.drawByUrl(${JSON.stringify(filled(32, HALF_CLEAR).toDataURL())})).then(postMessage, (error) => postMessage(String(error)))`;
  const worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })), { type: 'module' });
  return new Promise((resolve) => worker.addEventListener('message', ({ data }) => resolve(data)));
}

export const drawByUrl = (image: string) =>
  play(createLamp(), async ({ core, view, shoot, lamp, errors }) => {
    ef.setFlareEmitter(core, lamp, { flare: flareOf({ kind: 'image', image }) });
    await prepareFlares(core, view);
    return { level: colorAt(shoot())[1], errors };
  });

/** The red and blue in a green picture at some sizes, whose neighbours in the atlas are of those colours. */
export const bleeding = (sizes: number[]) =>
  play(createLamp(), ({ device, shoot }) => {
    const colors = ['#f00', '#0f0', '#00f', '#f0f', '#f01'];
    for (const color of colors) setImage(device, color, filled(512, color));
    return sizes.map((size) => {
      const sprite = (image: string) => ({
        kind: 'image',
        image,
        size,
        sizeUnit: 'pixels',
        offset: [image === '#0f0' ? 0 : 9, 0],
      });
      const data = Array.from(shoot(...colors.map(sprite)).data);
      const most = (channel: number) => Math.max(...data.filter((_, i) => i % 4 === channel));
      return [most(0), most(1), most(2)];
    });
  });
