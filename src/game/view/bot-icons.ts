import { mapValues } from '../../math/records';
import { BOTS } from '../bots/kinds/table';

export const BOT_ICONS = mapValues(BOTS, ({ icon }) => icon);
