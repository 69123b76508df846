import { decodeText } from '@poly/factor';

/** Typed text, or a file that only the worker opens. */
export type Source = string | File;

export async function textOf(source: Source): Promise<string> {
  return typeof source === 'string' ? source : decodeText(new Uint8Array(await source.arrayBuffer()));
}
