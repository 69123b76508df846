import { collect, Layout, type Sparse, univariateImage } from '@poly/mpoly/internal';
import type { Field, Random, Vector } from '@poly/zp';
import { int32s } from '@poly/zp/internal';
import type { ImageSource } from '../cmshl/image-source.js';
import type { LiftingStep } from '../lift.js';
import { liftBivariateLanes } from './bivariate-lift.js';
import { shiftColumns } from './lanes.js';
import { SamplePoints } from './sample-points.js';

/** The one step for a polynomial in two variables. It is dense, so it assumes nothing about the terms. */
export function bivariateStep(source: ImageSource, random: Random): LiftingStep {
  const { field, point, degrees } = source;
  return (variable, factors, tally) => {
    const [image] = source.images({ variable, ratios: point, first: 1, count: 1, blockLanes: 1 });
    const starts = factors.map(({ polynomial }) => univariateImage(field, polynomial as Sparse, 0, point));
    const samples = new SamplePoints(field, degrees[0], random);
    tally.images++;
    return liftBivariateLanes(samples, image, point[1], factors, starts, random)?.map((series, i) => {
      const width = starts[i].length;
      const polynomial = fromRows(field, shiftColumns(field, series, width, field.neg(point[1])), width);
      return { ...factors[i], polynomial };
    });
  };
}

/** From coefficients as [power of y][power of x]. */
function fromRows(field: Field, coefficients: Vector, width: number): Sparse {
  const height = coefficients.length / width;
  const layout = new Layout(2, Math.max(width, height) - 1);
  const [monomials, sources] = [int32s(coefficients.length * layout.words), int32s(coefficients.length)];
  for (let x = width - 1, term = 0; x >= 0; x--) {
    for (let y = height - 1; y >= 0; y--) {
      layout.pack([x, y], monomials, term);
      sources[term++] = y * width + x;
    }
  }
  return collect(field, layout, monomials, field.vectors.gather(coefficients, sources));
}
