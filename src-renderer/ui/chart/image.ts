import { palette } from '../../theme/colors';
import { download } from '../download';
import type { ChartSeries } from './types';

const MARGIN_PX = 12;
const LINE_PX = 20;

/** Saves a chart's canvas as a PNG, under its title and over its legend. */
export function saveChartImage(plot: HTMLCanvasElement, title: string, series: readonly ChartSeries[]): void {
  const color = palette();
  const [widthPx, heightPx] = [plot.width / devicePixelRatio, plot.height / devicePixelRatio];
  const labelled = series.filter(({ label }) => label);
  const canvas = document.createElement('canvas');
  canvas.width = (widthPx + 2 * MARGIN_PX) * devicePixelRatio;
  canvas.height = (heightPx + 2 * MARGIN_PX + LINE_PX * (1 + labelled.length)) * devicePixelRatio;
  const context = canvas.getContext('2d');
  if (!context) return;
  context.fillStyle = color('surface');
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(devicePixelRatio, devicePixelRatio);
  context.translate(MARGIN_PX, MARGIN_PX);
  context.textBaseline = 'middle';
  context.font = `600 13px ${color('font')}`;
  context.fillStyle = color('text');
  context.fillText(title, 0, LINE_PX / 2, widthPx);
  context.drawImage(plot, 0, LINE_PX, widthPx, heightPx);
  context.font = `12px ${color('font')}`;
  labelled.forEach((one, index) => {
    const y = heightPx + LINE_PX * (index + 1.6);
    context.fillStyle = color(one.color);
    context.fillRect(0, y - 1.5, 16, 3);
    context.fillText(one.label, 22, y, widthPx - 22);
  });
  const name = title.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '');
  canvas.toBlob((image) => image && download(`${name || 'chart'}.png`, image));
}
