import type { Terrain } from '../ground/terrain';
import { assumption, warning, type Note } from '../notes';
import { formatCount, formatQuantity } from '../units/format';
import { groundHeight } from './ground-height';
import { briefHeight, describeHeight, sourceLabel } from './labels';
import { isGuess, needsTelling, type Site } from './named-place';
import { placesToOffer } from './nearby';

/** More places than this with one kind of height share a note. */
const MOST_TOLD = 4;
/** An elevation file is doubted if it is this many σ from the grid. */
const DOUBTFUL_SIGMAS = 6;

const heightOf = (site: Site): string => `The height of ${site.name} is ${describeHeight(site)}`;

async function guessNote(site: Site): Promise<Note> {
  const offers = (await placesToOffer(site)).map(
    (place) => `${place.name} (${briefHeight(place)}; ${formatQuantity(place.awayM, 'distance')} away)`,
  );
  const nearby = offers.length > 0 ? ` Named places nearby: ${offers.join(', ')}.` : '';
  const text = `${heightOf(site)}, which is coarse in rough country.${nearby} Give the true height, or an elevation file.`;
  return warning('height-is-a-guess', text, { cure: { setting: 'terrain' } });
}

/** A file in feet that does not say so, or a tile under another's name, gives heights that the grid knows are wrong. */
async function doubtOfFile(site: Site): Promise<Note[]> {
  const grid = await groundHeight(site);
  if (Math.abs(site.heightM - grid.heightM) < DOUBTFUL_SIGMAS * Math.max(50, grid.heightSigmaM)) return [];
  const text = `${heightOf(site)}, but ${describeHeight(grid)}. Check the file's unit, and that it has not been renamed.`;
  return [warning('terrain-far-from-grid', text)];
}

async function notesOnAlike(sites: Site[]): Promise<Note[]> {
  const [first] = sites;
  if (sites.length <= MOST_TOLD) {
    return Promise.all(
      sites.map((site) => (isGuess(site) ? guessNote(site) : assumption('height-source', `${heightOf(site)}.`))),
    );
  }
  const worst = sites.reduce((a, b) => (b.heightSigmaM > a.heightSigmaM ? b : a));
  const text = `The heights of ${sites.length} places are each ${sourceLabel(first)}`;
  const told = `${text}, known at worst to ${formatQuantity(worst.heightSigmaM, 'height')}.`;
  return isGuess(first)
    ? [await guessNote(worst), warning('height-is-a-guess', told)]
    : [assumption('height-source', told)];
}

/** Where the heights of some places are from. A guess is a warning that names the places nearby. */
export async function heightNotes(all: readonly Site[], terrain?: Terrain): Promise<Note[]> {
  const told = all.filter(needsTelling);
  const sites = [...new Map(told.map((site) => [[site.latDeg, site.lonDeg, site.heightM].join(), site])).values()];
  const notes: Note[] = [];
  for (const label of new Set(sites.map(sourceLabel))) {
    notes.push(...(await notesOnAlike(sites.filter((site) => sourceLabel(site) === label))));
  }
  const fromFile = sites.filter(({ heightSource }) => heightSource === 'terrain');
  notes.push(...(await Promise.all(fromFile.map(doubtOfFile))).flat().slice(0, 1));
  const missed = terrain ? sites.filter(({ heightSource }) => heightSource === 'grid') : [];
  if (missed.length > 0) {
    const where = missed.length === 1 ? missed[0].name : formatCount(missed.length, 'place');
    // With no place covered, it is likely the wrong file.
    const note = fromFile.length > 0 ? assumption : warning;
    notes.push(note('terrain-does-not-cover', `No elevation file has a height for ${where}.`));
  }
  return notes;
}
