import { type EmissiveMap, type FoundLamp, findLampsInSteps } from 'ecs-flare/lamps';
import type { SharedDevice } from '../../planning/device.js';
import { Signature } from '../../planning/signature.js';
import type { LampReader } from './lamp-reader.js';
import { MapCopies } from './map-copies.js';

/** No step of a search begins later than this after the frame's first, in milliseconds. */
const FRAME_BUDGET_MS = 2;

/** A bulb or a tube of at most this many triangles takes this many steps at once, so that it flares in its first frame. */
const SIMPLE_TRIANGLES = 1000;
const SIMPLE_STEPS = 64;

/** What keeps changing, and takes more than a frame to search, is searched again only after this many frames. */
const REST_FRAMES = 30;

/** A geometry forgets a map that it has not been drawn with for this many frames. */
const KEEP_FRAMES = 600;

/** A search waits this long for a map's file, in milliseconds. One that comes later starts a new search. */
const LOADING_MS = 5000;

/** A search yields true while it waits for the GPU or for a file. */
type Search = Generator<unknown, FoundLamp[], void>;

/** The lamps of some triangles under one map. All clones and instances share it. */
export class Finding {
  /** Null until the first search has ended. The last ones stand during the next. */
  lamps: readonly FoundLamp[] | null = null;
  search: Search | null = null;
  isStale = false;
  /** How many searches in a row have each followed soon on one that took several frames. */
  repeats = 0;
  /** Frame numbers. */
  checkedAt = -1;
  startedAt = 0;
  endedAt = -Infinity;
  readonly signature = new Signature();

  constructor(
    readonly range: number,
    readonly map: object | null,
  ) {}
}

/** Searches meshes for their lamps, a little in each frame, and again when their vertices or their maps change. */
export class Findings<Node> {
  /** Whether the last frame has left a search to do, and one that is not of something that keeps changing. */
  isWaiting = false;
  isSearching = false;
  readonly #byGeometry = new WeakMap<object, Finding[]>();
  readonly #maps: MapCopies;
  /** The frame of the last `catchUp`. */
  #caughtUpAt = -1;
  #spentMs = 0;
  #hasAdvancedFirst = false;

  constructor(
    readonly reader: LampReader<Node>,
    shared: SharedDevice,
    readonly clock: { readonly frameNumber: number },
  ) {
    this.#maps = new MapCopies(shared, clock);
  }

  beginFrame(): void {
    this.isWaiting = this.isSearching = this.#hasAdvancedFirst = false;
    this.#spentMs = 0;
    this.#maps.evict();
  }

  /** Has what keeps changing searched anew without a rest, and counted in `isSearching` until it is. */
  catchUp(): void {
    this.#caughtUpAt = this.clock.frameNumber;
  }

  *#search(node: Node, part: number, map: object | null): Search {
    const { reader } = this;
    const since = this.clock.frameNumber;
    const givesUpAt = performance.now() + LOADING_MS;
    let texels: EmissiveMap | null = null;
    for (const version = map && reader.versionOf(map); map && !texels; ) {
      const source = reader.sourceOf(map);
      if (!source || (source === 'loading' && performance.now() > givesUpAt)) return [];
      texels = source === 'loading' ? null : this.#maps.get(map, version, since, source);
      yield !texels;
    }
    const surface = yield* reader.readSurface(node, part, map);
    // A mesh with no uvs shows one texel all over.
    const uvs = surface.uvs ?? (texels ? new Float32Array((surface.positions.length / 3) * 2) : undefined);
    const steps = findLampsInSteps({ ...surface, uvs, map: texels });
    const isSimple = !texels && (surface.indices?.length ?? 0) <= SIMPLE_TRIANGLES * 3;
    for (let taken = 0; isSimple && taken < SIMPLE_STEPS; taken++) {
      const step = steps.next();
      if (step.done) return step.value;
    }
    return yield* steps;
  }

  #start(finding: Finding, node: Node, part: number): void {
    const { frameNumber } = this.clock;
    const wasSlow = finding.endedAt > finding.startedAt && finding.startedAt > this.#caughtUpAt;
    const isRepeat = wasSlow && frameNumber - finding.endedAt <= REST_FRAMES;
    if (isRepeat && finding.repeats > 1 && frameNumber - finding.endedAt < REST_FRAMES) return;
    finding.repeats = isRepeat ? finding.repeats + 1 : 0;
    finding.search = this.#search(node, part, finding.map);
    finding.startedAt = frameNumber;
    finding.isStale = false;
  }

  /** Takes steps until the search ends or waits, or the frame's time is spent. One that throws has ended, with no lamps. */
  #advance(finding: Finding, search: Search): void {
    const start = performance.now() - this.#spentMs;
    let step: ReturnType<Search['next']> = { done: true, value: [] };
    try {
      do {
        step = { done: true, value: [] };
        step = search.next();
        this.#spentMs = performance.now() - start;
      } while (!step.done && !step.value && this.#spentMs < FRAME_BUDGET_MS);
    } finally {
      if (step.done) Object.assign(finding, { lamps: step.value, search: null, endedAt: this.clock.frameNumber });
    }
  }

  /** The lamps of one part of a mesh as far as they are known, in the mesh's own space. Null before the first search has ended. */
  lampsOf(node: Node, part: number, map: object | null): readonly FoundLamp[] | null {
    const { reader } = this;
    const { frameNumber } = this.clock;
    const geometry = reader.geometryOf(node);
    const range = reader.rangeOf(node, part);
    const known = this.#byGeometry.get(geometry) ?? [];
    let finding: Finding | undefined;
    for (let i = 0; i < known.length; i++) if (known[i].range === range && known[i].map === map) finding = known[i];
    if (finding?.checkedAt === frameNumber) return finding.lamps;
    if (!finding) {
      finding = new Finding(range, map);
      this.#byGeometry.set(geometry, [
        ...known.filter(({ checkedAt }) => checkedAt > frameNumber - KEEP_FRAMES),
        finding,
      ]);
    }
    finding.checkedAt = frameNumber;
    reader.signSurface(finding.signature.add(map && reader.versionOf(map)), node, part, map);
    if (finding.signature.changed()) finding.isStale = true;
    if (finding.isStale && !finding.search) this.#start(finding, node, part);
    // One first search always takes a step, since meshes that keep changing may spend each frame's time.
    const isOwed = !finding.lamps && !this.#hasAdvancedFirst;
    this.#hasAdvancedFirst ||= isOwed;
    if (finding.search && (isOwed || this.#spentMs < FRAME_BUDGET_MS)) this.#advance(finding, finding.search);
    if (finding.search || finding.isStale) {
      this.isWaiting = true;
      this.isSearching ||= finding.repeats < 2 || finding.startedAt <= this.#caughtUpAt;
    }
    return finding.lamps;
  }
}
