import type { ScreenParts } from '../model';
import type { PuzzleSitting } from './model';
import { PuzzleHud } from './puzzle-hud';
import { PuzzlePause, PuzzleResult } from './puzzle-menus';

export function PuzzleScreen({ parts, sitting }: { parts: ScreenParts; sitting: PuzzleSitting }) {
  const view = parts.state.puzzle;
  if (!view) return null;
  if (parts.screen === 'over') return <PuzzleResult {...{ parts, sitting, view }} />;
  if (parts.screen === 'paused') return <PuzzlePause {...{ parts, sitting, view }} />;
  return <PuzzleHud {...{ parts, sitting, view }} />;
}
