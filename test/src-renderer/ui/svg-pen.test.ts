import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { disc, write } from '../../../src-renderer/ui/pen';
import { SvgPen } from '../../../src-renderer/ui/svg-pen';

/** The elements of a drawing, which must be well-formed XML. */
function drawn(draw) {
  const pen = new SvgPen({ font: '', measureText: (text) => ({ width: 10 * text.length }) });
  draw(pen);
  const [parser, elements, open] = [new SaxesParser(), [], []];
  parser.on('opentag', ({ name, attributes }) => {
    open.push({ name, parent: open.at(-1)?.name, ...attributes });
    elements.push(open.at(-1));
  });
  parser.on('text', (text) => (open.at(-1).text = text));
  parser.on('closetag', () => open.pop());
  parser.write(pen.toSvg('A & B', { widthPx: 100, heightPx: 50 }, 2)).close();
  return elements;
}

test('a name stays text, and a long one is cut', () => {
  const style = { font: '600 10px Inter', color: '#11223380' };
  const texts = drawn((pen) => {
    write(pen, '<b>"x"</b> &\u0007', 1, 2, style);
    write(pen, 'Washington', 1, 2, { ...style, widthPx: 50 });
  }).filter(({ name }) => name === 'text');
  expect(texts.map(({ text }) => text)).toEqual(['<b>"x"</b> & ', 'Wash…']);
  expect(texts[0]).toMatchObject({ fill: '#112233', 'fill-opacity': '0.5', 'font-size': '10', 'font-weight': '600' });
});

test('a clip and a transform end with their restore', () => {
  const [clipped, free] = drawn((pen) => {
    pen.save();
    pen.translate(5, 6);
    pen.rect(0, 0, 9, 9);
    pen.clip();
    disc(pen, 0, 0, 2, 'red');
    pen.restore();
    pen.fillRect(0, 0, 1, 1);
  }).filter(({ fill }) => fill);
  expect(clipped).toMatchObject({ parent: 'g', transform: 'translate(5 6)', d: 'M2 0A2 2 0 0 1 -2 0A2 2 0 0 1 2 0' });
  expect(free).toEqual({ name: 'path', parent: 'svg', d: 'M0 0h1v1h-1Z', fill: '#000' });
});
