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

/** Those of our makers that a file's catalogues are named after, such as `OLD_SCHO` or `CDGM_2022`. */
const makersIn = (catalogues: readonly string[]): string[] =>
  catalogues.flatMap((catalogue) =>
    Object.keys(CATALOGUE).filter((maker) =>
      catalogue.toLowerCase().replace('nikon', 'hikari').includes(maker.slice(0, 4)),
    ),
  );

/** A code such as 517642 has the index's first three decimals, and the Abbe number. No glass has an index under 1.3. */
function glassOfCode(code: string): Glass {
  const thousandths = +code.slice(0, 3);
  return [(thousandths + (thousandths < 300 ? 2000 : 1000)) / 1000, +code.slice(3) / 10];
}

/** A glass that a name may mean. */
export interface Match {
  glass: Glass;
  /** Set if the file's catalogues are not this maker's, and another maker may well use the same name. */
  doubtfulMaker?: string;
}

/** Returns what finds the glasses of a name or a six-digit code, the likeliest first. The game's `own` come before all. */
export function createGlassFinder(own: Glasses, catalogues: readonly string[]): (name: string) => Match[] {
  const named = makersIn(catalogues);
  const known = new Map<string, Match[]>();
  for (const maker of new Set([...named, ...Object.keys(CATALOGUE)])) {
    const isForeign = catalogues.length > 0 && !named.includes(maker) && maker !== 'other';
    for (const row of CATALOGUE[maker].split(',')) {
      const [name, ior, abbe] = row.trim().split(' ');
      // A prefix such as `S-` or `H-` is the maker's own.
      const match: Match = { glass: [+ior, +abbe], ...(isForeign && !name.includes('-') && { doubtfulMaker: maker }) };
      known.set(name, [...(known.get(name) ?? []), match]);
    }
  }
  const given = new Map(Object.entries(own).map(([name, glass]) => [name.toUpperCase(), glass]));
  return (name) => {
    const upper = name.toUpperCase();
    const glass = given.get(upper) ?? (/^\d{6}$/.test(name) ? glassOfCode(name) : undefined);
    if (glass) return [{ glass }];
    const matches =
      spellingsOf(upper)
        .map((spelling) => known.get(spelling))
        .find(Boolean) ?? [];
    return matches[0]?.doubtfulMaker ? matches : matches.filter(({ doubtfulMaker }) => !doubtfulMaker);
  };
}
