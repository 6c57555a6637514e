import './feats.css';
import { memo } from 'preact/compat';
import { useState } from 'preact/hooks';
import { type Garment, type Slot, WARDROBE } from '../../game/view/outfits';
import { TOP_RANK } from '../../game/view/ranks';
import { keysOf } from '../../math/records';
import { Button, Menu } from '../menus/menu';
import { Tabs } from '../menus/tabs';
import { Progress, priceOfRank } from './goal';
import { FEATS_LABEL, type FeatRow, type FeatsView, RANKS_LABEL } from './model';
import { Swatch } from './swatch';

const SLOT_NAMES: Record<Slot, string> = { stone: 'Stone', glow: 'Glow', horns: 'Horns' };

const isEarned = ({ reached, goal }: FeatRow) => reached === goal;

function FeatList({ feats }: FeatsView) {
  return (
    <>
      <p class="feats-note">Earn them in Gambit mode. Each unlocks a look.</p>
      <ul class="feat-list">
        {feats.map((feat) => (
          // It takes the focus, so that keys and pads can scroll the list.
          <li key={feat.name} data-earned={isEarned(feat)} tabIndex={0}>
            <Swatch garment={feat.unlocks} />
            <b>{feat.name}</b>{' '}
            {isEarned(feat) ? <span class="label">Earned</span> : <Progress {...feat} />}{' '}
            <p>
              {feat.text} <span class="goal-reward">{feat.reward}</span>
            </p>
          </li>
        ))}
      </ul>
    </>
  );
}

function Looks({ feats, outfit, wear }: FeatsView) {
  function optionOf(slot: Slot, id: string, name: string) {
    const garment = [slot, id] as Garment;
    const lock = feats.find((feat) => feat.unlocks.join() === garment.join() && !isEarned(feat));
    return (
      <label key={id} class="look" title={lock?.text}>
        <input
          type="radio"
          name={slot}
          value={id}
          checked={outfit[slot] === id}
          disabled={lock !== undefined}
          onChange={() => wear(garment)}
        />
        <Swatch garment={garment} />
        <b>{name}</b> {lock && <small>{`Earn ${lock.name}`}</small>}
      </label>
    );
  }
  return (
    <>
      {keysOf(WARDROBE).map((slot) => (
        <div key={slot} class="looks" role="radiogroup" aria-label={SLOT_NAMES[slot]}>
          <h2 class="label">{SLOT_NAMES[slot]}</h2>
          {Object.entries(WARDROBE[slot]).map(([id, { name }]) => optionOf(slot, id, name))}
        </div>
      ))}
    </>
  );
}

function Ranks({ rank: chosen, openRank, rankWon, chooseRank }: FeatsView) {
  function standingOf(rank: number): string {
    if (rank <= (rankWon ?? -1)) return 'Won';
    return rank <= openRank ? 'Open' : `Win rank ${rank - 1}`;
  }
  return (
    <>
      <p class="feats-note">A win opens the next rank. Each adds a price to all those before it.</p>
      <div class="ranks" role="radiogroup" aria-label="Rank">
        {Array.from({ length: TOP_RANK + 1 }, (_, rank) => (
          <label key={rank} class="rank" data-paid={rank <= chosen}>
            <input
              type="radio"
              name="rank"
              value={rank}
              checked={rank === chosen}
              disabled={rank > openRank && rank !== chosen}
              onChange={() => chooseRank(rank)}
            />
            <b class="numeral">Rank {rank}</b> <span>{priceOfRank(rank) ?? 'No price.'}</span>{' '}
            <small>{standingOf(rank)}</small>
          </label>
        ))}
      </div>
    </>
  );
}

const TABS = [
  { label: FEATS_LABEL, Panel: FeatList },
  { label: 'Looks', Panel: Looks },
  { label: RANKS_LABEL, Panel: Ranks },
];

interface FeatsProps {
  view: FeatsView;
  firstTab: string;
  close: () => void;
}

export const FeatsScreen = memo(({ view, firstTab, close }: FeatsProps) => {
  const [chosen, setChosen] = useState(TABS.findIndex(({ label }) => label === firstTab));
  const { label, Panel = FeatList } = TABS[chosen] ?? {};
  return (
    <Menu name="feats" label="Progress">
      <header>
        <h1 class="heading">Progress</h1>
        <b class="numeral">{`${view.feats.filter(isEarned).length} of ${view.feats.length} feats`}</b>
      </header>
      <Tabs
        name="Progress"
        panelId="feats-panel"
        tabs={TABS}
        chosen={chosen}
        onChoose={setChosen}
      />
      <div key={label} id="feats-panel" role="tabpanel" aria-label={label}>
        <Panel {...view} />
      </div>
      <div class="buttons">
        <Button label="Back" control="Escape" onPress={close} />
      </div>
    </Menu>
  );
});
