import type { Inspection, Outcome } from '../../shared/api/import-calls';
import type { FileRef } from '../../shared/project/basics';
import { NO_COLUMN, ROLES, type Role } from '../../shared/project/read-choices';
import type { ReadOptions } from '../../shared/project/read-options';
import { api } from '../state/api';
import { hasNote } from './describe';

type Roles = Partial<Record<Role, number>>;

const asColumns = (roles: Roles): ReadOptions['columns'] =>
  Object.fromEntries(Object.entries(roles).map(([role, index]) => [role, String(index + 1)]));

/** A file on its way in: the options set for it, and how it reads with them. */
export class Incoming {
  readonly file: FileRef;
  options = $state.raw<ReadOptions>({});
  inspection = $state.raw<Inspection>();
  pending = $state(false);
  /** Why its columns were guessed, until the user has seen that. */
  guessedBecause = $state<string>();
  /** A workbook's sheets, once it has asked for one. */
  sheets = $state.raw<string[]>([]);

  constructor(file: FileRef) {
    this.file = file;
  }

  get outcome(): Outcome | undefined {
    return this.inspection?.outcome;
  }

  /** The option that the file is waiting for. */
  get asked(): keyof ReadOptions | undefined {
    return this.outcome?.kind === 'question' ? this.outcome.setting : undefined;
  }

  /** Whether its table has columns for the position, named or guessed. */
  get isPlaced(): boolean {
    const { position, lat, lon, x, y, z } = this.inspection?.table?.roles ?? {};
    return [[position], [lat, lon], [x, y, z]].some((columns) => !columns.includes(undefined));
  }

  get isCutOff(): boolean {
    return hasNote(this.outcome, 'cut-off');
  }

  get lacksHeights(): boolean {
    return this.outcome?.kind === 'track' && this.outcome.summary.highestM === undefined;
  }

  /** Whether it can be opened with no look from the user. */
  get isPlain(): boolean {
    const { outcome } = this;
    return (
      !this.guessedBecause &&
      (outcome?.kind === 'route' || (outcome?.kind === 'track' && !this.isCutOff && !this.lacksHeights))
    );
  }

  /** Reads the file with some options changed. An answer that a later change has overtaken is dropped. */
  async read(change: ReadOptions = {}): Promise<void> {
    const options = (this.options = { ...this.options, ...change });
    this.pending = true;
    try {
      const inspection = await api.inspectTrackFile({ file: this.file, options });
      if (options !== this.options) return;
      this.inspection = inspection;
    } catch (error) {
      // What is on show no longer belongs to the options.
      if (options === this.options && this.inspection) {
        this.inspection = {
          ...this.inspection,
          outcome: { kind: 'refused', message: 'The reading was stopped. Change a setting to read again.' },
        };
      }
      throw error;
    } finally {
      if (options === this.options) this.pending = false;
    }
    const { outcome, table } = this.inspection;
    if (outcome.kind !== 'question') return;
    if (outcome.setting === 'sheet') this.sheets = outcome.values;
    const roles = table?.roles ?? {};
    if (outcome.setting === 'columns' && this.isPlaced && !options.columns) {
      this.guessedBecause = outcome.problem;
      await this.read({ columns: asColumns(roles) });
    }
  }

  /** Gives a column a role, or none. The role that it had is left without a column. */
  assign(column: number, role: Role | undefined): Promise<void> {
    const shown = this.inspection?.table?.roles ?? {};
    const columns = { ...(this.asked === 'columns' && asColumns(shown)), ...this.options.columns };
    // The preview may not have caught up with the last choice, so a column chosen by number outranks what it shows.
    const columnFor = (other: Role): number | undefined =>
      Number(columns[other]) ? Number(columns[other]) - 1 : shown[other];
    for (const other of ROLES) if (columnFor(other) === column) columns[other] = NO_COLUMN;
    if (role) columns[role] = String(column + 1);
    return this.read({ columns });
  }
}
