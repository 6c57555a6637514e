// The host's role: it admits guests, puts everyone's commands into frames, and checks hashes.

import type { Command } from '../../game/core/command';
import type { PeerId } from '../transport';
import { findMismatch, findSeat } from './admission';
import { advanceQueue, enqueue } from './command-queue';
import {
  type Feed,
  beginStream,
  confirmFrames,
  createFeed,
  flushFrames,
  repeatFrames,
  sendChoice,
  sendDueChunks,
} from './feed';
import { SEATS } from './input-packets';
import type { Message, MessageOf } from './messages';
import {
  LOADING_GRACE_MS,
  type Peer,
  type Role,
  beginRun,
  changeMember,
  send,
  setMembers,
} from './peer';
import { backlogOf, endOf } from './run';
import type { Member } from './types';

const REMEMBERED_HASHES = 30;
const ANNOUNCE_INTERVAL_MS = 1000;
/** How long a new host waits to hear how far each guest has played. */
const ROLL_CALL_MS = 600;
/** With more guests than this, two frames share a packet, to spare the host's uplink. */
const GUESTS_AT_FULL_RATE = 2;

export function becomeHost<Game, Start>(peer: Peer<Game, Start>): Role<Start> {
  const { selfId } = peer.transport;
  const feeds = new Map<PeerId, Feed>();
  const hashes = new Map<number, string>();
  /** Frames before this one came from the previous host, so its guests have the same. */
  let firstOwnFrame = peer.run ? endOf(peer.run) : 0;
  let announcedMs = -Infinity;

  if (peer.run) peer.run.term = peer.term;
  const guests = peer.members.filter(({ id }) => peer.allowances.has(id));
  for (const { id, isAway } of guests) feeds.set(id, createFeed(id, isAway ? Infinity : 0));
  const unheard = new Set(guests.filter(({ isAway }) => !isAway).map(({ id }) => id));
  let rollCallMs = peer.run && unheard.size > 0 ? ROLL_CALL_MS : 0;
  const index = peer.members.find(({ id }) => id === selfId)?.index ?? 0;
  setMembers(peer, [{ id: selfId, name: peer.name, index, pingMs: 0, isAway: false }, ...guests]);
  announce();

  function isSilent(feed: Feed): boolean {
    return peer.run !== null && feed.silentMs > 2 * peer.silenceMs;
  }

  function followers(): PeerId[] {
    const heard = [...feeds.values()].filter((feed) => feed.silentMs < peer.silenceMs);
    return heard.filter((feed) => !feed.isHidden).map(({ id }) => id);
  }

  function describeRoom(hostId = selfId): Message {
    const { term, members, isReturning } = peer;
    const run = peer.run?.id ?? null;
    return { type: 'room', hostId, term, run, members, followers: followers(), isReturning };
  }

  function announce(hostId = selfId): void {
    if (!peer.run) renumberSeats();
    for (const id of feeds.keys()) send(peer, id, describeRoom(hostId));
  }

  function renumberSeats(): void {
    setMembers(
      peer,
      peer.members.map((member, index) => ({ ...member, index })),
    );
  }

  /** Tells whether any has changed. */
  function markAbsences(): boolean {
    const members = peer.members.map((member) => {
      const feed = feeds.get(member.id);
      return { ...member, isAway: feed ? feed.isHidden || isSilent(feed) : false };
    });
    if (members.every(({ isAway }, at) => isAway === peer.members[at]?.isAway)) return false;
    setMembers(peer, members);
    return true;
  }

  function dismiss(id: PeerId): void {
    if (!feeds.delete(id)) return;
    setMembers(
      peer,
      peer.members.filter((member) => member.id !== id),
    );
    announce();
  }

  function rename(id: PeerId, name: string): void {
    changeMember(peer, id, { name });
    announce();
  }

  /** A dead link can take long to close, and its player may be back before it has. */
  function freeDeadSeat(isSamePlayer: (member: Member) => boolean): void {
    const dead = peer.members.filter(({ id }) => {
      const feed = feeds.get(id);
      return feed && isSilent(feed) && !feed.isHidden && !feed.needsState;
    });
    const ousted =
      peer.members.find(isSamePlayer) ?? (peer.members.length === SEATS ? dead[0] : undefined);
    if (ousted) dismiss(ousted.id);
  }

  function admit(id: PeerId, { name, token }: MessageOf<'hello'>): Feed | null {
    const isSamePlayer = (member?: Member) => !!member && peer.tokens.get(member.id) === token;
    freeDeadSeat(isSamePlayer);
    const index = findSeat(isSamePlayer, peer.members, peer.seatHolders);
    if (index === undefined) return null;
    // The golem enters a run only when its player has the state, and sends commands.
    const feed = createFeed(id, peer.run ? Infinity : 0);
    feeds.set(id, feed);
    setMembers(peer, [...peer.members, { id, name, index, pingMs: 0, isAway: peer.run !== null }]);
    announce();
    return feed;
  }

  function greet(id: PeerId, hello: MessageOf<'hello'>): void {
    const mismatch = findMismatch(hello, peer.rules);
    const feed = mismatch ? null : (feeds.get(id) ?? admit(id, hello));
    if (!feed) return send(peer, id, { type: 'refuse', reason: mismatch ?? 'full' });
    if (rollCallMs > 0 && unheard.delete(id) && isAhead(hello)) return handOver(id);
    if (unheard.size === 0) rollCallMs = 0;
    send(peer, id, describeRoom());
    feed.isHidden = hello.isAway;
    feed.needsChoice = true;
    const resumption = hello.isAway ? null : findResumption(hello);
    // Frames go on until the next state is due, or the guest would take this host for silent.
    if (hello.isAway) feed.nextFrame = null;
    feed.needsState = peer.run !== null && resumption === null;
    if (resumption !== null) {
      send(peer, id, { type: 'resume', stream: beginStream(peer, feed, resumption) });
    }
    flushFrames(peer, feed);
    sendDueChunks(peer, feed);
  }

  function isAhead({ at, isAway }: MessageOf<'hello'>): boolean {
    return !isAway && at !== undefined && at.run === peer.run?.id && at.played > firstOwnFrame;
  }

  function findResumption({ at }: MessageOf<'hello'>): number | null {
    const { run } = peer;
    if (!run || at?.run !== run.id) return null;
    const lastShared = at.term === peer.term ? endOf(run) : firstOwnFrame;
    return at.played >= run.first && at.played <= lastShared ? at.played : null;
  }

  function compareHash(feed: Feed, { run, played, hash }: MessageOf<'hash'>): void {
    const own = hashes.get(played);
    if (run !== peer.run?.id || !own || played <= feed.stateFrame || feed.needsState) return;
    peer.hashesCompared++;
    if (hash === own) return;
    peer.desyncs++;
    feed.needsState = true;
  }

  function readCommands(feed: Feed, packet: MessageOf<'commands'>): void {
    if (!peer.run) return;
    enqueue(feed.queue, packet.first, packet.commands);
    feed.silentMs = 0;
    if (packet.stream !== feed.stream) return;
    confirmFrames(feed, Math.min(packet.nextFrame, endOf(peer.run)));
  }

  function answerPing(id: PeerId, { sentMs, pingMs }: MessageOf<'ping'>): void {
    changeMember(peer, id, { pingMs });
    send(peer, id, { type: 'pong', sentMs, pings: peer.members.map((member) => member.pingMs) });
  }

  /** After a silence there can be two hosts. Only one whom nobody follows gives way. */
  function meetRival(id: PeerId, rival: MessageOf<'room'>): void {
    if (peer.isReturning) return rejoin(id, rival);
    const wasMember = peer.seatHolders.some((holder) => holder?.id === id);
    if (!peer.run || !wasMember || rival.isReturning || followers().length > 0) return;
    const isFollowed = rival.followers.some((follower) => follower !== selfId);
    const isLater = rival.term > peer.term || (rival.term === peer.term && id < selfId);
    if (!isFollowed && !isLater) return;
    peer.run = null;
    peer.changeHost(id);
  }

  /** This page took the room for empty, and it was not. Of two such pages, one gives way. */
  function rejoin(id: PeerId, rival: MessageOf<'room'>): void {
    const isListed = (guest: PeerId) => rival.members.some((member) => member.id === guest);
    if (![...feeds.keys()].every(isListed)) return;
    const hasOthers = rival.members.some((member) => ![id, selfId].includes(member.id));
    if (rival.isReturning && !hasOthers && selfId < id) return;
    setMembers(peer, []);
    peer.changeHost(id);
  }

  /** Lets a rival among those who do not follow know of this host. */
  function announceToOutsiders(): void {
    if (peer.nowMs - announcedMs < ANNOUNCE_INTERVAL_MS) return;
    announcedMs = peer.nowMs;
    for (const id of peer.allowances.keys()) {
      if (!followers().includes(id)) send(peer, id, describeRoom());
    }
  }

  function handOverIfAway(): void {
    if (!peer.isAway || !peer.run) return;
    const heir = followers().find((id) => feeds.get(id)?.nextFrame !== null);
    if (heir === undefined) return;
    changeMember(peer, selfId, { isAway: true });
    handOver(heir);
  }

  function handOver(heir: PeerId): void {
    for (const feed of feeds.values()) flushFrames(peer, feed);
    announce(heir);
    peer.changeHost(heir);
  }

  function issueFrame(command: Command): number {
    const { run } = peer;
    if (!run) return 0;
    if (rollCallMs > 0) return 1;
    const frame = Array.from({ length: SEATS }, (): Command | null => null);
    for (const { id, index, isAway } of peer.members) {
      const feed = feeds.get(id);
      if (feed) {
        const used = advanceQueue(feed.queue);
        if (feed.nextFrame !== null) feed.used.set(endOf(run), used);
      }
      if (!isAway) frame[index] = feed?.queue.current ?? command;
    }
    run.frames.push(frame);
    const isPacketDue = feeds.size <= GUESTS_AT_FULL_RATE || endOf(run) % 2 === 0;
    if (isPacketDue) feeds.forEach((feed) => repeatFrames(peer, feed));
    // A new host still has frames in hand, and plays them off.
    return Math.min(backlogOf(run), 2);
  }

  function start(): void {
    if (peer.choice === null) return;
    endRun();
    peer.isReturning = false;
    const { members } = peer;
    const id = peer.lastRunId + 1;
    for (const feed of feeds.values()) {
      sendChoice(peer, feed);
      send(peer, feed.id, { type: 'begin', run: id, members, stream: beginStream(peer, feed, 0) });
      feed.silentMs = -LOADING_GRACE_MS;
      if (feed.isHidden) feed.nextFrame = null;
    }
    beginRun(peer, { id, start: peer.choice, golems: members.length });
  }

  /** It tells nobody, so that guests see no lobby between one run and the next. */
  function endRun(): void {
    peer.run = null;
    hashes.clear();
    firstOwnFrame = 0;
    rollCallMs = 0;
    for (const [id, { isHidden, needsChoice }] of feeds) {
      feeds.set(id, { ...createFeed(id, 0), isHidden, needsChoice });
    }
    markAbsences();
    renumberSeats();
  }

  function returnToLobby(): void {
    endRun();
    announce();
  }

  return {
    hostId: () => selfId,
    isInStep: () => true,
    outlook: () => ({ first: peer.commandsOffered, commands: [], agreed: [] }),
    receive(from, message) {
      if (message.type === 'hello') return greet(from, message);
      if (message.type === 'room') return meetRival(from, message);
      const feed = feeds.get(from);
      if (!feed) return;
      if (message.type === 'hash') compareHash(feed, message);
      if (message.type === 'rename') rename(from, message.name);
      if (message.type === 'ping') answerPing(from, message);
      if (message.type === 'away') {
        feed.isHidden = true;
        feed.nextFrame = null;
      }
      if (message.type === 'commands') readCommands(feed, message);
    },
    noteLeave: dismiss,
    noteName: () => rename(selfId, peer.name),
    noteAway: handOverIfAway,
    update(elapsedMs) {
      rollCallMs -= elapsedMs;
      for (const feed of feeds.values()) {
        if (peer.run) feed.silentMs += elapsedMs;
        sendDueChunks(peer, feed);
      }
      if (markAbsences()) announce();
      announceToOutsiders();
      handOverIfAway();
    },
    offer: issueFrame,
    noteHash(played, hash) {
      hashes.set(played, hash);
      if (hashes.size > REMEMBERED_HASHES) hashes.delete(Math.min(...hashes.keys()));
    },
    controls: {
      choose(choice) {
        // Read back, it is to the last bit what the guests will have.
        peer.choice = peer.rules.readStart(peer.rules.writeStart(choice));
        for (const feed of feeds.values()) feed.needsChoice = true;
      },
      start,
      returnToLobby,
    },
  };
}
