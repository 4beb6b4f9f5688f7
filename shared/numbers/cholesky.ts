export function dot(a: ArrayLike<number>, b: ArrayLike<number>, length = a.length): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += a[i] * b[i];
  return sum;
}

/**
 * For a positive definite matrix A = L Lᵀ, given by the entries of its lower triangle, the map x → L⁻¹x.
 * The dot product of two mapped vectors is xᵀA⁻¹y.
 */
export function whitener(
  size: number,
  entry: (row: number, column: number) => number,
): (vector: ArrayLike<number>) => Float64Array {
  const lower = Array.from({ length: size }, (_, row) => new Float64Array(row + 1));
  lower.forEach((line, row) => {
    for (let column = 0; column <= row; column++) {
      const rest = entry(row, column) - dot(line, lower[column], column);
      line[column] = column < row ? rest / lower[column][column] : Math.sqrt(rest);
    }
  });
  return (vector) => {
    const mapped = new Float64Array(size);
    lower.forEach((line, row) => (mapped[row] = (vector[row] - dot(line, mapped, row)) / line[row]));
    return mapped;
  };
}
