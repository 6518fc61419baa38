import * as THREE from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import { type CarStyle, createCar } from './car.js';
import { paintTexture } from './paint-texture.js';

/** A street at night, in metres, which runs along z. */
export interface Street {
  scene: THREE.Scene;
  cars: THREE.Object3D[];
  /** Each instance is a post with its arm and its lamp. */
  streetLamps: THREE.InstancedMesh;
  /** Moves the traffic to a time in seconds. */
  animate(seconds: number): void;
}

const HAZE = 0x141a2c;
const LAMP_COLOR = 0xffc58a;
const LAMPS = 12;
const LAMP_HEIGHT = 5.6;
const KERB_X = 6.2;

/** A car is lost in the haze before it has come this far from the middle, and starts again at the other end. */
const HALF_LENGTH = 110;

const XENON = new THREE.Color(0xdfeaff);
const STYLES: CarStyle[] = [
  { paint: 0xb8bcc4, headlamps: XENON, tail: 'pair' },
  { paint: 0x2a5cb0, headlamps: XENON, tail: 'bar' },
  { paint: 0xa82a22, headlamps: 'mapped', tail: 'pair' },
  { paint: 0xd8a520, headlamps: new THREE.Color(0xfff0d8), tail: 'pair' },
  { paint: 0x2f7a66, headlamps: 'mapped', tail: 'pair' },
];
const CARS = 14;

function createSky(): THREE.Texture {
  const sky = paintTexture(128, 64, (pen) => {
    const fade = pen.createLinearGradient(0, 16, 0, 31);
    fade.addColorStop(0, '#04060e');
    fade.addColorStop(1, new THREE.Color(HAZE).getStyle());
    pen.fillStyle = fade;
    pen.fillRect(0, 0, 128, 64);
  });
  sky.mapping = THREE.EquirectangularReflectionMapping;
  return sky;
}

function createRoad(): THREE.Group {
  const length = 3 * HALF_LENGTH;
  const map = paintTexture(256, 16, (pen) => {
    pen.fillStyle = '#34363c';
    pen.fillRect(0, 0, 256, 16);
    pen.fillStyle = '#a0a09a';
    pen.fillRect(126.5, 0, 3, 6);
    for (const x of [40, 214]) pen.fillRect(x, 0, 2, 16);
  });
  map.wrapT = THREE.RepeatWrapping;
  map.repeat.y = length / 8;
  map.anisotropy = 4;
  const asphalt = new THREE.MeshPhongMaterial({ map, specular: 0x282828, shininess: 90 });
  const pavements = [-1, 1].map((side) => new THREE.BoxGeometry(4, 0.3, length).translate(side * (KERB_X + 2), 0, 0));
  return new THREE.Group().add(
    new THREE.Mesh(new THREE.PlaneGeometry(2 * KERB_X, length).rotateX(-Math.PI / 2), asphalt),
    new THREE.Mesh(mergeGeometries(pavements), new THREE.MeshLambertMaterial({ color: 0x6a6660 })),
  );
}

/** Houses whose windows glow. They have no flare, since no call names them. */
function createHouses(): THREE.Mesh {
  const random = (): number => THREE.MathUtils.seededRandom();
  THREE.MathUtils.seededRandom(7);
  // Each texture has 16 by 16 bays of 3 metres.
  const paintWindows = (wall: string, pane: () => string): THREE.Texture =>
    paintTexture(512, 512, (pen) => {
      pen.fillStyle = wall;
      pen.fillRect(0, 0, 512, 512);
      for (let bay = 0; bay < 256; bay++) {
        const [x, y] = [(bay % 16) * 32 + 9, (bay >> 4) * 32 + 6];
        pen.fillStyle = pane();
        for (const left of [x, x + 8]) pen.fillRect(left, y, 7, 16);
      }
    });
  const houses: THREE.BufferGeometry[] = [];
  for (const side of [-1, 1])
    for (let z = -1.3 * HALF_LENGTH; z < 1.3 * HALF_LENGTH; z += 12) {
      const floors = 3 + Math.floor(4 * random());
      const house = new THREE.BoxGeometry(12, 3 * floors, 12);
      const { uv } = house.attributes;
      const [u, v] = [Math.floor(12 * random()), Math.floor(10 * random())];
      for (let i = 0; i < uv.count; i++) uv.setXY(i, (u + 4 * uv.getX(i)) / 16, (v + floors * uv.getY(i)) / 16);
      houses.push(house.translate(side * (KERB_X + 9.3 + 0.7 * random()), 1.5 * floors, z));
    }
  const litPane = (): string =>
    random() < 0.22 ? `hsl(${random() < 0.8 ? 34 : 205} 50% ${14 + 26 * random()}%)` : '#000';
  return new THREE.Mesh(
    mergeGeometries(houses),
    new THREE.MeshLambertMaterial({
      map: paintWindows('#3c3c44', () => '#161a22'),
      emissiveMap: paintWindows('#000', litPane),
      emissive: 0xffffff,
    }),
  );
}

/** The street lamps, which stand on the two sides in turn, and the lights by which they light the street. */
function createStreetLamps(): [THREE.InstancedMesh, THREE.PointLight[]] {
  const post = mergeGeometries([
    new THREE.CylinderGeometry(0.06, 0.11, LAMP_HEIGHT + 0.3, 8).translate(0, LAMP_HEIGHT / 2 + 0.15, 0),
    new THREE.BoxGeometry(1.6, 0.07, 0.07).translate(0.8, LAMP_HEIGHT + 0.27, 0),
    new THREE.ConeGeometry(0.36, 0.2, 12).translate(1.6, LAMP_HEIGHT + 0.22, 0),
  ]);
  const globe = new THREE.SphereGeometry(0.14, 12, 8).translate(1.6, LAMP_HEIGHT + 0.04, 0);
  const materials = [
    new THREE.MeshLambertMaterial({ color: 0x3c4046 }),
    new THREE.MeshLambertMaterial({ color: 0, emissive: 0xffe6c4, emissiveIntensity: 1.6 }),
  ];
  const lamps = new THREE.InstancedMesh(mergeGeometries([post, globe], true), materials, LAMPS);
  const lights = Array.from({ length: LAMPS }, (_, i) => {
    const side = i % 2 ? 1 : -1;
    const matrix = new THREE.Matrix4().makeRotationY(side > 0 ? Math.PI : 0);
    lamps.setMatrixAt(i, matrix.setPosition(side * (KERB_X + 0.5), 0, (i - (LAMPS - 1) / 2) * 12));
    const light = new THREE.PointLight(LAMP_COLOR, 70, 24);
    // The light is inside the shade, whose underside it would else burn white.
    light.position.set(1.6, LAMP_HEIGHT + 0.13, 0).applyMatrix4(matrix);
    return light;
  });
  return [lamps, lights];
}

/** The patch of road that a car's headlamps light. */
function createBeam(): THREE.Mesh {
  const map = paintTexture(64, 64, (pen) => {
    const fade = pen.createRadialGradient(32, 8, 0, 32, 32, 31);
    fade.addColorStop(0, '#8a8a8a');
    fade.addColorStop(0.45, '#404040');
    fade.addColorStop(1, '#000');
    pen.fillStyle = fade;
    pen.fillRect(0, 0, 64, 64);
  });
  return new THREE.Mesh(
    new THREE.PlaneGeometry(4.4, 12).rotateX(-Math.PI / 2).translate(0, 0.03, 8.2),
    new THREE.MeshBasicMaterial({ color: 0xffffff, alphaMap: map, transparent: true, depthWrite: false }),
  );
}

/** Makes the street, with traffic in both directions. */
export function createStreet(): Street {
  const scene = new THREE.Scene();
  scene.background = createSky();
  scene.fog = new THREE.Fog(HAZE, 15, HALF_LENGTH - 18);
  const [streetLamps, lights] = createStreetLamps();
  scene.add(createRoad(), createHouses(), streetLamps, ...lights, new THREE.HemisphereLight(0x7088c8, 0x403428, 0.7));

  const beam = createBeam();
  const traffic = Array.from({ length: CARS }, (_, i) => {
    const car = createCar(STYLES[i % STYLES.length]);
    const direction = i % 2 ? -1 : 1;
    const mover = new THREE.Group().add(car.model, beam.clone());
    mover.position.x = -2 * direction;
    mover.rotation.y = direction > 0 ? 0 : Math.PI;
    scene.add(mover);
    return { car, mover, direction };
  });

  function animate(seconds: number): void {
    for (const [i, { car, mover, direction }] of traffic.entries()) {
      // A car's speed swings about its mean, and it brakes while that falls the fastest.
      const swing = 0.8 * seconds + 2.1 * i;
      const driven = HALF_LENGTH + (2 * HALF_LENGTH * i) / CARS + 7 * seconds + 3.5 * Math.sin(swing) - 8;
      mover.position.z = direction * ((driven % (2 * HALF_LENGTH)) - HALF_LENGTH);
      car.setBraking(Math.sin(swing) > 0.5);
    }
  }
  return { scene, cars: traffic.map(({ car }) => car.model), streetLamps, animate };
}
