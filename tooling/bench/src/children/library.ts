/** Factors each text that the parent sends, with the library named by the argument. */
import { createRequire } from 'node:module';

/** A product as text, or `undefined` if the library threw. */
export interface Reply {
  readonly product?: string;
  readonly milliseconds: number;
}

export type Library = keyof typeof LIBRARIES;

type Factorizer = (text: string) => string;

const require = createRequire(import.meta.url);

const LIBRARIES = {
  '@poly/factor': async () => {
    const { factor } = await import('@poly/factor');
    return (text) => String(factor(text));
  },
  nerdamer: async () => {
    const nerdamer: { factor(text: string): object } = require('nerdamer/all.js');
    return (text) => String(nerdamer.factor(text));
  },
  algebrite: async () => {
    const algebrite: { run(script: string): string } = require('algebrite');
    // Algebrite factors only in the variables that it is given, and reports an error as its result.
    return (text) => {
      const result = algebrite.run(`factor(${text}, ${[...new Set(text.match(/[a-z]/g))].sort()})`);
      if (result.includes('Stop:')) throw new Error(result);
      return result;
    };
  },
  '@cortex-js/compute-engine': async () => {
    const { ComputeEngine } = await import('@cortex-js/compute-engine');
    const engine = new ComputeEngine();
    return (text) => {
      const latex = text.replace(/\^(\d+)/g, '^{$1}').replaceAll('*', ' ');
      return String(engine.function('Factor', [engine.parse(latex)]).evaluate());
    };
  },
} satisfies Record<string, () => Promise<Factorizer>>;

const factorize: Factorizer = await LIBRARIES[process.argv[2] as Library]();

function reply(text: string): Reply {
  const start = performance.now();
  try {
    return { product: factorize(text), milliseconds: performance.now() - start };
  } catch {
    return { milliseconds: performance.now() - start };
  }
}

// Whatever a library sets up on its first call is not charged to an input.
reply('x^2 - 1');
process.on('message', (text: string) => process.send?.(reply(text)));
process.send?.('ready');
