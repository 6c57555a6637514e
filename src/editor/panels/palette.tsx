import { useLayoutEffect, useState } from 'preact/hooks';
import type { Tile } from '../../arena/arena';
import { TILES } from '../../arena/tiles';
import { cssColor } from '../../ui/css-color';
import { CATALOG, TARGET_STAMPS, inWords, sortOf } from '../catalog';
import type { EditorSession } from '../editor-session';
import type { Workbench } from '../workbench';
import { PictureButton } from './buttons';

const FLOOR = 'Tiles';
const PUZZLE = 'Puzzle';
const PAINTS = (Object.keys(TILES) as Tile[]).filter((tile) => tile !== 'void');

function Swatches({ bench }: { bench: Workbench }) {
  const isPainting = ['paint', 'rectangle', 'fill'].includes(bench.tool);
  return PAINTS.map((tile) => (
    <PictureButton
      key={tile}
      label={TILES[tile].name}
      isOn={isPainting && bench.paint.tile === tile}
      onPress={() => bench.useTile(tile)}
    >
      <i class={`swatch swatch-${tile}`} style={{ backgroundColor: cssColor(TILES[tile].color) }} />
    </PictureButton>
  ));
}

function PuzzleTools({ session }: { session: EditorSession }) {
  const { bench } = session;
  if (!bench.draft.puzzle) {
    const onPress = () => session.makePuzzle();
    return <PictureButton glyph="target" label="Make a puzzle of this arena" onPress={onPress} />;
  }
  return (
    <>
      <PictureButton
        glyph="target"
        label="Targets and rules"
        isOn={bench.tool === 'target'}
        onPress={() => bench.use('target')}
      />
      {Object.entries(TARGET_STAMPS).map(([label, thing]) => (
        <PictureButton
          key={label}
          glyph={sortOf(thing)}
          label={label}
          isOn={bench.tool === 'place' && bench.stamp === thing}
          onPress={() => bench.useStamp(thing)}
        />
      ))}
    </>
  );
}

export function Palette({ session }: { session: EditorSession }) {
  const { bench } = session;
  const isOnRules = bench.tool === 'target';
  const [section, setSection] = useState(isOnRules ? PUZZLE : FLOOR);
  useLayoutEffect(() => void (isOnRules && setSection(PUZZLE)), [isOnRules]);
  const stamped = bench.tool === 'place' && bench.stamp && sortOf(bench.stamp);

  function showSection(name: string): void {
    setSection(name);
    const first = CATALOG[name]?.[0];
    if (first) bench.useStamp(first);
    else if (name === PUZZLE) bench.use('target');
    else bench.useTile(bench.paint.tile);
  }

  return (
    <nav class="editor-panel editor-palette" aria-label="Palette">
      <div class="editor-tabs">
        {[FLOOR, ...Object.keys(CATALOG), PUZZLE].map((name) => (
          <button
            key={name}
            type="button"
            class="label"
            aria-label={name}
            aria-pressed={name === section}
            onClick={() => showSection(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div class="editor-row">
        {section === FLOOR && <Swatches bench={bench} />}
        {section === PUZZLE && <PuzzleTools session={session} />}
        {CATALOG[section]?.map((thing) => (
          <PictureButton
            key={sortOf(thing)}
            glyph={sortOf(thing)}
            label={inWords(sortOf(thing))}
            isOn={stamped === sortOf(thing)}
            onPress={() => bench.useStamp(thing)}
          />
        ))}
      </div>
    </nav>
  );
}
