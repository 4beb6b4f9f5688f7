// The keys and tags are those of the OGC GeoTIFF standard 1.1, and GDAL's for holes, scale and unit.
import { fromArrayBuffer, type GeoTIFFImage } from 'geotiff';
import { wrapLongitude } from '../../../shared/earth/ellipsoid';
import { loadGeoid } from '../../../shared/earth/geoid';
import { InputError } from '../../../shared/errors';
import { M_PER_FT } from '../../../shared/units/quantities';
import { projectionOf, type Projection } from './projections';
import type { Raster } from './raster';

type GeoKeys = Partial<Record<string, number>>;

const [PROJECTED, PIXEL_IS_POINT] = [1, 2];
const FEET = [9002, 9003];
/** Vertical systems in feet, and those whose heights are above the ellipsoid. */
const SYSTEMS_IN_FEET = [5702, 6360, 8228];
const ELLIPSOIDAL_SYSTEMS = [4979, 5030];
/** A tile or a strip is unpacked whole. */
const MOST_BLOCK_SAMPLES = 3e7;
const CONVERT = 'Convert it with gdalwarp -t_srs EPSG:4326 -co TILED=YES.';

/** From a point to a sample. A pixel's height belongs to its middle, unless the file says that it is a point. */
function locator(name: string, image: GeoTIFFImage, keys: GeoKeys): Raster['locate'] {
  const tag = (key: 'ModelTiepoint' | 'ModelPixelScale' | 'ModelTransformation'): number[] => [
    ...(image.fileDirectory.getValue(key) ?? []),
  ];
  const [[i, j, , x, y], [scaleX, scaleY], matrix] = [
    tag('ModelTiepoint'),
    tag('ModelPixelScale'),
    tag('ModelTransformation'),
  ];
  const [a, b, , x0, c, d, , y0] =
    matrix.length > 0 ? matrix : [scaleX, 0, 0, x - i * scaleX, 0, -scaleY, 0, y + j * scaleY];
  const determinant = a * d - b * c;
  if (!determinant || !Number.isFinite(x0 + y0)) {
    throw new InputError(
      `${name} is a TIFF picture that does not say where it is. An elevation file must be a GeoTIFF.`,
    );
  }
  const middleDeg = x0 + (a * image.getWidth()) / 2;
  const inDegrees: Projection = ({ latDeg, lonDeg }) => [middleDeg + wrapLongitude(lonDeg - middleDeg), latDeg];
  const isProjected = keys.GTModelTypeGeoKey === PROJECTED || keys.ProjectedCSTypeGeoKey || Math.abs(y0) > 91;
  const project = isProjected ? projectionOf(keys.ProjectedCSTypeGeoKey ?? 0) : inDegrees;
  if (!project) throw new InputError(`${name} is in a map projection other than UTM or Web Mercator. ${CONVERT}`);
  const shift = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  return (point) => {
    const [east, north] = project(point).map((value, axis) => value - [x0, y0][axis]);
    return [(d * east - b * north) / determinant - shift, (a * north - c * east) / determinant - shift];
  };
}

async function checkBlocks(name: string, image: GeoTIFFImage, fileBytes: number): Promise<void> {
  if (image.getTileWidth() * image.getTileHeight() > MOST_BLOCK_SAMPLES) {
    throw new InputError(`${name} is stored in pieces that are too large to unpack. ${CONVERT}`);
  }
  const { fileDirectory, isTiled } = image;
  const offsets = (await fileDirectory.loadValue(isTiled ? 'TileOffsets' : 'StripOffsets')) ?? [];
  const lengths = (await fileDirectory.loadValue(isTiled ? 'TileByteCounts' : 'StripByteCounts')) ?? [];
  const blocks =
    Math.ceil(image.getWidth() / image.getTileWidth()) * Math.ceil(image.getHeight() / image.getTileHeight());
  if (
    offsets.length < blocks ||
    [...offsets].some((offset, i) => !(Number(offset) + Number(lengths[i]) <= fileBytes))
  ) {
    throw new InputError(`${name} is cut off. Download or export it again.`);
  }
}

async function open(name: string, bytes: Buffer, guarded: <T>(work: Promise<T>) => Promise<T>): Promise<Raster> {
  const buffer = bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + bytes.length) as ArrayBuffer;
  const image = await (await fromArrayBuffer(buffer)).getImage();
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  if (image.getSamplesPerPixel() > 2 || image.getBitsPerSample() < 16 || Math.min(columns, rows) < 2) {
    throw new InputError(
      `${name} is a picture, such as a shaded map, and holds no heights. Give the elevation model itself.`,
    );
  }
  const keys = (image.getGeoKeys() ?? {}) as GeoKeys;
  const locate = locator(name, image, keys);
  await checkBlocks(name, image, bytes.length);
  const { SCALE = 1, OFFSET = 0, UNITTYPE = '' } = (await image.getGDALMetadata(0)) ?? {};
  const { VerticalUnitsGeoKey: unit = 0, VerticalCSTypeGeoKey: system = 0 } = keys;
  const inFeet = FEET.includes(unit) || SYSTEMS_IN_FEET.includes(system) || /\b(ft|f(oo|ee)t)/i.test(String(UNITTYPE));
  const geoid = ELLIPSOIDAL_SYSTEMS.includes(system) ? await loadGeoid() : undefined;
  const hole = image.getGDALNoData();
  return {
    file: new Uint8Array(buffer),
    columns,
    rows,
    locate,
    async read({ column, row, columns, rows }, { latDeg, lonDeg }) {
      const window = [column, row, column + columns, row + rows];
      const [samples] = await guarded(image.readRasters({ window, samples: [0] }));
      const seaM = geoid?.(latDeg, lonDeg) ?? 0;
      return new Float64Array(samples).map((sample) =>
        sample === hole ? NaN : (sample * Number(SCALE) + Number(OFFSET)) * (inFeet ? M_PER_FT : 1) - seaM,
      );
    },
  };
}

/** The first image of a GeoTIFF. Only the tiles or strips that are asked for are unpacked. */
export function readGeoTiff(name: string, bytes: Buffer): Promise<Raster> {
  const guarded = <T>(work: Promise<T>): Promise<T> =>
    work.catch((error: unknown) => {
      if (error instanceof InputError) throw error;
      throw new InputError(`${name} is damaged, or packed in a rare way. Download or export it again.`);
    });
  return guarded(open(name, bytes, guarded));
}
