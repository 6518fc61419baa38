import type { EntityId, World } from 'bitecs';
import { checkOptions, type Vec3 } from '../checks/arguments.js';
import { MAX_LIGHTS } from '../device/frame.js';
import { completeEllipsoid, ELLIPSOID } from '../geometry/ellipsoid.js';
import { ChoiceColumn, FlagColumn, ListColumn, NumberColumn } from './columns.js';
import { Store, type Stored } from './store.js';
import { type FlareComponent, Table } from './table.js';

/** The fields of a `LampShape`. All are in world space, and only a point or spot light reads them. */
export interface LampShapeOptions {
  /**
   * The first of the lamp's three half axes, in world units. They may be sheared or mirrored, and one may be zero for a
   * flat panel. Default [0, 0, 0]; with all three zero the lamp is the ball of its `radius`.
   */
  axisX?: Vec3;
  /** The second half axis. Default [0, 0, 0]. */
  axisY?: Vec3;
  /** The third half axis. Default [0, 0, 0]. */
  axisZ?: Vec3;
  /**
   * The lamp's own body, inside which nothing hides it. A `box` is measured as the ellipsoid within it. A `disc` faces the
   * eye and has no depth; its radius is the length of `axisX`, or else the light's `radius`. Default `ellipsoid`.
   */
  form?: 'ellipsoid' | 'box' | 'disc';
  /**
   * The mean normal of the glowing surface, of length 0 to 1. Up to 0.2 the lamp shines all round, and from 0.4 on it is
   * dark from behind. At 1 it is flat, and fades out toward edge-on. Default [0, 0, 0].
   */
  facing?: Vec3;
  /** Whether `facing` holds for both sides. Default false. */
  isTwoSided?: boolean;
  /** The part of its flare that a spot keeps outside its cone, 0 to 1. Default 0. */
  spill?: number;
}

/** The columns of `LampShape`, by entity. They mean what `LampShapeOptions` says, and the next frame reads them. */
export interface LampShapeComponent extends FlareComponent {
  /** x, y, z of the first half axis, in world units. */
  readonly axisX: number[][];
  /** x, y, z of the second. */
  readonly axisY: number[][];
  /** x, y, z of the third. */
  readonly axisZ: number[][];
  /** The lamp's own body. Default `ellipsoid`. */
  readonly form: ('ellipsoid' | 'box' | 'disc')[];
  /** x, y, z of the glowing surface's mean normal. */
  readonly facing: number[][];
  /** 0 or 1. */
  readonly isTwoSided: number[];
  /** The part of its flare that a spot keeps outside its cone. Default 0. */
  readonly spill: number[];
}

/** What the systems keep of a `LampShape`. */
export interface Shape extends Stored {
  /** As in its column, but `ball` if it has no axes to be an ellipsoid or a box by. */
  form: 'ball' | 'ellipsoid' | 'box' | 'disc';
  /** The `ELLIPSOID` of an ellipsoid or a box. */
  readonly ellipsoid: Float64Array;
  /** The radius of a disc; 0 for that of its light. */
  discRadius: number;
  readonly facing: Float64Array;
  isTwoSided: boolean;
  spill: number;
}

/** Whether a lamp is measured by the `ellipsoid` of its shape. */
export const hasAxes = ({ form }: Shape): boolean => form === 'ellipsoid' || form === 'box';

const createColumns = () => ({
  axisX: new ListColumn([0, 0, 0]),
  axisY: new ListColumn([0, 0, 0]),
  axisZ: new ListColumn([0, 0, 0]),
  form: new ChoiceColumn('ellipsoid', ['ellipsoid', 'box', 'disc']),
  facing: new ListColumn([0, 0, 0]),
  isTwoSided: new FlagColumn(false),
  spill: new NumberColumn(0, 0, 1),
});

/** The `LampShape` components of one world. */
export class ShapeStore extends Store<Shape, LampShapeOptions, ReturnType<typeof createColumns>> {
  declare readonly component: LampShapeComponent;
  /** Hears that an entity got or lost its shape. */
  onLink?: (entity: EntityId, shape: Shape | null) => void;

  constructor(world: World) {
    super(world, new Table('LampShape', createColumns()), MAX_LIGHTS);
  }

  protected create(entity: EntityId, slot: number): Shape {
    const shape: Shape = {
      entity,
      slot,
      form: 'ball',
      ellipsoid: new Float64Array(ELLIPSOID.stride),
      discRadius: 0,
      facing: new Float64Array(3),
      isTwoSided: false,
      spill: 0,
    };
    this.onLink?.(entity, shape);
    return shape;
  }

  protected destroy({ entity }: Shape): void {
    this.onLink?.(entity, null);
  }

  protected check(options: LampShapeOptions): void {
    checkOptions('LampShape', options, this.table.checks);
  }

  protected write(entity: EntityId, options: LampShapeOptions): void {
    this.table.write(entity, options);
  }

  protected fieldsOf(entity: EntityId): object {
    return this.table.map((column) => column.read(entity));
  }

  /** The record follows in the next frame, when its light finds the change and calls `fit`. */
  load(): void {}

  /** Brings a record up to date with columns that each hold an allowed value. Says what is wrong in them; else false. */
  fit(shape: Shape): string | false {
    const { component } = this;
    const { entity, ellipsoid } = shape;
    const x = component.axisX[entity];
    const y = component.axisY[entity];
    const z = component.axisZ[entity];
    const facing = component.facing[entity];
    let square = 0;
    for (let i = 0; i < 3; i++) {
      ellipsoid[i] = x[i];
      ellipsoid[3 + i] = y[i];
      ellipsoid[6 + i] = z[i];
      shape.facing[i] = facing[i];
      square += x[i] * x[i] + y[i] * y[i] + z[i] * z[i] + facing[i] * facing[i];
    }
    if (!(square < 1e60)) return 'an axis or the facing of its LampShape is not finite';
    const form = component.form[entity];
    shape.form = form === 'disc' || completeEllipsoid(ellipsoid) ? form : 'ball';
    shape.discRadius = form === 'disc' ? Math.sqrt(x[0] * x[0] + x[1] * x[1] + x[2] * x[2]) : 0;
    shape.isTwoSided = !!component.isTwoSided[entity];
    shape.spill = component.spill[entity];
    return false;
  }
}
