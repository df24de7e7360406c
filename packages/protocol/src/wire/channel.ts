import type { Socket } from 'node:net';
import { LimitError, type Limits } from '@concordat/diagnostics';
import type { WebSocket } from 'ws';
import { decodeFrame, encodeFrame } from './codec.ts';
import { messageOf, printable } from './errors.ts';
import { CloseCode, Kind, PROTOCOL_VERSION, ProtocolError } from './messages.ts';
import { readHello } from './validation.ts';

const LONGEST_BEAT_SECONDS = 5;
const CLOSE_REASON_BYTES = 123;
const CLOSE_GRACE_MILLISECONDS = 1000;
const SMALLEST_FRAME_LIMIT = 1024;

interface ChannelListener {
  /** The peer speaks this version of the protocol. */
  onHello?(): void;
  /** A throw closes the connection as malformed. */
  onFrame(frame: unknown, bytes: number): void;
  /** Called at each heartbeat while the peer lives. */
  onBeat?(): void;
  /** Called once, and nothing is called after it. */
  onClose(reason: string): void;
}

/** A WebSocket that carries this protocol's frames: the greeting, the codec, heartbeats, and closing with a reason. */
export class Channel {
  /** Resolves when the socket is gone. */
  readonly ended: Promise<void>;
  /** How many beats make `sourceSeconds`. Silence is counted in beats, so that our own stalls are not held against a peer. */
  readonly patienceInBeats: number;
  peerFrameBytes = Number.POSITIVE_INFINITY;
  isOpen = true;
  private greeted = false;
  private silentBeats = 0;
  private bytesHeard = 0;
  private pings = 0;
  private listener: ChannelListener | undefined;
  private readonly heartbeat: NodeJS.Timeout;

  constructor(
    private readonly webSocket: WebSocket,
    readonly socket: Socket,
    readonly limits: Limits,
  ) {
    const beatSeconds = Math.min(LONGEST_BEAT_SECONDS, limits.sourceSeconds / 4);
    this.patienceInBeats = Math.round(limits.sourceSeconds / beatSeconds);
    this.heartbeat = setInterval(() => this.beat(), beatSeconds * 1000).unref();
    this.ended = new Promise((resolve) => webSocket.once('close', () => resolve()));
    socket.setNoDelay(true);
    webSocket.on('message', (frame: Buffer, isBinary) => this.receive(frame, isBinary));
    webSocket.on('error', (error: NodeJS.ErrnoException) => {
      const isTooLarge = error.code === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH';
      this.close(CloseCode.malformed, isTooLarge ? tooLargeReason(limits) : error.message);
    });
    webSocket.on('close', (_, reason) => this.finish(printable(reason.toString()) || 'the connection was lost'));
    this.send([Kind.hello, PROTOCOL_VERSION, limits.frameBytes]);
  }

  /** Must be called in the turn in which the channel was made. */
  listen(listener: ChannelListener): void {
    this.listener = listener;
  }

  /** Bytes that the network has not taken yet. */
  get backlog(): number {
    return this.isOpen ? this.webSocket.bufferedAmount : 0;
  }

  /** Gives the frame's size. Throws a `LimitError`, and sends nothing, when the peer would refuse that size. */
  send(message: readonly unknown[]): number {
    const frame = encodeFrame(message);
    if (frame.length > this.peerFrameBytes) {
      throw new LimitError('frameBytes', this.peerFrameBytes, `a frame of ${frame.length} bytes is too large`);
    }
    if (!this.isOpen) return frame.length;
    // Frames of one turn leave in one write, which saves the peer a wake-up for each.
    if (this.socket.writableCorked === 0) {
      this.socket.cork();
      process.nextTick(() => this.socket.uncork());
    }
    this.webSocket.send(frame);
    return frame.length;
  }

  /** Resolves when the peer has answered a ping, or is gone. */
  roundTrip(): Promise<void> {
    const { webSocket } = this;
    const mark = String(++this.pings);
    return new Promise((resolve) => {
      const done = (): void => {
        webSocket.off('pong', onPong).off('close', done);
        resolve();
      };
      const onPong = (data: Buffer): void => {
        if (data.toString() === mark) done();
      };
      if (this.isOpen) webSocket.on('pong', onPong).on('close', done).ping(mark);
      else resolve();
    });
  }

  close(code: number, reason: string): void {
    if (!this.isOpen) return;
    const fitting = Buffer.alloc(CLOSE_REASON_BYTES);
    this.webSocket.close(code, fitting.subarray(0, fitting.write(reason)));
    const giveUp = setTimeout(() => this.webSocket.terminate(), CLOSE_GRACE_MILLISECONDS);
    void this.ended.then(() => clearTimeout(giveUp));
    this.finish(reason);
  }

  private finish(reason: string): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    clearInterval(this.heartbeat);
    this.listener?.onClose(reason);
  }

  private receive(bytes: Buffer, isBinary: boolean): void {
    if (!this.isOpen) return;
    try {
      if (!isBinary) throw new ProtocolError('frames must be binary');
      const frame = decodeFrame(bytes);
      if (this.greeted) this.listener?.onFrame(frame, bytes.length);
      else this.greet(frame);
    } catch (error) {
      if (error instanceof LimitError) this.close(CloseCode.tooLarge, error.message);
      else this.close(CloseCode.malformed, `malformed frame: ${printable(messageOf(error).slice(0, 100))}`);
    }
  }

  private greet(frame: unknown): void {
    // Only the first two items of a greeting are the same in every version.
    if (
      Array.isArray(frame) &&
      frame[0] === Kind.hello &&
      Number.isInteger(frame[1]) &&
      frame[1] !== PROTOCOL_VERSION
    ) {
      this.close(CloseCode.wrongVersion, `protocol version ${frame[1]} does not match version ${PROTOCOL_VERSION}`);
      return;
    }
    const [, , frameBytes] = readHello(frame);
    if (frameBytes < SMALLEST_FRAME_LIMIT) {
      throw new LimitError('frameBytes', frameBytes, `frames need at least ${SMALLEST_FRAME_LIMIT} bytes`);
    }
    this.peerFrameBytes = frameBytes;
    this.greeted = true;
    this.listener?.onHello?.();
  }

  private beat(): void {
    // Bytes are counted, not frames, because a large frame may take long to arrive.
    const isAlive = this.greeted && this.socket.bytesRead > this.bytesHeard;
    this.silentBeats = isAlive ? 0 : this.silentBeats + 1;
    this.bytesHeard = this.socket.bytesRead;
    if (this.silentBeats >= this.patienceInBeats) {
      this.webSocket.terminate();
      this.finish(silenceReason(this.limits));
      return;
    }
    this.webSocket.ping();
    this.listener?.onBeat?.();
  }
}

export function silenceReason({ sourceSeconds }: Limits): string {
  return `it stayed silent (limit sourceSeconds = ${sourceSeconds})`;
}

export function tooLargeReason({ frameBytes }: Limits): string {
  return `a frame is too large (limit frameBytes = ${frameBytes})`;
}
