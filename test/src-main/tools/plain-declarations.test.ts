import { expect, test } from 'vitest';
import { withPlainDeclarations } from '../../../src-main/tools/plain-declarations';

const valueOf = (code) => new Function(`${code}; return result`)();

test.each([
  'let [a, b] = [1, 2], result = [a, b]',
  'const [é, b] = ["µ, ]", `𝛑`], result = [é, b]',
  'const [a, b] = [\n  1,\n  [2, 3],\n], result = [a, b]',
  'const [f, b] = [() => { let [c, d] = [1, 2]; return c - d; }, 3], result = [f(), b]',
  'let result = 0; for (let [i, step] = [0, 2]; i < 9; i += step) result += i',
  'let n = 0; const [a, b] = [n++, (n++, n++)], result = [a, b, n]',
])('declares one by one, to the same values: %s', (code) => {
  const plain = withPlainDeclarations(code);
  expect(plain).not.toMatch(/(let|const) \[/);
  expect(valueOf(plain)).toEqual(valueOf(code));
});

test.each([
  'let a = 1, b = 2; [a, b] = [b, a]',
  'var a = 1, b = 2; var [a, b] = [b, a]',
  'const [a, b] = [1]',
  'const [a] = [1, effect()]',
  'const [a, b] = [...list, 2]',
  'const [a = 1, b] = [undefined, 2]',
  'const [, b] = [1, 2]',
  'const [a, ...rest] = [1, 2]',
  'const [a, b] = [1 /* one, */, 2]',
  'const [a, b] = [1, 2].map(double)',
])('leaves alone what would mean something else: %s', (code) => {
  expect(withPlainDeclarations(code)).toBe(code);
});
