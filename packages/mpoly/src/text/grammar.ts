/**
 * The grammar, read with a stack of its own so that no nesting can overflow the call stack.
 *
 *     sum      = product { ("+" | "-") product }
 *     product  = signed { ["*" | "/"] signed }      with no operator, a factor has no sign and is no number
 *     signed   = { "+" | "-" } power
 *     power    = atom [ "^" signed | superscript ]
 *     atom     = number | name | "(" sum ")" | "\frac" "{" sum "}" "{" sum "}"
 */
import { type Integer, limits, requireWithin, spend, Z } from '@poly/zp/internal';
import { misplaced, missingOperand } from './diagnosis.js';
import { evaluateConstant } from './expand.js';
import type { Scanner, Token } from './scanner.js';
import { Syntax, type Use } from './syntax.js';

const CLOSERS: Partial<Record<Token, Token>> = { '(': ')', '[': ']', '{': '}' };

/**
 * What a line end outside brackets does. It ends the polynomial unless an operator is on either side
 * (`'joinable'`) or before it (`'final'`), or it is space (`'ignored'`).
 */
export type LineEnds = 'joinable' | 'final' | 'ignored';

/** A rule yields the rules that it calls, and is resumed when they are done. */
type Rule = Generator<Rule, void, void>;

/** Reads one polynomial, and stops at the first token that cannot continue it. */
export function readSyntax(scanner: Scanner, characteristic: bigint, lineEnds: LineEnds): Syntax {
  const syntax = new Syntax(scanner.source);
  const { start } = scanner;
  for (const stack = [new Grammar(scanner, syntax, characteristic, lineEnds).sum(0)]; stack.length > 0; ) {
    spend(200);
    const called = stack[stack.length - 1].next();
    if (called.done) stack.pop();
    else stack.push(called.value);
  }
  syntax.hasStar = scanner.lastStar >= start;
  syntax.scientific = new Map([...scanner.scientific].filter(([, at]) => at >= start));
  return syntax;
}

/** A product that is being read: a plain term, times the operands that its steps have pushed. */
class Product {
  numerator: Integer = 1;
  denominator: Integer = 1;
  operands = 0;
  /** Whether the next factor divides. */
  divides = false;
}

class Grammar {
  readonly #scanner: Scanner;
  readonly #syntax: Syntax;
  readonly #characteristic: bigint;
  readonly #lineEnds: LineEnds;
  readonly #largestExponent: number = limits().exponent;
  /** The syntax's uses again, since an array is quicker than its map. */
  readonly #uses: (Use | undefined)[] = [];
  /** How many exponents enclose the token. */
  #exponents = 0;
  /** The value of the exponent that was read last. */
  #exponent = 1;
  /** The plain terms from this one on are in no step yet. */
  #pending = 0;

  constructor(scanner: Scanner, syntax: Syntax, characteristic: bigint, lineEnds: LineEnds) {
    this.#scanner = scanner;
    this.#syntax = syntax;
    this.#characteristic = characteristic;
    this.#lineEnds = lineEnds;
  }

  *sum(depth: number): Rule {
    const { steps } = this.#syntax;
    let summands = 0;
    do {
      const product = new Product();
      do {
        if (this.#signs()) product.numerator = Z.neg(product.numerator);
        if (this.#plainFactor(product)) continue;
        summands += this.#flush();
        if (this.#syntax.hasLooseFactors) product.operands += this.#termStep(1, 1);
        const [first, at] = [steps.length, this.#scanner.start];
        yield this.#power(depth);
        if (product.divides) steps.push({ op: 'invert', first, at, cause: 'division' });
        product.operands++;
      } while (this.#continuesProduct(product, depth));
      summands += this.#endProduct(product);
    } while (this.#continuesSum(depth));
    summands += this.#flush();
    if (summands > 1) steps.push({ op: 'sum', count: summands });
  }

  /** Skips signs, and tells whether they negate. */
  #signs(): boolean {
    const scanner = this.#scanner;
    let negative = false;
    for (let { token } = scanner; token === '+' || token === '-'; token = scanner.next()) {
      if (token === '-') negative = !negative;
      spend(16);
    }
    return negative;
  }

  /** Takes a number, or a name with a literal exponent, into the plain term. Otherwise it reads nothing. */
  #plainFactor(product: Product): boolean {
    const scanner = this.#scanner;
    const { token, start } = scanner;
    if (token === 'name' && !product.divides) {
      const id = this.#name();
      const exponent = this.#literalExponent();
      if (exponent >= 0) {
        this.#syntax.pushFactor(id, exponent);
        return true;
      }
    } else if (token === 'number') {
      const { numerator, denominator } = scanner;
      const top = product.divides ? denominator : numerator;
      const bottom = product.divides ? numerator : denominator;
      // Long chains of numbers are left to the product steps, which multiply in a balanced tree.
      const small =
        (top === 1 || typeof product.numerator === 'number') && typeof product.denominator === 'number';
      this.#requireInvertible(denominator);
      scanner.next();
      if (small && !this.#atPower()) {
        this.#requireInvertible(bottom, start);
        product.numerator = Z.mul(product.numerator, top);
        product.denominator = Z.mul(product.denominator, bottom);
        return true;
      }
    } else return false;
    scanner.rewind(start);
    return false;
  }

  #requireInvertible(denominator: Integer, at: number = this.#scanner.start): void {
    if (denominator === 1) return;
    const p = this.#exponents > 0 ? 0n : this.#characteristic;
    if (denominator === 0 || (p > 0n && BigInt(denominator) % p === 0n)) {
      throw this.#scanner.error(
        'ZERO_DENOMINATOR',
        `division by zero${denominator === 0 ? '' : ` modulo ${p}`}`,
        at,
      );
    }
  }

  /** Reads a name, and gives its id. */
  #name(): number {
    const scanner = this.#scanner;
    const { name, start } = scanner;
    if (this.#exponents > 0) throw scanner.error('SYMBOLIC_EXPONENT', 'an exponent must be a number');
    let use = this.#uses[name.id];
    if (use === undefined) {
      use = this.#uses[name.id] = { name, at: start, bare: false };
      requireWithin('variables', this.#syntax.uses.push(use), 'the number of names');
    }
    const next = scanner.next();
    if (!use.bare) use.bare = (next !== '(' && next !== '[') || scanner.start > scanner.previousEnd;
    if (name.isFunction && this.#atArgument(name.whole)) {
      throw scanner.error(
        'FUNCTION_CALL',
        `${name.text} is a function, which a polynomial cannot hold`,
        start,
      );
    }
    return name.id;
  }

  /** Whether a function's name is applied to something, as in `sin(x)`, `sin x` and `sin^2(x)`. */
  #atArgument(bracketsOnly: boolean): boolean {
    const scanner = this.#scanner;
    const { previousEnd } = scanner;
    this.#literalExponent();
    const found =
      scanner.token === '(' ||
      scanner.token === '[' ||
      (!bracketsOnly && !scanner.onNewLine && this.#atOperand());
    scanner.rewind(previousEnd);
    return found;
  }

  #atPower(): boolean {
    return this.#scanner.token === '^' || this.#scanner.token === 'superscript';
  }

  #atOperand(): boolean {
    const { token } = this.#scanner;
    return (
      token === 'name' ||
      token === 'number' ||
      token === '(' ||
      token === '[' ||
      token === '{' ||
      token === 'frac'
    );
  }

  /** Reads no exponent, `^2`, `^{2}` or `²`. For anything else it gives a negative number. */
  #literalExponent(): number {
    const scanner = this.#scanner;
    if (!this.#atPower()) return 1;
    const raised = scanner.token === 'superscript';
    const braced = !raised && scanner.next() === '{';
    const literal = raised || (braced ? scanner.next() : scanner.token) === 'number';
    const { numerator, denominator } = scanner;
    if (!literal || denominator !== 1 || numerator > this.#largestExponent) return -1;
    if (braced && scanner.next() !== '}') return -1;
    scanner.next();
    return this.#atPower() ? -1 : (numerator as number);
  }

  *#power(depth: number): Rule {
    const scanner = this.#scanner;
    const { steps } = this.#syntax;
    const first = steps.length;
    // The exponent of a name stays with it, since in xy^2 it belongs to the last letter alone.
    const id = scanner.token === 'name' ? this.#name() : undefined;
    if (id === undefined) yield* this.#atom(depth);
    const at = scanner.token === '^' ? scanner.end : scanner.start;
    this.#exponent = 1;
    if (this.#atPower()) yield this.#raised(depth + 1);
    const exponent = Math.abs(this.#exponent);
    if (id !== undefined) {
      this.#syntax.pushFactor(id, exponent);
      this.#termStep(1, 1);
    } else if (exponent !== 1) steps.push({ op: 'power', exponent });
    if (this.#exponent < 0) steps.push({ op: 'invert', first, at, cause: 'exponent' });
  }

  *#atom(depth: number): Rule {
    const scanner = this.#scanner;
    const { steps } = this.#syntax;
    if (scanner.token === 'number') {
      this.#requireInvertible(scanner.denominator);
      this.#termStep(scanner.numerator, scanner.denominator);
      scanner.next();
    } else if (scanner.token === 'frac') {
      scanner.next();
      yield* this.#bracketed(depth + 1);
      const [first, at] = [steps.length, scanner.start];
      yield* this.#bracketed(depth + 1);
      steps.push({ op: 'invert', first, at, cause: 'division' }, { op: 'product', count: 2 });
    } else yield* this.#bracketed(depth + 1);
  }

  *#bracketed(depth: number): Rule {
    const scanner = this.#scanner;
    const { token, start } = scanner;
    const closer = CLOSERS[token];
    if (closer === undefined) throw missingOperand(scanner);
    requireWithin('nesting', depth, 'the depth of brackets and exponents');
    scanner.next();
    yield this.sum(depth);
    if (scanner.token !== closer) throw misplaced(scanner, { token, start });
    scanner.next();
  }

  /** Reads an exponent into `#exponent`. It is worked out over Q, whatever the coefficients are. */
  *#raised(depth: number): Rule {
    const scanner = this.#scanner;
    const { steps } = this.#syntax;
    requireWithin('nesting', depth, 'the depth of brackets and exponents');
    let value = scanner.numerator;
    const raised = scanner.token === 'superscript';
    scanner.next();
    if (!raised) {
      const [first, at, negative] = [steps.length, scanner.start, this.#signs()];
      this.#exponents++;
      yield this.#power(depth);
      this.#exponents--;
      const { sparse, denominator } = evaluateConstant(this.#syntax, first);
      if (denominator !== 1n)
        throw scanner.error('FRACTIONAL_EXPONENT', 'an exponent must be an integer', at);
      steps.length = first;
      value = negative ? Z.neg(sparse.leadingCoefficient) : sparse.leadingCoefficient;
    }
    requireWithin('exponent', Math.abs(Number(value)), 'an exponent');
    this.#exponent = Number(value);
  }

  #continuesProduct(product: Product, depth: number): boolean {
    const scanner = this.#scanner;
    const { token } = scanner;
    product.divides = token === '/';
    if (token === '*' || token === '/') {
      scanner.next();
      return true;
    }
    if (token === 'number' || !this.#atOperand()) return false;
    return !scanner.onNewLine || depth > 0 || this.#lineEnds === 'ignored';
  }

  #continuesSum(depth: number): boolean {
    const { token, onNewLine } = this.#scanner;
    return (token === '+' || token === '-') && !(onNewLine && depth === 0 && this.#lineEnds === 'final');
  }

  /** Gives the number of summands that it pushed. A plain term waits for its neighbours. */
  #endProduct({ numerator, denominator, operands }: Product): number {
    const syntax = this.#syntax;
    if (operands === 0) {
      syntax.pushTerm(numerator, denominator);
      return 0;
    }
    const hasPlainPart = syntax.hasLooseFactors || numerator !== 1 || denominator !== 1;
    const count = operands + (hasPlainPart ? this.#termStep(numerator, denominator) : 0);
    if (count > 1) syntax.steps.push({ op: 'product', count });
    return 1;
  }

  #termStep(numerator: Integer, denominator: Integer): number {
    this.#syntax.pushTerm(numerator, denominator);
    return this.#flush();
  }

  /** Makes one step of the pending terms, and gives the number of steps that it made. */
  #flush(): number {
    const [from, to] = [this.#pending, this.#syntax.numerators.length];
    if (from === to) return 0;
    this.#syntax.steps.push({ op: 'terms', from, to });
    this.#pending = to;
    return 1;
  }
}
