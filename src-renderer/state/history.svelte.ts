import { emptyProject, type Project, type Trip } from '../../shared/project/project';

interface Step {
  /** What the edit did, to follow "Undo": "Move waypoint". */
  label: string;
  project: Project;
}

const MOST_STEPS = 500;

/** The open project and its past. A project is never changed in place: `edit` is the one way to a new one. */
export class History {
  project = $state.raw<Project>(emptyProject());
  #saved = $state.raw<Project | undefined>(this.project);
  #past = $state.raw<Step[]>([]);
  #future = $state.raw<Step[]>([]);
  #gesture?: object;

  /** `complete` sees each edit first, and may add what must follow from it. */
  constructor(private readonly complete: (before: Project, after: Project) => Project) {}

  get dirty(): boolean {
    return this.project !== this.#saved;
  }

  get undoLabel(): string | undefined {
    return this.#past.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.#future.at(-1)?.label;
  }

  /** Edits that follow each other with the same `gesture`, such as the moves of one drag, are undone as one. */
  edit(label: string, change: (project: Project) => Project, gesture?: object): void {
    const next = change(this.project);
    if (next === this.project) return;
    if (!gesture || gesture !== this.#gesture) {
      this.#past = [...this.#past.slice(1 - MOST_STEPS), { label, project: this.project }];
    }
    this.#gesture = gesture;
    this.#future = [];
    this.project = this.complete(this.project, next);
  }

  /** Completes the present project, as when a height has been looked up. This is no step for Undo. */
  amend(change: (project: Project) => Project): void {
    const next = change(this.project);
    if (!this.dirty) this.#saved = next;
    this.project = next;
  }

  editTrip(id: string, label: string, change: (trip: Trip) => Trip, gesture?: object): void {
    const changeProject = (project: Project): Project => {
      const trips = project.trips.map((trip) => (trip.id === id ? change(trip) : trip));
      return trips.every((trip, index) => trip === project.trips[index]) ? project : { ...project, trips };
    };
    this.edit(label, changeProject, gesture);
  }

  undo(): void {
    [this.#past, this.#future] = this.#travel(this.#past, this.#future);
  }

  redo(): void {
    [this.#future, this.#past] = this.#travel(this.#future, this.#past);
  }

  /** Starts afresh with a project, which is as saved unless it is recovered work. */
  open(project: Project, { saved = true } = {}): void {
    this.project = project;
    this.#saved = saved ? project : undefined;
    [this.#past, this.#future, this.#gesture] = [[], [], undefined];
  }

  /** `project` is the one that was written, which an edit during the save may have replaced. */
  markSaved(project: Project): void {
    this.#saved = project;
  }

  #travel(from: Step[], to: Step[]): [Step[], Step[]] {
    const step = from.at(-1);
    if (!step) return [from, to];
    const left = { label: step.label, project: this.project };
    this.project = step.project;
    this.#gesture = undefined;
    return [from.slice(0, -1), [...to, left]];
  }
}
