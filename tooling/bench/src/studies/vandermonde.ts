/** Transposed Vandermonde systems by each method. Arguments are the numbers of nodes. */
import { solveVandermondeColumns } from '@poly/interp/internal';
import { equal } from '@poly/upoly/internal';
import { primitiveRoot, Random } from '@poly/zp';
import { workingField } from '@poly/zp/internal';
import { header, measure, row } from '../measure.js';

const random = new Random(1);
const field = workingField(random);
const { vectors } = field;

function microseconds(count: number, columns: number, method: 'quadratic' | 'fast'): number {
  const nodes = vectors.powers(primitiveRoot(field), count);
  const solution = vectors.from(Array.from({ length: columns * count }, () => field.random(random)));
  const ends = Int32Array.from({ length: columns }, (_, i) => (i + 1) * count);
  const ratios = vectors.gather(
    nodes,
    new Int32Array(solution.length).map((_, i) => i % count),
  );
  const values = vectors.powerSums(vectors.mul(solution, ratios), ratios, ends, count + 1);
  const repeats = Math.ceil(10_000 / (count * Math.sqrt(columns)));
  const { seconds, result } = measure(() => {
    for (let i = 1; i < repeats; i++) solveVandermondeColumns(field, nodes, values, columns, method);
    return solveVandermondeColumns(field, nodes, values, columns, method);
  });
  if (!result || !equal(result, vectors.transpose(solution, columns, count)))
    throw new Error('a wrong solution');
  return (1e6 * seconds) / repeats;
}

const sizes =
  process.argv.length > 2 ? process.argv.slice(2).map(Number) : [2, 5, 15, 100, 1000, 4000, 16_000];
console.log(
  header('nodes', 'quadratic, 1 column (µs)', 'fast, 1 column', 'quadratic, 10 columns', 'fast, 10 columns'),
);
for (const count of sizes) {
  const times = [1, 10].flatMap((columns) => [
    microseconds(count, columns, 'quadratic'),
    microseconds(count, columns, 'fast'),
  ]);
  console.log(row(count, ...times));
}
