/** An exact check of one class of a product. Each chunk of the product lies within one class. */
import { type Sparse, splitProduct } from '@poly/mpoly/internal';
import { classesOf, type Grading } from './grading.js';

/** Whether the classes of a·b side by side are expected to take less time than the whole on one thread. */
export function paysToSplit(a: Sparse, b: Sparse, { classes, variables }: Grading): boolean {
  return splitProduct(a, b, variables).pays(classes);
}

/** Whether `expected` consists of the terms of a·b in one class. */
export function isClassOfProduct(
  expected: Sparse,
  a: Sparse,
  b: Sparse,
  grading: Grading,
  grade: number,
): boolean {
  return splitProduct(a, b, grading.variables)
    .part((layout, prefix) => classesOf(layout, prefix, grading)[0] === grade)
    .equals(expected);
}
