/**
 * A grading gives each monomial a class: a weighted sum of its exponents, modulo the number of classes. The
 * classes part a polynomial evenly at all depths of its terms' tree, which ranges of terms would not.
 */
import { classesOf } from '@poly/hensel/internal';
import { type Layout, type Sparse, sortByKey } from '@poly/mpoly/internal';
import { GRADING_IMBALANCE, GRADING_SAMPLE } from '../thresholds.js';

export interface Grading {
  readonly classes: number;
  /** How many of the first variables count. The fewer they are, the longer the runs of terms that stay together. */
  readonly variables: number;
}

/** The grading by the fewest variables that splits f evenly, or else the one that does so best. */
export function chooseGrading(f: Sparse, classes: number): Grading {
  const sample = f.sample(GRADING_SAMPLE);
  let best = { variables: 0, largest: Number.POSITIVE_INFINITY };
  for (let v = 0; v < f.variables && best.largest * classes > GRADING_IMBALANCE * sample.length; v++) {
    const largest = Math.max(...members(sample, { classes, variables: v + 1 }).map(({ length }) => length));
    if (largest < best.largest) best = { variables: v + 1, largest };
  }
  return { classes, variables: best.variables };
}

/** A function that gives the terms of f in a class. */
export function splitByClass(f: Sparse, grading: Grading): (grade: number) => Sparse {
  const terms = members(f, grading);
  return (grade) => f.select(terms[grade]);
}

/** The class of one packed monomial. */
export function classOf(layout: Layout, monomial: Int32Array, { classes, variables }: Grading): number {
  let grade = 0;
  for (let v = 0; v < variables; v++) {
    grade += gradeOfPower(v, (monomial[layout.word(v)] >> layout.shift(v)) & layout.capacity, classes);
  }
  return grade % classes;
}

/** Variable v has the weight 2v + 1. Equal weights would leave classes empty when there are more of them than degrees. */
function gradeOfPower(v: number, exponent: number, classes: number): number {
  return ((exponent % classes) * (2 * v + 1)) % classes;
}

/** For each class, the positions of its terms. */
function members(f: Sparse, { classes, variables }: Grading): Int32Array[] {
  const weights = Array.from({ length: variables }, (_, v) => gradeOfPower(v, 1, classes));
  const { order, ends } = sortByKey(classesOf(f, { period: classes, weights }), classes);
  return Array.from(ends, (end, grade) => order.subarray(grade === 0 ? 0 : ends[grade - 1], end));
}
