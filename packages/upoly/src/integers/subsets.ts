/** The search for a subset of p-adic factors whose product is a factor over Z (Zassenhaus 1969). */
import { spend, symmetricMod } from '@poly/zp/internal';
import type { PadicFactors } from '../lifting/p-adic-factors.js';
import { productResidues } from '../lifting/residues.js';
import { evaluateIntegers, height, type Integers, lead, log2, primitivePart } from './arithmetic.js';
import { factorBounds } from './bounds.js';
import { divideIntegers } from './products.js';

/** A divisor over Z, with its p-adic factors in groups. No irreducible factor over Z cuts through a group. */
export interface Piece {
  readonly polynomial: Integers;
  readonly groups: readonly (readonly number[])[];
}

/** Traces are compared as fractions of the modulus, to this many bits. */
const FRACTION_BITS = 44;

/**
 * Tries the unions of at most `largest` groups that have at most half the degree. Most fail on their
 * degree or their trace, which take a few word operations.
 *
 * @param degrees - The possible degrees of a factor, as a set of bits.
 * @returns Two pieces; `'none'` if no such union is a factor; or `'unsure'` if one may be, at more precision.
 */
export function searchSubsets(
  piece: Piece,
  lifted: PadicFactors,
  degrees: bigint,
  largest: number,
): [Piece, Piece] | 'none' | 'unsure' {
  const { polynomial: f, groups } = piece;
  const { modulus } = lifted;
  const bounds = factorBounds(f);
  const precision = log2(modulus);
  const tolerance = 2 ** (bounds.trace - precision) + (largest + 1) * 2 ** (1 - FRACTION_BITS);
  const sizes = groups.map((group) => group.reduce((sum, i) => sum + lifted.degree(i), 0));
  const traces = groups.map((group) => {
    const sum = group.reduce((total, i) => total + lifted.coefficient(i, lifted.degree(i) - 1), 0n);
    return Number((((lead(f) * sum) % modulus) << BigInt(FRACTION_BITS)) / modulus) / 2 ** FRACTION_BITS;
  });

  const chosen: number[] = [];
  let unsure = false;
  // Where the roots are symmetric, many unions pass by their trace, so they share the products of their constant terms.
  // Entry k is the lead times those of the first k chosen groups. The entries after `current` are out of date.
  const constants = [lead(f)];
  let current = 0;
  const constant = (): bigint => {
    for (; current < chosen.length; current++)
      constants[current + 1] = timesEach(constants[current], groups[chosen[current]], modulus, (i) =>
        lifted.coefficient(i, 0),
      );
    return constants[current];
  };
  const extend = (from: number, degree: number, trace: number): [Piece, Piece] | undefined => {
    spend(groups.length);
    if (degree > 0 && Math.abs(trace - Math.round(trace)) <= tolerance && (degrees >> BigInt(degree)) & 1n) {
      const halves =
        divides(constant(), lead(f) * f[0]) && splitOff(piece, lifted, chosen, bounds.measure + degree);
      if (halves) return halves;
      unsure ||= precision < bounds.measure + degree + 1;
    }
    for (let i = from; i < groups.length && chosen.length < largest; i++) {
      if (2 * (degree + sizes[i]) >= f.length) continue;
      chosen.push(i);
      const halves = extend(i + 1, degree + sizes[i], (trace + traces[i]) % 1);
      if (halves) return halves;
      chosen.pop();
      current = Math.min(current, chosen.length);
    }
    return undefined;
  };
  return extend(0, 0, 0) ?? (unsure ? 'unsure' : 'none');
}

/**
 * Tries one union of groups: its value at 1, then the size of its coefficients, and then the whole division.
 *
 * @param bits - The most that a coefficient of a true factor has, when it is scaled to the piece's lead.
 */
function splitOff(
  piece: Piece,
  lifted: PadicFactors,
  chosen: readonly number[],
  bits: number,
): [Piece, Piece] | undefined {
  const { polynomial: f, groups } = piece;
  const { modulus } = lifted;
  const members = chosen.flatMap((g) => groups[g]);
  const atOne = timesEach(lead(f), members, modulus, (i) => evaluateIntegers(lifted.polynomial(i), 1n));
  if (!divides(atOne, lead(f) * evaluateIntegers(f, 1n))) return undefined;

  const monic = productResidues(
    members.map((i) => lifted.polynomial(i)),
    modulus,
  );
  const scaled = monic.map((c) => symmetricMod(c * lead(f), modulus));
  if (height(scaled) > bits) return undefined;
  const factor = primitivePart(scaled);
  const cofactor = divideIntegers(f, factor);
  return (
    cofactor && [
      { polynomial: factor, groups: chosen.map((g) => groups[g]) },
      { polynomial: cofactor, groups: groups.filter((_, g) => !chosen.includes(g)) },
    ]
  );
}

/** `first` times the value of each member, as a symmetric residue. */
function timesEach(
  first: bigint,
  members: readonly number[],
  modulus: bigint,
  value: (member: number) => bigint,
): bigint {
  return members.reduce((c, i) => symmetricMod(c * value(i), modulus), first);
}

function divides(part: bigint, whole: bigint): boolean {
  return part === 0n ? whole === 0n : whole % part === 0n;
}
