/**
 * The integer content of black boxes. Values alone overstate it: those of x² + x are all even. But the
 * polynomials in z with k coefficients of 0 or 1 are distinct modulo every prime. So with random ones for its
 * variables, a polynomial of degree d that is not zero modulo a prime becomes so at most d times in 2^k.
 */
import { content } from '@poly/mpoly/internal';
import { bigGcd, bitLength } from '@poly/zp/internal';
import { rationalImageOn } from '../curves.js';
import type { Session } from '../session.js';
import { CHECKED_CLAIMS, CONTENT_BITS_PER_CURVE, CONTENT_POINTS, POINT_BITS } from '../thresholds.js';
import type { Pair } from './pair.js';

/** The GCD of all the coefficients of both, or 1 if one is a fraction. It is `undefined` after bad luck. */
export function commonIntegerContent(session: Session, pair: Pair): bigint | undefined {
  const { random, variables, errorBound, coefficientBits } = session;
  const wantedBits = Math.log2(CHECKED_CLAIMS * coefficientBits) - Math.log2(errorBound);
  const rounds = CONTENT_POINTS + Math.ceil(wantedBits / CONTENT_BITS_PER_CURVE);
  let common = 0n;
  for (let round = 0; round < rounds && common !== 1n; round++) {
    for (const { program, shape } of pair) {
      // Single points come first, since they mostly show that the content is 1.
      const [length, bound] =
        round < CONTENT_POINTS
          ? [1, 2 ** POINT_BITS]
          : [bitLength(shape.totalDegree) + CONTENT_BITS_PER_CURVE, 2];
      const curve = Array.from({ length: variables }, () =>
        Array.from({ length }, () => random.below(bound)),
      );
      const image = rationalImageOn(
        session,
        program,
        shape.totalDegree,
        curve,
        shape.totalDegree * (length - 1),
      );
      if (!image) return undefined;
      if (image.denominator !== 1n) return 1n;
      common = bigGcd(common, BigInt(content(image.sparse)));
    }
  }
  return common;
}
