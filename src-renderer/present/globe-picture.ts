import { formatDuration, type UnitSystem } from '../../shared/units/format';
import type { Palette } from '../theme/colors';
import { write } from '../ui/pen';
import type { Picture } from '../ui/picture';
import { NIGHT } from './earth';
import { drawGlobe } from './globe';
import { captionOf, readingsOf, smallPrintOf } from './lesson';
import type { Player } from './player.svelte';

const GLOBE_SHARE = 0.6;

/** The present moment as a slide, with the readings beside the globe. */
export function globePicture({ scene, shot, frame }: Player, units: UnitSystem, dark: Palette): Picture {
  const where = frame === 'space' ? 'through space' : 'over the ground';
  return {
    title: captionOf(scene, frame).headline,
    subtitle: `After ${formatDuration(shot.elapsedS)}. Arrows show each clock’s speed ${where}, and readings its gain on the master.`,
    credit: ['Natural Earth', ...smallPrintOf(scene)].join(' · '),
    palette: (name) => (name === 'surface' ? NIGHT : dark(name)),
    draw(pen, { widthPx, heightPx }, color) {
      const x = GLOBE_SHARE * widthPx;
      drawGlobe(pen, { widthPx: x, heightPx }, color, scene, shot);
      const readings = readingsOf(scene, shot, units);
      readings.forEach(({ name, role, gain, speed, status, color: ink }, index) => {
        const y = heightPx / 2 + Math.min(116, heightPx / readings.length) * (index - readings.length / 2);
        const line = (text: string, downPx: number, font: string, tint = color(ink)): number =>
          write(pen, text, x + 24, y + downPx, {
            font: `${font} ${color('font')}`,
            color: tint,
            widthPx: widthPx - x - 24,
          });
        line(name, 18, '600 16px');
        line(`${gain} ns`, 50, '650 36px');
        line(`${speed} ${where}`, 78, '13px', color('text'));
        line([role, status].filter(Boolean).join(' · '), 94, '12px', color('muted'));
      });
    },
  };
}
