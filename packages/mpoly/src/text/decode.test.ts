import { expect, test } from 'vitest';
import { decodeText } from './decode.js';

test('UTF-8 and UTF-16 are told apart, with or without a mark', () => {
  const text = 'α² − 1\r\n';
  for (const mark of ['', '\ufeff']) {
    const wide = () => Buffer.from(mark + text, 'utf16le');
    for (const bytes of [Buffer.from(mark + text), wide(), wide().swap16()])
      expect(decodeText(bytes)).toBe(text);
  }
  expect(decodeText(new ArrayBuffer(0))).toBe('');
});

test('what is not UTF-8 is Windows-1252', () => {
  expect(decodeText(Uint8Array.of(0x78, 0xb2, 0x96, 0x32, 0xb7, 0x79))).toBe('x²–2·y');
});
