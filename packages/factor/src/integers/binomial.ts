import type { Sparse } from '@poly/mpoly/internal';
import { abs, factorInteger, integerRoot } from '@poly/zp/internal';

/**
 * Capelli's theorem: xⁿ - c is irreducible over Q unless c is a q-th power for a prime q that divides n, or
 * 4 divides n and c is -4 times a fourth power. It answers at any degree.
 *
 * @param f - a·xⁿ + b over Z, with coprime a and b.
 */
export function isIrreducibleBinomial(f: Sparse): boolean {
  const [a, b] = Array.from(f.coefficients, BigInt);
  const isPower = (n: bigint, degree: number): boolean =>
    integerRoot(abs(n), degree) ** BigInt(degree) === abs(n);
  const negative = a < 0n === b < 0n;
  if (f.totalDegree % 4 === 0 && negative && isPower(4n * a ** 3n * b, 4)) return false;
  return factorInteger(BigInt(f.totalDegree)).every(({ prime }) => {
    const q = Number(prime);
    return (q === 2 && negative) || !isPower(a, q) || !isPower(b, q);
  });
}
