/** Families of problems, each with its sizes as parameters. */
import { type Polynomial, parse } from '@poly/factor';
import {
  circulantHalves,
  circulantMatrix,
  densePolynomial,
  determinant,
  monomialOfDegree,
  names,
  randomPolynomial,
  swinnertonDyer,
  toeplitzHalves,
  uniformMonomial,
} from '@poly/generators';
import type { Random } from '@poly/zp';
import type { Problem, Workload } from './problem.js';

const BITS = 14;

function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function between(random: Random, least: number, most: number): number {
  return least + random.below(most - least + 1);
}

function divisorCount(n: number): number {
  return times(n, (i) => i + 1).filter((d) => n % d === 0).length;
}

function coefficientsModulo(modulus?: bigint): { bits: number; modulus?: bigint } {
  return { bits: modulus ? modulus.toString(2).length : BITS, modulus };
}

export function factorProduct(planted: readonly Polynomial[], factorCount?: number): Problem {
  return { operation: 'factor', inputs: [planted.reduce((f, g) => f.mul(g))], planted, factorCount };
}

export function gcdOfMultiples(common: Polynomial, a: Polynomial, b: Polynomial): Problem {
  return { operation: 'gcd', inputs: [common.mul(a), common.mul(b)], planted: [common] };
}

/** The symmetric Toeplitz determinant, with its last variable at 1. */
export function toeplitz(size: number): Workload {
  return () => [factorProduct(toeplitzHalves(size, true), 2)];
}

/** The circulant determinant, with its last variable at 1. It has a factor for each divisor of the size. */
export function cyclic(size: number): Workload {
  return () => {
    const planted = size % 2 === 0 ? circulantHalves(size, true) : [determinant(circulantMatrix(size, true))];
    return [factorProduct(planted, divisorCount(size))];
  };
}

/** Two factors x1^degree + x1·x2·…·(random terms). Setting any variable to zero loses them. */
export function sparse(variables: number, degree: number, terms: number): Workload {
  return (random) => {
    const monomial = (): number[] => uniformMonomial(random, variables, degree - variables).map((e) => e + 1);
    const draw = (): Polynomial => randomPolynomial(random, { terms, bits: 7, monomial }).add(`x1^${degree}`);
    return [factorProduct(times(2, draw))];
  };
}

interface ProductShape {
  readonly variables: number;
  readonly terms: number;
  readonly multiplicities: readonly number[];
  readonly bits?: number;
  readonly count?: number;
}

/** Products of powers of random factors of total degree up to 10. */
export function powers({ variables, terms, multiplicities, bits = BITS, count = 1 }: ProductShape): Workload {
  return (random) => {
    const monomial = (): number[] => uniformMonomial(random, variables, 10);
    const copies = (multiplicity: number): Polynomial[] =>
      new Array(multiplicity).fill(randomPolynomial(random, { terms, bits, monomial }));
    return times(count, () => factorProduct(multiplicities.flatMap(copies)));
  };
}

interface BlockShape {
  readonly variables: number;
  /** Makes the variables' shares of the degree range from 1 to 300. */
  readonly skewed?: boolean;
  readonly modulus?: bigint;
  /** By default, from 38 to 50. */
  readonly terms?: number;
  readonly count?: number;
}

/** Ways to make a problem of random blocks. */
const COMBINATIONS = {
  product: (block) => factorProduct(times(2, block)),
  irreducible: (block) => factorProduct([block().mul(block()).add(block())]),
  gcd: (block) => gcdOfMultiples(block(), block(), block()),
  coprime: (block) => ({ operation: 'gcd', inputs: times(2, () => block().mul(block())) }),
} satisfies Record<string, (block: () => Polynomial) => Problem>;

/** Problems made of random sparse blocks of total degree up to 30. */
export function blocks(combination: keyof typeof COMBINATIONS, shape: BlockShape): Workload {
  const { variables, skewed, modulus, terms, count = 20 } = shape;
  const block = (random: Random, odds: readonly number[]): Polynomial =>
    randomPolynomial(random, {
      terms: terms ?? between(random, 38, 50),
      bits: BITS,
      modulus,
      monomial: () => monomialOfDegree(random, odds, between(random, skewed ? 0 : 23, 30)),
    });
  return (random) =>
    times(count, () => {
      const odds: number[] = [];
      for (let v = 0; v < variables; v++)
        odds.splice(random.below(v + 1), 0, skewed ? 300 ** (v / (variables - 1)) : 1);
      return COMBINATIONS[combination](() => block(random, odds));
    });
}

function powerOfSum(variables: number, degree: number): Polynomial {
  return parse([1, ...names(variables)].join('+')).pow(degree);
}

/** (f + 1)(f + 2) for f = (1 + x1 + x2 + …)^degree. */
export function dense(variables: number, degree: number): Workload {
  return () => [factorProduct([1, 2].map((constant) => powerOfSum(variables, degree).add(constant)))];
}

/** Four dense random factors of this degree in each of two variables. */
export function denseBivariate(degree: number, modulus?: bigint): Workload {
  return (random) => [
    factorProduct(times(4, () => densePolynomial(random, 2, degree, coefficientsModulo(modulus)))),
  ];
}

/** A GCD in seven variables whose common factor and cofactors are powers of linear forms, plus constants. */
export function denseGcd(degree: number): Workload {
  return () => {
    const power = (negated: readonly number[], constant: number): Polynomial => {
      const terms = times(7, (v) => `${negated.includes(v + 1) ? '-' : '+'}${2 * v + 3}*x${v + 1}`);
      return parse(`(1${terms.join('')})^${degree}`).add(constant);
    };
    return [gcdOfMultiples(power([7], 3), power([], -1), power([1, 2, 3, 5, 6], 1))];
  };
}

/** A univariate GCD of degree 10, which takes nearly the whole remainder sequence. */
export function euclid(degree: number, modulus: bigint): Workload {
  return (random) => {
    const draw = (n: number): Polynomial => densePolynomial(random, 1, n, coefficientsModulo(modulus));
    return [gcdOfMultiples(draw(10), draw(degree - 10), draw(degree - 10))];
  };
}

/** A random univariate polynomial to factor. */
export function univariate(degree: number, modulus: bigint): Workload {
  return (random) => [factorProduct([densePolynomial(random, 1, degree, coefficientsModulo(modulus))])];
}

/** The Swinnerton-Dyer polynomial of these primes. */
export function squareRoots(primes: readonly number[]): Workload {
  return () => [factorProduct([swinnertonDyer(primes)], 1)];
}

/** x^n - 1. */
export function cyclotomic(n: number): Workload {
  return () => [factorProduct([parse(`x1^${n} - 1`)], divisorCount(n))];
}

function arithmetic(operation: 'mul' | 'divide', [f, g]: readonly Polynomial[]): Problem[] {
  return [{ operation, inputs: operation === 'mul' ? [f, g] : [f.mul(g), f] }];
}

/** Fateman's dense product f·(f + 1), or its division by f. */
export function fateman(operation: 'mul' | 'divide', degree: number): Workload {
  return () => arithmetic(operation, [powerOfSum(4, degree), powerOfSum(4, degree).add(1)]);
}

/** Monagan and Pearce's sparse product, or its division by the first factor. */
export function pearce(operation: 'mul' | 'divide', exponent: number): Workload {
  const bases = ['1 + x1 + x2 + 2x3^2 + 3x4^3 + 5x5^5', '1 + x5 + x4 + 2x3^2 + 3x2^3 + 5x1^5'];
  return () =>
    arithmetic(
      operation,
      bases.map((base) => parse(base).pow(exponent)),
    );
}

/** Products of two or three factors that have two or three terms, and degree up to 2 in up to 3 variables. */
export function schoolSize(count: number): Workload {
  const draw = (random: Random, variables: number): Polynomial => {
    const monomials = times(30, () => uniformMonomial(random, variables, 2));
    const distinct = [...new Map(monomials.map((exponents) => [String(exponents), exponents])).values()];
    const terms = Math.min(between(random, 2, 3), distinct.length);
    return randomPolynomial(random, { terms, bits: 3, monomial: (term) => distinct[term] });
  };
  return (random) =>
    times(count, (i) => factorProduct(times(between(random, 2, 3), () => draw(random, 1 + (i % 3)))));
}
