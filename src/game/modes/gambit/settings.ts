import { setting } from '../../tuning/setting';

declare module '../../view/kinds' {
  interface SettingGroups {
    gambit: typeof GAMBIT_MODE_SETTINGS;
  }
}

export const GAMBIT_MODE_SETTINGS = {
  bossInterval: setting(
    3,
    1,
    20,
    'count',
    'Every so many rounds the sphere is a boss. The third wins the run.',
  ),
  firstHealth: setting(0.42, 0.05, 5, 'x', 'Multiplies the sphere’s health in round 1.'),
  health: setting(2.05, 0.05, 5, 'x', 'Multiplies the sphere’s health from round 2.'),
  healthGrowth: setting(1.115, 0.5, 2, 'x', 'Extra growth of the sphere’s health, from round 3.'),
  firstFigures: setting(7, 3, 32, 'count', 'Figures in round 1.'),
  addedFigures: setting(1, 0, 8, 'count', 'More figures each round.'),
  leastBots: setting(1, 0, 6, 'bots', 'With fewer bots in round 1, the sphere summons more.'),
  addedBots: setting(0.3, 0, 2, 'bots', 'What each round adds to the least bots.'),
  summonsSeconds: setting(1.5, 0.2, 60, 's', 'The least time between the sphere’s summons.'),
  botDistance: setting(10, 4, 30, 'm', 'How far from a golem a bot forms.'),
  draftSeconds: setting(20, 3, 120, 's', 'The time to choose in a party.'),
  brokenWeight: setting(
    0.35,
    0,
    5,
    'x',
    'What each broken piece, up to three, adds to its family’s chance.',
  ),
  declineHealing: setting(1, 0, 40, 'count', 'HP for taking no gambit.'),
};
