/**
 * The product of monic power series whose coefficients arrive one order at a time. It works on values
 * in x, so that an order costs a convolution in y for each value. A node keeps only as many values as
 * its parent's degree, and the whole tree takes O(dx·dy·log r) space (Monagan and Paluck, "Linear Hensel
 * lifting for Zp[x,y] for n factors with cubic cost", 2022).
 */
import { binaryPower } from '@poly/upoly/internal';
import type { Vector } from '@poly/zp';
import { columnIndices, type FactorShape } from './lanes.js';
import type { SamplePoints } from './sample-points.js';

/** One factor, or the product of two formulas. */
type Formula = { degree: number } & ({ factor: number } | { left: Formula; right: Formula });

export interface SeriesNode {
  /** The values of the coefficient of order 0 on all sample points. */
  readonly start: Vector;
  /** The node's coefficient of this order if every factor's were zero, or `undefined` for zero. */
  predict(order: number): Vector | undefined;
  /** Takes the factors' coefficients of this order. */
  absorb(order: number, coefficients: readonly Vector[]): void;
  /** The same, and returns what they add to the prediction. */
  correct(order: number, coefficients: readonly Vector[]): Vector;
}

interface Setting {
  readonly samples: SamplePoints;
  readonly lanes: number;
  readonly precision: number;
  /** The values of each factor's coefficient of order 0 on all sample points. */
  readonly starts: readonly Vector[];
}

/** The tree for the product of the factors' powers. It answers with values on all sample points. */
export function productTree(shapes: readonly FactorShape[], setting: Setting): SeriesNode {
  const times = (left: Formula, right: Formula): Formula => ({
    degree: left.degree + right.degree,
    left,
    right,
  });
  const formulas = shapes.map(({ degree, multiplicity }, factor) =>
    binaryPower<Formula>({ degree, factor }, multiplicity, times),
  );
  // Huffman's rule keeps the sum of the nodes' degrees least.
  while (formulas.length > 1) {
    formulas.sort((a, b) => b.degree - a.degree);
    const [left, right] = formulas.splice(-2);
    formulas.push(times(left, right));
  }
  return build(formulas[0], setting.samples.count, setting);
}

function build(formula: Formula, width: number, setting: Setting): SeriesNode {
  if (!('factor' in formula)) return productNode(formula, width, setting);
  return {
    start: setting.starts[formula.factor],
    predict: () => undefined,
    absorb: () => undefined,
    correct: (_, coefficients) =>
      setting.samples.evaluate(coefficients[formula.factor], formula.degree + 1, width),
  };
}

function productNode(
  formula: Formula & { left: Formula; right: Formula },
  width: number,
  setting: Setting,
): SeriesNode {
  const { samples, lanes, precision } = setting;
  const { vectors, one } = samples.field;
  // Past order 0, the coefficients of a monic series have a degree below the node's.
  const points = Math.min(formula.degree, width);
  const row = lanes * points;
  const widen = (values: Vector): Vector =>
    points === width ? values : samples.evaluate(samples.interpolate(values, points), points, width);

  const operands = [...new Set([formula.left, formula.right])].map((child) => {
    const node = build(child, points, setting);
    const first = vectors.gather(
      node.start,
      columnIndices(lanes, samples.count, points, (c) => c),
    );
    return { node, first, series: vectors.slice(first, 0, precision * row) };
  });
  const [left, right = left] = operands;
  const absorb = (order: number, coefficients: readonly Vector[]): Vector[] =>
    operands.map(({ node, series }) => {
      const change = node.correct(order, coefficients);
      vectors.axpy(series, order * row, one, change);
      return change;
    });

  return {
    start: vectors.mul(left.node.start, right.node.start),
    predict(order: number): Vector {
      for (const { node, series } of operands) {
        const predicted = node.predict(order);
        if (predicted) vectors.copy(series, order * row, predicted);
      }
      return widen(vectors.convolveRows(left.series, right.series, row, order, 0, order + 1));
    },
    absorb,
    correct(order: number, coefficients: readonly Vector[]): Vector {
      const [leftChange, rightChange = leftChange] = absorb(order, coefficients);
      return widen(vectors.add(vectors.mul(leftChange, right.first), vectors.mul(rightChange, left.first)));
    },
  };
}
