import { expect, test } from 'vitest';
import { parse } from '../parse.js';
import { scratch, withScratch } from './scratch.js';

test('inner work leaves outer arrays alone, and its own come back zeroed, even after an exception', () => {
  withScratch(() => {
    const outer = scratch(101).fill(7);
    let inner: Int32Array;
    const fail = () => {
      inner = scratch(100).fill(9);
      throw new Error('stop');
    };
    expect(() => withScratch(fail)).toThrow('stop');
    const next = scratch(100);
    expect([next.byteOffset, next.includes(9), outer.every((x) => x === 7)]).toEqual([
      inner.byteOffset,
      false,
      true,
    ]);
  });
});

test('results keep none of it', () => {
  const texts = [
    '(x+y+z+1)^9*(x-y^9+z^20)^9',
    '(a^7+b^9*c+c^3*d^5+e+a*f+1)^4*(f^7+b+c*e^5-2)^4',
    '(x+2)^300+(x-1)^200',
  ];
  const results = texts.map((text) => parse(text, { modulus: 101 }));
  const before = results.map(String);
  withScratch(() => scratch(1_000_000).fill(-1));
  expect(results.map(String)).toEqual(before);
});
