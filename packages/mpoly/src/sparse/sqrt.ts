/** Square roots, found from the top down as in long division. */
import { Field, Random, type Ring, type Scalar, squareRoot } from '@poly/zp';
import { integerSqrt, toInteger, workingField } from '@poly/zp/internal';
import { NEWTON_SQRT_DEGREE } from '../thresholds.js';
import { add, mapCoefficients, scale, sub } from './add.js';
import { reduce } from './content.js';
import { divRem, tryDiv } from './divide.js';
import { valueAt } from './evaluate.js';
import { mul } from './multiply.js';
import { leadingCoefficientIn, shiftIn } from './recursive.js';
import { Sparse } from './sparse.js';
import { deflate, exponentGcds } from './transform.js';

/** The square root with the smaller leading coefficient, or over Z the positive one, if f is a square. */
export function sqrt(f: Sparse): Sparse | undefined {
  const { ring } = f;
  if (f.isZero) return f;
  if (ring instanceof Field && ring.characteristic === 2n) return sqrtInCharacteristicTwo(ring, f);
  const [first, last] = [f.exponents(0), f.exponents(f.length - 1)];
  if (![f.degrees, f.lowDegrees, first, last].flat().every(isEven)) return undefined;
  const leading = scalarSqrt(ring, f.leadingCoefficient);
  if (leading === undefined || !hasSquareValues(f)) return undefined;

  // f, its leading coefficient in the first variable, that one's in the next, and so on to a single term.
  const tower: [Sparse, number][] = [];
  for (let g = f; g.length > 1; ) {
    const [variable] = g.usedVariables;
    tower.push([g, variable]);
    g = leadingCoefficientIn(g, variable);
  }
  const inner = new Set(tower.map(([, variable]) => variable));
  let root: Sparse | undefined = Sparse.term(
    ring,
    leading,
    first.map((e, v) => (inner.has(v) ? 0 : e / 2)),
  );
  for (const [g, variable] of tower.reverse()) root &&= extendRoot(g, variable, root);
  return root;
}

function isEven(exponent: number): boolean {
  return exponent % 2 === 0;
}

/** Squaring is additive here, so a square is a sum of squared terms. */
function sqrtInCharacteristicTwo(field: Field, f: Sparse): Sparse | undefined {
  if (!exponentGcds(f).every(isEven)) return undefined;
  const halved = deflate(
    f,
    f.degrees.map(() => 2),
  );
  return field.degree === 1 ? halved : mapCoefficients(halved, (c) => field.pow(c, field.order / 2n));
}

function scalarSqrt(ring: Ring, square: Scalar): Scalar | undefined {
  if (square === ring.one) return square;
  if (ring instanceof Field) return squareRoot(ring, square);
  const root = square < 0 ? 0n : integerSqrt(BigInt(square));
  return root * root === BigInt(square) ? toInteger(root) : undefined;
}

/** Euler's criterion at random points. Each exposes half the non-squares. A miss costs more at a high degree. */
function hasSquareValues(f: Sparse): boolean {
  const random = new Random();
  const field = f.ring instanceof Field ? f.ring : workingField(random);
  const image = reduce(f, field);
  const minusOne = field.neg(field.one);
  for (let trials = Math.max(0, ...f.degrees) > NEWTON_SQRT_DEGREE ? 32 : 6; trials > 0; trials--) {
    const value = valueAt(
      image,
      f.degrees.map(() => field.random(random)),
    );
    if (field.pow(value, field.order / 2n) === minusOne) return false;
  }
  return true;
}

/** The root of f, given the root `top` of its leading coefficient in its first variable. */
function extendRoot(f: Sparse, variable: number, top: Sparse): Sparse | undefined {
  const two = f.ring.fromInteger(2);
  const degree = f.degrees[variable] / 2;
  let root = shiftIn(top, variable, degree);
  let rest = sub(f, mul(root, root));
  // The root is complete from this exponent up.
  for (let known = degree; !rest.isZero; ) {
    const next = rest.degrees[variable] - degree;
    if (next < 0 || next >= known) return undefined;
    const twice = scale(root, two);
    // The square of the new terms starts at 2·next, so one step of Newton's iteration is right above that.
    const newton = degree > NEWTON_SQRT_DEGREE;
    known = newton ? Math.max(2 * next - degree + 1, 0) : next;
    const quotient = newton
      ? divRem(rest, shiftIn(twice, variable, known))[0]
      : tryDiv(leadingCoefficientIn(rest, variable), scale(top, two));
    if (!quotient) return undefined;
    const terms = shiftIn(quotient, variable, known);
    if (terms.degrees.some((d, v) => 2 * d > f.degrees[v])) return undefined;
    rest = sub(rest, mul(terms, add(twice, terms)));
    root = add(root, terms);
  }
  return root;
}
