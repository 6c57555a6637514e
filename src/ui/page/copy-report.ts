import { copyText } from './clipboard';

/** Where the clipboard is closed it selects `shownIn`. Resolves to what to tell the player. */
export async function copyReport(text: string, shownIn: Element | null): Promise<string> {
  if (await copyText(text)) return 'Copied.';
  if (shownIn) getSelection()?.selectAllChildren(shownIn);
  return 'The clipboard is closed here. The report is selected: copy it by hand.';
}
