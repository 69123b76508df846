/**
 * Terms as programs print them, such as `- 12*x^3*y + 5/2*y**2`, are most of any long text. One small loop reads them
 * with no tokens. It is quicker than the grammar, and the engine has far less to compile while the text is in use.
 */
import { type Integer, limits, spend, Z } from '@poly/zp/internal';
import { integerOf } from './numerals.js';
import { isAsciiLetter, isDigit, type Scanner } from './scanner.js';
import type { Syntax, Use } from './syntax.js';

const [SPACE, STAR, PLUS, MINUS, SLASH, ZERO, CARET] = [32, 42, 43, 45, 47, 48, 94];

/** So many digits are exact in a double. */
const SHORT_DIGITS = 15;

export class TermRun {
  readonly #scanner: Scanner;
  readonly #syntax: Syntax;
  readonly #uses: readonly (Use | undefined)[];
  readonly #text: string;
  readonly #largestExponent: number = limits().exponent;
  /** Modulo a prime, a denominator may be an error, which is the grammar's to report. */
  readonly #hasFractions: boolean;
  #at = 0;

  /** @param uses - By their ids, the names that the grammar has met so far. */
  constructor(scanner: Scanner, syntax: Syntax, uses: readonly (Use | undefined)[]) {
    this.#scanner = scanner;
    this.#syntax = syntax;
    this.#uses = uses;
    this.#text = scanner.source.text;
    this.#hasFractions = scanner.dialect.characteristic === 0n;
  }

  /** At a sign between two terms, takes all the terms that it can, and leaves the scanner at such a sign again. */
  read(): void {
    const syntax = this.#syntax;
    const scanner = this.#scanner;
    const { start } = scanner;
    let sign = start;
    this.#at = start;
    while (this.#term()) sign = this.#at;
    syntax.factorCount = syntax.starts[syntax.numerators.length];
    const star = this.#text.slice(start, sign).lastIndexOf('*');
    if (star >= 0) scanner.lastStar = start + star;
    scanner.rewind(sign);
  }

  /** Takes the term after a sign, if it is plain and the sign of another follows on the same line. */
  #term(): boolean {
    const scanner = this.#scanner;
    const sign = this.#code(this.#at);
    if (!isSign(sign)) return false;
    let numerator: Integer = 1;
    let denominator: Integer = 1;
    this.#at = this.#pastSpaces(this.#at + 1);
    let goesOn = true;
    if (isDigit(this.#code(this.#at))) {
      numerator = this.#integer();
      if (this.#hasFractions && this.#skip(SLASH)) denominator = this.#integer();
      goesOn = this.#skip(STAR);
    }
    for (; goesOn; goesOn = this.#skip(STAR)) {
      if (!isAsciiLetter(this.#code(this.#at)) || !scanner.readShortName(this.#at)) return false;
      const { id, isFunction } = scanner.name;
      if (isFunction || !this.#uses[id]?.bare) return false;
      this.#at = scanner.end;
      const exponent = this.#exponent();
      if (exponent < 0) return false;
      this.#syntax.pushFactor(id, exponent);
    }
    this.#at = this.#pastSpaces(this.#at);
    const next = this.#code(this.#pastSpaces(this.#at + 1));
    if (denominator === 0 || !isSign(this.#code(this.#at)) || !(isDigit(next) || isAsciiLetter(next)))
      return false;
    this.#syntax.pushTerm(sign === MINUS ? Z.neg(numerator) : numerator, denominator);
    return true;
  }

  /** Reads no exponent, `^2` or `**2`. For anything else it gives -1. */
  #exponent(): number {
    const at = this.#at;
    const c = this.#code(at);
    const first = c === CARET ? at + 1 : c === STAR && this.#code(at + 1) === STAR ? at + 2 : at;
    if (first === at) return 1;
    let [value, end] = [0, first];
    for (; isDigit(this.#code(end)) && value < 100_000; end++) value = 10 * value + this.#code(end) - ZERO;
    this.#at = end;
    return end > first && value <= this.#largestExponent ? value : -1;
  }

  /** Reads digits. None are 0. */
  #integer(): Integer {
    const first = this.#at;
    let [value, end] = [0, first];
    for (; isDigit(this.#code(end)); end++) value = 10 * value + (this.#code(end) - ZERO);
    this.#at = end;
    return end - first <= SHORT_DIGITS ? value : integerOf(this.#text.slice(first, end));
  }

  #skip(c: number): boolean {
    const found = this.#code(this.#at) === c;
    if (found) this.#at++;
    return found;
  }

  #pastSpaces(from: number): number {
    let at = from;
    while (this.#code(at) === SPACE) at++;
    spend(at - from);
    return at;
  }

  #code(at: number): number {
    return at < this.#text.length ? this.#text.charCodeAt(at) : 0;
  }
}

function isSign(c: number): boolean {
  return c === PLUS || c === MINUS;
}
