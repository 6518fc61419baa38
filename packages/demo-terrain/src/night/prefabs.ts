import { addComponent, addComponents, addEntity, addPrefab, type EntityId, IsA, set } from 'bitecs';
import { createAlphaMask, createMesh, type Flares, setPosition, type Vec3 } from 'ecs-flare';
import { headlamp, streetlamp } from 'ecs-flare/presets';
import { BOX, crossedCards } from '../app/shapes.js';

/** A fence panel, in metres. */
export const FENCE = { length: 8, height: 2.2, pickets: 20 };

/** The boxes of a car, in metres. */
export const CAR_SIZES = { body: [1.8, 0.65, 4.4], carTop: [1.55, 0.55, 2.2], vanTop: [1.8, 1.5, 3.6] };

/** One picket of a fence and its two rails, 8 texels by 32. */
const PICKET = Array.from({ length: 256 }, (_, i) => (i % 8 < 3 || [3, 4, 27, 28].includes(i >> 3) ? 255 : 0));

/** What the town is made of. */
export type Prefabs = Record<
  'streetLamp' | 'headLamp' | 'tailLamp' | 'block' | 'fence' | keyof typeof CAR_SIZES,
  EntityId
>;

/** Makes the town's prefabs. They neither shine nor hide, and their instances do. */
export function createPrefabs(flares: Flares): Prefabs {
  const { world } = flares;
  const { LightSource, FlareEmitter, Occluder } = flares.components;
  const prefab = (...components: object[]): EntityId => {
    const entity = addPrefab(world);
    addComponents(world, entity, components);
    return entity;
  };
  const block = prefab(set(Occluder, { mesh: createMesh(flares, BOX) }));
  const headLamp = prefab(
    set(LightSource, { type: 'spot', radius: 0.11, innerConeDeg: 20, outerConeDeg: 75 }),
    set(FlareEmitter, { flare: headlamp, scale: 0.8 }),
  );
  return {
    streetLamp: prefab(set(LightSource, { radius: 0.27, range: 1100 }), set(FlareEmitter, { flare: streetlamp })),
    headLamp,
    tailLamp: prefab(IsA(headLamp), set(LightSource, { color: [1, 0.03, 0.015] }), set(FlareEmitter, { scale: 0.4 })),
    block,
    body: prefab(IsA(block), set(Occluder, { scale: CAR_SIZES.body })),
    carTop: prefab(IsA(block), set(Occluder, { scale: CAR_SIZES.carTop })),
    vanTop: prefab(IsA(block), set(Occluder, { scale: CAR_SIZES.vanTop })),
    fence: prefab(
      set(Occluder, {
        mesh: createMesh(flares, crossedCards(1, FENCE.pickets)),
        alphaMask: createAlphaMask(flares, { width: 8, height: 32, data: PICKET }),
        scale: [FENCE.length, FENCE.height, 1],
        rotation: [0, -Math.SQRT1_2, 0, Math.SQRT1_2],
      }),
    ),
  };
}

/** Makes an instance of a prefab at a place. */
export function spawn(flares: Flares, prefab: EntityId, position: Vec3): EntityId {
  const entity = addEntity(flares.world);
  addComponent(flares.world, entity, IsA(prefab));
  setPosition(flares, entity, position);
  return entity;
}
