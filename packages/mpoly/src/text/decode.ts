import { InvalidArgumentError, LimitError } from '@poly/zp';
import { describe } from '@poly/zp/internal';
import { LONGEST_STRING } from './format.js';

/** Windows-1252 from 0x80 to 0x9f. Some releases of Node decode these bytes as Latin-1. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/**
 * The text of a file in UTF-8 or UTF-16, with or without a byte-order mark, or in Windows-1252.
 *
 * @throws {@link LimitError} if no string can hold it.
 */
export function decodeText(bytes: Uint8Array | ArrayBuffer): string {
  if (!ArrayBuffer.isView(bytes) && !(bytes instanceof ArrayBuffer)) {
    throw new InvalidArgumentError(
      `the bytes must be a Uint8Array or an ArrayBuffer, got ${describe(bytes)}`,
    );
  }
  const view = bytes instanceof ArrayBuffer ? new Uint8Array(bytes) : bytes;
  const wide = utf16Encoding(view);
  if (view.length / (wide ? 2 : 1) > LONGEST_STRING) {
    throw new LimitError(
      'memory',
      `the text is past the ${LONGEST_STRING} characters that a string can hold`,
    );
  }
  if (wide) return new TextDecoder(wide).decode(view);
  const marked = view[0] === 0xef && view[1] === 0xbb && view[2] === 0xbf;
  try {
    return new TextDecoder('utf-8', { fatal: !marked }).decode(view);
  } catch {
    const text = new TextDecoder('windows-1252').decode(view);
    return text.replace(/[\u0080-\u009f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]);
  }
}

/** Without a mark, UTF-16 shows by the zero bytes of its ASCII characters. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 4096);
  const zeros = (parity: number): number => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (8 * Math.abs(odd - even) <= sample.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
