import type { ComponentChild } from 'preact';
import { useRef } from 'preact/hooks';
import type { TabParts } from './host';

interface TabPagesProps {
  tabs: readonly (TabParts & { title: string })[];
  shownTitle: string;
  onChoose: (title: string) => void;
}

/** Out of view, a panel keeps its state and is not rendered again. */
function Page({ Panel, isShown }: Pick<TabParts, 'Panel'> & { isShown: boolean }) {
  const content = useRef<ComponentChild>(null);
  if (isShown) content.current = <Panel />;
  return (
    <div class="debug-rows" hidden={!isShown}>
      {content.current}
    </div>
  );
}

export function TabPages({ tabs, shownTitle, onChoose }: TabPagesProps) {
  return (
    <>
      <div class="debug-tabs">
        {tabs.map(({ title }) => (
          <button aria-current={title === shownTitle} onClick={() => onChoose(title)}>
            {title}
          </button>
        ))}
      </div>
      <div class="debug-pages">
        {tabs.map(({ title, Panel }) => (
          <Page Panel={Panel} isShown={title === shownTitle} />
        ))}
      </div>
    </>
  );
}
