/** A term of art, as a newcomer needs it explained. */
export interface GlossaryEntry {
  title: string;
  text: string;
  /** Finds the term in a sentence. */
  pattern: RegExp;
  /** The page of the manual that says more. */
  page: string;
}

const entry = (title: string, pattern: RegExp, page: string, text: string): GlossaryEntry => ({
  title,
  pattern,
  page,
  text,
});

export const GLOSSARY = {
  gain: entry(
    'Gain',
    /\bportable (?:minus|−) master\b/i,
    'model',
    'How far the carried (portable) clock ends up ahead of the master clock that stayed at home. A negative gain is a loss. It is given in nanoseconds (ns): billionths of a second.',
  ),
  master: entry(
    'Master clock',
    /\bmaster(?: clock)?\b/i,
    'model',
    'The clock that stays in one place on the ground. The carried clock is compared with it before and after the trip. The Earth’s spin carries the master eastward too.',
  ),
  gravity: entry(
    'Gravity term',
    /^Gravity$|\bgravity term\b/i,
    'model',
    'A clock ticks faster the higher it is. Each kilometre above the master adds about 0.39 ns an hour.',
  ),
  speed: entry(
    'Speed term',
    /\bspeed term\b/i,
    'model',
    'A moving clock ticks slower, by the square of its speed over the ground. An airliner loses about 1.2 ns an hour this way, whichever way it flies.',
  ),
  sagnac: entry(
    'Sagnac term',
    /\bSagnac\b/,
    'teaching',
    'What the Earth’s spin adds. A clock that goes east adds its speed to the spin’s, moves faster through space and loses time. One that goes west gains. Once round the equator is 207 ns, at any speed.',
  ),
  equation22: entry(
    'Eq. (22)',
    /\bEq\. \(22\)/,
    'model',
    'The formula behind every prediction here, from J. B. Thomas’s “A Relativistic Analysis of Clock Synchronization”. It adds up gravity, speed and the Earth’s spin along the path.',
  ),
  sigma: entry(
    'σ (sigma)',
    /±?[\d.]*σ/,
    'uncertainty',
    'One standard uncertainty. The truth lies within 1σ about two times in three, and within 2σ 19 times in 20. Two figures that differ by less than 2σ agree; by more than 3σ, something is amiss.',
  ),
  quadrature: entry(
    'In quadrature',
    /\bin quadrature\b/i,
    'uncertainty',
    'Independent errors partly cancel, so they add as the root of the sum of their squares: 3 ns and 4 ns make 5 ns.',
  ),
  recalled: entry(
    'Model-recalled',
    /\bmodel-recalled\b/i,
    'experiments',
    'A figure that a language model gave from memory, and that has not been checked against its source. Check it before you cite it.',
  ),
  frame: entry(
    'Frame',
    /\b(?:turning|non-turning|inertial) frame\b/i,
    'teaching',
    'A point of view for measuring motion. From space the Earth turns, and every clock’s own speed slows it. From the ground the master stands still, and the spin shows up as the Sagnac term. Both give the same readings.',
  ),
  geoid: entry(
    'Geoid',
    /\b(?:geoid|EGM96)\b/,
    'model',
    'Mean sea level, continued under the land. Clocks at rest on it all tick alike. EGM96 is the map of it that is used here.',
  ),
  ellipsoid: entry(
    'Ellipsoid',
    /\b(?:ellipsoid|WGS 84)\b/,
    'model',
    'The smooth, slightly flattened figure of the Earth (WGS 84) from which satellite receivers count height. Sea level lies up to about 100 m above or below it.',
  ),
  geodesic: entry(
    'Geodesic',
    /\bgeodesic\b/,
    'model',
    'The shortest way between two places over the Earth’s surface: very nearly a great circle.',
  ),
  pressureAltitude: entry(
    'Pressure altitude',
    /\b(?:pressure altitude|flight level)s?\b/i,
    'air',
    'The height that an altimeter shows if the air is standard. FL350 is 35 000 ft of it. In warm air the aircraft is really higher, often by hundreds of metres.',
  ),
  standardAtmosphere: entry(
    'Standard atmosphere',
    /\bstandard atmosphere\b/i,
    'air',
    'The agreed average air that altimeters assume: 15 °C and 1013.25 hPa at sea level, and 6.5 °C colder for each kilometre up to 11 km.',
  ),
  allan: entry(
    'Allan deviation',
    /\b(?:Allan deviation|ADEV)\b/,
    'clocks',
    'How much a clock’s rate changes from one span of time to the next, as a fraction. At 1e-13 over a day, the clock wanders by about 9 ns in a day.',
  ),
  whiteFrequency: entry(
    'White frequency noise',
    /\bwhite frequency(?: noise)?\b/i,
    'clocks',
    'Random changes of a clock’s rate that have no memory. The error in time that they cause grows as the square root of the time that passes.',
  ),
  flicker: entry(
    'Flicker floor',
    /\bflicker(?: floor| frequency)?\b/i,
    'clocks',
    'Slow wandering of a clock’s rate that longer averaging does not reduce. It sets the best stability that the clock can reach.',
  ),
  closure: entry(
    'Closure',
    /\b(?:mis)?closure\b/i,
    'network',
    'What is left unexplained when the portable clock comes home and is compared with the master again. It is shared out among the visits.',
  ),
  coordinateTime: entry(
    'Coordinate time',
    /\b(?:coordinate time|TDB)\b/i,
    'time',
    'One time for the whole solar system, which no real clock keeps. TDB is the form of it that stays within 2 ms of clocks on the Earth.',
  ),
  tai: entry(
    'TAI and TT',
    /\b(?:TAI|TT)\b/,
    'time',
    'International Atomic Time is what the world’s clocks keep at sea level, with no leap seconds. Terrestrial Time is 32.184 s ahead of it.',
  ),
  vlbi: entry(
    'VLBI',
    /\bVLBI\b/,
    'vlbi',
    'Very-long-baseline interferometry. Two radio telescopes record the same quasar, and the delay between them shows how their clocks differ.',
  ),
  tle: entry(
    'Two-line element set',
    /\b(?:TLE|two-line element set)\b/i,
    'orbits',
    'The usual published form of a satellite’s orbit: two lines of numbers that hold for some days about their date.',
  ),
} satisfies Record<string, GlossaryEntry>;

export type TermName = keyof typeof GLOSSARY;

/** A sentence in pieces, with the first mention of each term in a piece of its own. */
export function findTerms(sentence: string): { text: string; term?: TermName }[] {
  const mentions = (Object.keys(GLOSSARY) as TermName[]).flatMap((term) => {
    const match = GLOSSARY[term].pattern.exec(sentence);
    return match ? { term, text: match[0], at: match.index } : [];
  });
  const pieces: ReturnType<typeof findTerms> = [];
  let done = 0;
  for (const { term, text, at } of mentions.sort((a, b) => a.at - b.at)) {
    if (at < done) continue;
    pieces.push({ text: sentence.slice(done, at) }, { text, term });
    done = at + text.length;
  }
  return [...pieces, { text: sentence.slice(done) }].filter(({ text }) => text);
}
