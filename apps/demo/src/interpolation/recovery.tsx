import type { JSX } from 'preact';
import { MOST_PROBES } from '../thresholds.js';
import { Bar } from '../ui/bar.js';
import { Formula } from '../ui/formula.js';
import { count, duration, grouped } from '../words.js';
import type { Attempt, View } from './view.js';

export function Recovery({ view: { symbol, probes, attempts, recovered } }: { view: View }): JSX.Element {
  return (
    <article>
      <section aria-label="The first probes">
        <h2>The first probes</h2>
        <div class="display small">
          {probes.map(({ point, prime, value }, index) => (
            <div key={index}>
              <Formula
                latex={`${symbol}(${point.join(',\\allowbreak ')}) \\equiv ${value} \\pmod{${prime}}`}
              />
            </div>
          ))}
        </div>
      </section>
      {recovered && (
        <section aria-label="Recovered">
          <h2>Recovered</h2>
          <div class="display">
            <Formula latex={`${symbol} = ${recovered.latex}`} />
          </div>
          <p class="aside">
            {count(recovered.terms, 'term')} from {count(recovered.probes, 'probe')}, counting those that find
            the degrees and check the answer.
          </p>
        </section>
      )}
      <section aria-label="Probes by method">
        <h2>Probes by method</h2>
        <table>
          <thead>
            <tr>
              <th scope="col">Method</th>
              <th scope="col" class="wide">
                Probes, on a logarithmic scale
              </th>
              <th scope="col">Answer</th>
              <th scope="col" class="number">
                Time
              </th>
            </tr>
          </thead>
          <tbody>{attempts.map(row)}</tbody>
        </table>
      </section>
    </article>
  );
}

function row({ method, idea, found }: Attempt): JSX.Element {
  return (
    <tr key={method}>
      <th scope="row">
        {method}
        <div class="aside">{idea}</div>
      </th>
      <td>
        {found ? grouped(found.probes) : `past its budget of ${grouped(MOST_PROBES)}, or another limit`}
        <Bar share={found ? Math.log(found.probes) / Math.log(MOST_PROBES) : 1} />
      </td>
      <td>{found ? (found.equalsHidden ? 'exact' : 'wrong') : 'none'}</td>
      <td class="number">{found && duration(found.milliseconds)}</td>
    </tr>
  );
}
