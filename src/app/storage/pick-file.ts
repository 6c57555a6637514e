/** Opens the browser's picker, for files with this extension. */
export function pickFile(accept: string, onPick: (file: File) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  input.addEventListener('change', () => input.files?.[0] && onPick(input.files[0]));
  input.click();
}
