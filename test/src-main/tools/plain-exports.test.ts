import { expect, test } from 'vitest';
import { withPlainExports } from '../../../src-main/tools/plain-exports';

const getter = (name) =>
  `Object.defineProperty(exports, "${name}", {\n\tenumerable: true,\n\tget: function() {\n\t\treturn ${name};\n\t}\n});`;

test('a value that never changes is exported plainly, and any other stays live', () => {
  const code = `var fixed = { n: 1 }, set, counted = 0, listed, looped;
function change() { fixed.n = 2; set = 1; counted++; [listed] = [1]; for (looped of [1]); }
${['fixed', 'change', 'set', 'counted', 'listed', 'looped'].map(getter).join('\n')}`;
  const exports = {};
  new Function('exports', withPlainExports(code))(exports);
  exports.change();
  expect(exports).toMatchObject({ fixed: { n: 2 }, set: 1, counted: 1, listed: 1, looped: 1 });
  const plain = Object.keys(exports).filter((name) => !Object.getOwnPropertyDescriptor(exports, name).get);
  expect(plain).toEqual(['fixed', 'change']);
});
