/** Tokens. The common ones are read without allocating, and the rest by patterns. */
import { type Integer, spend } from '@poly/zp/internal';
import { type Dialect, requireModulus } from './dialect.js';
import { spellNumber } from './numerals.js';
import { isLineEnd, type ParseError, type ParseErrorCode } from './parse-error.js';
import type { Source } from './source.js';
import { isFunctionName, LONGEST_NAME, matchAt, spellName } from './spelling.js';
import { BAR, explainStray, IGNORED, LINE_COMMENT, LINE_PROMPT, SYMBOLS, type Token } from './symbols.js';

/** A name in the text. There is one object for all its occurrences. */
export interface Name {
  readonly id: number;
  readonly text: string;
  /** Whether markup rules out that it is a product of shorter names. */
  readonly whole: boolean;
  readonly isFunction: boolean;
  /** Those of its letters that were written in a second form, such as φ for ϕ. */
  readonly variants: string;
}

const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴-⁹]+/y;
/** From a number's last digit on: hexadecimal, or digits in groups. */
const FOREIGN_NUMBER = /(?<![\d.^])0x[\da-fA-F]|\d_[\d{]/y;
const LATE_SUBSCRIPT = /(?<=[)\]}])_|_\{/y;
/** It is none in `Factor[x]` and in `f[x_] :=`. */
const SYMBOLIC_INDEX = /(?<!Factor|Expand|Simplify)\[\[?-?[\p{L}\d_, ]{1,64}\](?! ?:=)/uy;
/** A command, a dollar that is not Maxima's terminator, or a name with a braced subscript. */
const LATEX = /\\(?!\[[A-Z][a-z]+\])|\$(?=[^\n]{0,99}\S)|\p{L}{1,64}_?\{/uy;

/** A stretch up to something that no name goes on with. */
const WORD = /[^\s*^+\-/²³⁴-⁹¹·−]{1,64}(?=[\s*^+\-/²³⁴-⁹¹·−])/y;

const CACHE_SLOTS = 1024;
/** Up to this length, the characters of an ASCII name make an exact key. */
const KEYED_LENGTH = 7;

export class Scanner {
  readonly source: Source;
  readonly dialect: Dialect;
  token: Token = ';';
  /** Where the token starts and ends, and where the one before it ended. */
  start = 0;
  end = 0;
  previousEnd = 0;
  /** Whether a line ends between the token and the one before. */
  onNewLine = true;
  /** The value of a number or superscript. */
  numerator: Integer = 0;
  denominator: Integer = 1;
  name: Name = { id: -1, text: '', whole: true, isFunction: false, variants: '' };
  /** The place of the last `*`, and of the last number in scientific notation by its letter. */
  lastStar = -1;
  readonly scientific = new Map<string, number>();
  /** Whether the text has shown LaTeX's markup so far. */
  isLatex = false;

  readonly #text: string;
  readonly #names = new Map<string, Name>();
  /** The names that took patterns to read, by the words that spelled them. */
  readonly #spellings = new Map<string, Name>();
  readonly #cached: Name[] = [];
  /** Pairs of a key and an index into `#cached`. Short texts do without. */
  readonly #cache: Float64Array | undefined;

  constructor(source: Source, dialect: Dialect) {
    this.source = source;
    this.dialect = dialect;
    this.#text = source.text;
    this.#cache = source.text.length > 1024 ? new Float64Array(2 * CACHE_SLOTS) : undefined;
    this.next();
  }

  error(code: ParseErrorCode, reason: string, at: number = this.start): ParseError {
    return this.source.error(code, reason, at);
  }

  /** Skips a match of a sticky pattern at the token's start, if there is one. */
  skip(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.#text, this.start);
    if (match) this.rewind(this.start + match[0].length);
    return match;
  }

  /** Goes on with the token at an index. */
  rewind(at: number): void {
    this.end = at;
    this.next();
  }

  next(): Token {
    this.previousEnd = this.end;
    this.onNewLine = this.end === 0;
    this.token = this.#read();
    return this.token;
  }

  #read(): Token {
    const text = this.#text;
    for (let at = this.end; at < text.length; at = this.end) {
      const c = text.charCodeAt(at);
      this.start = at;
      this.end = at + 1;
      if (c === 10) this.onNewLine = true;
      if (c === 32 || c === 10 || c === 9) continue;
      if (isAsciiLetter(c) && this.readShortName(at)) return 'name';
      if (isDigit(c) && (this.#readShortNumber(at, c) || this.#readNumeral(at))) return 'number';
      const token = this.#readOperator(at, c) ?? this.#readRare(at, c);
      if (token !== undefined) return token;
    }
    this.start = this.end = text.length;
    return 'end';
  }

  /** The character code at an index, or 0 past the end. */
  #code(at: number): number {
    return at < this.#text.length ? this.#text.charCodeAt(at) : 0;
  }

  /** At an ASCII letter, reads a name into `name` and `end`, unless it may be more than ASCII letters and digits. */
  readShortName(start: number): boolean {
    let key = this.#code(start);
    let hash = key;
    let end = start + 1;
    let c = this.#code(end);
    for (; isAsciiLetter(c) || isDigit(c) || c === 95; c = this.#code(++end)) {
      key = key * 128 + c;
      hash = (hash * 31 + c) & 0xffffff;
    }
    // Brackets, braces and other scripts may carry the name on, and a colon may make it a prompt.
    if (c === 40 || c === 91 || c >= 123 || c === 58) return false;
    this.start = start;
    this.end = end;
    const cache = this.#cache;
    const slot = 2 * (hash & (CACHE_SLOTS - 1));
    if (cache?.[slot] === key) this.name = this.#cached[cache[slot + 1]];
    else {
      this.name = this.#intern(this.#text.slice(start, end), false);
      if (cache && end - start <= KEYED_LENGTH) cache.set([key, this.name.id], slot);
    }
    return true;
  }

  #intern(text: string, whole: boolean, variants = ''): Name {
    if (text.length > LONGEST_NAME)
      throw this.error('NAME_TOO_LONG', `a name has at most ${LONGEST_NAME} characters`);
    const key = whole || variants ? `${text} ${whole}${variants}` : text;
    let name = this.#names.get(key);
    if (!name) {
      name = { id: this.#names.size, text, whole, isFunction: isFunctionName(text), variants };
      this.#names.set(key, name);
      this.#cached.push(name);
    }
    return name;
  }

  #readShortNumber(start: number, first: number): boolean {
    let value = first - 48;
    let end = start + 1;
    let c = this.#code(end);
    for (; isDigit(c); c = this.#code(++end)) value = value * 10 + (c - 48);
    const goesOn =
      c === 42 ? this.#code(end + 1) === 94 : c === 46 || (c | 32) === 101 || c === 95 || c === 96;
    if (goesOn || end - start > 15 || (c === 120 && value === 0)) return false;
    this.numerator = value;
    this.denominator = 1;
    this.end = end;
    return true;
  }

  #readNumeral(at: number): boolean {
    const numeral = spellNumber(this.#text, at, this.dialect.notation !== undefined);
    if (!numeral) return false;
    if (numeral.modulus) requireModulus(this.dialect, numeral.modulus, this.source, at);
    if (matchAt(FOREIGN_NUMBER, this.#text, numeral.end - 1)) {
      throw this.error('INVALID_NUMBER', 'a number must be plain decimal digits, with no subscript');
    }
    ({ numerator: this.numerator, denominator: this.denominator, end: this.end } = numeral);
    if (numeral.marker) this.scientific.set(numeral.marker, at);
    return true;
  }

  #readOperator(at: number, c: number): Token | undefined {
    switch (c) {
      case 42:
        this.lastStar = at;
        if (this.#code(at + 1) !== 42) return '*';
        this.end++;
        return '^';
      case 94:
        return '^';
      case 43:
        return '+';
      case 45:
        return this.#code(at + 1) === 45 && matchAt(BAR, this.#text, at) ? undefined : '-';
      case 47:
        return this.#code(at + 1) === 42 || this.#code(at + 1) === 47 ? undefined : '/';
      case 40:
        return this.#code(at + 1) === 42 ? undefined : '(';
      case 41:
      case 44:
      case 59:
      case 61:
      case 91:
      case 93:
      case 125:
        return String.fromCharCode(c) as Token;
      case 123:
        this.isLatex ||= this.token === '^';
        return '{';
      default:
        return undefined;
    }
  }

  /** Reads any other token, or skips something and gives `undefined`. */
  #readRare(at: number, c: number): Token | undefined {
    const text = this.#text;
    spend(100);
    if (isLineEnd(c)) {
      this.onNewLine = true;
      return undefined;
    }
    const word = matchAt(WORD, text, at)?.[0] ?? '';
    const known = this.#spellings.get(word);
    if (known) {
      this.name = known;
      this.end = at + word.length;
      return 'name';
    }
    const take = (pattern: RegExp): string | undefined => {
      const match = matchAt(pattern, text, at)?.[0];
      if (match) this.end = at + match.length;
      return match;
    };
    this.isLatex ||= matchAt(LATEX, text, at) !== null;
    if (take(IGNORED)) return undefined;
    if (this.onNewLine || this.token === ';') {
      if (take(LINE_PROMPT)) return ';';
      if (take(LINE_COMMENT)) return undefined;
    }
    const raised = take(SUPERSCRIPT)?.normalize('NFKC');
    if (raised) {
      this.numerator = Number(raised.replace('−', '-'));
      return 'superscript';
    }
    if (this.#readNumeral(at)) return 'number';
    if (take(LATE_SUBSCRIPT))
      throw this.error('UNEXPECTED_CHARACTER', 'a subscript must come straight after its name');
    const spelled = spellName(text, at);
    if (spelled && matchAt(SYMBOLIC_INDEX, text, spelled.end) && !isFunctionName(spelled.name)) {
      throw this.error(
        'FUNCTION_CALL',
        'this looks like a function or a symbolic index: an index must be digits',
      );
    }
    if (spelled) {
      this.name = this.#intern(spelled.name, spelled.whole, spelled.variants);
      this.end = spelled.end;
      if (spelled.end === at + word.length) this.#spellings.set(word, this.name);
      return 'name';
    }
    for (const [token, pattern] of SYMBOLS) if (take(pattern)) return token;
    throw this.error(...explainStray(text, at));
  }
}

export function isAsciiLetter(c: number): boolean {
  return (c | 32) >= 97 && (c | 32) <= 122;
}

export function isDigit(c: number): boolean {
  return c >= 48 && c <= 57;
}
