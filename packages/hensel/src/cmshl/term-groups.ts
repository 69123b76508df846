/** Evaluates the nodes of one level of a tree of terms, in groups that agree in the exponents of x_0 and of a variable y. */
import { powerSums } from '@poly/interp/internal';
import { type Level, loops, type PrefixTree, pick, sortByKey } from '@poly/mpoly/internal';
import type { Field, Vector } from '@poly/zp';
import { addMod, int32s } from '@poly/zp/internal';
import { SORTED_NODES } from '../thresholds.js';

/** The pairs of exponents that occur, by falling power of x_0. */
export interface Groups {
  readonly exponentsX: Int32Array;
  readonly exponentsY: Int32Array;
  /** For each power of x_0, where its nodes and its groups end. */
  readonly nodeEnds: Int32Array;
  readonly groupEnds: Int32Array;
  /** The exponent of y in each slot. */
  readonly ofSlots: Int32Array;
}

/** @param depth - The level that has y. */
export function groupsOf({ levels, polynomial }: PrefixTree, depth: number, y: number): Groups {
  const level = levels[depth];
  const powers = levels[0].slots;
  const height = polynomial.degrees[y] + 1;
  const ofSlots = level.grades(new Array<number>(y + 1).fill(0).fill(1, y), height);
  const nodeEnds = levels.slice(1, depth + 1).reduce(
    (above, { ends }) => above.map((end) => ends[end - 1]),
    powers.map((_, x) => x + 1),
  );
  const slots = slotsInUse.get(level) ?? distinctInRuns(level.slots, nodeEnds, ofSlots.length);
  slotsInUse.set(level, slots);
  const exponents = distinctInRuns(pick(ofSlots, slots.values), slots.ends, height);
  const exponentsX = int32s(exponents.values.length);
  exponents.ends.forEach((end, x) => {
    exponentsX.fill(powers[x], x === 0 ? 0 : exponents.ends[x - 1], end);
  });
  return { exponentsX, exponentsY: exponents.values, nodeEnds, groupEnds: exponents.ends, ofSlots };
}

interface Runs {
  readonly values: Int32Array;
  readonly ends: Int32Array;
}

/** The slots of a level that occur with each power of x_0. They serve all its variables, and every prime. */
const slotsInUse = /* @__PURE__ */ new WeakMap<Level, Runs>();

/** The distinct values of each run. They are below `size`. */
function distinctInRuns(values: Int32Array, ends: Int32Array, size: number): Runs {
  const [distinct, newEnds] = [int32s(Math.min(values.length, ends.length * size)), ends.slice()];
  const count = loops.keepDistinct(values.length, distinct, newEnds, values, int32s(size));
  return { values: distinct.subarray(0, count), ends: newEnds };
}

/** The nodes of a level as terms c·m, where m is the value of a monomial in the variables between x_0 and y. */
export interface LevelTerms {
  readonly level: Level;
  /** c is a node's coefficient, weighed by the level's variables after y. */
  readonly coefficients: Vector;
  weighLater(values: Vector, slots: Int32Array): Vector;
  /** m is the value of a node's parent, weighed by the level's variables before y. */
  readonly parentValues: Vector;
  weighEarlier(values: Vector, slots: Int32Array): Vector;
  /** The class of m is the sum of those of its two parts. */
  readonly classes: { period: number; ofParents: Int32Array; ofSlots: Int32Array } | undefined;
}

/** The sums of c·m^k for `count` values of k from `first` on, as [k][class][group]. */
export function sumByGroup(
  field: Field,
  terms: LevelTerms,
  groups: Groups,
  first: number,
  count: number,
): Vector {
  const { vectors } = field;
  const { level, classes } = terms;
  const period = classes?.period ?? 1;
  const width = groups.exponentsX.length;
  const chunk = Math.max(SORTED_NODES.least, (SORTED_NODES.perSum * period * width) / groups.nodeEnds.length);
  const { length } = level.slots;
  let all: Vector | undefined;
  for (let from = 0, to = 0; from < length; from = to) {
    to = Math.min(from + Math.ceil(chunk), length);
    const [slots, parents] = [level.slots.subarray(from, to), level.parents(from, to)];
    const { keys, least, most } = groupNumbers(groups, slots, from);
    if (classes) {
      const { ofParents, ofSlots } = classes;
      for (let i = 0; i < keys.length; i++)
        keys[i] = Math.imul(keys[i], period) + addMod(ofParents[parents[i]], ofSlots[slots[i]], period);
    }
    const { order, ends } = sortByKey(keys, (most - least) * period);
    const nodes = terms.weighEarlier(vectors.gather(terms.parentValues, parents), slots);
    const coefficients = terms.weighLater(vectors.view(terms.coefficients, from, to), slots);
    const starts = vectors.mul(coefficients, first === 1 ? nodes : vectors.pow(nodes, first));
    const sums = powerSums(field, vectors.gather(starts, order), vectors.gather(nodes, order), ends, count);
    if (to - from === length) all = sums;
    else {
      all ??= vectors.zeros(count * width * period);
      for (let k = 0; k < count; k++)
        vectors.axpy(all, (k * width + least) * period, field.one, sums, k * ends.length, ends.length);
    }
  }
  const sums = all as Vector;
  for (let at = 0, size = width * period; period > 1 && at < sums.length; at += size)
    vectors.copy(sums, at, vectors.transpose(vectors.view(sums, at, at + size), width, period));
  return sums;
}

/** The groups of some nodes from number `from` on. They lie from `least` to before `most`, and are counted from `least`. */
function groupNumbers(
  { nodeEnds, groupEnds, exponentsY, ofSlots }: Groups,
  slots: Int32Array,
  from: number,
): { keys: Int32Array; least: number; most: number } {
  const keys = int32s(slots.length);
  const numbers = int32s(ofSlots.length);
  let x = nodeEnds.findIndex((end) => end > from);
  const least = x === 0 ? 0 : groupEnds[x - 1];
  let most = least;
  for (let i = 0; i < keys.length; x++) {
    for (; most < groupEnds[x]; most++) numbers[exponentsY[most]] = most - least;
    for (const end = Math.min(nodeEnds[x] - from, keys.length); i < end; i++)
      keys[i] = numbers[ofSlots[slots[i]]];
  }
  return { keys, least, most };
}
