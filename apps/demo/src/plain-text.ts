/** A text in the form that the clipboard and a download take. It leaves a worker without being copied. */
export function plainText(text: string): Blob {
  return new Blob([text], { type: 'text/plain' });
}
