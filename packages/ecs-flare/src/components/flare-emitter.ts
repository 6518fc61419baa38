import type { EntityId, World } from 'bitecs';
import { checkOptions } from '../checks/arguments.js';
import type { Names } from '../data/names.js';
import { MAX_LIGHTS } from '../device/frame.js';
import { type CompiledFlare, type Flare, isFlare } from '../flare/flare.js';
import { FlareTable } from '../flare/flare-table.js';
import { classic } from '../presets/index.js';
import { presetNames } from '../presets/preset-names.js';
import { amounts, layerMasks, type NumberColumn } from './columns.js';
import { type Directory, NameColumn, REGISTERED } from './name-column.js';
import { Store, type Stored } from './store.js';
import { type FlareComponent, Table } from './table.js';

/** The fields of a `FlareEmitter`. */
export interface FlareEmitterOptions {
  /** A preset, or from `createFlare`. Default `classic`. */
  flare?: Flare;
  /** Multiplies the size of each sprite. Default 1. */
  scale?: number;
  /** Multiplies the brightness. Default 1. */
  intensity?: number;
  /** Time from hidden to full; 0 follows the raw value. Default 0.06. */
  fadeInSeconds?: number;
  /** Time from full to hidden; 0 follows the raw value. Default 0.12. */
  fadeOutSeconds?: number;
  /** The flare shows in views that have one of these layers. Default all. */
  layers?: number;
}

/** The columns of `FlareEmitter`, by entity. They mean what `FlareEmitterOptions` says, and the next frame reads them. */
export interface FlareEmitterComponent extends FlareComponent {
  /** A name from `registerNames`, or else a preset's. A preset that has no registered name reads as `(preset sun)`. */
  readonly flare: string[];
  /** Multiplies the size of each sprite. Default 1. */
  readonly scale: number[];
  /** Multiplies the brightness. Default 1. */
  readonly intensity: number[];
  /** Seconds from hidden to full. Default 0.06. */
  readonly fadeInSeconds: number[];
  /** Seconds from full to hidden. Default 0.12. */
  readonly fadeOutSeconds: number[];
  /** A 32-bit mask of the views that show the flare. Default -1: all. */
  readonly layers: number[];
}

/** What the systems keep of a `FlareEmitter`. */
export interface Emitter extends Stored {
  flare: CompiledFlare;
  /** What stood in the column when `flare` was looked up; null if that failed. */
  flareName: string | null;
}

type EmitterColumns = { flare: NameColumn<Flare> } & Record<Exclude<keyof FlareEmitterOptions, 'flare'>, NumberColumn>;

/** A name that the game has registered goes before a preset's own. */
const flareDirectory = (names: Names): Directory => ({
  nameOf: (flare) => names.nameOf(flare) ?? presetNames.nameOf(flare),
  find: (name) => names.find(name) ?? presetNames.find(name),
});

/** The `FlareEmitter` components of one world. */
export class EmitterStore extends Store<Emitter, FlareEmitterOptions, EmitterColumns> {
  declare readonly component: FlareEmitterComponent;
  /** The flares that the emitters use. */
  readonly flareTable = new FlareTable();
  /** Hears that an entity got or lost its emitter, or that its emitter got another flare. */
  onLink?: (entity: EntityId, emitter: Emitter | null) => void;

  constructor(world: World, names: Names) {
    const columns = {
      flare: new NameColumn(
        classic,
        isFlare,
        flareDirectory(names),
        `${REGISTERED}, or a preset that this program uses`,
      ),
      scale: amounts(1),
      intensity: amounts(1),
      fadeInSeconds: amounts(0.06),
      fadeOutSeconds: amounts(0.12),
      layers: layerMasks(),
    };
    super(world, new Table('FlareEmitter', columns), MAX_LIGHTS);
    names.add('classic', classic);
  }

  protected create(entity: EntityId, slot: number): Emitter {
    const emitter = { entity, slot, flare: classic as CompiledFlare, flareName: null };
    this.flareTable.count(emitter.flare, 1);
    this.onLink?.(entity, emitter);
    return emitter;
  }

  protected destroy(emitter: Emitter): void {
    this.flareTable.count(emitter.flare, -1);
    this.onLink?.(emitter.entity, null);
  }

  protected check(options: FlareEmitterOptions): void {
    checkOptions('FlareEmitter', options, this.table.checks);
  }

  protected write(entity: EntityId, options: FlareEmitterOptions): void {
    this.table.write(entity, options);
  }

  protected fieldsOf(entity: EntityId): object {
    return this.table.map((column) => column.read(entity));
  }

  load(emitter: Emitter): void {
    const { entity, flare: old } = emitter;
    const { flare } = this.columns;
    emitter.flare = flare.read(entity) as CompiledFlare;
    emitter.flareName = flare.holds(entity) ? flare.values[entity] : null;
    // In this order, a flare that stays never leaves the table, which would have it listed again.
    this.flareTable.count(emitter.flare, 1);
    this.flareTable.count(old, -1);
    if (emitter.flare !== old) this.onLink?.(entity, emitter);
  }

  /** Looks up an emitter's flare if its name is new, and says what is wrong in its columns; else false. */
  inspect(emitter: Emitter): string | false {
    if (this.columns.flare.values[emitter.entity] !== emitter.flareName) this.load(emitter);
    return this.table.findFault(emitter.entity);
  }
}

/**
 * Looks up each emitter's flare again after `registerNames`. A preset may have been given a name, which its emitters then
 * take, or a preset's plain name may now mean a flare of the game's.
 */
export function followNames(store: EmitterStore): void {
  const { flare } = store.columns;
  for (const [entity, emitter] of store.byEntity) {
    store.load(emitter);
    if (flare.values[entity] === presetNames.nameOf(emitter.flare)) flare.write(entity, emitter.flare);
  }
}
