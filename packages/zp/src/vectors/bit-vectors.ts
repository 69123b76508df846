/** The vector operations of GF(2). Products and quotients of polynomials work on packed bits. */
import { DivisionByZeroError } from '../control/errors.js';
import type { Residues, Vector } from '../fields/ring.js';
import { BIT_PRODUCT_LENGTH } from '../thresholds.js';
import { SLOT_HEADER } from './kernel-polynomials.js';
import { PrimeVectors } from './prime-vectors.js';
import { KernelResidues } from './residues.js';
import { type EuclidState, type Tier, Vectors } from './vectors.js';
import type { Span, Workspace } from './workspace.js';

type Bits = Vector<number>;
type Space = Workspace<number>;

/** The bytes for `length` bits, with the zeros around them that the kernels need. */
function slotBytes(length: number): number {
  return SLOT_HEADER + ((length >> 3) & -16) + 96;
}

function reserveBits(space: Space, length: number): number {
  return space.reserveEmpty(slotBytes(length), slotBytes(length)) + SLOT_HEADER;
}

/** Packs a polynomial into a slot, and records its length there. */
function pack(space: Space, v: Bits, address: number = reserveBits(space, v.length)): Span {
  const unpacked = space.put(v);
  space.kernels.packBits(address, unpacked, v.length);
  space.free(unpacked);
  space.ints[(address - SLOT_HEADER) >> 2] = v.length;
  return { address, length: v.length };
}

function unpack(space: Space, address: number, length: number): Bits {
  const unpacked = space.reserve(length);
  space.kernels.unpackBits(unpacked, address, length);
  space.free(unpacked);
  return space.take(unpacked, length);
}

function takeSlot(space: Space, address: number): Bits {
  return unpack(space, address, space.ints[(address - SLOT_HEADER) >> 2]);
}

/** Two rows of slots that start with a and b, and whose other `columns` slots are zero. */
function startRows(space: Space, a: Bits, b: Bits, columns: number): [number, number, number, number] {
  const slot = slotBytes(Math.max(a.length, b.length));
  const rowBytes = (1 + columns) * slot;
  const upper = space.reserveEmpty(2 * rowBytes, 2 * rowBytes) + SLOT_HEADER;
  pack(space, a, upper);
  pack(space, b, upper + rowBytes);
  return [upper, upper + rowBytes, slot, rowBytes];
}

function setOne(space: Space, address: number): void {
  space.ints[address >> 2] = space.ints[(address - SLOT_HEADER) >> 2] = 1;
}

class BitResidues extends KernelResidues<number> {
  protected override reserve(length: number): number {
    return reserveBits(this.space, length);
  }

  protected override clear(address: number, length: number): void {
    this.space.kernels.clear(address, (length >> 3) + 32);
  }

  protected override slice(out: number, source: number, from: number, length: number): Span {
    this.space.kernels.sliceBits(out, source, from, length);
    return { address: out, length };
  }

  protected override addProduct(out: number, a: Span, b: Span, from: number, to: number): void {
    this.space.kernels.addBitProduct(out, a.address, a.length, b.address, b.length, from, to);
  }

  protected override subtract(out: number, a: Span, b: Span): void {
    this.slice(out, a.address, 0, this.degree);
    this.space.kernels.addShifted(out, b.address, b.length, 0);
  }

  override load(v: Bits): Span {
    return pack(this.space, v, this.reserve(this.degree + 1));
  }

  override take({ address, length }: Span): Bits {
    return unpack(this.space, address, this.space.kernels.trimBits(address, length));
  }
}

export class BitVectors extends PrimeVectors<number> {
  override readonly tier: Tier = 'bit';

  override convolve(a: Bits, b: Bits): Bits {
    const short = Math.min(a.length, b.length);
    if (short < BIT_PRODUCT_LENGTH.least || short > BIT_PRODUCT_LENGTH.most) return super.convolve(a, b);
    const space = this.open();
    const length = a.length + b.length - 1;
    const [out, left] = [reserveBits(space, length), pack(space, a).address];
    const right = a === b ? left : pack(space, b).address;
    space.kernels.addBitProduct(out, left, a.length, right, b.length, 0, length);
    const product = unpack(space, out, length);
    space.release();
    return product;
  }

  override convolveMatrices(a: readonly Bits[][], b: readonly Bits[][]): Bits[][] {
    const long = (matrix: readonly Bits[][]): boolean =>
      matrix.flat().some((v) => v.length > BIT_PRODUCT_LENGTH.most / 2);
    return (long(a) && long(b) ? super.convolveMatrices : Vectors.prototype.convolveMatrices).call(
      this,
      a,
      b,
    );
  }

  override longDivide(a: Bits, b: Bits): [Bits, Bits] {
    if (!b[b.length - 1]) throw new DivisionByZeroError();
    const space = this.open();
    const [upper, lower, slot, rowBytes] = startRows(space, this.trim(a), b, 1);
    setOne(space, lower + slot);
    space.kernels.divideBitRows(upper, lower, slot, rowBytes);
    const results: [Bits, Bits] = [takeSlot(space, upper + slot), takeSlot(space, upper)];
    space.release();
    return results;
  }

  override euclid(a: Bits, b: Bits, length: number, columns: number): EuclidState<number> {
    const space = this.open();
    const [upper, lower, slot, rowBytes] = startRows(space, a, b, columns);
    if (columns > 0) setOne(space, upper + slot);
    if (columns > 1) setOne(space, lower + 2 * slot);
    const first = space.kernels.euclidBits(
      upper,
      lower,
      slot,
      rowBytes,
      Math.min(Math.max(length, 0), b.length),
    );
    const [top, bottom] = [first, upper + lower - first].map((row) =>
      Array.from({ length: 1 + columns }, (_, i) => takeSlot(space, row + i * slot)),
    );
    space.release();
    return { remainders: [top[0], bottom[0]], matrix: [top.slice(1), bottom.slice(1)] };
  }

  override residues(negated: Bits, reciprocal: Bits): Residues<number> | undefined {
    const packs = reciprocal.length <= 2 * BIT_PRODUCT_LENGTH.most;
    return packs ? new BitResidues(this.open(), negated, reciprocal) : super.residues(negated, reciprocal);
  }
}
