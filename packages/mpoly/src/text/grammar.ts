/**
 * The grammar, read with a stack of its own so that no nesting can overflow the call stack.
 *
 *     equation = sum [ "=" sum ]                    only where the dialect allows it, as the difference
 *     sum      = product { ("+" | "-") product }
 *     product  = signed { ["*" | "/"] signed }      with no operator, a factor has no sign and is no number
 *     signed   = { "+" | "-" } power
 *     power    = atom [ "^" signed | superscript ]
 *     atom     = number | name | "(" sum ")" | "\frac" "{" sum "}" "{" sum "}"
 */
import { type Integer, limits, requireWithin, spend, Z } from '@poly/zp/internal';
import { misplaced, missingOperand } from './diagnosis.js';
import { evaluateConstant } from './expand.js';
import type { Scanner } from './scanner.js';
import { endsAtGap, type Gaps, noteJuxtaposition } from './spacing.js';
import { matchAt } from './spelling.js';
import { CLOSERS, startsOperand } from './symbols.js';
import { Syntax, type Use } from './syntax.js';
import { TermRun } from './term-run.js';

/** A coefficient as Maple or LaTeX brackets it. It is read as a plain number, which is many times faster. */
const SHORT_FRACTION = /\((-?[1-9]\d{0,14})(?:\/([1-9]\d{0,14}))?\)|\\frac\{(\d{1,15})\}\{([1-9]\d{0,14})\}/y;

const EQUALS = /==?/y;
export const EQUALS_ZERO = /==?[ \t]*0(?![\d.]|[ \t]*[^\s;:#$\\])/y;

/** A rule yields the rules that it calls, and is resumed when they are done. */
type Rule = Generator<Rule, void, void>;

/** Reads one polynomial, and stops at the first token that cannot continue it. */
export function readSyntax(scanner: Scanner, gaps: Gaps): Syntax {
  const syntax = new Syntax(scanner.source);
  const { start } = scanner;
  for (const stack = [new Grammar(scanner, syntax, gaps).sum(0)]; stack.length > 0; ) {
    spend(200);
    const called = stack[stack.length - 1].next();
    if (called.done) stack.pop();
    else stack.push(called.value);
  }
  syntax.hasStar = scanner.lastStar >= start;
  syntax.omitsStars ||= scanner.isLatex;
  syntax.scientific = new Map([...scanner.scientific].filter(([, at]) => at >= start));
  return syntax;
}

/** A sum that is being read. Its last product is a plain term, times the operands that its steps have pushed. */
class Sum {
  summands = 0;
  numerator: Integer = 1;
  denominator: Integer = 1;
  operands = 0;
  /** Whether the next factor divides. */
  divides = false;
  /** It is -1 on the right side of an equation. */
  sign = 1;
}

class Grammar {
  readonly #scanner: Scanner;
  readonly #syntax: Syntax;
  readonly #gaps: Gaps;
  readonly #inCells: boolean;
  readonly #largestExponent: number = limits().exponent;
  /** The syntax's uses again, since an array is quicker than its map. */
  readonly #uses: (Use | undefined)[] = [];
  readonly #run: TermRun;
  /** How many exponents enclose the token. */
  #exponents = 0;
  /** The value of the exponent that was read last. */
  #exponent = 1;
  #exponentAt = 0;

  /** The plain terms from this one on are in no step yet. */
  #pending = 0;

  constructor(scanner: Scanner, syntax: Syntax, gaps: Gaps) {
    this.#scanner = scanner;
    this.#syntax = syntax;
    this.#gaps = gaps;
    this.#inCells = gaps === 'cells';
    this.#run = new TermRun(scanner, syntax, this.#uses);
  }

  *sum(depth: number): Rule {
    const { steps } = this.#syntax;
    const sum = new Sum();
    while (this.#plainFactors(sum, depth)) {
      sum.summands += this.#flush();
      if (this.#syntax.hasLooseFactors) sum.operands += this.#termStep(1, 1);
      const [first, at] = [steps.length, this.#scanner.start];
      yield this.#power(depth);
      if (sum.divides) steps.push({ op: 'invert', first, at, cause: 'division' });
      sum.operands++;
      if (!this.#continues(sum, depth)) break;
    }
    const count = sum.summands + this.#flush();
    if (count > 1) steps.push({ op: 'sum', count });
  }

  /** The inner loop. It stops at a factor that is not plain, and gives false at the end of the sum. */
  #plainFactors(sum: Sum, depth: number): boolean {
    const scanner = this.#scanner;
    do {
      if (this.#signs()) sum.numerator = Z.neg(sum.numerator);
      const { token, start } = scanner;
      if (!(token === 'name' ? !sum.divides && this.#plainName() : this.#plainNumber(sum))) {
        if (scanner.start !== start) scanner.rewind(start);
        return true;
      }
    } while (this.#continues(sum, depth));
    return false;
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

  /** Takes a name into the plain term, if its exponent is a literal. */
  #plainName(): boolean {
    const id = this.#name();
    const exponent = this.#literalExponent();
    if (exponent >= 0) this.#syntax.pushFactor(id, exponent);
    return exponent >= 0;
  }

  /** Takes a number with no exponent into the plain term. */
  #plainNumber(sum: Sum): boolean {
    const scanner = this.#scanner;
    const { start } = scanner;
    let { numerator, denominator } = scanner;
    if (scanner.token === 'number') scanner.next();
    else {
      const fraction = scanner.skip(SHORT_FRACTION);
      if (!fraction) return false;
      numerator = Number(fraction[1] ?? fraction[3]);
      denominator = Number(fraction[2] ?? fraction[4] ?? 1);
    }
    this.#requireInvertible(denominator, start);
    const top = sum.divides ? denominator : numerator;
    const bottom = sum.divides ? numerator : denominator;
    // Long chains of numbers are left to the product steps, which multiply in a balanced tree.
    const long = (top !== 1 && typeof sum.numerator === 'bigint') || typeof sum.denominator === 'bigint';
    if (long || bottom < 0 || this.#atPower()) return false;
    this.#requireInvertible(bottom, start);
    sum.numerator = Z.mul(sum.numerator, top);
    sum.denominator = Z.mul(sum.denominator, bottom);
    return true;
  }

  #requireInvertible(denominator: Integer, at: number): void {
    if (denominator === 1) return;
    const p = this.#exponents > 0 ? 0n : this.#scanner.dialect.characteristic;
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
      (!bracketsOnly && !scanner.onNewLine && startsOperand(scanner.token));
    scanner.rewind(previousEnd);
    return found;
  }

  #atPower(): boolean {
    return this.#scanner.token === '^' || this.#scanner.token === 'superscript';
  }

  /** Reads no exponent, `^2`, `^(2)`, `^{2}` or `²`. For anything else it gives a negative number. */
  #literalExponent(): number {
    const scanner = this.#scanner;
    if (!this.#atPower()) return 1;
    const raised = scanner.token === 'superscript';
    const closer = raised || scanner.next() === 'number' ? undefined : CLOSERS[scanner.token];
    const literal = raised || (closer ? scanner.next() : scanner.token) === 'number';
    const { numerator, denominator } = scanner;
    if (!literal || denominator !== 1 || numerator > this.#largestExponent) return -1;
    if (closer && scanner.next() !== closer) return -1;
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
    this.#exponent = 1;
    if (this.#atPower()) yield this.#raised(depth + 1);
    const exponent = Math.abs(this.#exponent);
    if (id !== undefined) {
      this.#syntax.pushFactor(id, exponent);
      this.#termStep(1, 1);
    } else if (exponent !== 1) steps.push({ op: 'power', exponent });
    if (this.#exponent < 0)
      steps.push({ op: 'invert', first, at: this.#exponentAt, cause: 'exponent', name: id });
  }

  *#atom(depth: number): Rule {
    const scanner = this.#scanner;
    const { steps } = this.#syntax;
    if (scanner.token === 'number') {
      this.#requireInvertible(scanner.denominator, scanner.start);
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
    let at = scanner.start;
    const raised = scanner.token === 'superscript';
    scanner.next();
    if (!raised) {
      at = scanner.start;
      const [first, negative] = [steps.length, this.#signs()];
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
    this.#exponentAt = at;
  }

  /** Goes past the operator after a factor, if it is no sign, and tells whether another factor follows. */
  #continues(sum: Sum, depth: number): boolean {
    const scanner = this.#scanner;
    const { token } = scanner;
    sum.divides = token === '/';
    if (token === '*' || token === '/') {
      scanner.next();
      return true;
    }
    return this.#continuesWithoutOperator(sum, depth);
  }

  #continuesWithoutOperator(sum: Sum, depth: number): boolean {
    const scanner = this.#scanner;
    const { token } = scanner;
    const ends =
      depth === 0 && (scanner.onNewLine || this.#inCells) && endsAtGap(scanner, this.#syntax, this.#gaps);
    if (!ends && token !== 'number' && startsOperand(token)) {
      noteJuxtaposition(scanner, this.#syntax);
      return true;
    }
    this.#endProduct(sum);
    if (token === '=') return depth === 0 && sum.sign === 1 && this.#crossesEquals(sum);
    if (ends || (token !== '+' && token !== '-')) return false;
    if (sum.sign === 1 && this.#exponents === 0 && !this.#inCells) this.#run.read();
    return true;
  }

  /** Goes on to the right side of an equation, if that is allowed and the side is more than 0. */
  #crossesEquals(sum: Sum): boolean {
    const scanner = this.#scanner;
    const { dialect, source, start } = scanner;
    if (!dialect.equations || this.#gaps !== 'joinable' || matchAt(EQUALS_ZERO, source.text, start))
      return false;
    this.#syntax.equalsAt = start;
    scanner.skip(EQUALS);
    sum.numerator = sum.sign = -1;
    return true;
  }

  /** A product with operands becomes a summand. A plain term waits for its neighbours. */
  #endProduct(sum: Sum): void {
    const syntax = this.#syntax;
    const { numerator, denominator, operands } = sum;
    if (operands === 0) syntax.pushTerm(numerator, denominator);
    else {
      const hasPlainPart = syntax.hasLooseFactors || numerator !== 1 || denominator !== 1;
      const count = operands + (hasPlainPart ? this.#termStep(numerator, denominator) : 0);
      if (count > 1) syntax.steps.push({ op: 'product', count });
      sum.summands++;
    }
    sum.numerator = sum.sign;
    sum.denominator = 1;
    sum.operands = 0;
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
