import * as B from '@babylonjs/core';
import * as THREE from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import { createCanvas } from '../games/game.js';
import { shoot } from '../games/probe.js';
import type { Host } from '../games/rig.js';
import { type Kit, type MapOptions, type Paint, withKit } from './kit.js';

const WHITE = { emissive: [1, 1, 1] };

const ball = (radius: number, x: number, y: number, z: number) =>
  new THREE.SphereGeometry(radius, 24, 12).translate(x, y, z);

/** Gives all of a geometry one u in a map. */
function withU(geometry: THREE.BufferGeometry, u: number) {
  geometry.attributes.uv.array.fill(u);
  return geometry;
}

function paint(canvas: HTMLCanvasElement, fillStyle: string, x: number, y: number, size: number) {
  Object.assign(canvas.getContext('2d')!, { fillStyle: '#000' }).fillRect(0, 0, canvas.width, canvas.height);
  Object.assign(canvas.getContext('2d')!, { fillStyle }).fillRect(x, y, size, size);
  return canvas;
}

/** The lamps of a board 8 wide with an orange square in the top left of its map, each way, and last after a repaint. */
export const mappedLamps = (host: Host) =>
  withKit(host, {}, async (kit) => {
    const ways: (MapOptions & Paint)[] = [
      { flipY: true },
      { flipY: false, isStandard: true },
      { flipY: true, offset: 0.5 },
      { flipY: true, uvSet: 1 },
    ];
    const found = [];
    for (const way of ways) {
      const canvas = paint(createCanvas(64, 64), '#ff8000', 12, 12, 8);
      const { texture, upload } = kit.map(canvas, way);
      const geometry = new THREE.PlaneGeometry(8, 8).translate(0, 0, -10);
      geometry.setAttribute(
        'uv1',
        new THREE.BufferAttribute(
          geometry.attributes.uv.array.map((n) => 1 - n),
          2,
        ),
      );
      const board = kit.flare(kit.mesh(geometry, { ...WHITE, ...way, map: texture }));
      await kit.game.ready?.();
      kit.game.frame();
      await kit.flares.prepare(kit.game.cameras[0]);
      if (kit.flares.entityOf(board) === null) throw new Error('prepare has not found the lamp.');
      found.push(await kit.lamps());
      if (way === ways.at(-1)) {
        paint(canvas, '#00f', 28, 28, 8);
        upload();
        found.push(await kit.lamps());
      }
      kit.remove(board);
    }
    return found;
  });

/** Whether the engine draws a lamp, and whether it flares: facing the eye, facing away, and facing away with two sides. */
export const facings = (host: Host, options: object) =>
  withKit(host, options, async (kit) => {
    const found = [];
    for (const [turn, isDoubleSided] of [[0], [Math.PI], [Math.PI, true]] as [number, boolean?][]) {
      const geometry = new THREE.CircleGeometry(1).rotateY(turn).translate(0, 0, -5);
      const model = kit.flare(kit.group());
      kit.mesh(geometry, { emissive: [0.3, 0.3, 0.3], isDoubleSided, isStandard: true }, model);
      const flares = (await kit.added()) > 0;
      const { data, width, height } = shoot(kit.game, false);
      found.push({ isDrawn: data[((height / 2) * width + width / 2) * 4] > 50, flares });
      kit.remove(model);
    }
    return found;
  });

/** The visibility of a light in a housing, and that of another one behind it. */
async function inHousing(kit: Kit, housing: object, isHousingFlared = false) {
  const lights = [isHousingFlared ? housing : kit.light([0, 0, -5]), kit.light([0, 0, -20])].map((node) =>
    kit.flare(node),
  );
  const values = [await kit.visibilityOf(lights[0]), await kit.visibilityOf(lights[1])];
  for (const node of new Set([housing, ...lights])) kit.remove(node);
  return values;
}

export const housings = (host: Host) =>
  withKit(host, {}, async (kit) => {
    const glass = () => new THREE.CylinderGeometry(0.5, 0.4, 0.8, 4).rotateY(0.3).translate(0, 0, -5);
    const post = new THREE.BoxGeometry(0.2, 4, 0.2).translate(1, -1.5, -5);
    const lantern = mergeGeometries([withU(glass(), 0.75), withU(post, 0.25)]);
    const map = kit.map(paint(createCanvas(8, 8), '#fff', 4, 0, 8), { flipY: true }).texture;
    const shade = () => new THREE.CylinderGeometry(0.3, 0.5, 0.6, 16, 1, true).translate(0, 0.1, -5);
    return {
      lantern: await inHousing(kit, kit.mesh(lantern, { ...WHITE, map })),
      flaredLantern: await inHousing(kit, kit.mesh(lantern, { ...WHITE, map }), true),
      glowingShade: await inHousing(kit, kit.mesh(shade(), { ...WHITE, isDoubleSided: true })),
      smokedGlass: await inHousing(kit, kit.mesh(glass(), { opacity: 0.5 })),
      closedBox: await inHousing(kit, kit.mesh(glass(), {})),
    };
  });

/** The visibility of a star in its corona: in the open, and behind a planet that just covers it. */
export const eclipse = (host: Host) =>
  withKit(host, {}, async (kit) => {
    const star = kit.flare(kit.mesh(ball(3, 0, 0, -100), WHITE));
    kit.mesh(ball(9, 0, 0, -100), { emissive: [1, 0.5, 0], opacity: 0.15 }, star);
    const open = await kit.visibilityOf(star);
    kit.mesh(ball(1.1, 0, 0, -30), {});
    return [open, await kit.visibilityOf(star)];
  });

/** The visibility of a light 5 cm behind a wall and 5 cm before it, for each slant of the wall in degrees. */
export const nearWall = (host: Host, slants: number[]) =>
  withKit(host, {}, async (kit) => {
    const light = kit.flare(kit.light([0, 0, -5]));
    const values = [];
    for (const slant of slants) {
      for (const gap of [0.05, -0.05]) {
        const geometry = new THREE.PlaneGeometry(4, 4).translate(0, 0, gap).rotateY((slant * Math.PI) / 180);
        const wall = kit.mesh(geometry.translate(0, 0, -5), {});
        values.push(await kit.visibilityOf(light));
        kit.remove(wall);
      }
    }
    return values;
  });

/** What a spot that shines down adds, seen from its side: bare, with a bulb, and with a lens that faces half down. */
export const spill = (host: Host) =>
  withKit(host, {}, async (kit) => {
    kit.flare(kit.light([0, 1, -5], true));
    const bare = await kit.added();
    const bulb = kit.mesh(ball(0.2, 0, 1, -5), WHITE);
    const withBulb = await kit.added();
    kit.remove(bulb);
    const without = await kit.added();
    kit.mesh(new THREE.CircleGeometry(0.2).rotateX(0.8).translate(0, 1, -5), WHITE);
    const withLens = await kit.added();
    kit.flare(kit.light([0, 1, -4]));
    return { bare, withBulb, without, withLens, full: await kit.added() };
  });

export const babylonInstances = (host: Host) =>
  withKit(host, {}, async (kit) => {
    const source: B.Mesh = kit.mesh(ball(0.3, 0, 0, -8), { ...WHITE, isStandard: true });
    const matrices = new Float32Array([-2, 2].flatMap((x) => [...B.Matrix.Translation(x, 0, 0).m]));
    source.thinInstanceSetBuffer('matrix', matrices, 16, false);
    source.thinInstanceSetBuffer('color', new Float32Array([1, 0, 0, 1, 0, 0.5, 1, 1]), 4);
    kit.flare(source);
    const thin = await kit.lamps();
    const visibility = await kit.visibilityOf(source);
    source.thinInstanceSetMatrixAt(0, B.Matrix.Translation(-3, 1, 0));
    source.thinInstanceCount = 1;
    const moved = await kit.lamps();
    kit.remove(source);

    const mesh: B.Mesh = kit.flare(kit.mesh(ball(0.3, 0, 0, -8), { emissive: [0, 1, 0] }), { maxLamps: 1 });
    const instances = [1, 2].map((x) =>
      Object.assign(mesh.createInstance('lamp'), { position: new B.Vector3(x, 0, 0) }),
    );
    const nodes = await kit.lamps();
    mesh.isVisible = false;
    instances[0].dispose();
    const left = await kit.lamps();
    kit.remove(mesh);

    const white: B.Mesh = kit.mesh(ball(0.3, 0, 0, -8), { ...WHITE, isStandard: true });
    white.registerInstancedBuffer('color', 4);
    white.instancedBuffers.color = new B.Color4(1, 1, 1, 1);
    kit.flare(white.createInstance('red').translate(B.Axis.X, 2)).instancedBuffers.color = new B.Color4(1, 0, 0, 1);
    return { thin, visibility, moved, nodes, left, tinted: await kit.lamps() };
  });

/** Where lights shine, of which the last is in a model: in a cluster, after one has left it, and after one is disposed of. */
export const clusteredLights = (host: Host) =>
  withKit(host, {}, async (kit) => {
    const lights = [-2, 0, 2].map((x) => kit.light([x, 0, -8]));
    lights[2].parent = kit.flare(kit.group());
    for (const light of lights.slice(0, 2)) kit.flare(light);
    const cluster = new B.ClusteredLightContainer('street', lights, kit.game.scene);
    const xs = async () => (await kit.lamps()).map(({ x }) => x);
    const joined = { count: cluster.lights.length, xs: await xs() };
    cluster.removeLight(lights[0]);
    const released = await xs();
    lights[1].dispose();
    return { joined, released, disposed: await xs() };
  });

/** An area light 2 wide and 1 high: what it adds from before and from behind, and its visibility behind a board over a quarter of its width. */
export const areaLight = (host: Host) =>
  withKit(host, {}, async (kit) => {
    const holder = kit.group();
    if (kit.game.engine) {
      // Babylon.js would fetch its tables for area lights.
      kit.game.scene._ltcTextures = { LTC1: { isReady: () => true }, LTC2: { isReady: () => true } };
      kit.game.scene.lightsEnabled = false;
      new B.RectAreaLight('area', B.Vector3.Zero(), 2, 1, kit.game.scene).parent = holder;
    } else holder.add(new THREE.RectAreaLight(0xffffff, 1, 2, 1));
    holder.position.z = -5;
    kit.flare(holder);
    const behind = await kit.added();
    holder.rotation.y = Math.PI;
    const before = await kit.added();
    const board = kit.mesh(new THREE.PlaneGeometry(2, 2).translate(1.45, 0, -4.5), {});
    if (!kit.game.engine) board.material = new THREE.MeshBasicMaterial();
    return { behind, before, visibility: await kit.visibilityOf(holder) };
  });
