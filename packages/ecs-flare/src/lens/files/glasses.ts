import { CATALOGUE } from './catalogue.js';

/** The index at 587.56 nm and the Abbe number. */
export type Glass = readonly [ior: number, abbe: number];

/** Glasses by name. */
export type Glasses = Readonly<Record<string, Glass>>;

/**
 * The names under which a glass may stand in the catalogue. A lead-free `N-` glass, a clearer `HT` melt and a later `A` or `V`
 * recipe are within 0.001 of the index of the first, and Schott once wrote `N-LAK22` as `LAKN22`.
 */
function spellingsOf(name: string): string[] {
  const plain = name.replace(/^N-/, '').replace(/HT(I|ULTRA)?$/, '');
  const first = plain.replace(/(\d)[AV]$/, '$1');
  return [name, plain, first, first.replace(/^([A-Z]+)N(\d)/, '$1$2')];
}

/** Our makers, with first those that a file's catalogues are named after, such as `OLD_SCHO` or `CDGM_2022`. */
function orderMakers(catalogues: readonly string[]): string[] {
  const makers = Object.keys(CATALOGUE);
  const named = catalogues.flatMap((catalogue) =>
    makers.filter((maker) => catalogue.toLowerCase().replace('nikon', 'hikari').includes(maker.slice(0, 4))),
  );
  return [...new Set([...named, ...makers])];
}

/** Returns what finds a glass by its name, or by its six-digit code such as 517642. The game's `own` come first. */
export function createGlassFinder(own: Glasses, catalogues: readonly string[]): (name: string) => Glass | undefined {
  const known = new Map<string, Glass>();
  for (const maker of orderMakers(catalogues).reverse()) {
    for (const row of CATALOGUE[maker].split(',')) {
      const [name, ior, abbe] = row.trim().split(' ');
      known.set(name, [+ior, +abbe]);
    }
  }
  const given = new Map(Object.entries(own).map(([name, glass]) => [name.toUpperCase(), glass]));
  return (name) => {
    const upper = name.toUpperCase();
    const byCode = /^\d{6}$/.test(name) ? ([1 + +name.slice(0, 3) / 1000, +name.slice(3) / 10] as const) : undefined;
    return (
      given.get(upper) ??
      byCode ??
      spellingsOf(upper)
        .map((spelling) => known.get(spelling))
        .find(Boolean)
    );
  };
}
