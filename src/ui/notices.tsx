import { type Notice, shownNotices } from './notice-list';

export function Notices({ notices }: { notices: readonly Notice[] }) {
  return (
    <div class="notices" role="status">
      {shownNotices(notices).map(({ text, title }) => (
        <p key={text}>
          {title && <b class="numeral notice-title">{title} </b>}
          {text}
        </p>
      ))}
    </div>
  );
}
