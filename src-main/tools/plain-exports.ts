// The bundler hands every name from one script to another through a getter, in case its value changes. So a constant or
// a small function from another script costs a call in each round of a loop. The build exports the value itself.
import { parseSync, Visitor, type ESTree, type Plugin } from 'vite';

const GETTER =
  /^Object\.defineProperty\(exports, "([\w$]+)", \{\s*enumerable: true,\s*get: function\(\) \{\s*return ([\w$]+);\s*\}\s*\}\);/gm;

/** Every name, in any scope, that may be given a value after it is declared. */
function assignedNames(code: string): Set<string> {
  const names = new Set<string>();
  const add = ({ type, start, end }: ESTree.Node): void => {
    if (type === 'MemberExpression' || type === 'VariableDeclaration') return;
    for (const name of code.slice(start, end).split(/[^\w$]+/)) names.add(name);
  };
  new Visitor({
    AssignmentExpression: ({ left }) => add(left),
    UpdateExpression: ({ argument }) => add(argument),
    ForInStatement: ({ left }) => add(left),
    ForOfStatement: ({ left }) => add(left),
  }).visit(parseSync('script.cjs', code).program);
  return names;
}

/** A CommonJS script, whose getters stand at its end, without the getters of values that never change. */
export function withPlainExports(code: string): string {
  const assigned = assignedNames(code);
  return code.replace(GETTER, (getter, key: string, name: string) =>
    assigned.has(name) ? getter : `exports.${key} = ${name};`,
  );
}

export const plainExports: Plugin = {
  name: 'plain-exports',
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle))
      if (file.type === 'chunk' && file.code.search(GETTER) >= 0) file.code = withPlainExports(file.code);
  },
};
