import { escapeMarkup } from '../formats/exports/markup';

/** Markup that `markup` made, and that is therefore safe to put into more markup. */
export class Html {
  constructor(readonly text: string) {}
}

export type Content = Html | string | number | false | null | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.text;
  if (Array.isArray(content)) return content.map(render).join('');
  return typeof content === 'string' || typeof content === 'number' ? escapeMarkup(String(content)) : '';
}

/** A template in which every value is text, unless it came from `markup` itself. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.reduce((text, part, index) => text + render(values[index - 1]) + part));
}

/** `align` has a letter for each column: `l` for words, `r` for numbers, `b` for numbers in bold. */
export function table(headings: readonly Content[], rows: readonly Content[][], align: string): Html {
  const head = headings.map((cell, column) => markup`<th scope="col" class="${align[column]}">${cell}</th>`);
  const body = rows.map(
    (row) => markup`<tr>${row.map((cell, at) => markup`<td class="${align[at]}">${cell}</td>`)}</tr>\n`,
  );
  return markup`<table>${head.length > 0 && markup`<thead><tr>${head}</tr></thead>`}<tbody>\n${body}</tbody></table>\n`;
}

/** A titled part of a trip's pages. */
export function block(title: string, ...content: Content[]): Html {
  return markup`<div class="block"><h3>${title}</h3>\n${content}</div>\n`;
}

export function list(items: readonly string[], kind = ''): Content {
  return items.length > 0 && markup`<ul class="${kind}">${items.map((item) => markup`<li>${item}</li>\n`)}</ul>\n`;
}
