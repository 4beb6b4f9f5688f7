// A picture is a slide: a title, a drawing, a key and a small line of credit, saved as a PNG or an SVG.
import { palette, type Color, type Palette } from '../theme/colors';
import { download } from './download';
import { disc, rule, write, type Pen, type Size } from './pen';
import { SvgPen } from './svg-pen';

export interface KeyEntry {
  label: string;
  color: Color;
  mark?: 'line' | 'dashed' | 'dot';
}

export interface Picture {
  /** It also names the file. */
  title: string;
  subtitle?: string;
  key?: KeyEntry[];
  /** Small print at the foot, such as the source of the data. */
  credit?: string;
  /** The default is the window's theme. */
  palette?: Palette;
  /** Draws from (0, 0), in about 900 × 420 pixels that are saved at twice that size. */
  draw(pen: Pen, size: Size, color: Palette): void | Promise<void>;
}

export type PictureFormat = 'png' | 'svg';

const SLIDE: Size = { widthPx: 960, heightPx: 540 };
const ZOOM = 2;
const MARGIN_PX = 28;
const KEY_LINE_PX = 20;
const WIDTH_PX = SLIDE.widthPx - 2 * MARGIN_PX;

/** Sets the key in as many lines as it needs, and returns where it ends. */
function drawKey(pen: Pen, key: readonly KeyEntry[], top: number, color: Palette): number {
  const style = { font: `13px ${color('font')}`, color: color('text'), widthPx: WIDTH_PX / 2 };
  let [x, y] = [MARGIN_PX, top + KEY_LINE_PX / 2];
  for (const { label, color: name, mark = 'line' } of key) {
    pen.font = style.font;
    if (x + Math.min(style.widthPx, pen.measureText(label).width) > WIDTH_PX) [x, y] = [MARGIN_PX, y + KEY_LINE_PX];
    pen.setLineDash(mark === 'dashed' ? [5, 3] : []);
    if (mark === 'dot') disc(pen, x + 12, y, 4, color(name));
    else rule(pen, [x, y, x + 18, y], color(name), 2.5);
    pen.setLineDash([]);
    x += 44 + write(pen, label, x + 24, y, style);
  }
  return key.length > 0 ? y + KEY_LINE_PX / 2 : top;
}

async function drawSlide(pen: Pen, picture: Picture): Promise<void> {
  const { title, subtitle, key = [], credit, palette: color = palette() } = picture;
  const line = (text: string, y: number, font: string, ink: Color): number =>
    write(pen, text, MARGIN_PX, y, { font: `${font} ${color('font')}`, color: color(ink), widthPx: WIDTH_PX });
  pen.fillStyle = color('surface');
  pen.fillRect(0, 0, SLIDE.widthPx, SLIDE.heightPx);
  line(title, 34, '600 22px', 'text');
  if (subtitle) line(subtitle, 60, '14px', 'muted');
  line(['Flying Clock', credit].filter(Boolean).join(' · '), SLIDE.heightPx - 16, '10px', 'muted');
  const top = drawKey(pen, key, subtitle ? 74 : 52, color) + 6;
  const size = { widthPx: WIDTH_PX, heightPx: SLIDE.heightPx - top - 30 };
  pen.translate(MARGIN_PX, top);
  pen.beginPath();
  pen.rect(0, 0, size.widthPx, size.heightPx);
  pen.clip();
  await picture.draw(pen, size, color);
}

export async function savePicture(picture: Picture, format: PictureFormat): Promise<void> {
  const canvas = new OffscreenCanvas(ZOOM * SLIDE.widthPx, ZOOM * SLIDE.heightPx);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This window cannot draw pictures.');
  const words = picture.title.match(/[\p{L}\p{N}]+/gu) ?? ['picture'];
  const fileName = `${[...words.join('-')].slice(0, 60).join('')}.${format}`;
  if (format === 'png') {
    context.scale(ZOOM, ZOOM);
    await drawSlide(context, picture);
    return download(fileName, await canvas.convertToBlob());
  }
  const pen = new SvgPen(context);
  await drawSlide(pen, picture);
  download(fileName, new Blob([pen.toSvg(picture.title, SLIDE, ZOOM)], { type: 'image/svg+xml' }));
}
