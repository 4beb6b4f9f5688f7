/** A setting that answers a note or a refusal. The command line shows it as a flag, and the window as a button. */
export interface Cure {
  /** The key in the project, such as `altitudeUnit` or `intervalS`. */
  setting: string;
  /** As the project holds it. Absent where only the user knows it. */
  value?: string | number | boolean;
  /** What the button says: "Take them as feet". */
  label?: string;
  /** The flag, where it does not follow from the setting and the value: `--height 11000m`. */
  flag?: string;
  /** The name of the file whose option it is, where the work has several. */
  file?: string;
}

/** An assumption says what was settled or taken, a change what was done to the data, and a warning what may be wrong. */
export type NoteLevel = 'assumption' | 'change' | 'warning';

/** One thing that the user should know about a result. */
export interface Note {
  /** Lower-case words joined by hyphens. Programs may rely on it, so it outlives any rewording. */
  code: string;
  level: NoteLevel;
  /** Full sentences that name no flag and no control. */
  text: string;
  cure?: Cure;
  /** Other answers than the cure. */
  alternatives?: Cure[];
  /** How much the gain would differ if the note's guess were wrong. */
  effectNs?: number;
}

export type NoteDetails = Pick<Note, 'cure' | 'alternatives' | 'effectNs'>;

const noteAt =
  (level: NoteLevel) =>
  (code: string, text: string, details?: NoteDetails): Note => ({ code, level, text, ...details });

export const assumption = noteAt('assumption');
export const change = noteAt('change');
export const warning = noteAt('warning');

export function notesAt(level: NoteLevel, notes: readonly Note[]): Note[] {
  return notes.filter((note) => note.level === level);
}

export function curesOf({ cure, alternatives = [] }: NoteDetails): Cure[] {
  return cure ? [cure, ...alternatives] : alternatives;
}

/** Each note once, in the order of first mention. */
export function distinctNotes(notes: readonly Note[]): Note[] {
  return [...new Map(notes.map((note) => [`${note.level} ${note.text}`, note])).values()];
}

/** The note as said of one file among several. */
export function aboutFile(note: Note, file: string): Note {
  const own = (cure: Cure): Cure => ({ ...cure, file });
  return {
    ...note,
    text: note.text.includes(file) ? note.text : `${file}: ${note.text}`,
    ...(note.cure && { cure: own(note.cure) }),
    ...(note.alternatives && { alternatives: note.alternatives.map(own) }),
  };
}

/** A setting's flag is its key without the unit: `intervalS` is `--interval`, and `dateOrder` is `--date-order`. */
export function flagOf({ setting, value, flag }: Cure): string {
  if (flag) return flag;
  const name = setting.replace(/(S|M|K|Hz|Ns|Utc)$/, '').replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return value === undefined || value === true ? `--${name}` : `--${name} ${value}`;
}

/** A sentence as the command line says it, with its cures as flags in brackets before the last full stop. */
export function withFlags(text: string, details: NoteDetails): string {
  const flags = curesOf(details).map(flagOf).join(' or ');
  return flags ? text.replace(/\.?$/, (stop) => ` (${flags})${stop}`) : text;
}

/** What a result has to say: its notes, and the same as the two lists of sentences that the command line prints. */
export interface Noted {
  assumptions: string[];
  warnings: string[];
  notes: Note[];
}

export function noted(notes: readonly Note[]): Noted {
  const sentences = (level: NoteLevel): string[] => notesAt(level, notes).map((note) => withFlags(note.text, note));
  return { assumptions: sentences('assumption'), warnings: sentences('warning'), notes: [...notes] };
}
