// `let [sum, count] = [0, 0]` reads well, but V8 runs it through the whole iterator protocol, takes long to optimise a
// function that holds it, and then keeps the numbers boxed all through the loop that follows. The build writes it as
// `let sum = 0, count = 0`, which means the same.
import { parseSync, Visitor, type ESTree, type Plugin } from 'vite';

/** Puts `text` in place of the characters from `start` up to `end`. */
type Edit = [start: number, end: number, text: string];

/** None unless plain names stand against as many plain values, with nothing but commas between them. */
function editsFor({ id, init }: ESTree.VariableDeclarator, code: string): Edit[] {
  if (id.type !== 'ArrayPattern' || init?.type !== 'ArrayExpression') return [];
  if (id.elements.length !== init.elements.length) return [];
  const edits: Edit[] = [];
  let from = init.start;
  for (const [at, value] of init.elements.entries()) {
    const name = id.elements[at];
    if (name?.type !== 'Identifier' || !value || value.type === 'SpreadElement') return [];
    const mark = code.slice(from, value.start).search(/\S/) + from;
    if (code[mark] !== (at === 0 ? '[' : ',')) return [];
    edits.push(at === 0 ? [id.start, mark + 1, `${name.name} = `] : [mark, mark + 1, `, ${name.name} =`]);
    from = value.end;
  }
  return edits.length > 0 && /^[\s,]*\]$/.test(code.slice(from, init.end)) ? [...edits, [from, init.end, '']] : [];
}

/** JavaScript in which each `let` or `const` of a list of names from a list of values declares them one by one. */
export function withPlainDeclarations(code: string): string {
  const edits: Edit[] = [];
  new Visitor({
    VariableDeclaration({ kind, declarations }) {
      // With `var`, a value may use the old value of a name before it.
      if (kind !== 'var') edits.push(...declarations.flatMap((declarator) => editsFor(declarator, code)));
    },
  }).visit(parseSync('module.js', code).program);
  edits.sort((a, b) => b[0] - a[0]);
  return edits.reduce((text, [start, end, put]) => text.slice(0, start) + put + text.slice(end), code);
}

export const plainDeclarations: Plugin = {
  name: 'plain-declarations',
  enforce: 'post',
  transform: {
    filter: { id: /\.ts$/, code: /\] = \[/ },
    handler: (code) => ({ code: withPlainDeclarations(code), map: null }),
  },
};
