/** Compiles the kernels, and writes them with their types as a TypeScript module. */
import { assemble, writeGenerated } from '../../../tooling/config/webassembly.js';

/**
 * 16 MiB, which few calls outgrow. Growing detaches a buffer, and from then on V8 checks for that on every access to any
 * typed array in the program. But V8 also counts untouched memory: 48 MiB sets off a full collection in a program's first calls.
 */
const INITIAL_PAGES = 256;

// Warning 112 is about SIMD values in exports. These only pass between the source files.
const { text, declarations } = await assemble(
  `assembly/index.ts --bindings raw --disableWarning 112 --initialMemory ${INITIAL_PAGES}`,
);
const signatures = [...declarations.matchAll(/export function (.*)/g)].map(
  ([, signature]) => `  ${signature}`,
);
const source = `// Generated from assembly/, where each kernel is documented.
export interface Kernels {
  readonly memory: WebAssembly.Memory;
  readonly HEAP: WebAssembly.Global;
${signatures.join('\n')}
}

export const KERNELS_TEXT: string = ${JSON.stringify(text)};
`;
writeGenerated('kernels.ts', source);
