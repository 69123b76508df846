/** Checks a field's vector operations against the plain ones. */
import { expect, test } from 'vitest';
import { Random } from '../control/random.js';
import { Vectors } from './vectors.js';

/** The reference: the plain operations, on ordinary arrays. */
export function plainVectors(field) {
  return new Vectors(field, {
    zeros: (length) => new Array(length).fill(field.zero),
    copy(target, at, source, from, count) {
      for (let i = 0; i < count; i++) target[at + i] = source[from + i];
    },
  });
}

const show = (value) =>
  value?.remainders
    ? show([value.remainders, value.matrix])
    : typeof value !== 'object'
      ? String(value)
      : `[${ArrayBuffer.isView(value) ? value.join() : value.map(show)}]`;

/** Each gives the arguments of an operation. `n(most)` draws a size, and `v(length)` a vector. */
const CASES = {
  add: ({ n, v }, k = n(9000)) => [v(k), v(k)],
  sub: ({ n, v }, k = n(9000)) => [v(k), v(k)],
  mul: ({ n, v }, k = n(9000)) => [v(k), v(k)],
  dot: ({ n, v }, k = n(9000)) => [v(k), v(k)],
  scale: ({ n, v }) => [v(n(9000)), v(1)[0]],
  powers: ({ n, v }) => [v(1)[0], n(5000)],
  pow: ({ n, v, random }, k = n(5000)) => [v(k), 1 + random.below(k < 50 ? 2 ** 52 : 9)],
  invert: ({ n, v, field, random }) => [v(n(9000)).map((x) => x || (random.below(50) ? field.one : x))],
  horner: ({ n, v }, k = n(1500)) => [v(k), v(n(20_000 / (k + 10)))],
  fromRoots: ({ n, v }) => [v(n(70))],
  linearQuotients: ({ n, v }, k = n(70)) => [v(1 + n(70)), v(k), v(k)],
  mulGathered: ({ n, v, random }, k = n(9000), size = n(300)) => [
    v(k),
    v(size),
    Int32Array.from({ length: k }, () => random.below(size + 2) - 2),
  ],
  gather: ({ n, v, random }, size = n(300)) => [
    v(size),
    Int32Array.from({ length: n(900) }, () => random.below(size + 2) - 2),
  ],
  transpose: ({ n, v }, rows = n(80), columns = n(80), width = 1 + n(3)) => [
    v(rows * columns * width),
    rows,
    columns,
    width,
  ],
  fromIntegers({ n, random }) {
    const integer = () =>
      (random.below(2) ? 1 : -1) * (2 ** random.below(54) - 1 - random.below(2) * random.below(2 ** 30));
    const integers = Float64Array.from({ length: n(9000) }, integer);
    return [random.below(4) ? integers : Array.from(integers, (x, i) => (i % 2 ? x : BigInt(x) ** 3n))];
  },
  sumsAt: ({ n, v, random }, k = n(9000), size = 1 + n(300)) => [
    v(k),
    Int32Array.from({ length: k }, () => random.below(size)),
    size,
  ],
  segmentSums: ({ n, v, ends }, k = n(9000)) => [v(k), ends(k)],
  powerSums: ({ n, v, ends }, count = n(600), k = n(60_000 / (count + 6))) => [v(k), v(k), ends(k), count],
  matmul({ n, v, random }) {
    const shape = [n(600), n(30), n(12)];
    const [rows, inner, columns] = [...shape, ...shape].slice(random.below(3));
    const batch = 1 + random.below(3);
    return [v(batch * rows * inner), v(batch * inner * columns), rows, inner, columns, batch];
  },
  convolveRows({ n, v, random }, order = n(200), width = n(100)) {
    const [from, to] = [random.below(order / 2), order + 1 - random.below(order / 2 + 2)];
    return [v((order + 1) * width), v((order + 1) * width), width, order, from, to];
  },
  convolve: ({ n, v, random }, a = v(n(400))) => [a, random.below(5) ? v(n(600)) : a],
  convolveMatrices({ n, v, random }) {
    const [rows, inner, columns, most] = [1 + n(2), 1 + n(2), 1 + n(2), n(300)];
    const entry = () => v(random.below(6) ? most - random.below(most / 2) : 0);
    const matrix = (height, width) =>
      Array.from({ length: height }, () => Array.from({ length: width }, entry));
    return [matrix(rows, inner), matrix(inner, columns)];
  },
  longDivide: ({ n, polynomial }) => [polynomial(n(500)), polynomial(1 + n(200))],
  euclid({ n, polynomial, random, field }, k = n(70)) {
    const common = polynomial(1 + n(5));
    const pair = [k, random.below(2) ? k : n(70)].map((length) =>
      field.vectors.convolve(common, polynomial(length)),
    );
    return [...pair, random.below(2) * n(k), random.below(3)];
  },
};

/** One test for each operation. Sizes are spread evenly on a logarithmic scale, up to `scale` of the largest. */
export function testAgainstPlain(field, { runs = 40, scale = 1 } = {}) {
  const plain = plainVectors(field);
  test.each(Object.keys(CASES))(`${field}: %s agrees with the plain operation`, (name) => {
    const random = new Random(Number(process.env.POLY_TEST_SEED ?? 1));
    const n = (most) => Math.floor((2 + most * scale) ** Math.sqrt(random.uint32() / 2 ** 32)) - 1;
    for (let run = 0; run < runs; run++) {
      // Vectors of the largest element push delayed reductions to their bounds, and sparse ones hit special cases.
      const largest = field.fromIndex(field.order - 1n);
      const element = () =>
        run % 5 === 0 ? largest : run % 5 === 1 && random.below(3) ? field.zero : field.random(random);
      const v = (length) => field.vectors.from(Array.from({ length }, element));
      const polynomial = (length) => v(length).map((x, i) => (i === length - 1 && !x ? field.one : x));
      const ends = (length) => Int32Array.from({ length: n(400) }, () => random.below(length + 1)).sort();
      const operands = CASES[name]({ n, v, polynomial, ends, random, field });
      const before = show(operands);
      expect(show(field.vectors[name](...operands))).toBe(show(plain[name](...operands)));
      expect(show(operands)).toBe(before);
    }
  });

  test(`${field}: axpy changes only its range`, () => {
    const random = new Random(2);
    for (const count of [0, 1, 7, 63, 64, 129, Math.ceil(8001 * scale)]) {
      const [x, y] = [0, 1].map(() => Array.from({ length: count + 20 }, () => field.random(random)));
      const [fast, factor] = [field.vectors.from(y), field.randomNonZero(random)];
      field.vectors.axpy(fast, 3, factor, field.vectors.from(x), 5, count);
      plain.axpy(y, 3, factor, x, 5, count);
      expect(show(fast)).toBe(show(y));
    }
  });
}

export function randomVector(field, length, random) {
  const v = field.vectors.zeros(length);
  for (let i = 0; i < length; i++) v[i] = field.random(random);
  return v;
}

/** Checks a long product at random points, with scalar arithmetic alone. */
export function expectProduct(field, product, a, b, random, points = 2) {
  const at = Array.from({ length: points }, () => field.randomNonZero(random));
  const plain = plainVectors(field);
  expect(product.length).toBe(a.length + b.length - 1);
  expect(plain.horner(product, at)).toEqual(plain.mul(plain.horner(a, at), plain.horner(b, at)));
}
