import { CENTERS_OF_MASS, COLLIDERS, CONTACTS, SLEEPING, VELOCITIES } from './body-layers';
import { BOSS } from './boss';
import { BOT_STATES } from './bot-states';
import { FIELDS } from './fields';
import { GOLEMS } from './golems';
import { JOINTS } from './joints';
import type { Layer } from './layer';
import { PATHS, SIGHT_LINES } from './navigation';
import { ZONES_AND_MARKS } from './zones-and-marks';

/** A row here gets a switch and a legend. Later layers are drawn over earlier ones. */
export const LAYERS: Readonly<Record<string, Layer>> = {
  Colliders: COLLIDERS,
  Sleeping: SLEEPING,
  'Centres of mass': CENTERS_OF_MASS,
  Velocities: VELOCITIES,
  Contacts: CONTACTS,
  Fields: FIELDS,
  Joints: JOINTS,
  Paths: PATHS,
  'Sight lines': SIGHT_LINES,
  'Bot states': BOT_STATES,
  Golems: GOLEMS,
  'Boss and slabs': BOSS,
  'Zones and marks': ZONES_AND_MARKS,
};
