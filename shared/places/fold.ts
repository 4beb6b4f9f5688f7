const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'a',
  œ: 'o',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
};
const FULL_WORDS: Record<string, string> = { mt: 'mount', st: 'saint', sankt: 'saint', ft: 'fort' };

/**
 * Names as they are compared: lower-case words without accents, so that Säntis, SAENTIS and santis are one, as are
 * Mt. and Mount. Line ends and the bars between a place's names are kept, so a whole list can be folded at once.
 */
export function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f'’‘ʻʼ`]/g, '')
    .replace(/[ßæœøłđðþı]/g, (letter) => PLAIN_LETTERS[letter])
    .replace(/(?<=[aou])e/g, '')
    .replace(/[ !-/:-@[-_–—]{2,}|[!-/:-@[-_–—]/g, ' ')
    .replace(/ (?=[\n|]|$)|(?<=^|[\n|]) /g, '')
    .replace(/\b(?:mt|st|sankt|ft)\b/g, (word) => FULL_WORDS[word]);
}
