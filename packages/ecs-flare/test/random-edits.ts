import { seededRandom } from 'ecs-flare/internal';

/** `FLARE_SEEDS=first,count` tries other scenes than the usual ones. */
export function seedsOf(count: number, offset = 0): number[] {
  const [first, length] = process.env.FLARE_SEEDS?.split(',').map(Number) ?? [1, count];
  return Array.from({ length }, (_, i) => first + offset + i);
}

/** Seeded choices. */
export function createDice(seed: number) {
  const random = seededRandom(seed);
  const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
  return {
    pick,
    chance: (odds: number) => random() < odds,
    /** From `-reach` to `reach`. */
    within: (reach: number) => (random() * 2 - 1) * reach,
    /** Makes one to four of some edits, and returns their names. */
    edit: (edits: Record<string, () => unknown>) =>
      Array.from({ length: pick([1, 2, 3, 4]) }, () => {
        const name = pick(Object.keys(edits));
        edits[name]();
        return name;
      }),
  };
}

export type Dice = ReturnType<typeof createDice>;
