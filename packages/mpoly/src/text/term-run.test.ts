import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse, parseAll, parseMatrix } from '../parse.js';

const outcome = (text, options) => {
  try {
    return parseAll(text, options).map((f) => `${f} in ${f.variables}`);
  } catch (error) {
    return [error.name, error.code, error.line, error.column];
  }
};

describe('a run of plain terms', () => {
  test('takes signs, fractions, long numbers and both ways to raise', () => {
    const text = 'x + y - 12*x^3*y + 5/2*y**2-x*x -12345678901234567890*y+7 + y^0';
    expect(String(parse(text))).toBe('-12*x^3*y - x^2 + x + 5/2*y^2 - 12345678901234567889*y + 8');
  });

  test('leaves to the grammar what only looks plain', () => {
    expect(String(parse('x + y − x + y'))).toBe('2*y');
    expect(String(parse('x + y = 1 + x + x + y', { equations: true }))).toBe('-x - 1');
    expect(String(parse('x + x^2^3 + 2*^3 + x'))).toBe('x^8 + 2*x + 2000');
    expect(parseMatrix('x+x -x +x\n1 2 3')[0].map(String)).toEqual(['2*x', '-x', 'x']);
    expect(() => parse('x + 1/0*x + 1')).toThrow(/division by zero/);
    expect(() => parse('x + 1/7*x + 1', { modulus: 7 })).toThrow(/division by zero modulo 7/);
    expect(() => parse('x^(1 + x + 1)')).toThrow(/exponent must be a number/);
    expect(() => parse('x + x^9 + 1', { limits: { exponent: 8 } })).toThrow(/exponent/);
  });

  test('reads as the grammar does, which tabs leave the terms to', () => {
    const factor = fc.constantFrom(
      ...'x y xy x1 e sin x^2 y**3 x^1234567 x^ 2 0 3/4 1e2 (x) x! 0x1'.split(' '),
    );
    const term = fc.array(factor, { minLength: 1, maxLength: 3 }).map((factors) => factors.join('*'));
    const sign = fc.constantFrom(' + ', ' - ', ' + ', ' -', ' − ', ' - -', ' +\n', '\n - ', '; ', ' ');
    const sum = fc
      .array(fc.tuple(sign, term), { maxLength: 6 })
      .map((terms) => `x + y${terms.flat().join('')}`);
    fc.assert(
      fc.property(sum, fc.constantFrom({}, { modulus: 2 }), (text, options) => {
        expect(outcome(text, options)).toEqual(outcome(text.replaceAll(' ', '\t'), options));
      }),
      { numRuns: 2000 },
    );
  });
});
