// What a table's columns of heights mean, by their headings, the columns beside them, the remarks above and the vendor.

import { warning, type Note } from '../../../../shared/notes';
import type { AltitudeKind } from '../../../../shared/project/read-options';
import { quoted } from '../../input/unsettled';
import { unitOf, type Column } from '../../table/labels';
import { numberOf } from '../../table/numbers';
import type { Table } from '../../table/table';
import { inFlightLevels } from './cell-readers';
import { isRelativeHeight, kindOf } from './column-names';
import { datumBySeparation, type Datum } from '../datums';
import type { Heights, Measured } from '../file-track';
import type { Mapping } from './mapping';
import type { Vendor } from './vendors';

export const labelOf = ({ label }: Column): string => `the column ${quoted(label)}`;

export const statedUnit = (column: Column): string | undefined => column.unit ?? unitOf(column.label);

/** What the remarks above a table say of its heights, each from the word for them to the end of its clause. */
const remarksOn = ({ preamble }: Table): string =>
  preamble
    .flatMap(
      (line) =>
        line
          .slice(0, 300)
          .match(/(\w+ )?\b(altitudes?|heights?|elevations?)\b[^;,\d]{0,60}(84[^;,\d]{0,30})?(?![^;,]*\d)/gi) ?? [],
    )
    .join(' ');

function remarkedKind(table: Table): AltitudeKind | undefined {
  const remarks = remarksOn(table);
  const [ellipsoid, msl] = [/ellipso/i, /sea.level|\ba?msl\b|orthometric/i].map((words) => words.test(remarks));
  return ellipsoid === msl ? undefined : ellipsoid ? 'ellipsoid' : 'msl';
}

function datumOf(table: Table, column: Column, { separation }: Mapping, vendor: Vendor): Datum {
  const stated = kindOf(column) ?? (inFlightLevels(table, column) ? 'pressure' : remarkedKind(table));
  if (stated) return { kind: stated };
  if (vendor.datum) return vendor.datum;
  if (vendor.altitudeKind || !separation) return { kind: vendor.altitudeKind };
  const given = table.sampleWhere((text) => Boolean(numberOf(text(separation.index)))).length > 0;
  return datumBySeparation(given ? 'given' : 'zero');
}

function unitsBeside({ columns }: Table): Heights['unitsBeside'] {
  const has = (units: RegExp): boolean => columns.some(({ unit = '' }) => units.test(unit));
  // Knots tell nothing: receivers give them beside metres, and aircraft beside feet.
  const [metric, imperial] = [has(/^(m|km|m\/s|km\/h)$/), has(/^(ft|mph)$/)];
  return metric === imperial ? undefined : metric ? 'metric' : 'imperial';
}

/** A column of heights without its values. */
export function describeHeights(
  table: Table,
  column: Column,
  mapping: Mapping,
  vendor: Vendor,
): Omit<Heights, 'values'> {
  const remarked = unitOf(/\b(feet|ft|met(?:er|re)s)\b/i.exec(remarksOn(table))?.[1] ?? '');
  const levels = inFlightLevels(table, column) && !column.unit;
  const unit = levels ? 'FL' : (statedUnit(column) ?? vendor.altitudeUnit ?? remarked);
  return { label: labelOf(column), unit, ...datumOf(table, column, mapping, vendor), unitsBeside: unitsBeside(table) };
}

/** A receiver's own numbers are whole millimetres, and a program that scales them leaves decimals. */
export function inWholeUnit<Values extends Measured>(measured: Values, column: Column, vendor: Vendor): Values {
  const { wholeAltitudeUnit: unit } = vendor;
  const { values } = measured;
  const whole =
    unit && !statedUnit(column) && !values.some((value) => value % 1) && values.some((value) => value > 100);
  return whole ? { ...measured, unit } : measured;
}

/** A column of vertical accuracies as standard uncertainties. */
export function heightSigmaOf(column: Column, values: Float64Array, vendor: Vendor): Measured {
  const sigmas = /95/.test(column.label) ? values.map((value) => value / 1.96) : values;
  const unit = statedUnit(column) ?? (vendor.wholeAltitudeUnit && vendor.altitudeUnit);
  return inWholeUnit({ label: labelOf(column), unit, values: sigmas }, column, vendor);
}

export function relativeHeightNotes({ heights }: Mapping): Note[] {
  return heights.filter(isRelativeHeight).map((column) => {
    const text = `By its name, ${labelOf(column)} counts from the ground or the start, but the gain needs heights above sea level.`;
    return warning('relative-heights', text);
  });
}
