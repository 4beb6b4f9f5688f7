/** A variable of numbers, whichever version of NetCDF holds it. */
export interface Variable {
  name: string;
  dimensions: string[];
  shape: number[];
  /** The first value of an attribute. */
  attribute(name: string): string | number | undefined;
  /** As stored, with the last dimension running fastest. */
  read(): ArrayLike<number>;
}

export const sizeOf = (shape: readonly number[]): number => shape.reduce((product, length) => product * length, 1);

/** Opens a file's bytes for as long as `use` runs. It throws whatever its library throws at damage. */
export type OpenNetcdf = <T>(bytes: Uint8Array, use: (variables: Variable[]) => T) => T;
