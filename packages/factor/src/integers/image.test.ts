import { randomPolynomial, uniformMonomial } from '@poly/generators';
import { evaluate, Layout, PrefixTree, TermBuilder, toDense, toSparse } from '@poly/mpoly/internal';
import { Chance, Z } from '@poly/zp/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hornerImage, integerImage, signImage } from './image.js';

test('both ways give the image of plain evaluation', () => {
  const chance = new Chance();
  const { random } = chance;
  const shapes = fc.record({
    variables: fc.integer({ min: 2, max: 6 }),
    degree: fc.constantFrom(8, 70),
    terms: fc.constantFrom(1, 30),
  });
  const points = fc.array(fc.integer({ min: -999, max: 999 }), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(shapes, points, ({ variables, degree, terms }, values) => {
      const monomial = () => uniformMonomial(random, variables, degree);
      const f = toSparse(randomPolynomial(random, { terms, bits: 60, monomial }));
      const point = values.slice(0, f.variables);
      const plain = toDense(evaluate(f, point.with(0, undefined)), 0);
      const expected = Array.from({ length: f.degrees[0] + 1 }, (_, i) => BigInt(plain[i] ?? 0));
      expect(hornerImage(f, point)).toEqual(expected);
      expect(integerImage(new PrefixTree(f), point, chance)).toEqual(expected);
    }),
  );
});

test('the image at ±1 is that at the signs that it draws', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 2, max: 30 }),
      fc.constantFrom(1, 3, 40),
      fc.nat(),
      (count, degree, seed) => {
        const { random } = new Chance(seed);
        const terms = new TermBuilder(Z, new Layout(count, degree));
        for (let i = 0; i < 50; i++)
          terms.push(
            Z.pow(3, random.below(60)),
            Array.from({ length: count }, () => random.below(degree + 1)),
          );
        const [f, twin] = [terms.build(), new Chance(seed)];
        const point = f.degrees.map((_, v) => (v === 0 ? 0 : 1 - 2 * twin.random.below(2)));
        expect(signImage(f, 0, new Chance(seed))).toEqual(hornerImage(f, point));
      },
    ),
  );
});
