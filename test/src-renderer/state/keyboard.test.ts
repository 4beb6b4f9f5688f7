import { expect, test } from 'vitest';
import { shortcutKey } from '../../../src-renderer/state/keyboard';

test.each([
  ['US, with Shift', 'S', 'KeyS', 's'],
  ['Russian', 'ы', 'KeyS', 's'],
  ['Russian, with Shift', 'Я', 'KeyZ', 'z'],
  ['Greek', 'ο', 'KeyO', 'o'],
  ['Hebrew', 'מ', 'KeyN', 'n'],
  ['Korean', 'ㅋ', 'KeyZ', 'z'],
  ['Hindi, which types a mark there', '\u0947', 'KeyS', 's'],
  ['Dvorak', 'o', 'KeyS', 'o'],
  ["Dvorak, on the US layout's Z", ';', 'KeyZ', ';'],
  ['AZERTY', 'z', 'KeyW', 'z'],
  ["AZERTY, on the US layout's Z", 'w', 'KeyZ', 'w'],
  ['BÉPO', 'à', 'KeyZ', 'à'],
])('a shortcut on a keyboard in %s', (_, key, code, meant) => expect(shortcutKey({ key, code })).toBe(meant));
