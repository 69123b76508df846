/** The lifts of images that are given, as a thread gets them once all have added their shares. */
import {
  type BivariateImages,
  type ImageRequest,
  type ImageSource,
  Jobs,
  type Lifts,
  type Plan,
} from '@poly/hensel/internal';
import { Random } from '@poly/zp';

/** The images are those of a range of k, from `first` on. */
export interface SummedTask {
  readonly kind: 'summed lifts';
  readonly source: Omit<ImageSource, 'costs' | 'images'>;
  readonly plan: Plan;
  readonly first: number;
  readonly images: BivariateImages;
  readonly seed: number;
}

export function liftSummed(task: SummedTask): Lifts[] | undefined {
  const { source, plan, first, seed } = task;
  const images = ({ blockLanes }: ImageRequest): Iterable<BivariateImages> => blocksOf(task, blockLanes);
  return new Jobs({ ...source, images }, new Random(seed)).liftRange(plan, first, countOf(task));
}

export function countOf({ plan, images }: SummedTask): number {
  return images.lanes / (plan.classes?.period ?? 1);
}

function* blocksOf({ source, images }: SummedTask, blockLanes: number): Generator<BivariateImages> {
  const { vectors } = source.field;
  const [width, height] = [images.degreeX + 1, images.degreeY + 1];
  for (let done = 0; done < images.lanes; done += blockLanes) {
    const lanes = Math.min(blockLanes, images.lanes - done);
    const coefficients = vectors.zeros(height * lanes * width);
    for (let y = 0; y < height; y++) {
      const from = (y * images.lanes + done) * width;
      vectors.copy(coefficients, y * lanes * width, images.coefficients, from, lanes * width);
    }
    yield { ...images, lanes, coefficients };
  }
}
