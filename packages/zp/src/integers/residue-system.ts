/** The primes and tables with which the kernels keep large integers as residues. assembly/residue-sums.ts describes them. */
import { spend } from '../control/control.js';
import { Recent } from '../control/recent.js';
import { int32s } from '../vectors/storage.js';
import { invMod, mulMod } from './modular.js';
import { isSmallPrime } from './primes.js';
import { signedWords } from './words.js';

/** The most lanes, whose tables take 93 MB, and the bits that each of their primes has at least. */
export const MOST_LANES = 4000;
export const LANE_BITS = 22.98;

/** Tables of up to this many lanes, or 6 MB, are kept. */
const KEPT_LANES = 1000;

/** Up to this many products, no sum of the kernels overflows. */
export const MOST_LANE_PRODUCTS = 262_144;

export interface ResidueSystem {
  /** The signed words of 32 bits that hold the product of the primes. */
  readonly words: number;
  readonly tables: readonly Int32Array[];
}

const systems = /* @__PURE__ */ new Recent<number, ResidueSystem>(8);

/** @param lanes - A multiple of 4. */
export function residueSystem(lanes: number): ResidueSystem {
  return lanes > KEPT_LANES ? build(lanes) : systems.get(lanes, () => build(lanes));
}

function build(lanes: number): ResidueSystem {
  const primes: number[] = [];
  for (let n = 2 ** 23 - 1; primes.length < lanes; n -= 2) if (isSmallPrime(n)) primes.push(n);
  const words = (((23 * lanes + 1) >> 5) + 4) & -4;
  const product = primes.reduce((all, p) => all * BigInt(p), 1n);
  const cofactors = primes.map((p) => product / BigInt(p));

  const [constants, powers] = [int32s(4 * lanes), int32s(words * lanes)];
  const doubles = new Float64Array(constants.buffer, constants.byteOffset, 2 * lanes);
  primes.forEach((p, lane) => {
    spend(16 * words);
    constants.set([p, Number(invMod(cofactors[lane] % BigInt(p), BigInt(p)))], 4 * lane);
    doubles[2 * lane + 1] = 1 / p;
    for (let j = 0, power = 1, radix = 2 ** 32 % p; j < words; j++, power = mulMod(power, radix, p, 1 / p))
      powers[j * lanes + lane] = 2 * power > p ? power - p : power;
  });
  return {
    words,
    tables: [constants, powers, ...[...cofactors, product].map((n) => signedWords([n], words))],
  };
}
