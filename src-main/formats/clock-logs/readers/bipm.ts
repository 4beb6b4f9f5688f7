// The BIPM's tables of [UTC − UTC(k)] in ns: one laboratory's, with a row for each MJD, and section 1 of Circular T or
// a week of rapid UTC, with a row for each laboratory under a row of MJDs. A dash is a missing value.

import type { LogOptions } from '../../../../shared/project/clock-logs';
import type { TextContent } from '../../content/content';
import type { ByteSource } from '../../input/byte-source';
import { forEachLine } from '../../text/lines';
import { LineReadings, timeOfMjd } from '../line-readings';
import { BIPM_HEADING } from '../marks';
import { choose, sampleOfLines, type OpenLog } from '../open-log';
import { switchedByFormat } from '../sign';

const DATES = /^\s*MJD((?:\s+\d{5})+)/m;
const LABORATORY = /^\s*([A-Z][A-Z\d]{1,4}) *\([^)]*\)+\s+([-+\d].*)/;
const DAY = /^\s*\d{5}(\.\d*)?\s/;
const NEXT_SECTION = /^[2-9] - /;

/** Visits the row of each laboratory in section 1, with the MJDs above it. */
function rowVisitor(visit: (laboratory: string, mjds: number[], cells: string[]) => void): (text: string) => void {
  let [mjds, inSection] = [[] as number[], true];
  return (text) => {
    if (text.startsWith('1 - ') || NEXT_SECTION.test(text)) inSection = text.startsWith('1');
    mjds = DATES.exec(text)?.[1].trim().split(/\s+/).map(Number) ?? mjds;
    const [, laboratory, rest] = LABORATORY.exec(text) ?? [];
    if (laboratory && inSection) visit(laboratory, mjds, rest.split(/\s+/));
  };
}

function laboratoriesIn(source: ByteSource): string[] {
  const names = new Set<string>();
  forEachLine(
    source,
    rowVisitor((laboratory) => names.add(laboratory)),
  );
  return [...names];
}

export function openBipm(content: TextContent, options: LogOptions): OpenLog {
  const { source, head } = content;
  const [, scale, heading] = BIPM_HEADING.exec(head) ?? [];
  const circular = DATES.test(head);
  const laboratories = circular ? laboratoriesIn(source) : [];
  return {
    sample: sampleOfLines(content, circular ? LABORATORY : DAY, laboratories),
    read() {
      const wanted = options.column?.replace(/^\w+\((.*)\)$/, '$1');
      const laboratory = circular ? choose(source.name, 'clock', laboratories, wanted) : undefined;
      const lines = new LineReadings(source);
      const add = (mjd: number, written?: string): void => {
        if (written !== '-') lines.add(timeOfMjd(mjd), written);
      };
      const visitDay = (text: string): void => {
        const [mjd, written] = text.split(/\s+/);
        if (/^\d/.test(text)) add(Number(mjd), written);
      };
      const visitLaboratory = rowVisitor((each, mjds, cells) => {
        if (each === laboratory) mjds.forEach((mjd, at) => add(mjd, cells[at]));
      });
      lines.forEach(circular ? visitLaboratory : visitDay);
      const clock = heading.replace(/\s/g, '').replace('(k)', `(${laboratory ?? 'k'})`);
      return {
        ...lines.series(),
        name: circular ? `${source.name} (${clock})` : source.name,
        format: 'BIPM table',
        kind: 'phase',
        dated: true,
        clock,
        setup: `against ${scale}`,
        wrap: null,
        reversed: switchedByFormat(`${scale} minus ${clock}`),
      };
    },
  };
}
