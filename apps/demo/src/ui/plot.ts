/** The parts of the chart library that are in use. Naming them lets the bundler drop the rest. */
export { dot, frame, line, plot, ruleX, ruleY } from '@observablehq/plot';
