/** What surrounds polynomials in a text: prompts, assignments, terminators, and the brackets of a matrix. */
import { misplaced } from './diagnosis.js';
import { readSyntax } from './grammar.js';
import { Scanner, startsOperand } from './scanner.js';
import { Source } from './source.js';
import { matchAt } from './spelling.js';
import type { Syntax } from './syntax.js';

/** `f :=`, `poly f =`, `p(x, y) =`, `f[x_] :=` and `Out[1]=`. */
const ASSIGNMENT =
  /(?:(?:poly|matrix) +)?([\p{L}_][\p{L}\d_]{0,63})(?:_\{\w+\})?(?:[([][\p{L}\d_, ]{0,256}[)\]]){0,2}[ \t&]*:?=(?!=|\s*0\s*(?:[;:$\r\n]|$))/uy;
const EQUALS_ZERO = /==?[ \t]*0(?![\d.]|[ \t]*[^\s;:#$\\])/y;
/** SymPy's `Poly(…, x, y, domain='ZZ')`. */
const POLY_START = /Poly\(/y;
const POLY_END = /(?:,\s*\w+){1,10000},\s*domain='(?:ZZ|QQ)'\)/y;

function scannerOf(text: string): Scanner {
  const scanner = new Scanner(new Source(text));
  skipTerminators(scanner);
  if (scanner.token === 'end') throw scanner.error('EMPTY_INPUT', 'there is nothing to read', 0);
  return scanner;
}

function skipTerminators(scanner: Scanner): boolean {
  const found = scanner.token === ';';
  while (scanner.token === ';') scanner.next();
  return found;
}

/** Reads a polynomial and the end of its statement. */
function readStatement(scanner: Scanner, characteristic: bigint): Syntax {
  const { start } = scanner;
  const assignment = scanner.skip(ASSIGNMENT);
  const wrapped = scanner.skip(POLY_START);
  const syntax = readSyntax(scanner, characteristic, wrapped ? 'ignored' : 'joinable');
  if (wrapped && !scanner.skip(POLY_END)) throw misplaced(scanner);
  if (assignment && !assignment[0].endsWith(':=') && isEquation(assignment[1], syntax)) {
    throw scanner.error('EQUATION', 'this is an equation: move everything to its left side', start);
  }
  scanner.skip(EQUALS_ZERO);
  const ended = skipTerminators(scanner) || scanner.token === 'end';
  if (!ended && !(scanner.onNewLine && startsOperand(scanner.token))) throw misplaced(scanner);
  return syntax;
}

/** `x = 2` and `x = x^2 - 1` are more likely equations than assignments. */
function isEquation(left: string, { uses }: Syntax): boolean {
  return uses.length === 0 || uses.some(({ name }) => name.text === left);
}

/** The one polynomial of a text. */
export function readOne(text: string, characteristic: bigint): Syntax {
  const scanner = scannerOf(text);
  const syntax = readStatement(scanner, characteristic);
  if (scanner.token === 'end') return syntax;
  throw scanner.error('SEVERAL_POLYNOMIALS', 'a second polynomial starts here, or an operator is missing');
}

/** The polynomials of a text. A semicolon parts them, and so does a line end that no operator joins. */
export function readAll(text: string, characteristic: bigint): Syntax[] {
  const scanner = scannerOf(text);
  const syntaxes: Syntax[] = [];
  while (scanner.token !== 'end') syntaxes.push(readStatement(scanner, characteristic));
  return syntaxes;
}

/** `Matrix(`, perhaps with Maple's dimensions. */
const MATRIX_START = /(?:Matrix|matrix|array)\s*\(\s*(?:\d+\s*,\s*\d+\s*,\s*)?/y;
const NESTED = /[[{]\s*[[{]/y;

/** The rows of a matrix: nested brackets, or one row a line with commas between the entries. */
export function readMatrix(text: string, characteristic: bigint): Syntax[][] {
  const scanner = scannerOf(text);
  scanner.skip(ASSIGNMENT);
  const rows: Syntax[][] = [];
  const pushRow = (readRow: () => Syntax[]): void => {
    const { start } = scanner;
    const row = readRow();
    if (row.length !== (rows[0] ?? row).length) {
      throw scanner.error(
        'INVALID_MATRIX',
        `expected ${rows[0].length} entries in this row, got ${row.length}`,
        start,
      );
    }
    rows.push(row);
  };
  const bracketedRow = (): Syntax[] =>
    bracketedList(scanner, () => readSyntax(scanner, characteristic, 'ignored'));
  const call = { token: '(' as const, start: scanner.start };
  const called = scanner.skip(MATRIX_START);
  if (called || matchAt(NESTED, scanner.source.text, scanner.start)) {
    bracketedList(scanner, () => pushRow(bracketedRow));
    if (called && scanner.token !== ')') throw misplaced(scanner, call);
    if (called) scanner.next();
    skipTerminators(scanner);
    if (scanner.token !== 'end') throw scanner.error('INVALID_MATRIX', 'the matrix has ended before this');
    return rows;
  }
  const plainRow = (): Syntax[] => list(scanner, () => readSyntax(scanner, characteristic, 'final'));
  do {
    pushRow(scanner.token === '[' ? bracketedRow : plainRow);
    if (scanner.token === ',') scanner.next();
    if (!skipTerminators(scanner) && !scanner.onNewLine && scanner.token !== 'end') throw misplaced(scanner);
  } while (scanner.token !== 'end');
  return rows;
}

function list<T>(scanner: Scanner, item: () => T): T[] {
  const items = [item()];
  while (scanner.token === ',') {
    scanner.next();
    items.push(item());
  }
  return items;
}

function bracketedList<T>(scanner: Scanner, item: () => T): T[] {
  const { token, start } = scanner;
  if (token !== '[' && token !== '{') throw scanner.error('INVALID_MATRIX', 'expected a row in brackets');
  scanner.next();
  const items = list(scanner, item);
  if (scanner.token !== (token === '[' ? ']' : '}')) throw misplaced(scanner, { token, start });
  scanner.next();
  return items;
}
