// uPlot wants one x column for all series, and has no error bars. So it draws the frame, and the data is drawn here.
import type { Palette } from '../../theme/colors';
import { disc, write, type Pen } from '../pen';
import type { ChartData, ChartSeries, Marker } from './types';

interface Plot {
  context: Pen;
  box: { left: number; top: number; width: number; height: number };
  /** Canvas pixels in one pixel of a line or a letter. */
  zoom: number;
  color: Palette;
  /** Canvas pixels of a data value. */
  x(value: number): number;
  y(value: number): number;
}

function paintErrors({ context, x, y }: Plot, { x: xs, low, high, style }: ChartSeries): void {
  if (!low || !high) return;
  context.beginPath();
  if (style === 'points') {
    xs.forEach((value, i) => {
      context.moveTo(x(value), y(low[i]));
      context.lineTo(x(value), y(high[i]));
    });
    context.stroke();
    return;
  }
  xs.forEach((value, i) => context.lineTo(x(value), y(low[i])));
  for (let i = xs.length - 1; i >= 0; i--) context.lineTo(x(xs[i]), y(high[i]));
  context.save();
  context.globalAlpha *= 0.16;
  context.fill();
  context.restore();
}

function paintSeries(plot: Plot, series: ChartSeries): void {
  const { context, x, y, color, zoom } = plot;
  context.strokeStyle = context.fillStyle = color(series.color);
  context.globalAlpha = series.faint ? 0.55 : 1;
  context.lineWidth = (series.faint ? 1.1 : 1.6) * zoom;
  paintErrors(plot, series);
  const radius = (series.x.length > 150 ? 1.3 : 2.8) * zoom;
  context.beginPath();
  series.y.forEach((value, i) => {
    if (value === null) return;
    const [atX, atY, before] = [x(series.x[i]), y(value), series.y[i - 1] ?? null];
    if (series.style === 'points') {
      context.moveTo(atX + radius, atY);
      context.arc(atX, atY, radius, 0, 2 * Math.PI);
    } else if (before === null) context.moveTo(atX, atY);
    else {
      if (series.style === 'steps') context.lineTo(atX, y(before));
      context.lineTo(atX, atY);
    }
  });
  if (series.style === 'dashed') context.setLineDash([5 * zoom, 4 * zoom]);
  if (series.style === 'points') context.fill();
  else context.stroke();
}

function paintMarker({ context, box, x, y, color, zoom }: Plot, marker: Marker): void {
  const gap = 4 * zoom;
  context.strokeStyle = context.fillStyle = color(marker.color ?? 'muted');
  context.font = `${11 * zoom}px ${color('font')}`;
  context.textAlign = 'left';
  context.textBaseline = 'y' in marker ? 'bottom' : 'top';
  context.lineWidth = zoom;
  if ('point' in marker) {
    const [atX, atY] = [x(marker.point[0]), y(marker.point[1])];
    const style = { font: `600 ${context.font}`, color: color(marker.color ?? 'muted'), halo: color('surface') };
    disc(context, atX, atY, gap, color('surface'));
    context.lineWidth = 1.6 * zoom;
    context.stroke();
    write(context, marker.label ?? '', atX, atY - 3 * gap, { ...style, align: 'center' });
    return;
  }
  context.setLineDash([gap, gap]);
  const left = 'y' in marker ? box.left : x('x' in marker ? marker.x : marker.span[0]);
  const top = 'y' in marker ? y(marker.y) : box.top;
  context.fillText(marker.label ?? '', left + gap, top + ('y' in marker ? -gap / 2 : gap));
  if ('span' in marker) {
    context.globalAlpha = 0.13;
    context.fillRect(left, top, x(marker.span[1]) - left, box.height);
    return;
  }
  context.beginPath();
  context.moveTo(left, top);
  context.lineTo('y' in marker ? left + box.width : left, 'y' in marker ? top : top + box.height);
  context.stroke();
}

export function paint(plot: Plot, { series, markers }: ChartData): void {
  const { context, box } = plot;
  const clipped = (draw: () => void): void => {
    context.save();
    context.beginPath();
    context.rect(box.left, box.top, box.width, box.height);
    context.clip();
    context.lineJoin = 'round';
    draw();
    context.restore();
  };
  for (const marker of markers) if (!('point' in marker)) clipped(() => paintMarker(plot, marker));
  for (const one of series.toSorted((a, b) => Number(!!b.faint) - Number(!!a.faint)))
    clipped(() => paintSeries(plot, one));
  for (const marker of markers) if ('point' in marker) clipped(() => paintMarker(plot, marker));
}
