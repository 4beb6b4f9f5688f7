// Each file in test/fixtures/contracts lists what a release offered to programs. None is ever edited.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { contract } from '../../shared/api/contract';
import { run, runJson, scratchFolder } from '../support/cli';

const FOLDER = 'test/fixtures/contracts';

/** Every key of a value with its type, such as "budget[].cause string". */
function keysOf(value, path = '') {
  if (Array.isArray(value)) return [`${path} array`, ...value.flatMap((item) => keysOf(item, `${path}[]`))];
  if (typeof value !== 'object' || value === null) return [`${path} ${typeof value}`];
  return Object.entries(value).flatMap(([key, part]) => keysOf(part, path ? `${path}.${key}` : key));
}

const missing = (promised, offered) => promised.filter((each) => !offered.includes(each));

describe.each(readdirSync(FOLDER))('the contract %s', (name) => {
  const { flags, runs, calls } = JSON.parse(readFileSync(join(FOLDER, name), 'utf8'));

  test.each(Object.entries(flags))('keeps the flags of %s', (command, promised) => {
    expect(missing(promised.split(' '), run(command, '--help').stdout.match(/--[\w-]+/g))).toEqual([]);
  });

  test.each(runs)('keeps the JSON keys of $args', ({ args, keys }) => {
    const output = runJson(...args.map((arg) => arg.replace(/^OUT/, () => join(scratchFolder(), 'out'))));
    const promised = Object.entries(keys).flatMap(([type, paths]) => paths.split(' ').map((path) => `${path} ${type}`));
    expect(missing(promised, keysOf(output))).toEqual([]);
  });

  test("keeps the window's calls", () => {
    expect(missing(calls.split(' '), Object.keys(contract))).toEqual([]);
  });
});
