import { expect, test } from 'vitest';
import { upwardReferences } from './layers.js';

test('lower packages and comments are allowed', () => {
  const text = "import { a } from '@poly/zp/internal';\n/** import { b } from '@poly/factor'; */";
  expect(upwardReferences('mpoly', text)).toEqual([]);
});

test('higher packages and paths into another package are reported', () => {
  const text = "import { a } from '@poly/gcd/internal';\nexport * from '../../zp/src/field.js';";
  expect(upwardReferences('mpoly', text)).toEqual(['@poly/gcd/internal', '../../zp/src/field.js']);
});

test('a package outside the order is an error', () => {
  expect(() => upwardReferences('other', '')).toThrow('no place');
});
