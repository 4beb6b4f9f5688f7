/**
 * Gives columns of zeros from one piece of memory, each good until the next is asked for. For a step that runs
 * thousands of times, fresh memory costs more than the arithmetic does, and lingers until it is collected.
 */
export function scratchColumn(): (length: number) => Float64Array {
  let memory = new Float64Array(0);
  return (length) => {
    if (memory.length < length) memory = new Float64Array(2 * length);
    return memory.subarray(0, length).fill(0);
  };
}
