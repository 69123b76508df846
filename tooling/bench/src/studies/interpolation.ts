/** Sparse interpolation over Z in 10 variables of degree 20. Arguments are the numbers of terms. */
import { type BatchBlackBox, interpolate } from '@poly/interp';
import { pointAt, polynomialOracle } from '@poly/interp/internal';
import { Layout, reduce, type Sparse, TermBuilder, toSparse } from '@poly/mpoly/internal';
import { type Field, Random, type Vector } from '@poly/zp';
import { Z } from '@poly/zp/internal';
import { header, measure, row } from '../measure.js';

const VARIABLES = 10;
const DEGREE = 20;

function randomPolynomial(terms: number): Sparse {
  const random = new Random(terms);
  const builder = new TermBuilder(Z, new Layout(VARIABLES, DEGREE));
  for (let i = 0; i < terms; i++) {
    const exponents = Array.from({ length: VARIABLES }, () => random.below(DEGREE + 1));
    builder.push((1 + random.below(1_000_000)) * (2 * random.below(2) - 1), exponents);
  }
  return builder.build();
}

/** A probe costs t products even along a geometric sequence, so the box is quadratic. Its time is kept apart. */
function timedBox(f: Sparse): BatchBlackBox & { seconds: number } {
  const values = (coordinates: Vector[], field: Field): Vector => {
    const oracle = polynomialOracle(reduce(f, field));
    const count = coordinates[0].length;
    const start = pointAt(coordinates, 0);
    if (count === 1 || start.includes(field.zero)) return oracle.evaluate(coordinates).values;
    const ratio = coordinates.map((c) => field.div(c[1], c[0]));
    const isGeometric = coordinates.every((c, v) =>
      [...c].every((x, i) => i === 0 || x === field.mul(c[i - 1], ratio[v])),
    );
    return (isGeometric && oracle.sequence(start, ratio, count)) || oracle.evaluate(coordinates).values;
  };
  return {
    variables: VARIABLES,
    seconds: 0,
    evaluateBatch(coordinates: Vector[], field: Field): Vector {
      const start = performance.now();
      const result = values(coordinates, field);
      this.seconds += (performance.now() - start) / 1000;
      return result;
    },
  };
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1000, 10_000, 100_000];
console.log(
  header('terms', 'probes', 'probes per term', 'in the box (s)', 'interpolating (s)', 'µs per term'),
);
for (const terms of sizes) {
  const f = randomPolynomial(terms);
  const { seconds, result } = measure(() => {
    const box = timedBox(f);
    return { ...interpolate(box), inBox: box.seconds };
  });
  if (!toSparse(result.polynomial).equals(f)) throw new Error(`a wrong answer for ${terms} terms`);
  const own = seconds - result.inBox;
  console.log(
    row(f.length, result.probes, result.probes / f.length, result.inBox, own, (1e6 * own) / f.length),
  );
}
