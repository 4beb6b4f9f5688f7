/** The part of a canvas context that drawings may use, so that the same code paints the screen, a PNG and an SVG. */
export type Pen = Pick<
  CanvasRenderingContext2D,
  | ('save' | 'restore' | 'translate' | 'scale' | 'rotate' | 'clip' | 'globalAlpha')
  | ('beginPath' | 'moveTo' | 'lineTo' | 'closePath' | 'arc' | 'rect')
  | ('fill' | 'fillRect' | 'fillStyle' | 'createRadialGradient')
  | ('stroke' | 'strokeStyle' | 'lineWidth' | 'lineCap' | 'lineJoin' | 'setLineDash')
  | ('fillText' | 'strokeText' | 'measureText' | 'font' | 'textAlign' | 'textBaseline')
> & {
  /** The image must have a `data:` address, which an SVG then holds. */
  drawImage(image: HTMLImageElement, x: number, y: number, width: number, height: number): void;
};

export interface Size {
  widthPx: number;
  heightPx: number;
}

export interface TextStyle {
  font: string;
  color: string;
  align?: CanvasTextAlign;
  /** Longer text is cut, and ends in an ellipsis. */
  widthPx?: number;
  /** The colour of an outline that lifts the text off what lies behind it. */
  halo?: string;
}

/** Writes a line of text whose middle is at `y`, and returns its width. */
export function write(pen: Pen, text: string, x: number, y: number, style: TextStyle): number {
  const { font, color, align = 'left', widthPx = Infinity, halo } = style;
  pen.font = font;
  pen.textAlign = align;
  pen.textBaseline = 'middle';
  let shown = text;
  for (let kept = text.length; kept > 0 && pen.measureText(shown).width > widthPx; kept = Math.floor(kept * 0.95))
    shown = `${[...text].slice(0, kept - 1).join('')}…`;
  if (halo) {
    [pen.strokeStyle, pen.lineWidth, pen.lineJoin] = [halo, 3, 'round'];
    pen.strokeText(shown, x, y);
  }
  pen.fillStyle = color;
  pen.fillText(shown, x, y);
  return pen.measureText(shown).width;
}

/** Strokes a straight line. */
export function rule(pen: Pen, [x1, y1, x2, y2]: readonly number[], color: string, widthPx = 1): void {
  [pen.strokeStyle, pen.lineWidth] = [color, widthPx];
  pen.beginPath();
  pen.moveTo(x1, y1);
  pen.lineTo(x2, y2);
  pen.stroke();
}

/** Fills a circle, which stays the present path. */
export function disc(pen: Pen, x: number, y: number, radiusPx: number, fill: Pen['fillStyle']): void {
  pen.fillStyle = fill;
  pen.beginPath();
  pen.arc(x, y, radiusPx, 0, 2 * Math.PI);
  pen.fill();
}
