/** Undoes `toText` of the build. */
function fromText(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    bytes[length++] = (code < 120 ? code : 64 * (code - 119) + text.charCodeAt(++i)) - 40;
  }
  return bytes.subarray(0, length);
}

/** An embedded module. It throws where the engine has no WebAssembly or no SIMD, or a content security policy forbids them. */
export function compile(text: string): WebAssembly.Module {
  return new WebAssembly.Module(fromText(text));
}
