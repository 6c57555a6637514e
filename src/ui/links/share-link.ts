// Where shared links lead, and how one is read where there is no address bar to paste it into.

/** What links carry. A host's own parameters, and those for testing, are no part of one. */
const SHARED = {
  search: ['seed', 'rules', 'arena', 'mode', 'difficulty', 'rank', 'beat', 'daily', 'puzzle'],
  hash: ['arena', 'puzzle', 'tuning', 'room', 'relay', 'stun'],
};
/** Browsers refuse an address of a million. */
const MAX_LINK_LENGTH = 500_000;

const isFramed = () => window.top !== window.self;

/** Not in a frame, nor as an installed app. */
export function hasAddressBar(): boolean {
  const isApp = matchMedia('(display-mode: standalone), (display-mode: fullscreen)').matches;
  return !isFramed() && !(isApp && !document.fullscreenElement);
}

/**
 * The page that every shared link starts from. A frame's own address may be useless to others, as
 * on itch.io, so there it is the build's `SITE_URL`.
 */
export function pageToShare(): string {
  const siteUrl = document.querySelector<HTMLMetaElement>('meta[name=site-url]')?.content;
  if (siteUrl && isFramed()) return siteUrl;
  return Object.assign(new URL(location.href), { search: '', hash: '' }).href;
}

function sharedPart(link: URL, part: keyof typeof SHARED): string {
  const pairs = [...new URLSearchParams(link[part].slice(1))];
  return new URLSearchParams(pairs.filter(([name]) => SHARED[part].includes(name))).toString();
}

/** The address at which `page` shows what a link to any copy holds. Its errors are for people. */
export function addressOfLink(text: string, page: string): string {
  if (text.length > MAX_LINK_LENGTH) {
    throw new Error(`A link has at most ${MAX_LINK_LENGTH.toLocaleString('en')} characters.`);
  }
  const typed = text.trim();
  // Only what follows the ? or # counts, so the rest may be anything.
  const tail = /^island-\d+(-\d+)?$/.test(typed) ? `?arena=${typed}` : typed.replace(/^[^?#]*/, '');
  const link = new URL(tail, Object.assign(new URL(page), { search: '', hash: '' }));
  const [search, hash] = [sharedPart(link, 'search'), sharedPart(link, 'hash')];
  if (!search && !hash)
    throw new Error('That link holds no arena, puzzle, tuning, challenge or room.');
  return Object.assign(link, { search, hash }).href;
}
