import type { Pen, Size } from './pen';

type Attributes = Record<string, string | number | undefined>;

const ANCHORS: Partial<Record<CanvasTextAlign, string>> = { center: 'middle', right: 'end', end: 'end' };
/** Office programs ignore `dominant-baseline`, so text is moved down by this share of its size instead. */
const DROPS: Partial<Record<CanvasTextBaseline, number>> = { top: 0.8, hanging: 0.75, middle: 0.33, bottom: -0.22 };

const short = (value: number): number => Number(value.toFixed(2));

function escaped(text: string): string {
  const allowed = text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
  return allowed.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function element(name: string, attributes: Attributes, content = ''): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== '');
  return `<${name}${given.map(([key, value]) => ` ${key}="${escaped(String(value))}"`).join('')}>${content}</${name}>`;
}

/** SVG 1.1 has no #rrggbbaa. */
function splitAlpha(color: string): [string, number] {
  return /^#\w{8}$/.test(color) ? [color.slice(0, 7), parseInt(color.slice(7), 16) / 255] : [color, 1];
}

class Gradient implements CanvasGradient {
  #stops = '';

  constructor(readonly attributes: Attributes) {}

  addColorStop(offset: number, color: string): void {
    const [plain, opacity] = splitAlpha(color);
    this.#stops += element('stop', { offset, 'stop-color': plain, 'stop-opacity': short(opacity) });
  }

  get markup(): string {
    return element('radialGradient', { ...this.attributes, gradientUnits: 'userSpaceOnUse' }, this.#stops);
  }
}

/** Records a drawing as SVG. Unlike on a canvas, a path takes the transform that holds when it is filled or stroked. */
export class SvgPen implements Pen {
  fillStyle: Pen['fillStyle'] = '#000';
  strokeStyle: Pen['strokeStyle'] = '#000';
  globalAlpha = 1;
  lineWidth = 1;
  lineCap: CanvasLineCap = 'butt';
  lineJoin: CanvasLineJoin = 'miter';
  font = '10px sans-serif';
  textAlign: CanvasTextAlign = 'start';
  textBaseline: CanvasTextBaseline = 'alphabetic';
  // The public fields are the state that `save` keeps.
  dash = '';
  transform = '';
  clips = 0;

  #path = '';
  readonly #saved: object[] = [];
  readonly #parts: string[] = [];
  readonly #gradients: Gradient[] = [];
  readonly #ruler: Pick<Pen, 'font' | 'measureText'>;

  constructor(ruler: Pick<Pen, 'font' | 'measureText'>) {
    this.#ruler = ruler;
  }

  save(): void {
    this.#saved.push({ ...this });
  }

  restore(): void {
    const open = this.clips;
    Object.assign(this, this.#saved.pop());
    this.#parts.push('</g>'.repeat(open - this.clips));
  }

  translate(x: number, y: number): void {
    this.transform += `translate(${short(x)} ${short(y)})`;
  }

  scale(x: number, y: number): void {
    this.transform += `scale(${x} ${y})`;
  }

  rotate(angle: number): void {
    this.transform += `rotate(${short((180 * angle) / Math.PI)})`;
  }

  setLineDash(lengths: Iterable<number>): void {
    this.dash = [...lengths].join(' ');
  }

  beginPath(): void {
    this.#path = '';
  }

  moveTo(x: number, y: number): void {
    if (Number.isFinite(x + y)) this.#path += `M${short(x)} ${short(y)}`;
  }

  lineTo(x: number, y: number): void {
    if (Number.isFinite(x + y)) this.#path += `${this.#path ? 'L' : 'M'}${short(x)} ${short(y)}`;
  }

  closePath(): void {
    if (this.#path) this.#path += 'Z';
  }

  /** In two halves, since one SVG arc cannot be a whole circle. */
  arc(x: number, y: number, radius: number, from: number, to: number, backwards = false): void {
    if (!Number.isFinite(x + y)) return;
    const [whole, sense] = [2 * Math.PI, backwards ? -1 : 1];
    const turn = sense * (to - from);
    const sweep = sense * (turn >= whole ? whole : ((turn % whole) + whole) % whole);
    this.lineTo(x + radius * Math.cos(from), y + radius * Math.sin(from));
    for (const angle of [from + sweep / 2, from + sweep]) {
      const end = `${short(x + radius * Math.cos(angle))} ${short(y + radius * Math.sin(angle))}`;
      this.#path += `A${short(radius)} ${short(radius)} 0 0 ${backwards ? 0 : 1} ${end}`;
    }
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.#path += `M${short(x)} ${short(y)}h${short(width)}v${short(height)}h${short(-width)}Z`;
  }

  clip(): void {
    const id = `clip${this.#parts.length}`;
    const outline = element('path', { d: this.#path, transform: this.transform });
    this.#parts.push(`${element('clipPath', { id }, outline)}<g clip-path="url(#${id})">`);
    this.clips++;
  }

  fill(rule?: CanvasFillRule | Path2D): void {
    const evenOdd = rule === 'evenodd' ? rule : undefined;
    if (this.#path) this.#add('path', { d: this.#path, 'fill-rule': evenOdd, ...this.#paint('fill', this.fillStyle) });
  }

  stroke(): void {
    if (this.#path) this.#add('path', { d: this.#path, ...this.#line() });
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    const kept = this.#path;
    this.beginPath();
    this.rect(x, y, width, height);
    this.fill();
    this.#path = kept;
  }

  drawImage({ src }: HTMLImageElement, x: number, y: number, width: number, height: number): void {
    const place = { x: short(x), y: short(y), width: short(width), height: short(height), preserveAspectRatio: 'none' };
    const link = { 'xmlns:xlink': 'http://www.w3.org/1999/xlink', 'xlink:href': src };
    this.#add('image', { ...place, opacity: this.globalAlpha < 1 ? short(this.globalAlpha) : undefined, ...link });
  }

  fillText(text: string, x: number, y: number): void {
    this.#text(text, x, y, this.#paint('fill', this.fillStyle));
  }

  strokeText(text: string, x: number, y: number): void {
    this.#text(text, x, y, this.#line());
  }

  measureText(text: string): TextMetrics {
    this.#ruler.font = this.font;
    return this.#ruler.measureText(text);
  }

  createRadialGradient(fx: number, fy: number, fr: number, cx: number, cy: number, r: number): CanvasGradient {
    const gradient = new Gradient({ id: `gradient${this.#gradients.length}`, fx, fy, fr: fr || undefined, cx, cy, r });
    this.#gradients.push(gradient);
    return gradient;
  }

  /** The file, for a drawing of this size that is to be shown `zoom` times as large. */
  toSvg(title: string, { widthPx, heightPx }: Size, zoom: number): string {
    const frame = { width: zoom * widthPx, height: zoom * heightPx, viewBox: `0 0 ${widthPx} ${heightPx}` };
    const definitions = element('defs', {}, this.#gradients.map(({ markup }) => markup).join(''));
    const parts = [element('title', {}, escaped(title)), definitions, ...this.#parts, '</g>'.repeat(this.clips)];
    return element('svg', { xmlns: 'http://www.w3.org/2000/svg', ...frame }, parts.filter(Boolean).join('\n'));
  }

  #paint(key: 'fill' | 'stroke', style: Pen['fillStyle']): Attributes {
    const [paint, alpha] = style instanceof Gradient ? [`url(#${style.attributes.id})`, 1] : splitAlpha(String(style));
    const opacity = short(alpha * this.globalAlpha);
    return { [key]: paint, [`${key}-opacity`]: opacity < 1 ? opacity : undefined };
  }

  #line(): Attributes {
    return {
      fill: 'none',
      ...this.#paint('stroke', this.strokeStyle),
      'stroke-width': this.lineWidth,
      'stroke-linecap': this.lineCap,
      'stroke-linejoin': this.lineJoin,
      'stroke-dasharray': this.dash,
    };
  }

  #text(text: string, x: number, y: number, paint: Attributes): void {
    if (!text) return;
    const [, weight, size, family] = /^(?:(\w+) )?([\d.]+)px (.*)$/.exec(this.font) ?? [];
    const place = { x: short(x), y: short(y + Number(size) * (DROPS[this.textBaseline] ?? 0)) };
    const font = {
      'font-family': family.replace('system-ui', 'Inter, Arial'),
      'font-size': size,
      'font-weight': weight,
    };
    this.#add('text', { ...place, ...font, 'text-anchor': ANCHORS[this.textAlign], ...paint }, escaped(text));
  }

  #add(name: string, attributes: Attributes, content?: string): void {
    this.#parts.push(element(name, { ...attributes, transform: this.transform }, content));
  }
}
