import type { Air } from '../../shared/air/air';
import { standardAir } from '../../shared/air/standard-air';
import { warning } from '../../shared/notes';
import type { Plan } from '../../shared/project/plan';
import type { Trip } from '../../shared/project/project';
import type { Workspace } from './workspace';

export interface AirRequest {
  atmosphere: Trip['atmosphere'];
  /** Whether the trip's times have a real date. */
  dated: boolean;
  /** An offset is one from the standard atmosphere, so it chooses that. */
  temperatureOffsetK?: number;
}

function offsetAir({ atmosphere, temperatureOffsetK }: AirRequest): Air {
  const air = standardAir(temperatureOffsetK);
  if (typeof atmosphere !== 'object') return air;
  const unused = warning(
    'weather-unused',
    `${atmosphere.file.name} has no effect while a temperature offset is given.`,
  );
  return { ...air, notesOn: (parts, subject) => [...air.notesOn(parts, subject), unused] };
}

/** The air that a trip asks for. The climate's table and the readers of weather files load only here. */
export async function loadAir(request: AirRequest, workspace: Workspace): Promise<Air> {
  const { atmosphere = 'climate', dated, temperatureOffsetK } = request;
  if (temperatureOffsetK !== undefined) return offsetAir(request);
  if (atmosphere === 'standard') return standardAir();
  if (atmosphere === 'climate') return (await import('../../shared/air/climate')).climateAir(dated);
  const { file } = atmosphere;
  const grid = await workspace.remember(['weather', file], async () => {
    workspace.report({ label: `Reading ${file.name}` });
    return (await import('../formats/weather/read-weather')).readWeather(workspace.open(file));
  });
  return (await import('../../shared/air/weather-air')).weatherAir(grid, dated);
}

/** A plan with no flight level has no use for the climate's table. */
export function airForPlan(plan: Plan, atmosphere: Trip['atmosphere'], workspace: Workspace): Promise<Air> {
  const needed = typeof atmosphere === 'object' || plan.legs.some(({ flightLevel }) => flightLevel);
  return loadAir({ atmosphere: needed ? atmosphere : 'standard', dated: !plan.undated }, workspace);
}
