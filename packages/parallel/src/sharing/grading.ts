/** The classes of a grading part a polynomial evenly at all depths of its terms' tree, which ranges of terms would not. */
import { type Grading, type Sparse, termsByClass } from '@poly/mpoly/internal';
import { GRADING_IMBALANCE, GRADING_SAMPLE } from '../thresholds.js';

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

/** For each class, the positions of its terms. */
function members(f: Sparse, grading: Grading): Int32Array[] {
  const { order, ends } = termsByClass(f, grading);
  return Array.from(ends, (end, grade) => order.subarray(grade === 0 ? 0 : ends[grade - 1], end));
}
