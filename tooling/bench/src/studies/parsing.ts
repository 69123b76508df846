/** Reading and printing large polynomials, and how soon a limit strikes. The argument is the number of terms. */
import assert from 'node:assert/strict';
import { parse } from '@poly/mpoly';
import { LimitError, Random } from '@poly/zp';
import { header, measure, row } from '../measure.js';

const TERMS = Number(process.argv[2] ?? 5_000_000);
const VARIABLES = 8;
const RADIX = 8;

/** Distinct terms in lex order, written as the printer writes them. */
function canonicalTerms(count: number): string[] {
  const random = new Random();
  return Array.from({ length: count }, (_, i) => {
    const factors = [String(2 + random.below(998))];
    for (let v = 0; v < VARIABLES; v++) {
      const exponent = Math.floor((count - i) / RADIX ** (VARIABLES - 1 - v)) % RADIX;
      if (exponent > 0) factors.push(exponent === 1 ? `x${v}` : `x${v}^${exponent}`);
    }
    return factors.join('*');
  });
}

function shuffle(terms: string[]): string[] {
  const random = new Random();
  for (let i = terms.length - 1; i > 0; i--) {
    const j = random.below(i + 1);
    [terms[i], terms[j]] = [terms[j], terms[i]];
  }
  return terms;
}

function report(task: string, terms: number, text: string, seconds: number): void {
  console.log(
    row(task, terms, Math.round(text.length / 1e6), seconds, Math.round(text.length / 1e6 / seconds)),
  );
}

function throughput(): void {
  console.log(header('task', 'terms', 'MB', 'seconds', 'MB/s'));
  const text = canonicalTerms(TERMS).join(' + ');
  const read = measure(() => parse(text));
  report('parse', TERMS, text, read.seconds);
  const printed = measure(() => String(read.result));
  assert.ok(printed.result === text);
  report('print', TERMS, text, printed.seconds);

  const terms = canonicalTerms(Math.ceil(TERMS / 10));
  const f = parse(terms.join('+'));
  const forms = {
    'shuffled, a term a line': shuffle(terms).join('\n+'),
    LaTeX: f.toLatex(),
  };
  for (const [form, written] of Object.entries(forms)) {
    const { result, seconds } = measure(() => parse(written));
    assert.ok(result.equals(f));
    report(`parse, ${form}`, terms.length, written, seconds);
  }
}

function refusals(): void {
  const chain = (count: number, factor: (i: number) => string): string =>
    Array.from({ length: count }, (_, i) => factor(i)).join('*');
  const inputs = {
    '`(a+b+c+d+e+f+g+h)^1000`': '(a+b+c+d+e+f+g+h)^1000',
    '`9^9^9^9`': '9^9^9^9',
    '`(x+1)^1000000`': '(x+1)^1000000',
    '100,000 open brackets': '('.repeat(100_000),
    '40 binomials in 80 variables': chain(40, (i) => `(x${i}+y${i})`),
    '300 linear factors in 4 variables': chain(300, (i) => `(x+y+z+t+${i + 1})`),
  };
  console.log(`\n${header('input', 'ms to the error')}`);
  for (const [name, text] of Object.entries(inputs)) {
    console.log(row(name, 1000 * measure(() => assert.throws(() => parse(text), LimitError)).seconds));
  }
}

throughput();
refusals();
