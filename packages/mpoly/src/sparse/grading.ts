/**
 * A grading gives each monomial a class: a weighted sum of its exponents, modulo the number of classes. Classes add as
 * monomials multiply, so one class of a product takes only its share of the pairs of terms.
 */
import { int32s, spend } from '@poly/zp/internal';
import { withScratch } from '../loops/scratch.js';
import type { AccumulatorKind } from './accumulator-kinds.js';
import { productDegrees } from './box.js';
import { multiplyInBox } from './chunked.js';
import { type Chunks, chunkProducts, chunksOf } from './chunks.js';
import type { Layout } from './layout.js';
import { sortByKey } from './sort.js';
import { aligned, type Sparse } from './sparse.js';

/** Variable v has the weight 2v + 1. Equal weights would leave classes empty when there are more of them than degrees. */
export interface Grading {
  readonly classes: number;
  /** How many of the first variables count. The fewer they are, the longer the runs of terms that stay together. */
  readonly variables: number;
}

/** The positions of the terms by class, and where each class ends. */
export function termsByClass(f: Sparse, grading: Grading): ReturnType<typeof sortByKey> {
  const grades = int32s(f.length);
  withScratch(() => {
    const runs = chunksOf(f, grading.variables);
    classesOf(f.layout, runs, grading).forEach((grade, run) => {
      grades.fill(grade, runs.starts[run], runs.starts[run + 1]);
    });
  });
  return sortByKey(grades, grading.classes);
}

/**
 * The terms of a·b in one class. The chunks of b stand class after class, and each chunk of a meets those of one.
 *
 * @param first - The first variable of the box, which has none that the grading counts.
 */
export function mulInClass(
  left: Sparse,
  right: Sparse,
  first: number,
  kind: AccumulatorKind,
  grading: Grading,
  grade: number,
): Sparse {
  const { classes } = grading;
  const [a, unsorted] = aligned(left, right, Math.max(0, ...productDegrees(left, right)));
  const { layout } = a;
  const b = unsorted.select(termsByClass(unsorted, grading).order);
  return withScratch(() => {
    const rows = chunksOf(a, first);
    const { columns, beginnings } = partedByClass(layout, chunksOf(b, first), grading);
    return multiplyInBox(a, b, first, kind, (sums) => {
      const merge = chunkProducts(sums, layout.words, rows, columns);
      merge.waitingRows = 0;
      classesOf(layout, rows, grading).forEach((own, row) => {
        merge.next[row] = beginnings[(grade - own + classes) % classes];
        if (merge.next[row] >= 0) merge.waiting[merge.waitingRows++] = row;
      });
      return merge;
    });
  });
}

/** The same chunks with an empty one before each class, and where each class begins, or -1. */
function partedByClass(
  layout: Layout,
  chunks: Chunks,
  grading: Grading,
): { columns: Chunks; beginnings: Int32Array } {
  const { words } = layout;
  const most = chunks.count + grading.classes;
  const [prefixes, starts] = [int32s(most * words), int32s(most + 1)];
  const beginnings = int32s(grading.classes).fill(-1);
  let count = 0;
  classesOf(layout, chunks, grading).forEach((grade, chunk) => {
    if (beginnings[grade] < 0) {
      starts[++count] = chunks.starts[chunk];
      beginnings[grade] = count;
    }
    for (let w = 0; w < words; w++) prefixes[count * words + w] = chunks.prefixes[chunk * words + w];
    starts[++count] = chunks.starts[chunk + 1];
  });
  return { columns: { count, prefixes, starts }, beginnings };
}

function classesOf(layout: Layout, { count, prefixes }: Chunks, { classes, variables }: Grading): Int32Array {
  const grades = int32s(count);
  const exponents = int32s(layout.variables);
  for (let chunk = 0; chunk < count; chunk++) {
    spend(8 * exponents.length);
    layout.unpack(prefixes, chunk, exponents);
    let sum = 0;
    for (let v = 0; v < variables; v++) sum += (2 * v + 1) * (exponents[v] % classes);
    grades[chunk] = sum % classes;
  }
  return grades;
}
