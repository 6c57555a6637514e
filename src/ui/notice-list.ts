// The notices that show now, oldest first.

export interface Notice {
  text: string;
  /** Good news has one. */
  title?: string;
  topic: string | number;
  secondsLeft: number;
}

export const NOTICE_SECONDS = 15;
export const MAX_SHOWN_NOTICES = 4;
/** Of those that wait their turn too. */
const MAX_NOTICES = 12;

/** It takes the place of an older one with the same text or topic. */
export function withNotice(
  notices: readonly Notice[],
  text: string,
  topic: Notice['topic'] = text,
  details?: Pick<Notice, 'title' | 'secondsLeft'>,
): Notice[] {
  const others = notices.filter((old) => old.topic !== topic && old.text !== text);
  return [...others, { text, topic, secondsLeft: NOTICE_SECONDS, ...details }].slice(-MAX_NOTICES);
}

/** The newest. Older ones wait, so that a burst does not hide a warning for good. */
export function shownNotices(notices: readonly Notice[]): readonly Notice[] {
  return notices.slice(-MAX_SHOWN_NOTICES);
}

/** Time passes only for those that show. */
export function noticesAfter(notices: readonly Notice[], seconds: number): readonly Notice[] {
  const shown = shownNotices(notices);
  return notices
    .map((notice) =>
      shown.includes(notice) ? { ...notice, secondsLeft: notice.secondsLeft - seconds } : notice,
    )
    .filter(({ secondsLeft }) => secondsLeft > 0);
}
