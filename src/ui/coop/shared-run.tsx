// What the HUD and the menus show only in a run that is shared with others.

import './shared-run.css';
import { Button } from '../menus/menu';
import type { SharedView } from '../model';

export function Waiting({ words }: { words: string | null }) {
  return (
    <p class="waiting" role="status">
      {words}
    </p>
  );
}

interface NextRunProps {
  shared: SharedView;
  guarded: (action: () => void) => () => void;
  leave: () => void;
}

/** The summary's buttons. */
export function NextRun({ shared, guarded, leave }: NextRunProps) {
  return (
    <>
      {shared.isHost && (
        <Button label="Play again" control="Enter" onPress={guarded(shared.playAgain)} />
      )}
      {shared.isHost && <Button label="Lobby" onPress={guarded(shared.returnToLobby)} />}
      {!shared.isHost && (
        // It takes the focus, so that Enter out of habit does not leave the room.
        <button type="button" class="button" aria-disabled>
          Waiting for the host
        </button>
      )}
      <Button label="Leave" onPress={guarded(leave)} />
    </>
  );
}
