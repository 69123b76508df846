/** Values between threads. The terms of a polynomial travel as typed arrays, which are copied once and then moved. */
import { Box } from '@poly/blackbox';
import { FieldElement, Polynomial, Rational } from '@poly/mpoly';
import { Layout, Sparse } from '@poly/mpoly/internal';
import {
  Field,
  finiteField,
  InvalidArgumentError,
  primeField,
  type Ring,
  type Scalar,
  type Vector,
} from '@poly/zp';
import { Z } from '@poly/zp/internal';

/** A value that `postMessage` can carry, with the buffers that it may take from the sender. */
export interface Parcel {
  readonly content: unknown;
  readonly transfer: ArrayBuffer[];
}

/** Every object has a tag, so no object of a caller's can pass for one of the others. */
type Tagged =
  | readonly ['array', unknown[]]
  | readonly ['object', [string, unknown][]]
  | readonly ['vector', Vector]
  | readonly ['integers']
  | readonly ['field', characteristic: bigint, minimalPolynomial: readonly bigint[]]
  | readonly ['element', field: unknown, index: Scalar, generator: string]
  | readonly ['rational', numerator: bigint, denominator: bigint]
  | readonly ['sparse', ring: unknown, variables: number, capacity: number, Int32Array, Vector]
  | readonly ['polynomial', value: unknown]
  | readonly ['box', json: unknown];

/** Deeper than any argument or result. It stops an object that contains itself. */
const MOST_DEPTH = 16;

/** @throws {@link InvalidArgumentError} if the value holds a function. */
export function pack(value: unknown): Parcel {
  const transfer: ArrayBuffer[] = [];

  /** Short vectors share a buffer, and the sender keeps its own, so only a copy may be moved. */
  function movable<V extends Vector>(vector: V): V {
    if (!ArrayBuffer.isView(vector)) return vector;
    const copy = (vector as unknown as Int32Array).slice();
    transfer.push(copy.buffer);
    return copy as unknown as V;
  }

  function tag(one: object, inner: (part: unknown) => unknown): Tagged {
    if (Array.isArray(one)) return ['array', Array.from(one, inner)];
    if (one instanceof Int32Array || one instanceof BigUint64Array) return ['vector', movable(one)];
    if (one === Z) return ['integers'];
    if (one instanceof Field) return ['field', one.characteristic, one.minimalPolynomial];
    if (one instanceof FieldElement) return ['element', inner(one.field), one.index, one.generator];
    if (one instanceof Rational) return ['rational', one.numerator, one.denominator];
    if (one instanceof Polynomial) return ['polynomial', inner(one.value)];
    if (one instanceof Box) return ['box', one.toJSON()];
    if (!(one instanceof Sparse))
      return ['object', Object.entries(one).map(([key, part]): [string, unknown] => [key, inner(part)])];
    const { ring, variables, layout, monomials, coefficients } = one;
    return ['sparse', inner(ring), variables, layout.capacity, movable(monomials), movable(coefficients)];
  }

  function visit(one: unknown, depth: number): unknown {
    if (typeof one === 'function' || typeof one === 'symbol') {
      throw new InvalidArgumentError(`a ${typeof one} cannot be sent to a worker: use the synchronous call`);
    }
    if (depth > MOST_DEPTH) throw new InvalidArgumentError('an argument is nested too deeply');
    return typeof one === 'object' && one !== null ? tag(one, (part) => visit(part, depth + 1)) : one;
  }

  return { content: visit(value, 0), transfer };
}

export function unpack<T>({ content }: Parcel): T {
  return rebuild(content) as T;
}

function rebuild(content: unknown): unknown {
  if (!Array.isArray(content)) return content;
  const tagged = content as unknown as Tagged;
  switch (tagged[0]) {
    case 'array':
      return tagged[1].map(rebuild);
    case 'object':
      return Object.fromEntries(tagged[1].map(([key, part]) => [key, rebuild(part)]));
    case 'vector':
      return native(tagged[1]);
    case 'integers':
      return Z;
    case 'field': {
      const [, p, minimalPolynomial] = tagged;
      const degree = minimalPolynomial.length - 1;
      return degree === 1 ? primeField(p) : finiteField(p, degree, { minimalPolynomial });
    }
    case 'element':
      return new FieldElement(rebuild(tagged[1]) as Field, tagged[2], tagged[3]);
    case 'rational':
      return new Rational(tagged[1], tagged[2]);
    case 'sparse': {
      const [, ring, variables, capacity, monomials, coefficients] = tagged;
      return new Sparse(
        rebuild(ring) as Ring,
        new Layout(variables, capacity),
        native(monomials),
        native(coefficients),
      );
    }
    case 'polynomial': {
      const value = rebuild(tagged[1]) as Polynomial['value'];
      Object.freeze(value.context.variables);
      return new Polynomial(value);
    }
    case 'box':
      return Box.fromJSON(tagged[1]);
  }
}

/** In a sandbox such as Jest's, a message brings the typed arrays of the host, for which `instanceof` fails. */
function native<V extends Vector>(vector: V): V {
  if (!ArrayBuffer.isView(vector) || vector instanceof Object) return vector;
  const { buffer, byteOffset, length, [Symbol.toStringTag]: type } = vector as Vector as Int32Array;
  return new globalThis[type](buffer as ArrayBuffer, byteOffset, length) as Vector as V;
}
