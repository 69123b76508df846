/** Dense products and quotients, as univariate ones (Schultz, "Algorithms for multivariate polynomials", 3.1). */

import * as upoly from '@poly/upoly/internal';
import { Field, type Ring, type Vector } from '@poly/zp';
import { bitLength, hasKernels, int32s } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { scratch, withScratch } from '../loops/scratch.js';
import { KRONECKER_COSTS, KRONECKER_SLOTS } from '../thresholds.js';
import { Box, boxSize, productDegrees } from './box.js';
import { requireTerms } from './builder.js';
import { gather, nonZeroPositions } from './coefficients.js';
import { productBits } from './height.js';
import { Layout } from './layout.js';
import { Sparse } from './sparse.js';

/**
 * About how many nanoseconds a dense product of `size` coefficients takes.
 *
 * @param bits - Over Z, those of its coefficients.
 */
export function kroneckerCost(ring: Ring, size: number, bits: number): number {
  const { slot, transforms, other, setup, faulting } = KRONECKER_COSTS;
  if (size > KRONECKER_SLOTS) return Number.POSITIVE_INFINITY;
  if (!(ring instanceof Field))
    return (size * slot + upoly.denseProductCost(size, bits)) * (1 + size / faulting);
  const fieldBits = bitLength(ring.order);
  if (ring.degree > 1 || fieldBits > 64 || !hasKernels()) return size * other * Math.ceil(fieldBits / 16);
  const hasRoots = fieldBits < 32 && (Number(ring.order) - 1) % 2 ** (bitLength(size) - 2) === 0;
  const carriers = hasRoots ? 1 : Math.ceil((2 * fieldBits + Math.log2(size) - 2) / 31);
  return setup + size * (slot + carriers * transforms);
}

/** The number of coefficients of the dense product of a and b. */
export function kroneckerSize(a: Sparse, b: Sparse): number {
  return boxSize(productDegrees(a, b));
}

/** The product of non-zero polynomials. */
export function mulKronecker(a: Sparse, b: Sparse): Sparse {
  const { ring } = a;
  const box = boxOf(productDegrees(a, b));
  const left = pack(box, a);
  const right = a === b ? left : pack(box, b);
  return unpack(
    ring,
    box,
    ring instanceof Field ? upoly.mul(ring, left, right) : upoly.mulDense(left, right, productBits(a, b)),
  );
}

/** The exact quotient, or `undefined`. No degree of b may pass that of a. */
export function divKronecker(a: Sparse, b: Sparse): Sparse | undefined {
  const { ring } = a;
  const box = boxOf(a.degrees);
  const [top, bottom] = [pack(box, a), pack(box, b)];
  const [dense, remainder] =
    ring instanceof Field ? upoly.divRem(ring, top, bottom) : [upoly.divDense(top, bottom)];
  if (!dense || remainder?.length) return undefined;
  const quotient = unpack(ring, box, dense);
  return productDegrees(quotient, b).every((degree, v) => degree <= a.degrees[v]) ? quotient : undefined;
}

function boxOf(degrees: readonly number[]): Box {
  return new Box(new Layout(degrees.length, Math.max(0, ...degrees)), degrees, 0);
}

function pack(box: Box, f: Sparse): Vector {
  return withScratch(() => {
    const slots = box.slots(f.monomials, f.layout);
    const sources = scratch(slots[0] + 1).fill(-1);
    loops.invertPositions(slots.length, sources, slots);
    return gather(f.ring, f.coefficients, sources);
  });
}

function unpack(ring: Ring, box: Box, dense: Vector): Sparse {
  const slots = nonZeroPositions(dense).reverse();
  requireTerms(slots.length);
  const monomials = int32s(slots.length * box.layout.words);
  box.decode(monomials, slots, int32s(box.layout.words), int32s(1).fill(slots.length));
  return new Sparse(ring, box.layout, monomials, gather(ring, dense, slots));
}
