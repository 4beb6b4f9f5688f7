import type { DiskFile, OpenedProject } from '../../shared/api/project-calls';
import { emptyProject } from '../../shared/project/project';
import { api, desktop } from '../state/api';
import type { Session } from '../state/session.svelte';
import { openWelcome } from '../state/welcome';
import { fileNameFor, fileNameOf, stemOf } from './names';
import { Prompts } from './prompts.svelte';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** What the File menu does. Whatever fails or is cancelled leaves the open work as it was. */
export class ProjectFiles {
  readonly prompts = new Prompts();
  /** Where the open project is saved. */
  file = $state.raw<DiskFile>();
  /** False until the window has its first project. */
  started = $state(false);
  #busy = false;
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
  }

  async start(): Promise<void> {
    await this.#alone(async () => {
      const work = await this.#session.attempt(() => api.resumeWork({}));
      if (work) this.#show(work);
      else await openWelcome(this.#session);
    });
    this.started = true;
  }

  new(): Promise<void> {
    return this.#replace(async () => ({ project: emptyProject() }));
  }

  /** With no path, asks for one. */
  open(path?: string): Promise<void> {
    return this.#replace(async () => {
      const chosen = path ?? (await this.prompts.choosePath({ purpose: 'open', suggested: this.file?.path }));
      return chosen ? api.openProject({ path: chosen }) : undefined;
    });
  }

  /** A browser does not tell where a dropped file is, so there the first save asks for a place. */
  openDropped(dropped: File): Promise<void> {
    const path = desktop?.pathOf(dropped);
    if (path) return this.open(path);
    return this.#replace(async () =>
      api.openAddedProject({ file: await api.addFile({ name: dropped.name, bytes: dropped }) }),
    );
  }

  save(): Promise<void> {
    return this.#alone(() => this.#save(this.file));
  }

  saveAs(): Promise<void> {
    return this.#alone(() => this.#save(undefined));
  }

  /** Electron's window closes through this while there is unsaved work. */
  close(): Promise<void> {
    return this.#alone(async () => {
      if (!(await this.#mayDiscard())) return;
      this.started = false;
      await api.keepWork({});
      await desktop?.close();
    });
  }

  /** One command at a time: a second, such as a repeated key, is dropped. */
  async #alone(command: () => Promise<unknown>): Promise<void> {
    if (this.#busy) return;
    this.#busy = true;
    await this.#session.attempt(command);
    this.#busy = false;
  }

  #replace(load: () => Promise<OpenedProject | undefined>): Promise<void> {
    return this.#alone(async () => {
      if (!(await this.#mayDiscard())) return;
      const settled = this.#session.project;
      const opened = await load();
      // A large project takes a while, in which the user may have made another edit.
      if (opened && (this.#session.project === settled || (await this.#mayDiscard()))) this.#show(opened);
    });
  }

  #show({ project, file, recoveredUtc }: OpenedProject): void {
    this.#session.open(project, { saved: !recoveredUtc });
    this.file = file;
    if (!recoveredUtc) return;
    const when = WHEN.format(Date.parse(recoveredUtc));
    this.#session.say(`Restored your unsaved work from ${when}.`);
  }

  async #mayDiscard(): Promise<boolean> {
    if (!this.#session.history.dirty) return true;
    const choice = await this.prompts.ask({
      title: `Save the changes to “${this.#session.project.name}”?`,
      text: 'They will be lost if you do not.',
      choices: ['Discard', 'Save'],
    });
    return choice === 'Save' ? this.#save(this.file) : choice === 'Discard';
  }

  /** Saves to the given file, or to one that the user chooses, and tells whether it did. */
  async #save(known: DiskFile | undefined): Promise<boolean> {
    const suggested = this.file?.path ?? fileNameFor(this.#session.project.name);
    const path = known?.path ?? (await this.prompts.choosePath({ purpose: 'save', suggested }));
    if (!path) return false;
    const { history, project: shown } = this.#session;
    // Until the user names the project, it goes by the name of its file.
    const unnamed = shown.name === emptyProject().name || (this.file && shown.name === stemOf(this.file.path));
    const project = !known && unnamed && shown.name !== stemOf(path) ? { ...shown, name: stemOf(path) } : shown;

    const saved = { ...project, view: this.#session.view };
    let result = await api.saveProject({ project: saved, path, replacing: known?.stamp });
    while (!result.saved) {
      // The system's own dialog has asked already about the name that it returned.
      const confirmed = desktop && !known && result.file.path === path;
      const choice = confirmed ? 'Replace' : await this.#askToReplace(result.file.path, known);
      if (choice !== 'Replace') return choice ? this.#save(undefined) : false;
      result = await api.saveProject({ project: saved, path, replacing: result.file.stamp });
    }
    if (project !== shown)
      history.edit('Name the project', (now) => (now === shown ? project : { ...now, name: project.name }));
    history.markSaved(project);
    this.file = result.file;
    this.#session.say(`Saved ${result.file.path}`);
    return true;
  }

  #askToReplace(path: string, known: DiskFile | undefined): Promise<string | null> {
    return this.prompts.ask({
      title: `${fileNameOf(path)} ${known?.path === path ? 'has changed on disk' : 'exists already'}`,
      text:
        known?.path === path
          ? 'Another window or program has written it since this one did. Replacing it loses those changes.'
          : 'Replacing it loses the project that it holds.',
      choices: ['Replace', 'Choose another name'],
    });
  }
}
