/**
 * Opens the browser's picker for any file, so the caller must judge it by its content. Given a list
 * of extensions, iOS greys out those that it does not know, such as `.sgreplay` and `.jsonc`.
 */
export function pickFile(onPick: (file: File) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  input.addEventListener('change', () => input.files?.[0] && onPick(input.files[0]));
  input.click();
}
