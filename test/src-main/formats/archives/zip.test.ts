import { expect, test } from 'vitest';
import { InputError } from '../../../../shared/errors';
import { zipEntries } from '../../../../src-main/formats/archives/zip';

const CSV = 'time,lat,lon,alt\n2025-03-01T00:00:00Z,51,0,10\n2025-03-01T01:00:00Z,52,0,20\n';
const ZIP64 = [
  // `zip -fz` leaves only the unpacked size to zip64, after two other extra fields.
  [
    'Info-ZIP',
    'UEsDBC0AAAAIAAAAYVqm1NE9//////////8FADAAYS5jc3ZVVAkAAwBOwmcATsJndXgLAAEEAAAAAAQAAAAAAQAQAEsAAAAAAAAANgAAAAAA' +
      'AAArycxN1clJLNHJyc/TScwp4TIyMDLVNTDWNTAMMTCwAqMoHVNDHQMdQwMUSUO4pBFQ0siACwBQSwECHgMtAAAACAAAAGFaptTRPTYAAAD/' +
      '////BQAkAAAAAAABAAAApIEAAAAAYS5jc3ZVVAUAAwBOwmd1eAsAAQQAAAAABAAAAAABAAgASwAAAAAAAABQSwYGLAAAAAAAAAAeAy0AAAAA' +
      'AAAAAAABAAAAAAAAAAEAAAAAAAAAVwAAAAAAAACJAAAAAAAAAFBLBgcAAAAA4AAAAAAAAAABAAAAUEsFBgAAAAABAAEAVwAAAP////8AAA==',
  ],
  // With its limits lowered, it leaves both sizes and the offset.
  [
    "Python's zipfile",
    'UEsDBBQAAAAAAL04lF0AAAAAAAAAAAAAAAAFAAAAbG9ncy9QSwMELQAAAAgAAABhWqbU0T3//////////woAFABsb2dzL2EuY3N2AQAQAEsA' +
      'AAAAAAAANgAAAAAAAAArycxN1clJLNHJyc/TScwp4TIyMDLVNTDWNTAMMTCwAqMoHVNDHQMdQwMUSUO4pBFQ0siACwBQSwECFAMUAAAAAAC9' +
      'OJRdAAAAAAAAAAAAAAAABQAAAAAAAAAAABAA/UEAAAAAbG9ncy9QSwECLQMtAAAACAAAAGFaptTRPf//////////CgAcAAAAAAAAAAAApIH/' +
      '////bG9ncy9hLmNzdgEAGABLAAAAAAAAADYAAAAAAAAAIwAAAAAAAABQSwYGLAAAAAAAAAAtAC0AAAAAAAAAAAACAAAAAAAAAAIAAAAAAAAA' +
      'hwAAAAAAAACVAAAAAAAAAFBLBgcAAAAAHAEAAAAAAAABAAAAUEsFBgAAAAACAAIAhwAAAJUAAAAAAA==',
  ],
].map(([writer, base64]) => [writer, Buffer.from(base64, 'base64')]);

async function unpacked(zip) {
  const textOf = async (entry) => String(Buffer.concat([...(await entry.open()).chunks()]));
  return Promise.all(zipEntries('a.zip', zip).map(async (entry) => [entry.size, await textOf(entry)]));
}

test.each(ZIP64)('a zip64 archive by %s is read', async (_, zip) => {
  expect(await unpacked(zip)).toEqual([[CSV.length, CSV]]);
});

test.each(ZIP64)('with any one byte of that by %s spoilt, it is refused or read rightly', async (_, zip) => {
  for (let at = 0; at < zip.length; at++) {
    const outcome = await unpacked(Buffer.from(zip).fill(~zip[at], at, at + 1)).catch((error) => error);
    if (!(outcome instanceof InputError)) expect(outcome.map(([, text]) => text)).toContain(CSV);
  }
});
