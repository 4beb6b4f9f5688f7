// The README and docs/, bundled as they stand and turned into HTML.
import { Marked, type Tokens } from 'marked';
import { FRONT_PAGE } from '../state/manual.svelte';

const SOURCES = import.meta.glob<string>(['../../README.md', '../../docs/*.md'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
const PICTURES = import.meta.glob<string>('../../docs/images/*', { query: '?url', import: 'default', eager: true });

export interface ManualPage {
  /** The file's name without its ending. */
  name: string;
  title: string;
  markdown: string;
}

const fileOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
const escaped = (text: string): string => text.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** In the order of the README's table of them. */
export const MANUAL_PAGES: ManualPage[] = (() => {
  const table = SOURCES['../../README.md'].split(/^## Manual$/m).at(-1) ?? '';
  const rank = ({ name }: ManualPage): number =>
    name === FRONT_PAGE ? -1 : `${table}docs/${name}.md`.indexOf(`docs/${name}.md`);
  return Object.entries(SOURCES)
    .map(([path, markdown]) => {
      const name = fileOf(path).replace(/\.md$/, '');
      return { name, title: /^# (.*)/m.exec(markdown)?.[1] ?? name, markdown };
    })
    .sort((a, b) => rank(a) - rank(b));
})();

/** A heading's anchor, as GitHub makes it. */
function slugOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .trim()
    .replaceAll(' ', '-');
}

/** Where a link leads within the manual, as `page#anchor`; undefined for source files and the web. */
function targetOf(href: string, from: string): string | undefined {
  const [path, anchor] = href.split('#');
  const name = path === '' ? from : /^(?:\.\.\/|docs\/)?([\w-]+)\.md$/.exec(path)?.[1];
  if (!MANUAL_PAGES.some((page) => page.name === name)) return undefined;
  return anchor ? `${name}#${anchor}` : name;
}

/** Links within the manual carry `data-page`. The app is offline, so any other link is text that tells its address. */
export function htmlOf({ name, markdown }: ManualPage): string {
  const marked = new Marked({
    renderer: {
      html: ({ text }) => (text.startsWith('<!--') ? '' : escaped(text)),
      heading({ tokens, depth, text }: Tokens.Heading) {
        return `<h${depth} data-anchor="${slugOf(text)}" tabindex="-1">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens, text }: Tokens.Link) {
        const [target, words] = [targetOf(href, name), this.parser.parseInline(tokens)];
        if (target) return `<a href="#${escaped(target)}" data-page="${escaped(target)}">${words}</a>`;
        return /^https?:/.test(href) && text !== href ? `${words} (${escaped(href)})` : words;
      },
      image({ href, text }: Tokens.Image) {
        const url = PICTURES[`../../docs/images/${fileOf(href)}`];
        return url ? `<img src="${escaped(url)}" alt="${escaped(text)}">` : escaped(text);
      },
    },
  });
  return marked.parse(markdown, { async: false });
}

/** The pages that hold every word of a query. */
export function pagesWith(query: string): ManualPage[] {
  const words = query.toLowerCase().split(/\s+/);
  return MANUAL_PAGES.filter(({ markdown }) => words.every((word) => markdown.toLowerCase().includes(word)));
}
