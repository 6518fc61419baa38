import { type Batch, checkOptions, type FrameLight, integerIn, isBoolean, type ViewFrame } from 'ecs-flare/internal';
import type { DataList } from '../data-list.js';
import { createDepthMapping, readDepthMapping } from '../depth-mapping.js';
import { placeProbes } from '../probes.js';
import { defineScreenMethod, type ScreenMethod } from './screen-method.js';

/** Options of `occlusionQuery`. */
export interface OcclusionQueryOptions {
  /** Probes for each light, each with its own query and draw; 1 to 256. Default 24. */
  probes?: number;
  /** The most queries that a view holds. When they run out, lights take turns. Default 2,048. */
  maxQueries?: number;
  /** Draws the probes that pass, in magenta. Default false. */
  showProbes?: boolean;
}

const DEFAULTS = { probes: 24, maxQueries: 2048, showProbes: false };

/** A GPU that is further behind than this gets no new queries, so that a stall does not leave a long backlog. */
const MAX_FRAMES_UNDER_WAY = 4;

/** Checks the options, and returns their method. */
export function defineOcclusionQuery(options: OcclusionQueryOptions): ScreenMethod<Required<OcclusionQueryOptions>> {
  const {
    probes = DEFAULTS.probes,
    maxQueries = DEFAULTS.maxQueries,
    showProbes = DEFAULTS.showProbes,
  } = options ?? {};
  checkOptions('occlusionQuery', options, {
    probes: integerIn(1, 256),
    maxQueries: integerIn(probes, 65536),
    showProbes: isBoolean,
  });
  return defineScreenMethod({ name: 'occlusion-query', onGpu: false }, { probes, maxQueries, showProbes }, DEFAULTS);
}

/** The probes of one light in one frame, each of which gets a query. */
export interface Round {
  light: FrameLight;
  frame: number;
  probes: number;
}

/** Shares the queries among the lights of one view, round robin. */
export class ProbeRoundRobin {
  readonly mapping = createDepthMapping();
  /** The probes in the list: those of the rounds, and then those that are only shown. */
  placed = 0;
  #nextLight = 0;

  /** Uploads the probes of as many lights as `busy` queries leave room for, and returns their rounds in order. */
  next(
    list: DataList,
    frame: ViewFrame,
    batch: Batch,
    settings: Required<OcclusionQueryOptions>,
    busy: number,
  ): Round[] {
    const { probes, maxQueries, showProbes } = settings;
    const room = Math.min(maxQueries, batch.count * probes * MAX_FRAMES_UNDER_WAY) - busy;
    const asked = Math.max(0, Math.min(batch.count, Math.floor(room / probes)));
    const floats = list.stage(batch.count * probes);
    const rounds: Round[] = [];
    readDepthMapping(this.mapping, frame);
    this.placed = 0;
    for (let i = 0; i < (showProbes ? batch.count : asked); i++) {
      const light = batch.lights[(this.#nextLight + i) % batch.count];
      const inPicture = placeProbes(floats, this.placed, probes, light, frame, this.mapping);
      this.placed += inPicture;
      if (i < asked) rounds.push({ light, frame: frame.number, probes: inPicture });
    }
    this.#nextLight = (this.#nextLight + asked) % batch.count;
    list.upload(this.placed);
    return rounds;
  }
}
