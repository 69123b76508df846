import type { JSX } from 'preact';
import { colour } from '../ui/chart.js';
import { Formula } from '../ui/formula.js';
import { DownloadButton } from '../ui/save.js';
import { count, duration, grouped } from '../words.js';
import type { FactorView, Outcome } from './view.js';

interface Props {
  readonly symbol: string;
  readonly outcome: Outcome;
  readonly fullText: ((factor: number) => Promise<Blob>) | undefined;
}

/** The product, one factor a line. */
export function FactorList({ symbol, outcome, fullText }: Props): JSX.Element {
  const { unit, factors, factorCount, axes } = outcome;
  const showsUnit = unit !== '1' || factorCount === 0;
  return (
    <section aria-label="Factors">
      <h2>Factors</h2>
      <ul class="factors">
        {showsUnit && (
          <li>
            <Formula latex={`${symbol} =`} />
            <div class="display">
              <Formula latex={unit.includes('+') ? `(${unit})` : unit} />
            </div>
          </li>
        )}
        {factors.map((factor, index) => (
          <li key={index}>
            <Formula latex={index === 0 && !showsUnit ? `${symbol} =` : '\\times'} />
            <div class="display" style={{ color: axes && colour(index) }}>
              <Formula latex={powerOf(factor)} />
            </div>
            <div class="aside">
              {sizeOf(factor)}
              {factor.abridged && fullText && (
                <DownloadButton
                  label="Download in full"
                  name={`factor-${index + 1}.txt`}
                  content={() => fullText(index)}
                />
              )}
            </div>
          </li>
        ))}
      </ul>
      <p class="aside">{summaryOf(outcome)}</p>
    </section>
  );
}

/** Brackets made with \left and \right would keep a long factor from wrapping. */
function powerOf({ latex, terms, multiplicity, conjugates }: FactorView): string {
  const base = terms === 1 ? latex : `\\bigl(${latex}\\bigr)`;
  const power = multiplicity === 1 ? base : `${base}^{${multiplicity}}`;
  return conjugates ? `\\displaystyle\\prod_{${conjugates.equation}}\\textstyle ${power}` : power;
}

function sizeOf({ terms, degree, conjugates }: FactorView): string {
  return `${conjugates ? count(conjugates.count, 'conjugate') : count(terms, 'term')}, degree ${grouped(degree)}`;
}

function summaryOf({ factors, factorCount, absolute, milliseconds, probes }: Outcome): string {
  if (factorCount === 0) return 'A constant has no irreducible factors.';
  const found = count(factorCount, `${absolute ? 'absolutely ' : ''}irreducible factor`);
  const upTo = factors.some(({ conjugates }) => conjugates) ? ' up to conjugacy' : '';
  const check =
    probes === undefined
      ? 'The product is verified exactly.'
      : `The determinant was probed at ${count(probes, 'point')}; the chance of a wrong answer is at most 2⁻⁶⁴.`;
  const rest =
    factorCount > factors.length
      ? ` The first ${factors.length} are shown; a copy or a download holds them all.`
      : '';
  return `${found}${upTo}, in ${duration(milliseconds)}. ${check}${rest}`;
}
