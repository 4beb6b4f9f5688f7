import { geodesic } from '../../shared/earth/geodesic';

/** Frankfurt to New York as a watch's barometer logs it. */
export function cabinCsv() {
  const course = geodesic({ latDeg: 50.03, lonDeg: 8.57 }, { latDeg: 40.64, lonDeg: -73.78 });
  const rows = Array.from({ length: 241 }, (_, i) => {
    const step = Math.min(220, Math.max(0, i - 10));
    const { latDeg, lonDeg } = course.at(step / 220);
    const heightM = Math.min(2300 + 20 * Math.sin(i), 111 + 200 * step, 4 + 200 * (220 - step));
    return [new Date(Date.UTC(2025, 2, 14, 8, 2 * i)).toISOString(), latDeg, lonDeg, heightM].join();
  });
  return ['time,lat,lon,altitude (m)', ...rows, ''].join('\n');
}
