// Which two clocks a heading or a file's name such as "cs1 − cs2 (ns)" means.

const UNIT = /\s*[([][^)\]]*[)\]]\s*$|[ _/](s|ms|us|µs|ns|ps)$/i;
const MINUS = /[-−–]|[ _]minus[ _]/gi;

const keyOf = (text: string): string =>
  text
    .replace(UNIT, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

export const stemOf = (path: string): string => path.replace(/^.*[\\/]/, '').replace(/(\.[a-z]\w{0,5}){1,2}$/i, '');

/** A clock's column if it has one, else its file: "cs1" for "home.csv (cs1_ns)" and for "logs/cs1.csv". */
export function shortName(name: string): string {
  return (/ \((.+)\)$/.exec(name)?.[1] ?? stemOf(name)).replace(UNIT, '');
}

/** The place of the one clock that goes by a name or a number; undefined if none does, or several do. */
function clockNamed(text: string, names: readonly string[]): number | undefined {
  const key = keyOf(text);
  const whole = (name: string): string[] => [shortName(name), stemOf(name.replace(/ \(.+\)$/, ''))];
  // The column "cs1 − master" and the file "cs1-before.csv" are cs1's.
  const start = (name: string): string[] => whole(name).map((each) => each.split(MINUS)[0]);
  const numbered = (_: string, at: number): string[] => [String(at + 1)];
  for (const aliases of [whole, start, numbered]) {
    const found = [...names.keys()].filter((at) => aliases(names[at], at).map(keyOf).includes(key));
    if (key && found.length === 1) return found[0];
  }
  return undefined;
}

/** The places, among the clocks' names, of the first and the second clock of a difference. */
export function pairNamed(text: string, names: readonly string[]): { first: number; second: number } | undefined {
  const bare = text.replace(UNIT, '');
  for (const { index, 0: minus } of bare.matchAll(MINUS)) {
    const [first, second] = [bare.slice(0, index), bare.slice(index + minus.length)].map((part) =>
      clockNamed(part, names),
    );
    if (first !== undefined && second !== undefined && first !== second) return { first, second };
  }
  return undefined;
}
