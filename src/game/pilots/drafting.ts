import { pick } from '../../math/random';
import type { DraftChoice } from '../core/command';
import { GAMBITS_TO_PROMOTE } from '../view/gambit-view';
import type { Situation } from './situation';

export function chooseCard({ game, me, skill, random }: Omit<Situation, 'seen'>): DraftChoice {
  if (skill.drafts === 'none') return 'decline';
  const familyOf = (id: string) => game.content.gambits[id]?.family;
  const appealOf = (id: string) => {
    if (skill.drafts !== 'kin') return Number(familyOf(id) === skill.drafts);
    // Two of a family call for the third. After that it has its promotion.
    const kin = me.gambits.filter((held) => familyOf(held) === familyOf(id)).length;
    return kin < GAMBITS_TO_PROMOTE ? kin : 0;
  };
  const best = Math.max(...me.offer.map(appealOf));
  return me.offer.indexOf(
    pick(
      random,
      me.offer.filter((id) => appealOf(id) === best),
    ),
  );
}
