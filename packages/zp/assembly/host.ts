/** What the kernels share with their caller: a clock and a map of the memory. */

declare function spend(operations: i32): void;

/** The caller's mark for the field in use, which every change of the field clears. */
export const OWNER: usize = 0;
/** Takes results that nobody wants. */
export const SINK: usize = 64;
/** Three scalars, 32 bytes apart. */
export const SCALARS: usize = 128;
/** Small tables that last for one kernel call. */
export const SCRATCH: usize = 1024;
/** The digits of a block of elements. They overlap the short copies of the stage. */
export const PLANES: usize = 48 * 1024;
/** 32,768 residues. The double at twice the address of one is its copy in floating point, and the 16 bits at half its address are a short copy. */
export const STAGE: usize = 128 * 1024;
/** Tables of roots of unity that last from call to call. */
export const ROOTS: usize = 4 * STAGE;
/** The caller's memory. It leaves 32 spare bytes after each vector, since loops run on to a whole register. */
export const HEAP: usize = 6 * STAGE;

let unreported = 0;

/** Accounts for work. The caller may throw from here, which abandons the kernel. */
export function account(operations: i32): void {
  unreported += operations;
  if (unreported < 200_000) return;
  spend(unreported);
  unreported = 0;
}
