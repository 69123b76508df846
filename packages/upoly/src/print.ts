import type { Field, Vector } from '@poly/zp';

/** Text such as `3*x^2 - x + 1`. An element of GF(p^k) is a polynomial in `a`, or in `t` if `a` is the variable. */
export function print(f: Vector, variable: string, field?: Field): string {
  let text = '';
  for (let i = f.length - 1; i >= 0; i--) {
    const c = BigInt(f[i]);
    if (c === 0n) continue;
    const magnitude =
      field && field.degree > 1
        ? printElement(c, field, variable === 'a' ? 't' : 'a')
        : String(c < 0n ? -c : c);
    const power = i === 1 ? variable : `${variable}^${i}`;
    if (text !== '') text += c < 0n ? ' - ' : ' + ';
    else if (c < 0n) text = '-';
    if (i === 0) text += magnitude;
    else text += magnitude === '1' ? power : `${magnitude}*${power}`;
  }
  return text || '0';
}

function printElement(element: bigint, { characteristic: p }: Field, generator: string): string {
  const digits: bigint[] = [];
  for (let rest = element; rest > 0n; rest /= p) digits.push(rest % p);
  const text = print(digits, generator);
  return text.includes('+') ? `(${text})` : text;
}
