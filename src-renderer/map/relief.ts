import type { RequestOf } from '../../shared/api/call';
import type { Contract } from '../../shared/api/contract';
import type { Overlay } from '../../shared/api/map-calls';
import type { PlaneName } from '../../shared/map/frame';
import type { Theme } from '../../shared/map/shading';
import type { FileRef } from '../../shared/project/basics';
import { api } from '../state/api';
import { Query } from '../state/query.svelte';
import { imageAt, type Sheet } from './sheet';

type Request = RequestOf<Contract['relief']>;

/** The shaded relief that the service last drew. It stays under a moved map until the next one comes. */
export class Relief {
  readonly #plane: PlaneName;
  readonly #query: Query<Request, void>;
  #drawn?: { request: Request; overlays: (Overlay & { image: HTMLImageElement })[] };

  constructor(plane: PlaneName, onchange: () => void) {
    this.#plane = plane;
    this.#query = new Query(async (request) => {
      const overlays = (await api.relief(request)).map(async (one) => ({ ...one, image: await imageAt(one.url) }));
      this.#drawn = { request, overlays: await Promise.all(overlays) };
      onchange();
    });
  }

  load({ zoom, origin, width, height }: Sheet, theme: Theme, terrain?: FileRef[]): Promise<void> {
    this.#query.ask({ plane: this.#plane, zoom, left: origin.x, top: origin.y, width, height, theme, terrain });
    return this.#query.settled;
  }

  paintWithinPath(sheet: Sheet, theme: Theme): void {
    if (this.#drawn?.request.theme !== theme) return;
    const { context, origin } = sheet;
    const { request, overlays } = this.#drawn;
    const growth = 2 ** (sheet.zoom - request.zoom);
    context.save();
    context.clip();
    for (const { image, left, top, width, height } of overlays) {
      const [x, y] = [(request.left + left) * growth - origin.x, (request.top + top) * growth - origin.y];
      context.drawImage(image, x, y, width * growth, height * growth);
    }
    context.restore();
  }
}
