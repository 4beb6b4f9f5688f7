import { numberOf } from '../table/numbers';

const AMOUNT = String.raw`\d+(?:[.,]\d+)?`;
const SEXAGESIMAL = new RegExp(
  String.raw`^(${AMOUNT})(?:(?: ?(?:°|deg|[d*:˚]) ?|[ -])(?:(${AMOUNT})(?:(?: ?['′’´m:] ?|[ -])(?:(${AMOUNT}) ?(?:["″”s]|['′’]{2})?)?)?)?)?$`,
);

/** 4807.038, as NMEA writes 48° 07.038′, in degrees. */
export function fromDegreesMinutes(value: number): number {
  const minutes = Math.abs(value) % 100;
  return minutes < 60 ? Math.sign(value) * (Math.floor(Math.abs(value) / 100) + minutes / 60) : NaN;
}

/**
 * An angle with a sign or a hemisphere letter, in degrees or in degrees, minutes and seconds; NaN if the text is
 * anything else. `letters` are the positive and the negative hemisphere's: "NS" or "EW".
 */
export function angleOf(text: string, letters: 'NS' | 'EW'): number {
  if (text.length > 40) return NaN;
  if (/^-?\d+\.\d+$/.test(text)) return Number(text);
  if (/^-?\d{1,3}( \d{3}){2,}$/.test(text)) return numberOf(text);
  // In 12d30m15s the last letter stands for seconds, not south.
  const lettered = /m ?[\d.,]+s$/.test(text)
    ? /^([NSEW]) ?(.+)$/.exec(text)
    : /^([NSEW]) ?(.+)$|^(.+?) ?([NSEW])$/i.exec(text);
  const letter = (lettered?.[1] ?? lettered?.[4])?.toUpperCase();
  if (letter && !letters.includes(letter)) return NaN;
  const signed = lettered ? (lettered[2] ?? lettered[3]) : text;
  const parts = signed.endsWith('-') ? null : SEXAGESIMAL.exec(signed.replace(/^[+-] ?/, ''));
  if (!parts) return letter ? NaN : numberOf(text, text.includes('.') ? '.' : ',');
  const [degrees, minutes, seconds] = parts.slice(1).map((part = '0') => Number(part.replace(',', '.')));
  if (minutes >= 60 || seconds > 60 || (parts[2] && degrees % 1 !== 0)) return NaN;
  return (signed.startsWith('-') || letter === letters[1] ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

/** A latitude and a longitude in one cell, in that order unless it is WKT's POINT (lon lat). */
export function positionOf(text: string): [number, number] {
  const plain = /^(-?\d+\.\d+), ?(-?\d+\.\d+)$/.exec(text);
  if (plain) return [Number(plain[1]), Number(plain[2])];
  const point = /^POINT ?Z? ?\((\S+) (\S+?)[ )]/i.exec(text);
  if (point) return [Number(point[2]), Number(point[1])];
  const bare = text.replace(/^[([]|[)\]]$/g, '');
  const parts = [/ ?[;/] ?/, /, /, /,/, /(?<=[NS]) (?=\d)| (?=[EW] ?\d)/, / +/]
    .map((part) => bare.split(part))
    .find(({ length }) => length === 2);
  return parts ? [angleOf(parts[0].trim(), 'NS'), angleOf(parts[1].trim(), 'EW')] : [NaN, NaN];
}
