import { taylorShift } from '@poly/upoly/internal';
import { Field, type Ring, type Scalar } from '@poly/zp';
import { bitLength, int32s, requireWithin, spend } from '@poly/zp/internal';
import { SCALAR_SHIFT_DEGREE } from '../thresholds.js';
import { TermBuilder } from './builder.js';
import { coefficientsIn } from './recursive.js';
import type { Sparse } from './sparse.js';
import { pickVariables, placeVariables } from './transform.js';

/** The c[j], free of the variable x, with f = Σ c[j]·(x - point)^j. There are none for zero. */
export function taylorCoefficients(f: Sparse, variable: number, point: Scalar): Sparse[] {
  requireWithin('denseDegree', f.degrees[variable], 'the degree of a Taylor expansion');
  const found = coefficientsIn(point === f.ring.zero ? f : translate(f, variable, point), variable);
  const zero = f.constant(f.ring.zero);
  return Array.from({ length: f.isZero ? 0 : f.degrees[variable] + 1 }, (_, j) => found.get(j) ?? zero);
}

/** Replaces x by x + point. With x as the last variable, each run of terms is a univariate polynomial. */
function translate(f: Sparse, variable: number, point: Scalar): Sparse {
  const last = f.variables - 1;
  const sources = [...f.degrees.keys()].filter((v) => v !== variable).concat(variable);
  const { ring, layout, monomials, coefficients, length } = pickVariables(f, sources);
  const differences = layout.firstDifferences(monomials);
  const terms = new TermBuilder(ring, layout);
  const exponents = int32s(f.variables);
  let bytes = 0;
  for (let i = 0; i < length; ) {
    layout.unpack(monomials, i, exponents);
    const degree = exponents[last];
    if (!(ring instanceof Field)) bytes += (degree * degree * bitLength(point)) / 8;
    requireWithin('memory', bytes, 'the size of a Taylor expansion in bytes');
    const dense = new Array<Scalar>(degree + 1).fill(ring.zero);
    do {
      layout.unpack(monomials, i, exponents);
      dense[exponents[last]] = coefficients[i++];
    } while (i < length && differences[i] === last);
    const shifted = shiftDense(ring, dense, point);
    for (let e = degree; e >= 0; e--) {
      exponents[last] = e;
      if (shifted[e] !== ring.zero) terms.push(shifted[e], exponents);
    }
  }
  return placeVariables(terms.build(), sources, f.variables);
}

/** It may overwrite `dense`. */
function shiftDense(ring: Ring, dense: Scalar[], point: Scalar): ArrayLike<Scalar> {
  const degree = dense.length - 1;
  if (ring instanceof Field && degree > SCALAR_SHIFT_DEGREE)
    return taylorShift(ring, ring.pack(dense), point);
  for (let done = 0; done < degree; done++) {
    for (let e = degree - 1; e >= done; e--) {
      dense[e] = ring.add(dense[e], ring.mul(dense[e + 1], point));
      spend(32 + degree / 16);
    }
  }
  return dense;
}
