/**
 * A grading gives each monomial a class: a weighted sum of its exponents, modulo the number of classes. The
 * classes part a polynomial evenly at all depths of its terms' tree, which ranges of terms would not.
 */
import { type Layout, type Sparse, sortByKey } from '@poly/mpoly/internal';
import { int32s } from '@poly/zp/internal';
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

/**
 * The class of each packed monomial. Variable v has the weight 2v + 1: equal weights would leave classes empty when there
 * are more of them than degrees. A sum may wrap around, since any function of these variables will do.
 */
export function classesOf(
  layout: Layout,
  monomials: Int32Array,
  { classes, variables }: Grading,
): Int32Array {
  const grades = int32s(monomials.length / layout.words);
  layout.addForm(
    grades,
    monomials,
    Array.from({ length: variables }, (_, v) => 2 * v + 1),
  );
  for (let i = 0; i < grades.length; i++) grades[i] = (grades[i] & 0x7fffffff) % classes;
  return grades;
}

/** For each class, the positions of its terms. */
function members({ layout, monomials }: Sparse, grading: Grading): Int32Array[] {
  const { order, ends } = sortByKey(classesOf(layout, monomials, grading), grading.classes);
  return Array.from(ends, (end, grade) => order.subarray(grade === 0 ? 0 : ends[grade - 1], end));
}
