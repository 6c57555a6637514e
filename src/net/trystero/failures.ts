const EXPLANATIONS = {
  'no-webrtc': 'This browser has no WebRTC, or has it turned off. Playing together needs it.',
  'insecure-page': 'Playing together needs the game to be opened over HTTPS, or on localhost.',
  'insecure-relay':
    'A page opened over HTTPS can only use a relay whose address starts with wss://.',
  'bad-settings': 'Check the Online tab of Settings.',
  offline: 'You are offline. Connect to a network and try again.',
  'no-relay':
    'The relay that introduces players could not be reached. Check your connection, and the Online tab of Settings.',
  nobody:
    'Nobody is in that room. Check the code, that the host is still there, and that you both use the same relay.',
  'no-route':
    'Another player was found, but there is no route between your networks. A TURN server, in the Online tab of Settings, gets round that.',
};

export type FailureReason = keyof typeof EXPLANATIONS;

/** Its message is for the player. */
export class ConnectionFailure extends Error {
  readonly reason: FailureReason;

  constructor(reason: FailureReason, detail?: string) {
    super(detail ? `${detail} ${EXPLANATIONS[reason]}` : EXPLANATIONS[reason]);
    this.name = 'ConnectionFailure';
    this.reason = reason;
  }
}
