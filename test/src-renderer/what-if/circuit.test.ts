import * as v from 'valibot';
import { expect, test } from 'vitest';
import { NS_PER_C2, OMEGA } from '../../../shared/earth/constants';
import { toEarthFixed } from '../../../shared/earth/ellipsoid';
import { normalGravity } from '../../../shared/earth/potential';
import { Trip } from '../../../shared/project/project';
import { analyzeTrip } from '../../../src-main/analysis/analyze-trip';
import { diskWorkspace } from '../../../src-main/hosts/cli/common/workspace';
import { circuitTrips } from '../../../src-renderer/what-if/circuit';
import { expectNear } from '../../support/numbers';

test.each([0, 35.5, -60, 89])('the circuit of latitude %s gives the textbook terms', async (latDeg) => {
  const [heightM, speedMS] = [9000, 240];
  const [groundM, radiusM] = [0, heightM].map((atM) => toEarthFixed(latDeg, 0, atM).x);
  const durationS = (2 * Math.PI * groundM) / speedMS;
  const trips = circuitTrips({ latDeg, heightM, speedMS }, '2025-03-01T00:00:00Z');
  for (const [index, direction] of ['east', 'west'].entries()) {
    const { prediction } = await analyzeTrip(v.parse(Trip, { ...trips[index], id: 'a' }), diskWorkspace);
    const textbook = {
      gravityNs: normalGravity({ latDeg, lonDeg: 0, heightM: heightM / 2 }) * heightM * durationS,
      speedNs: -((2 * Math.PI * radiusM) ** 2) / (2 * durationS),
      sagnacNs: (index === 0 ? -2 : 2) * Math.PI * OMEGA * radiusM ** 2,
    };
    for (const [term, value] of Object.entries(textbook))
      expectNear(prediction.terms[term] / (value * NS_PER_C2), 1, 5e-4);
    expect(prediction).toMatchObject({ direction, warnings: [] });
  }
});
