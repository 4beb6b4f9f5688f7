import type { Conversion } from '../../../../../shared/coordinate-time/conversion';
import { formatQuantity, formatScientific, formatSigned } from '../../../../../shared/units/format';
import { TIME_SCALES } from '../../../../../shared/time/time-scales';
import { bullets, section, table } from '../../common/output';

export function describeConversion(conversion: Conversion): string[] {
  const { scales, site, siteFractionalRate } = conversion;
  const readings = TIME_SCALES.map((scale) => [
    scale.toUpperCase(),
    scales[scale].iso,
    scale === 'utc' ? '' : `UTC ${formatSigned(scales[scale].minusUtcS, 9)} s`,
  ]);
  const terms = [
    ['Common term, Eq. (12)', `${formatSigned(conversion.commonTermNs, 1)} ns`],
    ['Site term, v·x/c²', `${formatSigned(conversion.siteTermNs, 1)} ns`],
    ['Sum', `${formatSigned(conversion.tdbMinusTtNs, 1)} ns`],
  ];
  const rate =
    siteFractionalRate === null ? [] : [`  ${formatScientific(siteFractionalRate, 4)} against TT, if unadjusted`];
  return [
    site ? `At ${site.name}, ${formatQuantity(site.heightM, 'height')} above sea level` : "At the Earth's centre",
    ...table(readings, 'lll'),
    ...section('TDB − TT, good to 0.2 µs', table(terms, 'lr')),
    ...section('Rate of a clock at the site, Eq. (11)', rate),
    ...section('Warnings', bullets(conversion.warnings)),
  ];
}
