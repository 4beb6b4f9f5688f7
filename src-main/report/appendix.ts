import { createHash } from 'node:crypto';
import { C, EQUATORIAL_RADIUS_M, FLATTENING, GM, OMEGA, STANDARD_GRAVITY } from '../../shared/earth/constants';
import type { Project, Trip } from '../../shared/project/project';
import { fileRefsIn } from '../../shared/project/saved';
import { inputsOf } from '../../shared/project/trip-inputs';
import { formatNumber } from '../../shared/units/format';
import { block, markup, table, type Html } from './html';

const CONSTANTS = [
  ['Speed of light, c', `${formatNumber(C)} m/s`, 'SI, exact'],
  ['Standard gravity', `${STANDARD_GRAVITY} m/s²`, 'Conventional'],
  ['Equatorial radius', `${formatNumber(EQUATORIAL_RADIUS_M)} m`, 'WGS 84'],
  ['Flattening', `1/${(1 / FLATTENING).toFixed(9)}`, 'WGS 84'],
  ['Gravitational constant, GM', `${GM.toExponential()} m³/s²`, 'WGS 84'],
  ["Earth's rate of spin, ω", `${OMEGA.toExponential()} rad/s`, 'WGS 84'],
];

/** The same for equal content, in whatever order the keys were set. */
function checksumOf(value: unknown): string {
  const sorted = (_key: string, part: unknown): unknown =>
    part && typeof part === 'object' && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part;
  return createHash('sha256').update(JSON.stringify(value, sorted)).digest('hex');
}

/** The model, its constants, and what identifies the inputs. */
export function appendix(trips: readonly Trip[], project: Project): Html {
  const checksums = [
    ...fileRefsIn([trips, project.terrain]).map(({ name, id }) => [name, 'file', id]),
    ...trips.map((trip) => [trip.name, 'trip', checksumOf(inputsOf(trip, project))]),
  ].map(([name, kind, hash]) => [name, kind, markup`<code>${hash}</code>`]);
  const model = markup`<p>The gain is Eq. (22) of J. B. Thomas, “A Relativistic Analysis of Clock Synchronization”,
in the frame that turns with the Earth:</p>
<p class="equation">Δτ = (1/c²) ∫ [ W(master) − W(clock) − v²/2 − ω (x ẏ − y ẋ) ] dt</p>
<p>The terms are gravity, speed and Sagnac. W is the WGS 84 normal potential at the height above sea level, and v the
velocity relative to the Earth. Heights above the ellipsoid go through the EGM96 geoid.</p>`;
  const explanation = markup`<p class="muted small">A file's checksum is that of its bytes. A trip's covers its path,
settings and master: two reports of one version with the same checksum hold the same prediction.</p>`;
  return markup`<section><h2>Method and inputs</h2>${[
    block('Model', model),
    block('Constants', table([], CONSTANTS, 'lll')),
    block('Input checksums (SHA-256)', table([], checksums, 'llr'), explanation),
  ]}</section>\n`;
}
