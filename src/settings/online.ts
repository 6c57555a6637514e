// The servers that co-op uses, and the Online tab that changes them.

import * as v from 'valibot';
import {
  type ConnectionSettings,
  DEFAULT_CONNECTION,
  NO_STUN,
  problemWith,
} from '../net/trystero/settings';
import type { Remembered } from '../storage/remembered';
import { type StorageAccess, openStored } from '../storage/storage';
import type { TextControl } from '../ui/controls/control';
import type { SettingsTab } from '../ui/menus/settings';

type Name = keyof ConnectionSettings;

function field(name: Name) {
  const isValid = (text: string) => problemWith(name, text) === null;
  return v.optional(v.pipe(v.string(), v.check(isValid)), DEFAULT_CONNECTION[name]);
}

const SCHEMA = v.object({
  relay: field('relay'),
  stun: field('stun'),
  turn: field('turn'),
  turnUser: field('turnUser'),
  turnPassword: field('turnPassword'),
});

export type Online = Remembered<ConnectionSettings>;

/** No storage gives the defaults. */
export function openOnline(storage: StorageAccess | null): Online {
  const stored = storage && openStored({ name: 'servers', schema: SCHEMA }, storage);
  const current = () => stored?.read() ?? DEFAULT_CONNECTION;
  return { current, change: (change) => stored?.write({ ...current(), ...change }) };
}

export function onlineTab(online: Online, refresh: () => void): SettingsTab {
  const settings = online.current();

  function text(name: Name, label: string, placeholder: string, help: string): TextControl {
    return {
      kind: 'text',
      name,
      label,
      help,
      placeholder,
      value: settings[name],
      isSecret: name === 'turnPassword',
      problemWith: (typed) => problemWith(name, typed),
      onChange(typed) {
        online.change({ [name]: typed });
        refresh();
      },
    };
  }

  const loginHelp = 'From whoever runs the TURN server. It is never put in an invitation.';
  const controls = [
    text(
      'relay',
      'Relay',
      'Public relays',
      'Introduces players, once you choose to play together. Your invitation links carry it.',
    ),
    text(
      'stun',
      'STUN',
      'Public servers',
      `Finds your address on the internet. On one local network, “${NO_STUN}” will do.`,
    ),
    text('turn', 'TURN', 'None', 'Carries the game between networks that have no direct route.'),
    text('turnUser', 'TURN user', '', loginHelp),
    text('turnPassword', 'TURN password', '', loginHelp),
  ];
  return { label: 'Online', controls };
}
