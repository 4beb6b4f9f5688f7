import { untrack } from 'svelte';
import { PLANE_NAMES, type PlaneName } from '../../shared/map/frame';
import type { Box } from '../../shared/places/box';
import type { Session } from '../state/session.svelte';
import type { Stage } from '../state/stage.svelte';
import { projectionFor, type Aim } from './fit';

/** In a component: decides the map's projection, and when it turns to the trips, to a box, or to where it was left. */
export class Viewpoint {
  readonly #session: Session;
  readonly #stage: Stage;
  /** It holds for one count of `stage.fits`. */
  #aimed = $state.raw<{ fits: number; aim: Aim }>();
  /** Whether the user has picked the projection, which then stays. */
  #chosen = false;
  /** The trips with which a project reopened where it was left. Their results come later, and must not move the map. */
  #restoredFor?: string;

  constructor(session: Session, stage: Stage) {
    [this.#session, this.#stage] = [session, stage];
    /** Changes when other trips or other files come on show, but not as a route is edited. */
    const cast = $derived(
      stage.shown
        .map(
          ({ trip, view, selected }) =>
            `${trip.id} ${selected} ${trip.path.kind === 'plan' ? '' : view.prediction.durationS}`,
        )
        .join(),
    );

    $effect.pre(() => {
      void session.openings;
      untrack(() => {
        const { centre, zoom } = session.map;
        this.#chosen = false;
        this.#restoredFor = centre && this.#tripsOnShow();
        this.#turnTo(centre && { centre, zoom });
      });
    });

    $effect(() => {
      void cast;
      untrack(() => {
        // The map holds still under the hand that is drawing on it.
        if (stage.editedPlan || this.#restoredFor === this.#tripsOnShow()) return;
        this.#restoredFor = undefined;
        stage.fits++;
      });
    });

    $effect.pre(() => {
      void stage.fits;
      untrack(() => {
        if (stage.selected && !this.#chosen && !this.aim) this.#project(projectionFor(stage.selected.view.series));
      });
    });
  }

  get projection(): PlaneName {
    return PLANE_NAMES.find((name) => name === this.#session.map.projection) ?? 'mercator';
  }

  set projection(name: PlaneName) {
    this.#chosen = true;
    this.#aimed = undefined;
    this.#project(name);
  }

  /** What the map shows at this fit, if not the trips. */
  get aim(): Aim | undefined {
    return this.#aimed?.fits === this.#stage.fits ? this.#aimed.aim : undefined;
  }

  /** Brings a box into view on the world map. */
  show(box: Box): void {
    this.#project('mercator');
    this.#turnTo(box);
  }

  #turnTo(aim: Aim | undefined): void {
    const fits = ++this.#stage.fits;
    this.#aimed = aim && { fits, aim };
  }

  #project(projection: PlaneName): void {
    this.#session.map = { ...this.#session.map, projection };
  }

  #tripsOnShow(): string {
    const session = this.#session;
    const shown = session.project.trips.filter((trip) => session.isShown(trip));
    return JSON.stringify([session.trip?.id, shown.map(({ id, path }) => [id, path.kind === 'plan' || path])]);
  }
}
