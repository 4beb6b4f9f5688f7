// Where spaces part the cells, a header's words need not pair off with them.

/** Words that start a name of two: "GPS altitude", "ground speed". */
const OPENS_NAME = /^(gps|gnss|ground|pressure|baro|barometric|true|mag|magnetic|local|unix|elapsed|vertical|flight)$/i;
const ENDS_NAME = /^(msl|amsl|utc|gmt|m|ft|km|kt|kts|deg|s|ns)$/i;

function joined(words: readonly string[], belongs: (word: string, previous: string) => boolean): string[] {
  const labels: string[] = [];
  for (const word of words) {
    const previous = labels.at(-1);
    if (previous && belongs(word, previous.slice(-100))) labels[labels.length - 1] += ` ${word}`;
    else labels.push(word);
  }
  return labels;
}

/** A line's words as labels: less a comment sign, and with a unit in brackets kept with its name. */
export function spacedLabels(words: readonly string[]): string[] {
  const named = /^[#%/]+$/.test(words[0]) ? words.slice(1) : words;
  return joined(named, (word, previous) => /^[([]/.test(word) || /[([][^)\]]*$/.test(previous));
}

/** The labels that a row's cells have under a header, if the two can be paired off. `line` is the header as written. */
export function pairLabels(words: readonly string[], line: string, cells: readonly string[]): string[] | undefined {
  const plain = spacedLabels(words);
  const setApart = line
    .replace(/^[#%/\s]+/, '')
    .trim()
    .split(/\t\s*| {2}\s*/);
  const readings = [
    plain,
    setApart.length > 1 ? setApart : [],
    joined(plain, (word, previous) => OPENS_NAME.test(previous) || ENDS_NAME.test(word)),
  ];
  for (const reading of readings) {
    const labels = [...reading];
    // A time written after its date, and a hemisphere after its angle, are cells that have no word of their own.
    cells.forEach((cell, index) => {
      if (labels.length >= cells.length || index === 0 || index > labels.length) return;
      if (/^[NSEW]$/.test(cell)) labels.splice(index, 0, /[NS]/.test(cell) ? 'N/S' : 'E/W');
      else if (
        /^\d\d?:\d\d/.test(cell) &&
        /^\d+[-/.]\w+[-/.]\d+$/.test(cells[index - 1]) &&
        !/time|utc/i.test(labels[index] ?? '')
      ) {
        labels.splice(index - 1, 1, 'date', /date/i.test(labels[index - 1]) ? 'time' : labels[index - 1]);
      }
    });
    if (labels.length === cells.length) return labels;
  }
  return undefined;
}
