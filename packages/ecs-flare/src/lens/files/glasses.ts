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
  /** Set if the name is that of a moulded glass, and the figures are those of this glass, from which it is pressed. */
  beforeMoulding?: string;
}

/** Finds the glasses of a name or a six-digit code, the likeliest first. */
export type GlassFinder = (name: string) => Match[];

/** How the name of a glass ends once it is moulded: `L-BAL35_MOLD`, `K-VC89_M`, `K-VC89(M)` or `D-ZK3M`. */
const MOULDED = /([-_]MOU?LD(ED)?|[-_]M|\(M\)|(?<=^D-.+)M)$/;

/** Makes the finder for a file that names some `catalogues`. The game's `own` glasses come before all. */
export function createGlassFinder(own: Glasses, catalogues: readonly string[]): GlassFinder {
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
  const find: GlassFinder = (name) => {
    const glass = given.get(name) ?? (/^\d{6}$/.test(name) ? glassOfCode(name) : undefined);
    if (glass) return [{ glass }];
    const matches =
      spellingsOf(name)
        .map((spelling) => known.get(spelling))
        .find(Boolean) ?? [];
    return matches[0]?.doubtfulMaker ? matches : matches.filter(({ doubtfulMaker }) => !doubtfulMaker);
  };
  return (name) => {
    const upper = name.toUpperCase();
    const base = upper.replace(MOULDED, '');
    const matches = find(upper);
    if (matches.length || base === upper) return matches;
    const moulded = find(`${base}(M)`);
    return moulded.length ? moulded : find(base).map((match) => ({ ...match, beforeMoulding: base }));
  };
}
