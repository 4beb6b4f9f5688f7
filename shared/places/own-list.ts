// Our own list: timing laboratories, and high places to which a clock can be brought.
import type { Access, NamedPlace } from './named-place';

/** The names are parted by bars, and the first is the one that shows. The area is a country, and perhaps a region. */
type Row = [names: string, description: string, area: string, latDeg: number, lonDeg: number, heightM: number];

/**
 * Laboratories by their stations in the International GNSS Service's solution for GPS week 2131, less the EGM96 geoid.
 * The height is that of the antenna, which is mostly on the roof.
 */
// prettier-ignore
const SURVEYED: Record<string, Row> = {
  AGGO: ['AGGO', 'Argentine-German Geodetic Observatory, La Plata', 'AR', -34.8737, -58.1399, 24],
  BOR1: ['AOS', 'Astrogeodynamical Observatory, Borowiec', 'PL', 52.277, 17.0735, 89],
  BRUX: ['ORB|ROB', 'Royal Observatory of Belgium, Brussels', 'BE', 50.7981, 4.3586, 113],
  IENG: ['INRIM', 'Istituto Nazionale di Ricerca Metrologica, Turin', 'IT', 45.0151, 7.6394, 267],
  KGNI: ['NICT', 'National Institute of Information and Communications Technology, Koganei', 'JP', 35.7103, 139.4881, 86],
  MDVJ: ['VNIIFTRI', 'Russian metrological institute, Mendeleevo', 'RU', 56.0215, 37.2145, 242],
  NIST: ['NIST', 'National Institute of Standards and Technology, Boulder', 'US Colorado', 39.9951, -105.2626, 1664],
  NRC1: ['NRC', 'National Research Council, Ottawa', 'CA Ontario', 45.4542, -75.6238, 116],
  OP71: ['OP|SYRTE|LNE-SYRTE|LTE', 'Observatoire de Paris (Paris Observatory)', 'FR', 48.8359, 2.335, 80],
  PTBB: ['PTB', 'Physikalisch-Technische Bundesanstalt, Braunschweig', 'DE', 52.2962, 10.4597, 87],
  SFER: ['ROA', 'Real Instituto y Observatorio de la Armada, San Fernando', 'ES', 36.4644, -6.2056, 40],
  SPT0: ['RISE|SP', 'Research Institutes of Sweden, Borås', 'SE', 57.715, 12.8914, 185],
  SYDN: ['NMIA', 'National Measurement Institute, Sydney', 'AU New South Wales', -33.7809, 151.1504, 63],
  TWTF: ['TL', 'Telecommunication Laboratories, Taoyuan', 'TW', 24.9536, 121.1645, 182],
  USN7: ['USNO', 'US Naval Observatory, Washington', 'US', 38.9206, -77.0663, 92],
  WAB2: ['METAS', 'Federal Institute of Metrology, Wabern', 'CH', 46.9237, 7.4642, 560],
  WTZR: ['IFAG|BKG', 'Geodetic Observatory Wettzell', 'DE', 49.1442, 12.8789, 619],
};

/** Model-recalled. */
// prettier-ignore
const LABORATORIES: Row[] = [
  ['APL', 'Johns Hopkins Applied Physics Laboratory, Laurel', 'US Maryland', 39.165, -76.898, 135],
  ['BEV', 'Bundesamt für Eich- und Vermessungswesen, Vienna', 'AT', 48.209, 16.318, 230],
  ['BIPM', 'Bureau International des Poids et Mesures, Sèvres', 'FR', 48.829, 2.22, 65],
  ['CENAM', 'Centro Nacional de Metrología, Querétaro', 'MX', 20.537, -100.26, 1915],
  ['GUM', 'Central Office of Measures, Warsaw', 'PL', 52.241, 21.001, 112],
  ['INTI', 'Instituto Nacional de Tecnología Industrial, Buenos Aires', 'AR', -34.573, -58.515, 20],
  ['IPQ', 'Instituto Português da Qualidade, Caparica', 'PT', 38.66, -9.2, 90],
  ['JV', 'Justervesenet, Kjeller', 'NO', 59.976, 11.047, 120],
  ['KRISS', 'Korea Research Institute of Standards and Science, Daejeon', 'KR', 36.388, 127.37, 85],
  ['MIKES', 'VTT MIKES, Espoo', 'FI', 60.181, 24.826, 10],
  ['MSL', 'Measurement Standards Laboratory, Lower Hutt', 'NZ', -41.235, 174.918, 15],
  ['NIM', 'National Institute of Metrology, Changping, Beijing', 'CN', 40.245, 116.224, 110],
  ['NIMT', 'National Institute of Metrology, Pathum Thani', 'TH', 14.044, 100.714, 5],
  ['NMIJ', 'National Metrology Institute of Japan, Tsukuba', 'JP', 36.06, 140.133, 25],
  ['NMISA', 'National Metrology Institute of South Africa, Pretoria', 'ZA', -25.747, 28.278, 1390],
  ['NPL', 'National Physical Laboratory, Teddington', 'GB', 51.426, -0.343, 10],
  ['NPLI', 'National Physical Laboratory of India, New Delhi', 'IN', 28.637, 77.172, 225],
  ['NTSC', 'National Time Service Center, Lintong', 'CN', 34.368, 109.222, 480],
  ['ONRJ', 'Observatório Nacional, Rio de Janeiro', 'BR', -22.895, -43.224, 30],
  ['UFE|TP', 'Institute of Photonics and Electronics, Prague', 'CZ', 50.13, 14.453, 300],
  ['UME', 'TÜBİTAK National Metrology Institute, Gebze', 'TR', 40.787, 29.451, 180],
  ['VSL', 'Van Swinden Laboratorium, Delft', 'NL', 51.986, 4.387, 0],
];

/** Model-recalled. The height is that of the road's end or the top station, which may be well below the summit. */
// prettier-ignore
const HIGH_PLACES: Record<Access, Row[]> = {
  road: [
    ['Paradise, Mt Rainier|Mt Rainier|Rainier|Paradise', 'inn and visitor centre', 'US Washington', 46.786, -121.735, 1647],
    ['Sunrise, Mt Rainier', 'visitor centre', 'US Washington', 46.915, -121.643, 1950],
    ['Hurricane Ridge', 'visitor centre', 'US Washington', 47.969, -123.498, 1598],
    ['Timberline Lodge, Mt Hood|Timberline Lodge|Mt Hood', 'hotel', 'US Oregon', 45.331, -121.711, 1817],
    ['Mt Hamilton|Lick Observatory', 'observatory', 'US California', 37.341, -121.643, 1283],
    ['Mt Wilson', 'observatory', 'US California', 34.225, -118.057, 1740],
    ['Palomar Observatory|Palomar Mountain', 'observatory', 'US California', 33.356, -116.865, 1710],
    ['Tioga Pass', 'pass', 'US California', 37.911, -119.258, 3031],
    ['Barcroft Station|White Mountain', 'research station', 'US California', 37.583, -118.237, 3800],
    ['Mt Lemmon', 'observatory', 'US Arizona', 32.442, -110.789, 2790],
    ['Kitt Peak', 'observatory', 'US Arizona', 31.958, -111.597, 2085],
    ['Mt Blue Sky|Mt Evans', 'summit car park', 'US Colorado', 39.588, -105.642, 4310],
    ['Pikes Peak', 'summit', 'US Colorado', 38.84, -105.043, 4302],
    ['Trail Ridge Road|Alpine Visitor Center', 'visitor centre', 'US Colorado', 40.441, -105.754, 3595],
    ['Loveland Pass', 'pass', 'US Colorado', 39.664, -105.879, 3655],
    ['Sandia Crest', 'summit', 'US New Mexico', 35.21, -106.449, 3250],
    ['McDonald Observatory|Mt Locke', 'observatory', 'US Texas', 30.672, -104.022, 2070],
    ['Mt Washington', 'summit', 'US New Hampshire', 44.27, -71.303, 1910],
    ['Whiteface Mountain', 'end of the highway', 'US New York', 44.367, -73.906, 1400],
    ['Spruce Knob', 'summit', 'US West Virginia', 38.7, -79.533, 1480],
    ['Big Meadows, Shenandoah|Big Meadows', 'lodge', 'US Virginia', 38.527, -78.439, 1090],
    ['Mt Mitchell', 'summit car park', 'US North Carolina', 35.766, -82.265, 2005],
    ['Mauna Kea|Maunakea', 'observatories', 'US Hawaii', 19.823, -155.47, 4190],
    ['Mauna Loa Observatory|Mauna Loa', 'observatory', 'US Hawaii', 19.536, -155.576, 3397],
    ['Haleakalā', 'summit', 'US Hawaii', 20.71, -156.253, 3050],
    ['Mont Mégantic', 'observatory', 'CA Quebec', 45.456, -71.152, 1105],
    ['Sierra Negra', 'observatory', 'MX', 18.986, -97.315, 4580],
    ['Chacaltaya', 'cosmic-ray laboratory', 'BO', -16.351, -68.131, 5240],
    ['Chajnantor|ALMA Observatory', 'observatory', 'CL', -23.029, -67.755, 5050],
    ['Cerro Paranal|Paranal', 'observatory', 'CL', -24.627, -70.404, 2635],
    ['Cerro Tololo', 'observatory', 'CL', -30.169, -70.806, 2205],
    ['Pico dos Dias', 'observatory', 'BR', -22.534, -45.583, 1864],
    ['Teide Observatory|Izaña|Teide', 'observatory', 'ES', 28.3, -16.51, 2390],
    ['Roque de los Muchachos', 'observatory', 'ES', 28.757, -17.885, 2390],
    ['Hoya de la Mora, Sierra Nevada|Sierra Nevada|Veleta', 'end of the public road', 'ES', 37.094, -3.387, 2500],
    ['Calar Alto', 'observatory', 'ES', 37.224, -2.546, 2165],
    ['Torre, Serra da Estrela|Serra da Estrela', 'summit', 'PT', 40.322, -7.613, 1993],
    ['Mont Ventoux', 'summit', 'FR', 44.174, 5.279, 1900],
    ['Col de l’Iseran', 'pass', 'FR', 45.417, 7.031, 2764],
    ['Col du Galibier', 'pass', 'FR', 45.064, 6.408, 2642],
    ['Col de la Bonette', 'pass', 'FR', 44.327, 6.807, 2715],
    ['Modane Underground Laboratory|LSM', 'in the Fréjus road tunnel', 'FR', 45.142, 6.689, 1263],
    ['Great St Bernard Pass', 'hospice', 'CH', 45.869, 7.171, 2469],
    ['Furka Pass|Furkapass', 'pass', 'CH', 46.573, 8.415, 2429],
    ['Nufenen Pass|Nufenenpass', 'pass', 'CH', 46.478, 8.387, 2478],
    ['Gotthard Pass|Gotthardpass', 'pass', 'CH', 46.556, 8.566, 2106],
    ['Stelvio Pass|Passo dello Stelvio|Stilfser Joch', 'pass', 'IT', 46.529, 10.453, 2757],
    ['Colle del Nivolet', 'pass', 'IT', 45.48, 7.142, 2612],
    ['Campo Imperatore|Gran Sasso', 'observatory', 'IT', 42.443, 13.558, 2130],
    ['Rifugio Sapienza, Etna|Etna|Mt Etna', 'end of the road', 'IT', 37.7, 14.999, 1910],
    ['Edelweissspitze, Grossglockner road|Edelweissspitze|Grossglockner', 'viewpoint', 'AT', 47.124, 12.831, 2571],
    ['Timmelsjoch', 'pass', 'AT', 46.905, 11.097, 2474],
    ['Cairn Gorm ski centre|Cairngorm|Cairn Gorm', 'car park', 'GB', 57.134, -3.671, 635],
    ['Cairnwell Pass|Glenshee', 'pass', 'GB', 56.887, -3.415, 665],
    ['Juvasshytta', 'hut', 'NO', 61.677, 8.369, 1841],
    ['Sutherland Observatory|SAAO', 'observatory', 'ZA', -32.379, 20.811, 1770],
    ['Sani Pass', 'pass', 'LS', -29.584, 29.287, 2876],
    ['Hanle Observatory|Hanle', 'observatory', 'IN', 32.779, 78.964, 4490],
    ['Khardung La', 'pass', 'IN', 34.279, 77.605, 5359],
    ['Doi Inthanon', 'summit', 'TH', 18.588, 98.487, 2560],
    ['Wuling, Hehuanshan|Hehuanshan', 'pass', 'TW', 24.137, 121.276, 3275],
    ['Tatamidaira, Mt Norikura|Mt Norikura|Norikura', 'bus terminal', 'JP', 36.124, 137.554, 2702],
    ['Fuji Subaru Line 5th Station|Mt Fuji', 'end of the road', 'JP', 35.394, 138.733, 2305],
    ['Charlotte Pass|Mt Kosciuszko', 'pass', 'AU New South Wales', -36.432, 148.329, 1837],
    ['Siding Spring', 'observatory', 'AU New South Wales', -31.273, 149.064, 1150],
    ['Mt John', 'observatory', 'NZ', -43.986, 170.465, 1029],
    ['Tūroa, Mt Ruapehu|Mt Ruapehu', 'ski field', 'NZ', -39.305, 175.527, 1620],
  ],
  railway: [
    ['Snowdon|Yr Wyddfa', 'summit station', 'GB', 53.068, -4.078, 1065],
  ],
  'cable car': [
    ['Aiguille du Midi', 'top station', 'FR', 45.879, 6.887, 3777],
    ['Pic du Midi|Pic du Midi de Bigorre', 'observatory', 'FR', 42.937, 0.141, 2877],
    ['Plateau Rosa|Testa Grigia', 'laboratory', 'IT', 45.935, 7.707, 3480],
    ['Klein Matterhorn', 'top station', 'CH', 45.938, 7.73, 3820],
  ],
};

/** An antenna is some floors above the clocks, and a recalled height may be that of a spot nearby. */
const SIGMAS_M = { surveyed: 15, recalled: 25 };

/** An entry with the other names that it answers to. */
export interface OwnEntry {
  place: NamedPlace;
  names: string;
}

export function entryOf(row: Row, more: Pick<NamedPlace, 'kind'> & Partial<NamedPlace>): OwnEntry {
  const [names, description, area, latDeg, lonDeg, heightM] = row;
  const heightSource = more.reference ? 'surveyed' : 'recalled';
  const place: NamedPlace = {
    name: names.split('|')[0],
    latDeg,
    lonDeg,
    heightM,
    heightSigmaM: SIGMAS_M[heightSource],
    heightSource,
    description,
    country: area.slice(0, 2),
    region: area.slice(3) || undefined,
    importance: more.kind === 'laboratory' ? 5.5 : 5,
    ...more,
  };
  return { place, names };
}

export const OWN_LIST: OwnEntry[] = [
  ...Object.entries(SURVEYED).map(([station, row]) =>
    entryOf(row, { kind: 'laboratory', reference: `IGS station ${station}` }),
  ),
  ...LABORATORIES.map((row) => entryOf(row, { kind: 'laboratory' })),
  ...Object.entries(HIGH_PLACES).flatMap(([access, rows]) =>
    rows.map((row) => entryOf(row, { kind: 'high place', access: access as Access })),
  ),
];
