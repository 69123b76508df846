/**
 * Products in Z[x] by Kronecker substitution. Each operand becomes one long integer, with a slot for each coefficient,
 * and the words of these are multiplied as polynomials modulo five primes. The cost is nearly linear in degree × bits.
 */
import { limits } from '../control/control.js';
import { bitLength, type Integer } from '../integers/integers.js';
import { putIntegers, readIntegers } from '../integers/kernel-integers.js';
import { largestInteger } from '../integers/words.js';
import { int32Storage } from '../vectors/storage.js';
import { acquireWorkspace, type Span, type Workspace } from '../vectors/workspace.js';
import { carriers } from './carriers.js';
import { Transforms, transformSize } from './transform-products.js';

/** The most bits in a packed product. Each takes about a byte of working memory. */
export function longestKernelProduct(): number {
  return Math.min(2 ** 30, limits().memory / 2);
}

/** Five primes hold every sum of products of words in so long an integer. */
const SUM_BITS = 151;

/**
 * The product of polynomials whose last coefficients are not zero. It needs the kernels.
 *
 * @param bits - A bound for the coefficients of the product, with their signs.
 */
export function mulPackedWords(a: ArrayLike<Integer>, b: ArrayLike<Integer>, bits: number): Integer[] {
  const space: Workspace = acquireWorkspace(8, int32Storage);
  const [slot, length] = [Math.max((bits + 32) >> 5, 2), a.length + b.length - 1];
  const left = pack(space, a, slot);
  const right = a === b ? left : pack(space, b, slot);
  const primes = carriers(SUM_BITS);
  const transforms = new Transforms(space, primes, transformSize(left.length + right.length - 1));
  const [digits] = transforms.products([[[left, right]]]);

  const [words, size] = [(slot * length + 1) >> 1, (slot + 1) >> 1];
  const [packed, unpacked] = [space.reserve(words), space.reserve(size * length)];
  const radices = space.putInts(Int32Array.from(primes, ({ prime }) => prime));
  space.kernels.carryDigits(packed, digits.address, digits.step, radices, words);
  space.kernels.moveSlots(unpacked, 2 * size, packed, slot, length, signOf(a) * signOf(b), false);
  const product = new Array<Integer>(length).fill(0n);
  readIntegers(space, unpacked, size, length, product);
  space.release();
  return product;
}

function signOf(f: ArrayLike<Integer>): number {
  return f[f.length - 1] < 0 ? -1 : 1;
}

/** The magnitude of f(2^(32·slot)). */
function pack(space: Workspace, f: ArrayLike<Integer>, slot: number): Span {
  const length = (slot * f.length + 1) >> 1;
  const address = space.reserveZeros(length);
  const size = (bitLength(largestInteger(f)) >> 6) + 1;
  const source = putIntegers(space, f, size);
  space.kernels.moveSlots(address, slot, source, 2 * size, f.length, signOf(f), true);
  space.free(source);
  return { address, length };
}
