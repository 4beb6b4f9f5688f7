import { assumption, noted, warning, type Note, type Noted } from '../notes';
import { norm } from '../numbers/vector';
import type { Baseline, DelayModel, Eop, Scan } from '../project/vlbi';
import { addSeconds } from '../coordinate-time/instant';
import { formatUtcBriefly, parseUtcInstant } from '../coordinate-time/tai';
import { formatNumber } from '../units/format';
import { resolveSource, resolveStation, type Source, type Station } from './catalogue';
import { consensusTerms, type ConsensusTerms } from './consensus-delay';
import { angleDeg, geometryOf, USUAL_EOP, type Geometry, type Pointing } from './geometry';
import { paperTerms, type PaperTerms } from './paper-delay';

/** The geometric delay, station 2 minus station 1, by both models. */
export interface Delay extends Noted {
  paperDelayNs: number;
  consensusDelayNs: number;
  paperTerms: PaperTerms;
  consensusTerms: ConsensusTerms;
  utc: string;
  stations: (Station & { elevationDeg: number })[];
  source: Source;
  baselineM: number;
  eop: Eop | null;
  /** The usual error that comes of having no Earth orientation; 0 if it was given. */
  eopUncertaintyNs: number;
}

/** The half days before and after a scan, for plots. */
export interface DelayCurves {
  hours: number[];
  consensusDelayNs: number[];
  paperMinusConsensusNs: number[];
  elevationsDeg: number[][];
}

const NEAR_SUN_DEG = 4;

const sumOf = (terms: PaperTerms): number => Object.values(terms).reduce((sum, ns) => sum + ns, 0);

export function delayNs(geometry: Geometry, model: DelayModel): number {
  return sumOf(model === 'paper' ? paperTerms(geometry) : consensusTerms(geometry));
}

export function stationsOf({ station1, station2 }: Baseline): [Station, Station] {
  return [resolveStation(station1), resolveStation(station2)];
}

export function modelAssumptions(stations: Station[]): Note[] {
  const drifts = 'Catalogue positions are not moved with the plates: each year from their epoch costs up to 0.3 ns.';
  return [
    assumption(
      'vacuum-delay',
      'The delay is that in vacuum between fixed points: the air, the instruments and the tides of the ground are left out.',
    ),
    ...(stations.some((station) => station.catalogued) ? [assumption('stations-not-moved', drifts)] : []),
  ];
}

/** How the delay would change with each parameter of a missing Earth orientation at its usual size. */
export function eopShiftsNs(pointing: Pointing, geometry: Geometry): number[] {
  if (pointing.eop) return [];
  return USUAL_EOP.map(
    (eop) => delayNs(geometryOf({ ...pointing, eop }, geometry.system), 'paper') - delayNs(geometry, 'paper'),
  );
}

export function missingEopWarning(costNs: number): Note {
  const cost = `about ${formatNumber(costNs, costNs < 10 ? 2 : 0)} ns here`;
  return warning(
    'no-earth-orientation',
    `Earth orientation was not given, which costs ${cost}. Give UT1 − UTC and the pole from IERS Bulletin A.`,
  );
}

function pointingOf(setup: Baseline & Scan): Pointing {
  const { source, utc, eop } = setup;
  return { stations: stationsOf(setup), source: resolveSource(source), utc: parseUtcInstant(utc), eop };
}

export function computeDelay(setup: Baseline & Scan): Delay {
  const pointing = pointingOf(setup);
  const geometry = geometryOf(pointing);
  const consensusDelayNs = delayNs(geometry, 'consensus');
  const eopUncertaintyNs = Math.hypot(...eopShiftsNs(pointing, geometry));
  const { elevationsDeg } = geometry;
  const warnings = elevationsDeg.flatMap((elevationDeg, index) =>
    elevationDeg < 0
      ? warning(
          'source-below-horizon',
          `The source is ${formatNumber(-elevationDeg, 1)}° below the horizon of station ${index + 1}, which cannot see it.`,
        )
      : [],
  );
  const fromSunDeg = angleDeg(geometry.toSource, geometry.system.sun.positionM);
  if (fromSunDeg < NEAR_SUN_DEG)
    warnings.push(
      warning(
        'source-near-sun',
        `The source is ${formatNumber(fromSunDeg, 1)}° from the Sun, whose corona adds its own delay.`,
      ),
    );
  if (!setup.eop) warnings.push(missingEopWarning(eopUncertaintyNs));
  return {
    paperDelayNs: delayNs(geometry, 'paper'),
    consensusDelayNs,
    paperTerms: paperTerms(geometry),
    consensusTerms: consensusTerms(geometry),
    utc: formatUtcBriefly(pointing.utc),
    stations: pointing.stations.map((station, index) => ({ ...station, elevationDeg: elevationsDeg[index] })),
    source: pointing.source,
    baselineM: norm(geometry.baselineM),
    eop: setup.eop ?? null,
    eopUncertaintyNs,
    ...noted([...modelAssumptions(pointing.stations), ...warnings]),
  };
}

export function delayCurves(setup: Baseline & Scan): DelayCurves {
  const pointing = pointingOf(setup);
  const hours = Array.from({ length: 97 }, (_, step) => step / 4 - 12);
  const geometries = hours.map((afterH) => geometryOf({ ...pointing, utc: addSeconds(pointing.utc, afterH * 3600) }));
  return {
    hours,
    consensusDelayNs: geometries.map((geometry) => delayNs(geometry, 'consensus')),
    paperMinusConsensusNs: geometries.map((geometry) => delayNs(geometry, 'paper') - delayNs(geometry, 'consensus')),
    elevationsDeg: [0, 1].map((station) => geometries.map((geometry) => geometry.elevationsDeg[station])),
  };
}
