/**
 * Tells whether the text was copied: frames and pages over plain HTTP may have no clipboard.
 * Safari allows it only within the click, so call it before any `await`, with a promise if need be.
 */
export async function copyText(text: string | Promise<string>): Promise<boolean> {
  const type = 'text/plain';
  const blob = Promise.resolve(text).then((ready) => new Blob([ready], { type }));
  try {
    await Promise.all([blob, write({ [type]: blob })]);
    return true;
  } catch {
    return false;
  }
}

async function write(data: Record<string, Promise<Blob>>): Promise<void> {
  await navigator.clipboard.write([new ClipboardItem(data)]);
}
