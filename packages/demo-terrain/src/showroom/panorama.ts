import * as THREE from 'three';
import { ImprovedNoise } from 'three/addons/math/ImprovedNoise.js';

const WIDTH = 2048;
const HEIGHT = WIDTH / 2;

/** Where the sun or the moon is, and the angle in which its light falls to a third. */
const TO_SUN = new THREE.Vector3(-0.42, 0.17, -0.88).normalize();
const SUN_RADIUS = THREE.MathUtils.degToRad(0.3);

/** Two lamps behind the visitor. They make glints, and have too little light to be taken for the sun. */
const TO_LAMPS = [new THREE.Vector3(0.75, 0.5, 0.45).normalize(), new THREE.Vector3(-0.6, 0.35, 0.75).normalize()];
const LAMP_RADIUS = THREE.MathUtils.degToRad(1.5);

/** The linear colours of a time of day. `fill` is added to the half behind the visitor. */
type Palette = Record<'sun' | 'lamp' | 'fill' | 'zenith' | 'horizon' | 'glow' | 'cloud' | 'ground', THREE.Color>;

const PALETTES = {
  Evening: {
    sun: new THREE.Color(54000, 40000, 25000),
    lamp: new THREE.Color(420, 460, 540),
    fill: new THREE.Color(0.2, 0.2, 0.2),
    zenith: new THREE.Color(0.03, 0.08, 0.24),
    horizon: new THREE.Color(0.42, 0.33, 0.34),
    glow: new THREE.Color(1, 0.5, 0.18),
    cloud: new THREE.Color(0.5, 0.33, 0.3),
    ground: new THREE.Color(0.04, 0.034, 0.04),
  },
  Night: {
    sun: new THREE.Color(500, 600, 800),
    lamp: new THREE.Color(30, 30, 34),
    fill: new THREE.Color(0.03, 0.036, 0.056),
    zenith: new THREE.Color(0.002, 0.004, 0.012),
    horizon: new THREE.Color(0.022, 0.028, 0.05),
    glow: new THREE.Color(0.03, 0.04, 0.06),
    cloud: new THREE.Color(0.02, 0.024, 0.036),
    ground: new THREE.Color(0.003, 0.004, 0.007),
  },
} satisfies Record<string, Palette>;

const noise = new ImprovedNoise();
const part = new THREE.Color();
const { smoothstep } = THREE.MathUtils;

/** Three octaves, from about -1 to 1. */
const fractal = (x: number, y: number, z: number): number =>
  noise.noise(x, y, z) + noise.noise(x * 2.3, y * 2.3, z * 2.3) / 2 + noise.noise(x * 5.1, y * 5.1, z * 5.1) / 4;

/** The linear light of a sky over hills, from a unit direction. */
function lightFrom(way: THREE.Vector3, colors: Palette, out: THREE.Color): THREE.Color {
  const { x, y, z } = way;
  const fromSun = way.angleTo(TO_SUN);
  const glow = 0.55 * Math.exp(-fromSun * 3.5) + 1.6 * Math.exp(-fromSun * 22);
  out.lerpColors(colors.zenith, colors.horizon, Math.exp(-Math.abs(y) * 6));
  if (y > 0) out.lerp(colors.cloud, 0.6 * smoothstep(fractal(x * 2.5, y * 16, z * 2.5), 0.15, 0.8) * Math.exp(-y * 2));
  out.add(part.copy(colors.glow).multiplyScalar(glow));
  if (z > 0) out.multiplyScalar(1 + 2 * z).add(part.copy(colors.fill).multiplyScalar(z));
  out.add(part.copy(colors.sun).multiplyScalar(Math.exp(-((fromSun / SUN_RADIUS) ** 2))));
  if (TO_LAMPS.some((toLamp) => way.angleTo(toLamp) < LAMP_RADIUS)) return out.add(colors.lamp);
  // Two ranges, of which the farther is hazy.
  for (const [height, haze] of y < 0.12
    ? [
        [0.05, 0.45],
        [0.015, 0.8],
      ]
    : []) {
    const ridge = height + 0.04 * fractal(x * 4, height * 100, z * 4);
    out.lerp(colors.ground, haze * (1 - smoothstep(y, ridge - 0.003, ridge + 0.003)));
  }
  return out.lerp(colors.ground, smoothstep(-y, 0, 0.25));
}

/** An equirectangular HDR panorama. Nothing tells the flares where its sun is. */
export function createPanorama(name: keyof typeof PALETTES): THREE.DataTexture {
  const data = new Uint16Array(WIDTH * HEIGHT * 4);
  const [way, light] = [new THREE.Vector3(), new THREE.Color()];
  const { toHalfFloat } = THREE.DataUtils;
  for (let i = 0; i < WIDTH * HEIGHT; i++) {
    const longitude = (((i % WIDTH) + 0.5) / WIDTH - 0.5) * 2 * Math.PI;
    const latitude = ((Math.floor(i / WIDTH) + 0.5) / HEIGHT - 0.5) * Math.PI;
    const ring = Math.cos(latitude);
    const { r, g, b } = lightFrom(
      way.set(ring * Math.cos(longitude), Math.sin(latitude), ring * Math.sin(longitude)),
      PALETTES[name],
      light,
    );
    data.set([toHalfFloat(r), toHalfFloat(g), toHalfFloat(b), toHalfFloat(1)], i * 4);
  }
  const texture = new THREE.DataTexture(data, WIDTH, HEIGHT, THREE.RGBAFormat, THREE.HalfFloatType);
  texture.minFilter = texture.magFilter = THREE.LinearFilter;
  texture.name = name;
  texture.needsUpdate = true;
  return texture;
}
