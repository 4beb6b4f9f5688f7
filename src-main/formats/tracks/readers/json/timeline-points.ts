// The layouts in which Google has exported a location history. Google documents none of them.

import { fromUnix } from '../../../../../shared/time/utc';
import { SECONDS_PER_DAY } from '../../../../../shared/units/quantities';
import { IsoTimes } from '../../../text/iso-time';
import { arrayOf, isObject, numberOf } from './json-values';

export interface Point {
  timeS: number;
  latDeg: number;
  lonDeg: number;
}

/** A fix as the phone measured it. NaN where it does not say. */
export interface Signal extends Point {
  heightM: number;
  heightSigmaM: number;
  accuracyM: number;
  device: string;
  fromIphone: boolean;
}

/** The value down a path of keys. */
function inner(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((held, key) => (isObject(held) ? held[key] : undefined), value);
}

const iso = new IsoTimes(0);

/** The time under a key: in ISO 8601, or under the key with "Ms" added, in Unix milliseconds. */
function timeAt(holder: unknown, key: string): number {
  const text = inner(holder, key);
  if (typeof text === 'string') return iso.read(Buffer.from(text), 0, text.length);
  const unixS = numberOf(inner(holder, `${key}Ms`)) / 1000;
  return unixS > 0 && unixS < 1e10 ? fromUnix(unixS) : NaN;
}

/** Some exports wrote negative angles as unsigned numbers. */
function fromE7(value: unknown): number {
  const number = numberOf(value);
  return (number > 18e8 ? number - 2 ** 32 : number) / 1e7;
}

const PAIR = /^(?:geo:)?\s*(-?[\d.]{1,30})[^\d,]{0,3},\s*(-?[\d.]{1,30})/;

/** A place as "geo:46.9,7.4" or "46.9°, 7.4°", or an object that holds such a text or angles in 1e-7 degrees. */
function pointAt(place: unknown, timeS: number): Point {
  const text = isObject(place) ? (place.latLng ?? place.LatLng ?? place.point) : place;
  if (typeof text === 'string') {
    const [, lat, lon] = PAIR.exec(text) ?? [];
    return { timeS, latDeg: Number(lat), lonDeg: Number(lon) };
  }
  const angles = isObject(text) ? text : isObject(place) ? place : {};
  return {
    timeS,
    latDeg: fromE7(angles.latitudeE7 ?? angles.latE7),
    lonDeg: fromE7(angles.longitudeE7 ?? angles.lngE7),
  };
}

function signalOf(position: unknown, device: unknown): Signal[] {
  if (!isObject(position)) return [];
  const { altitude, altitudeMeters, verticalAccuracy, accuracy, accuracyMeters, accuracyMm, platformType } = position;
  return [
    {
      ...pointAt(position, timeAt(position, 'timestamp')),
      heightM: numberOf(altitude ?? altitudeMeters),
      heightSigmaM: numberOf(verticalAccuracy) > 0 ? numberOf(verticalAccuracy) : NaN,
      accuracyM: numberOf(accuracy ?? accuracyMeters ?? numberOf(accuracyMm) / 1000),
      device: typeof device === 'number' || typeof device === 'string' ? `Device ${device}` : '',
      fromIphone: platformType === 'IOS',
    },
  ];
}

/** From Takeout's Records.json and Timeline Edits.json, and from the raw signals of an Android phone's own export. */
export function signalsIn(file: unknown): Signal[] {
  return [
    ...arrayOf(inner(file, 'locations')).flatMap((record) => signalOf(record, inner(record, 'deviceTag'))),
    ...arrayOf(inner(file, 'rawSignals')).flatMap((signal) => signalOf(inner(signal, 'position'), undefined)),
    ...arrayOf(inner(file, 'timelineEdits')).flatMap((edit) =>
      signalOf(inner(edit, 'rawSignal', 'signal', 'position'), inner(edit, 'deviceId')),
    ),
  ];
}

/** A path covers hours, so a point that claims to lie further into one has no usable time. */
const LONGEST_PATH_S = 31 * SECONDS_PER_DAY;

/** A visit, a journey or a path of a phone's own export. */
function segmentPoints(segment: unknown): Point[] {
  const [fromS, toS] = [timeAt(segment, 'startTime'), timeAt(segment, 'endTime')];
  // A visit above the lowest level, such as to a shop in a mall, lies within another.
  const visited =
    numberOf(inner(segment, 'visit', 'hierarchyLevel')) > 0
      ? undefined
      : inner(segment, 'visit', 'topCandidate', 'placeLocation');
  const [start, end] = ['start', 'end'].map((key) => visited ?? inner(segment, 'activity', key));
  const path = arrayOf(inner(segment, 'timelinePath')).map((step) => {
    const afterS = 60 * numberOf(inner(step, 'durationMinutesOffsetFromStartTime'));
    return pointAt(step, timeAt(step, 'time') || (afterS >= 0 && afterS < LONGEST_PATH_S ? fromS + afterS : NaN));
  });
  return start ? [pointAt(start, fromS), ...path, pointAt(end, toS)] : path;
}

/** A visit or a journey of Takeout's monthly files. */
function objectPoints(object: unknown): Point[] {
  const part = inner(object, 'placeVisit') ?? inner(object, 'activitySegment');
  const [start, end] = ['start', 'end'].map((key) =>
    pointAt(
      inner(part, 'location') ?? inner(part, `${key}Location`),
      timeAt(inner(part, 'duration'), `${key}Timestamp`),
    ),
  );
  const path = arrayOf(inner(part, 'simplifiedRawPath', 'points')).map((step) =>
    pointAt(step, timeAt(step, 'timestamp')),
  );
  return [start, ...path, end];
}

/** The places that Google made of the signals, which have no heights. An iPhone's export is a bare list of segments. */
export function placesIn(file: unknown): Point[] {
  return [
    ...arrayOf(inner(file, 'semanticSegments') ?? file).flatMap(segmentPoints),
    ...arrayOf(inner(file, 'timelineObjects')).flatMap(objectPoints),
  ];
}
