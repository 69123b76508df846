/** The vector operations of @poly/zp. Arguments name the fields, such as `2147483647` or `2^16`. */
import { type Field, finiteField, Random, type Vector } from '@poly/zp';
import { header, measure, row } from '../measure.js';

interface Case {
  readonly name: string;
  /** What the time is divided by: the products that the plain method takes, or the coefficients of a product. */
  readonly units: number;
  readonly run: () => unknown;
  /** One element of the result, and the same by scalar arithmetic. */
  readonly check: () => [unknown, unknown];
}

const random = new Random(1);

function cases(field: Field): Case[] {
  const { vectors } = field;
  const draw = (length: number): Vector =>
    vectors.from(Array.from({ length }, () => field.randomNonZero(random)));
  const sum = (count: number, term: (i: number) => Vector[number]): Vector[number] =>
    Array.from({ length: count }, (_, i) => term(i)).reduce((a, b) => field.add(a, b), field.zero);
  const make = (
    name: string,
    units: number,
    run: () => Vector,
    index: number,
    expected: () => unknown,
  ): Case => ({
    name,
    units,
    run,
    check: () => [run()[index], expected()],
  });
  const pointwise = (name: 'add' | 'mul', n: number, a = draw(n), b = draw(n)): Case =>
    make(
      `${name} ${n}`,
      n,
      () => vectors[name](a, b),
      n - 1,
      () => field[name](a[n - 1], b[n - 1]),
    );
  const powerSums = (
    terms: number,
    segments: number,
    count: number,
    c = draw(terms),
    r = draw(terms),
  ): Case => {
    const ends = Int32Array.from({ length: segments }, (_, g) => Math.floor(((g + 1) * terms) / segments));
    return make(
      `powerSums ${terms} terms, ${segments} segments, ${count} powers`,
      terms * count,
      () => vectors.powerSums(c, r, ends, count),
      (count - 1) * segments,
      () => sum(ends[0], (i) => field.mul(c[i], field.pow(r[i], count - 1))),
    );
  };
  const matmul = (
    m: number,
    k: number,
    n: number,
    batch = 1,
    a = draw(batch * m * k),
    b = draw(batch * k * n),
  ): Case =>
    make(
      `matmul ${batch} × ${m}×${k}×${n}`,
      batch * m * k * n,
      () => vectors.matmul(a, b, m, k, n, batch),
      0,
      () => sum(k, (i) => field.mul(a[i], b[i * n])),
    );
  const rows = (width: number, n: number, a = draw(width * n), b = draw(width * n)): Case =>
    make(
      `convolveRows ${n} rows of ${width}`,
      width * n,
      () => vectors.convolveRows(a, b, width, n - 1, 0, n),
      0,
      () => sum(n, (j) => field.mul(a[j * width], b[(n - 1 - j) * width])),
    );
  const convolve = (n: number, a = draw(n), b = draw(n)): Case =>
    make(
      `convolve ${n}`,
      2 * n,
      () => vectors.convolve(a, b),
      n - 1,
      () => sum(n, (i) => field.mul(a[i], b[n - 1 - i])),
    );
  const euclid = (n: number, columns: number, a = draw(n + 1), b = draw(n)): Case => ({
    name: `euclid ${n}, ${columns} columns`,
    units: n * n,
    run: () => vectors.euclid(a, b, 0, columns),
    check: () => [vectors.longDivide(a, vectors.euclid(a, b, 0, columns).remainders[0])[1].length, 0],
  });
  return [
    ...[8, 32, 64, 128, 300, 100_000].flatMap((n) => [pointwise('add', n), pointwise('mul', n)]),
    ...[
      [30, 10, 4],
      [2000, 200, 10],
      [2000, 200, 17],
      [2000, 200, 100],
      [300, 300, 300],
      [20_000, 20, 200],
      [20_000, 4, 4000],
    ].map(([t, s, c]) => powerSums(t, s, c)),
    ...[
      [3, 3, 3],
      [4, 4, 4],
      [8, 8, 8],
      [1, 16, 16, 50],
      [500, 500, 1],
      [10_000, 8, 8],
      [256, 256, 256],
    ].map(([m, k, n, batch]) => matmul(m, k, n, batch)),
    ...[
      [8, 8],
      [16, 8],
      [300, 20],
    ].map(([width, n]) => rows(width, n)),
    ...[7, 9, 32, 64, 96, 128, 192, 256, 384, 512, 1024, 4096, 4200, 65_536].map((n) => convolve(n)),
    ...[
      [8, 0],
      [8, 2],
      [64, 2],
      [256, 2],
    ].map(([n, columns]) => euclid(n, columns)),
  ];
}

/** Nanoseconds a call, in the best of several bursts of about a millisecond. */
function time(run: () => unknown): number {
  let calls = 0;
  for (const start = performance.now(); performance.now() - start < 10; calls++) run();
  const repeats = Math.ceil(calls / 10);
  const burst = (): void => {
    for (let i = 0; i < repeats; i++) run();
  };
  const seconds = Array.from({ length: Math.min(calls, 4) }, () => measure(burst).seconds);
  return (1e9 * Math.min(...seconds)) / repeats;
}

const names =
  process.argv.length > 2 ? process.argv.slice(2) : ['2147352577', '2147483647', '4611686018427387847'];
const fields = names.map((name) => finiteField(BigInt(name.split('^')[0]), Number(name.split('^')[1] ?? 1)));
const columns = fields.map((field) =>
  cases(field).map(({ name, units, run, check }) => {
    const [actual, expected] = check();
    if (actual !== expected) throw new Error(`${name} over ${field} gave ${actual}, not ${expected}`);
    const nanoseconds = time(run);
    return { name, cells: [nanoseconds / 1000, nanoseconds / units] };
  }),
);
console.log(header('operation', ...fields.flatMap((field) => [`${field}, µs`, 'ns a unit'])));
for (const [i, { name }] of columns[0].entries())
  console.log(row(name, ...columns.flatMap((column) => column[i].cells)));
