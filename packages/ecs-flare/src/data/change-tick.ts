// The one clock for "has it changed". What changes notes `currentTick()` in its `changedAt`. A system calls `endTick()` when
// it runs and keeps the result, so at its next run a greater `changedAt` is news to it. Only the order of ticks counts, so
// worlds share the clock. 0 is before everything.
let tick = 1;

/** The tick to note for a change that is made now. */
export const currentTick = (): number => tick;

/** Returns the current tick and starts the next, so that each later change has a greater one. */
export const endTick = (): number => tick++;
