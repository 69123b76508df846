/** Numbers other than short runs of digits. */
import { type Integer, integerGcd, requireWithin, spend, toInteger, Z } from '@poly/zp/internal';
import { matchAt } from './spelling.js';

/** Digits with a point, Mathematica's precision mark, and a power of ten, before which PARI puts a space. */
const DECIMAL = /(?=\.?\d)(\d*)(?:\.(\d*)(?: (?=E[-+]?\d))?)?(?:`[\d.]*)?(?:([eE]|\*\^)([+\-−]?\d+))?/y;
/** An integer before the letter e. Nobody writes 1e for e. */
const MULTIPLE_OF_E = /(?!1[eE])(\d+)(?=[eE])/y;
const RESIDUE = /Mod\(\s*(-?\d+)\s*,\s*(\d+)\s*\)/y;
const FRACTION = /Rational[([]\s*(-?\d+)\s*,\s*([1-9]\d*)\s*[)\]]|\\[dt]?frac\s*(\d)\s*([1-9])/y;
const UNICODE_FRACTION = /[¼-¾⅐-⅞]/y;
const UNICODE_DIGITS = /[０-９𝟎-𝟿]+/uy;

export interface Numeral {
  readonly numerator: Integer;
  readonly denominator: Integer;
  readonly end: number;
  /** The `e` or `E` of scientific notation. */
  readonly marker?: string;
  /** The p of `Mod(a, p)`. */
  readonly modulus?: string;
}

/**
 * The number that starts at an index. A decimal is exact.
 *
 * @param eIsVariable - Whether `2e3` starts with the number 2.
 */
export function spellNumber(text: string, start: number, eIsVariable: boolean): Numeral | undefined {
  const decimal = (eIsVariable && matchAt(MULTIPLE_OF_E, text, start)) || matchAt(DECIMAL, text, start);
  if (decimal) {
    const [{ length }, whole, places = '', marker, exponent = '0'] = decimal;
    const digits = integerOf(whole + places);
    const shift = digits === 0 ? 0 : Number(exponent.replace('−', '-')) - places.length;
    const power = shift === 0 ? 1 : Z.pow(10, Math.abs(shift));
    spend(Math.abs(shift) * 64);
    const end = start + length;
    if (shift >= 0)
      return { numerator: shift === 0 ? digits : Z.mul(digits, power), denominator: 1, end, marker };
    const common = integerGcd(digits, power);
    return {
      numerator: Z.tryDiv(digits, common) as Integer,
      denominator: Z.tryDiv(power, common) as Integer,
      end,
      marker,
    };
  }
  const residue = text[start] === 'M' && matchAt(RESIDUE, text, start);
  if (residue) {
    const [{ length }, value, modulus] = residue;
    return { numerator: integerOf(value), denominator: 1, end: start + length, modulus };
  }
  const match =
    matchAt(FRACTION, text, start) ??
    matchAt(UNICODE_FRACTION, text, start) ??
    matchAt(UNICODE_DIGITS, text, start);
  if (!match) return undefined;
  const [top, bottom = '1'] =
    match.length > 1 ? match.slice(1).filter(Boolean) : match[0].normalize('NFKC').split('⁄');
  return { numerator: integerOf(top), denominator: integerOf(bottom), end: start + match[0].length };
}

export function integerOf(digits: string): Integer {
  if (digits.length < 16) return Number(digits) + 0;
  requireWithin('coefficientBits', digits.length * Math.log2(10), 'the bit length of a number');
  spend(16 * digits.length);
  return toInteger(BigInt(digits));
}
