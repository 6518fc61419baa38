import { addComponent, addEntity, addPrefab, IsA, removeComponent, removeEntity, resetWorld, set } from 'bitecs';
import { createSnapshotDeserializer, createSnapshotSerializer } from 'bitecs/serialization';
import * as ef from 'ecs-flare';
import { BroadPhase, PROJECTED, seededRandom } from 'ecs-flare/internal';
import { mat4, quat, vec3, vec4 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { CUBE, createRig, IDENTITY } from './rig.js';

type Rig = ReturnType<typeof createRig>;
type Matrix = number[];
const ORTHOGRAPHIC = mat4.ortho([], -8, 8, -8, 8, 0.1, 100);
const TUBE = { axisX: [2, 0, 0], axisY: [0, 0.05, 0], axisZ: [0, 0, 0.05] };

function addLamp(rig: Rig, shape: ef.LampShapeOptions, source: ef.LightSourceOptions = {}) {
  const lamp = rig.light({ position: [0, 0, -10], radius: 0.3, ...source });
  ef.addLampShape(rig.flares, lamp, shape);
  return lamp;
}

function measure(rig: Rig, lamp: number) {
  rig.frame();
  return rig.visibility(lamp);
}

/** Where a ray enters the unit ball or the cube around it, in the space that `inverse` leads to; else Infinity. */
function enter(inverse: Matrix, isBox: boolean, origin: number[], way: number[]): number {
  const o = vec3.transformMat4([], origin, inverse);
  const d = vec4.transformMat4([], [...way, 0], inverse) as number[];
  if (!isBox) {
    const [a, b] = [vec3.dot(d, d), vec3.dot(o, d)];
    const root = b * b - a * (vec3.dot(o, o) - 1);
    return root < 0 ? Infinity : (-b - Math.sqrt(root)) / a;
  }
  const [first, last] = [-1, 1].map((side) => [0, 1, 2].map((i) => (side * Math.sign(d[i]) - o[i]) / d[i]));
  return Math.max(...first) <= Math.min(...last) ? Math.max(...first) : Infinity;
}

/** The part of a lamp's pixels that a board leaves, from rays through a grid over its bounds in the picture. */
function shownPart(lamp: Matrix, isBox: boolean, board: Matrix, isOrthographic: boolean): number {
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => vec3.transformMat4([], CUBE.positions.slice(i * 3), lamp));
  const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis] / (isOrthographic ? 1 : -corner[2])));
  const at = (list: number[], part: number) => Math.min(...list) * (1 - part) + Math.max(...list) * part;
  const [toLamp, toBoard] = [lamp, board].map((matrix) => mat4.invert([], matrix) as Matrix);
  let [all, shown] = [0, 0];
  for (let i = 0.5; i < 1500; i++) {
    const [x, y] = [at(xs, i / 1500), at(ys, (i * 0.618034) % 1)];
    const [origin, way] = [isOrthographic ? [x, y, 0] : [0, 0, 0], isOrthographic ? [0, 0, -1] : [x, y, -1]];
    const hit = enter(toLamp, isBox, origin, way);
    if (hit === Infinity) continue;
    all++;
    if (enter(toBoard, true, origin, way) > hit) shown++;
  }
  return shown / all;
}

test.each([
  ['sheared ellipsoids', 'ellipsoid', [1, 0.4, 0.1], false, 0.02],
  ['ellipsoids in an orthographic view', 'ellipsoid', [1, 0.4, 0.1], true, 0.02],
  ['boxes', 'box', [0.5, 0.3, 0.2], false, 0.06],
  ['tubes', 'box', [1, 0.04, 0.04], false, 0.06],
  ['flat panels', 'box', [1, 0.5, 0], false, 0.06],
  ['boxes in an orthographic view', 'box', [1, 0.3, 0.1], true, 0.06],
] as const)('random %s behind boards show as rays say', (_name, form, half, isOrthographic, bound) => {
  const random = seededRandom(27);
  const spread = (size: number) => (random() * 2 - 1) * size;
  const turn = () => quat.normalize([], [spread(1), spread(1), spread(1), spread(1)]);
  const rig = createRig({ method: ef.rayCast() });
  if (isOrthographic) ef.setCamera(rig.view, IDENTITY, ORTHOGRAPHIC);
  const mesh = ef.createMesh(rig.flares, CUBE);
  const errors: number[] = [];
  let partlyHidden = 0;
  for (let trial = 0; trial < 60; trial++) {
    const position = [spread(3), spread(3), -10 + spread(3)];
    const size = [half[0] * Math.sign(spread(1)), half[1], half[2] || 1e-6];
    const matrix = mat4.fromRotationTranslationScale([], turn(), position, size) as Matrix;
    if (form === 'ellipsoid') for (let i = 0; i < 3; i++) matrix[4 + i] += matrix[i] * 0.5;
    const [axisX, axisY, axisZ] = [0, 4, 8].map((at) => matrix.slice(at, at + 3));
    const lamp = addLamp(rig, { form, axisX, axisY, axisZ: half[2] ? axisZ : [0, 0, 0] }, { position });
    // A box's own faces are among the occluders.
    if (form === 'box') ef.addOccluder(rig.flares, lamp, { mesh, matrix });
    const near = position.map((value, i) => value * (isOrthographic && i < 2 ? 1 : 0.7) + spread(0.8));
    const boardMatrix = mat4.fromRotationTranslationScale([], turn(), near, [1.2, 0.8, 0.02]) as Matrix;
    const board = addEntity(rig.world);
    ef.addOccluder(rig.flares, board, { mesh, matrix: boardMatrix });
    const [value, expected] = [measure(rig, lamp)!, shownPart(matrix, form === 'box', boardMatrix, isOrthographic)];
    if (expected === 0) expect(value).toBe(0);
    else if (expected === 1) expect(value).toBeGreaterThan(0.99);
    else partlyHidden++;
    errors.push(Math.abs(value - expected));
    for (const entity of [lamp, board]) removeEntity(rig.world, entity);
  }
  expect(partlyHidden).toBeGreaterThan(35);
  expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(bound);
  expect(rig.problems).toEqual([]);
});

test('a board just outside a box hides it, and one just inside does not, in rays and in the early-out', () => {
  const rig = createRig({ method: ef.rayCast() });
  const shape = { form: 'box', axisX: [1, 0, 0], axisY: [0, 1, 0], axisZ: [0, 0, 1] } as const;
  const lamp = addLamp(rig, shape, { position: [6, 0, -10] });
  const body = addEntity(rig.world);
  ef.addOccluder(rig.flares, body, { mesh: ef.createMesh(rig.flares, CUBE), position: [6, 0, -10] });
  const values = [1.01, 1.03].map((size) => {
    ef.setOccluder(rig.flares, body, { scale: [size, size, size] });
    return measure(rig, lamp);
  });
  ef.setLightSource(rig.flares, lamp, { method: ef.textureMask() });
  ef.setOccluder(rig.flares, body, { scale: [1, 1, 1] });
  rig.frame();
  expect([values, rig.view.stats.earlyOuts]).toEqual([[1, 0], 0]);
});

test.each([1, 12])('among %i lights, what hides only the end of a tube is admitted and culled', (count) => {
  const rig = createRig({ method: ef.rayCast() });
  const [lamp] = Array.from({ length: count }, (_, i) => addLamp(rig, TUBE, { position: [0, i / 2, -10] }));
  const wall = rig.wall([0.8, 0, -5], { scale: [0.1, 0.1, 1] });
  expect(measure(rig, lamp)).toBeCloseTo(0.93, 1);
  expect(ef.getCulledOccluders(rig.flares, lamp, rig.view)).toEqual([wall]);
  const phase = new BroadPhase();
  phase.reset(rig.view);
  const admits = (x: number, y: number) => phase.admits(new Float64Array([x, y, -5, 0.05]));
  expect([admits(1.02, 0), admits(2, 0), admits(0, -0.3)]).toEqual([true, false, false]);
});

test('an eye beside a long tube, and within its radius, still measures it', () => {
  const rig = createRig({ method: ef.rayCast() });
  const lamp = addLamp(rig, TUBE, { position: [0, 0, -0.25] });
  rig.wall([0, 1, -0.15], { scale: [9, 1, 1] });
  expect(measure(rig, lamp)).toBeCloseTo(0.5, 1);
});

test('a line, which has one axis, is measured along it, and no axes give the ball', () => {
  const rig = createRig({ method: ef.rayCast() });
  const lamps = [{ axisY: [2, 0, 0] }, { form: 'box' } as const].map((shape) => addLamp(rig, shape));
  rig.wall([1.5, 0, -5]);
  expect(lamps.map((lamp) => measure(rig, lamp))).toEqual([expect.closeTo(0.8, 1), 1]);
});

test('a disc has no depth, and takes its radius from axisX', () => {
  const rig = createRig({ method: ef.rayCast() });
  const lamps = [{}, { axisX: [0, 2, 0] }].map((shape) => addLamp(rig, { form: 'disc', ...shape }));
  rig.wall([0, 0, -9.95]);
  expect(lamps.map((lamp) => measure(rig, lamp))).toEqual([0, expect.closeTo(1 - 1 / Math.PI, 1)]);
});

test('the horizon cuts a leaning tube where a floor does', () => {
  const values = [true, false].map((isHorizon) => {
    const rig = createRig({ method: ef.rayCast({ gridSize: 64 }) });
    const lamp = addLamp(rig, { ...TUBE, axisX: [1, 1, 1] }, { position: [2, -1.5, -10] });
    if (isHorizon) ef.configureView(rig.view, { horizon: ef.createHorizon([0, 1, 0, 2]) });
    else rig.wall([0, -2, 0], { scale: [50, 50, 1], rotation: [Math.SQRT1_2, 0, 0, Math.SQRT1_2] });
    return measure(rig, lamp)!;
  });
  expect(values).toEqual([expect.closeTo(0.8, 1), expect.closeTo(values[0], 1.7)]);
});

test("a tube fills its sun camera's picture", () => {
  const rig = createRig();
  const lamp = addLamp(rig, TUBE, { position: [3, 0, -10] });
  rig.frame();
  const { relativeViewProjection } = ef.getSunCamera(rig.flares, lamp, rig.view)!;
  const fromCentre = (point: number[]) =>
    Math.hypot(...vec3.transformMat4([], point, relativeViewProjection).slice(0, 2));
  expect([fromCentre([5, 0, -10]), fromCentre([3, 0.05, -10])]).toEqual([expect.closeTo(1, 2), expect.closeTo(1, 2)]);
  expect(rig.flares.components.SunCamera.forward[lamp][0]).toBeCloseTo(3 / Math.hypot(3, 10));
});

/** A lamp's gain for each angle, in degrees, between the eye and what `aim` gets. */
function gainsAt(angles: number[], aim: (way: number[]) => [ef.LampShapeOptions, ef.LightSourceOptions?]): number[] {
  const rig = createRig();
  const lamps = angles.map((angle) =>
    addLamp(rig, ...aim([Math.sin((angle * Math.PI) / 180), 0, Math.cos((angle * Math.PI) / 180)])),
  );
  const plain = rig.light();
  rig.frame();
  const gainOf = (lamp: number) =>
    rig.view.frame.projected[ef.getVisibilityIndex(rig.flares, lamp) * PROJECTED.stride + PROJECTED.gain];
  return lamps.map((lamp) => +(gainOf(lamp) / gainOf(plain)).toFixed(2));
}

test('a lamp that faces one way is dark from behind, and never pops', () => {
  const gains = (length: number, isTwoSided = false, angles = [0, 59, 90, 120, 180]) =>
    gainsAt(angles, (way) => [{ facing: way.map((value) => value * length), isTwoSided }]);
  expect([gains(0.15), gains(0.3), gains(0.4), gains(1), gains(1, true)]).toEqual([
    [1, 1, 1, 1, 1],
    [1, 1, 0.89, 0.5, 0.5],
    [1, 1, 0.78, 0, 0],
    [1, 1, 0, 0, 0],
    [1, 1, 0, 1, 1],
  ]);
  const round = gains(0.7, false, [...Array(181).keys()]);
  expect(Math.max(...round.slice(1).map((gain, i) => Math.abs(gain - round[i])))).toBeLessThan(0.07);
});

test('a spot keeps its spill outside its cone', () => {
  const gains = (spill: number) => gainsAt([0, 22.5, 60], (direction) => [{ spill }, { type: 'spot', direction }]);
  expect([gains(0), gains(0.2)]).toEqual([
    [1, 0.5, 0],
    [1, 0.6, 0.2],
  ]);
});

test('a shape follows its columns, is reported while it is wrong, and can be taken off', () => {
  const rig = createRig({ method: ef.rayCast() });
  const { LampShape } = rig.flares.components;
  const lamp = addLamp(rig, TUBE);
  rig.wall([1.5, 0, -5]);
  const values = [measure(rig, lamp)];
  for (const length of [Number.NaN, 0.5, 2]) {
    LampShape.axisX[lamp][0] = length;
    values.push(measure(rig, lamp));
  }
  removeComponent(rig.world, lamp, LampShape);
  const part = expect.closeTo(0.8, 1);
  expect([...values, measure(rig, lamp)]).toEqual([part, undefined, 1, part, 1]);
  expect(rig.problems).toEqual([{ entity: lamp, message: expect.stringContaining('LampShape is not finite') }]);
  expect(() => ef.addLampShape(rig.flares, lamp, { spill: 2 })).toThrow('LampShape.spill');
});

test('a shape comes from a prefab, travels in a snapshot, and ends with resetWorld', () => {
  const [rig, other] = [0, 1].map(() => createRig({ method: ef.rayCast() }));
  const saved = ({ flares: { components } }: Rig) => [
    components.LightSource,
    components.FlareEmitter,
    components.LampShape,
  ];
  const shape = { ...TUBE, form: 'box', facing: [0, 0, -1], isTwoSided: true, spill: 0.25 };
  const prefab = addPrefab(rig.world);
  addComponent(rig.world, prefab, set(rig.flares.components.LampShape, shape));
  const lamp = rig.light();
  addComponent(rig.world, lamp, IsA(prefab));
  const bytes = createSnapshotSerializer(rig.world, saved(rig), new ArrayBuffer(1 << 16))();
  const loaded = createSnapshotDeserializer(other.world, saved(other))(bytes).get(lamp)!;
  other.wall([1.25, 0, -5]);
  expect([measure(other, loaded), ef.getLampShape(other.flares, loaded)]).toEqual([expect.closeTo(0.8, 1), shape]);
  resetWorld(other.world);
  const balls = [0, 1].map(() => other.light());
  other.wall([1.3, 0, -5]);
  expect(balls.map((ball) => measure(other, ball))).toEqual([1, 1]);
});
