import { InputError } from '../errors';
import type { Terrain } from '../ground/terrain';
import { distinctNotes, type Note } from '../notes';
import { airportByCode, loadAirports } from '../places/airports';
import { fold } from '../places/fold';
import { looksLikePosition } from '../places/position';
import { findPlace, namedBy } from '../places/resolve';
import { isExact } from '../places/search';
import type { Waypoint } from '../project/plan';
import { stopAt } from './editing/defaults';

/** These always part two places. A comma, a hyphen or a space may also lie within a name. */
const FIRM_JOINT = /\s*(?:->|[>→;])\s*|\s+[-–]\s+/;

const NUMBER = String.raw`[-−+]?[\d.]+`;
const UNIT = String.raw`(?: ?(?:km|m|ft)\b)?`;
// After a comma and a space, a number with a comma of its own is the next place's latitude.
const HEIGHT = String.raw`(?:,${NUMBER}${UNIT}|, +${NUMBER}(?![\d.]*(?:, *[-−+\d]|[°NS]| [NS]\b))${UNIT})?`;
const ANGLE = String.raw`\d[\d.°º'′’"″”: ]*`;
const POSITION = String.raw`(?:${ANGLE}[NS],? *${ANGLE}[EW]\b|${NUMBER}, *${NUMBER})${HEIGHT}`;
const WORD = String.raw`[\p{L}\d(][\p{L}\p{M}\d.'’()]*|/`;
// A dash with a space before it and a digit after is a minus sign.
const JOINT = String.raw`\s*[,–]\s*|-\s+|\s+-(?=\p{L})|-|\s+|$`;
const ATOM = new RegExp(`(${POSITION}|${WORD})(${JOINT})`, 'guy');
const MOST_WORDS_IN_A_NAME = 8;

/** A word or a position, and what follows it. */
interface Atom {
  text: string;
  joint: string;
}

const textOf = (atoms: Atom[]): string =>
  atoms.map(({ text, joint }, i) => text + (i < atoms.length - 1 ? joint : '')).join('');
const isDash = (joint: string): boolean => /[-–]/.test(joint);

/** A hyphen lies within a place only if it is part of its name: Garmisch-Partenkirchen is one, Seattle-Washington two. */
async function isOnePlace(atoms: Atom[]): Promise<boolean> {
  if (atoms.length === 1 && airportByCode(await loadAirports(), atoms[0].text)) return true;
  if (atoms.some(({ text }) => text.length > 4 && looksLikePosition(text))) return atoms.length === 1;
  const [best] = await namedBy(textOf(atoms));
  const hyphenated = atoms
    .slice(1)
    .flatMap(({ text }, i) => (isDash(atoms[i].joint) ? fold(`${atoms[i].text} ${text}`) : []));
  return best !== undefined && hyphenated.every((pair) => isExact(best) && best.name.includes(pair));
}

/** The fewest places that the atoms make up, cut at dashes rather than at commas, and at commas rather than at spaces. */
async function fewestPlaces(atoms: Atom[]): Promise<string[] | undefined> {
  const best: ({ cost: number; places: string[] } | undefined)[] = [{ cost: 0, places: [] }];
  for (let from = 0; from < atoms.length; from++) {
    const before = best[from];
    for (let to = from + 1; before && to <= Math.min(atoms.length, from + MOST_WORDS_IN_A_NAME); to++) {
      const { joint } = atoms[to - 1];
      const cost = before.cost + (isDash(joint) ? 1 : joint.includes(',') ? 1.1 : 1.2);
      const run = atoms.slice(from, to);
      if (cost < (best[to]?.cost ?? Infinity) && (await isOnePlace(run))) {
        best[to] = { cost, places: [...before.places, textOf(run)] };
      }
    }
  }
  return best[atoms.length]?.places;
}

/** The places in a part of a route. Where they cannot be told, what lies between its dashes, to be refused by name. */
async function placesIn(part: string): Promise<string[]> {
  const found = [...part.matchAll(ATOM)];
  if (found.map(([whole]) => whole).join('') !== part) return [part];
  const atoms = found.map(([, text, joint]) => ({ text, joint }));
  const airports = await loadAirports();
  const isPlain = ({ text }: Atom): boolean => airportByCode(airports, text) !== undefined || /\d.*[,°]/.test(text);
  if (atoms.every(isPlain)) return atoms.map(({ text }) => text);
  const ends = atoms.flatMap(({ joint }, i) => (isDash(joint) || i === atoms.length - 1 ? i + 1 : []));
  return (await fewestPlaces(atoms)) ?? ends.map((end, i) => textOf(atoms.slice(ends[i - 1] ?? 0, end)));
}

/**
 * The stops of a route such as `IAD-LHR-HKG`, `BOS 44.27,-71.30 BOS` or `New York-Mt Washington`, with a layover at
 * each on the way, and how its names were understood.
 */
export async function readRoute(
  route: string,
  layoverS: number,
  terrain?: Terrain,
): Promise<{ waypoints: Waypoint[]; notes: Note[] }> {
  const found = [];
  for (const part of route.trim().split(FIRM_JOINT).filter(Boolean)) {
    for (const place of await placesIn(part)) found.push(await findPlace(place, terrain));
  }
  const last = found.length - 1;
  if (last < 1) {
    throw new InputError(`"${route}" is not a route. Join two or more airport codes or places, like IAD-LHR-IAD.`);
  }
  return {
    waypoints: found.map(({ site }, index) => stopAt(site.name, site, index > 0 && index < last ? layoverS : 0)),
    notes: distinctNotes(found.flatMap(({ notes }) => notes)),
  };
}
