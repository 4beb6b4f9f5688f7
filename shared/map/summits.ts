// Well-known summits, which only the map shows: they are landmarks, and no clock is driven up them.
import type { Place } from '../earth/ellipsoid';

/** Model-recalled. */
// prettier-ignore
const ROWS: [name: string, latDeg: number, lonDeg: number, heightM: number][] = [
  ['Everest', 27.988, 86.925, 8849], ['K2', 35.881, 76.513, 8611], ['Kangchenjunga', 27.703, 88.147, 8586],
  ['Dhaulagiri', 28.697, 83.493, 8167], ['Nanga Parbat', 35.237, 74.589, 8126], ['Nanda Devi', 30.376, 79.971, 7816],
  ['Gongga Shan', 29.596, 101.879, 7556], ['Ismoil Somoni Peak', 38.943, 72.016, 7495],
  ['Jengish Chokusu', 42.035, 80.129, 7439], ['Elbrus', 43.355, 42.439, 5642], ['Damavand', 35.955, 52.11, 5610],
  ['Ararat', 39.702, 44.298, 5137], ['Klyuchevskaya Sopka', 56.056, 160.642, 4754], ['Belukha', 49.807, 86.59, 4506],
  ['Kinabalu', 6.075, 116.558, 4095], ['Yu Shan', 23.47, 120.957, 3952], ['Mt Fuji', 35.361, 138.727, 3776],
  ['Puncak Jaya', -4.079, 137.158, 4884], ['Aoraki / Mt Cook', -43.595, 170.142, 3724],
  ['Mt Kosciuszko', -36.456, 148.263, 2228],
  ['Mont Blanc', 45.833, 6.865, 4806], ['Monte Rosa', 45.937, 7.867, 4634], ['Matterhorn', 45.976, 7.659, 4478],
  ['Finsteraarhorn', 46.537, 8.126, 4274], ['Barre des Écrins', 44.922, 6.36, 4102],
  ['Gran Paradiso', 45.518, 7.267, 4061], ['Piz Bernina', 46.382, 9.908, 4049], ['Ortler', 46.509, 10.545, 3905],
  ['Monte Viso', 44.667, 7.09, 3841], ['Grossglockner', 47.075, 12.694, 3798], ['Marmolada', 46.435, 11.851, 3343],
  ['Triglav', 46.378, 13.837, 2864], ['Teide', 28.273, -16.642, 3715], ['Mulhacén', 37.053, -3.311, 3479],
  ['Aneto', 42.631, 0.657, 3404], ['Etna', 37.751, 14.994, 3357], ['Olympus', 40.088, 22.359, 2918],
  ['Gerlachovský štít', 49.164, 20.134, 2655], ['Galdhøpiggen', 61.636, 8.313, 2469],
  ['Hvannadalshnúkur', 64.014, -16.677, 2110], ['Kebnekaise', 67.904, 18.528, 2097], ['Ben Nevis', 56.797, -5.004, 1345],
  ['Kilimanjaro', -3.076, 37.354, 5895], ['Mt Kenya', -0.152, 37.308, 5199], ['Mt Stanley', 0.386, 29.872, 5109],
  ['Ras Dashen', 13.236, 38.372, 4550], ['Toubkal', 31.06, -7.915, 4167], ['Mt Cameroon', 4.217, 9.173, 4040],
  ['Denali', 63.069, -151.007, 6190], ['Mt Logan', 60.567, -140.405, 5959], ['Pico de Orizaba', 19.03, -97.27, 5636],
  ['Popocatépetl', 19.022, -98.628, 5393], ['Mt Whitney', 36.579, -118.292, 4421], ['Mt Elbert', 39.118, -106.445, 4401],
  ['Mt Rainier', 46.853, -121.76, 4392], ['Longs Peak', 40.255, -105.616, 4346], ['Mt Shasta', 41.409, -122.195, 4322],
  ['Grand Teton', 43.741, -110.802, 4199], ['Mt Robson', 53.11, -119.156, 3954], ['Mt Adams', 46.202, -121.491, 3743],
  ['Gunnbjørn Fjeld', 68.919, -29.898, 3694], ['Mt Hood', 45.374, -121.696, 3429], ['Mt Baker', 48.777, -121.814, 3286],
  ['Mt St Helens', 46.191, -122.196, 2549], ['Mt Olympus', 47.801, -123.711, 2432],
  ['Aconcagua', -32.653, -70.012, 6961], ['Ojos del Salado', -27.11, -68.541, 6893], ['Huascarán', -9.122, -77.604, 6768],
  ['Illimani', -16.654, -67.785, 6438], ['Chimborazo', -1.469, -78.817, 6263], ['Cotopaxi', -0.681, -78.438, 5897],
  ['Vinson Massif', -78.525, -85.617, 4892], ['Mt Erebus', -77.53, 167.153, 3794],
];

export const SUMMITS: (Place & { name: string })[] = ROWS.map(([name, latDeg, lonDeg, heightM]) => ({
  name,
  latDeg,
  lonDeg,
  heightM,
}));
