const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PAUSE_EVERY_MS = 20;

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

export class Interrupted extends Error {
  constructor(readonly signal: NodeJS.Signals) {
    super(`Stopped by ${signal}.`);
  }
}

/**
 * Holds back the signals that would end the process while it has temporary files. File work is
 * synchronous, which is several times faster, so it has to pause for a signal to be seen.
 */
export class Interruption {
  signal: NodeJS.Signals | undefined;
  private lastPause = Date.now();
  private isListening = false;
  private onSignal = (signal: NodeJS.Signals): void => void (this.signal ??= signal);
  private readonly note = (signal: NodeJS.Signals): void => this.onSignal(signal);

  constructor(private readonly ownsProcess: boolean) {}

  listen(): void {
    if (!this.ownsProcess || this.isListening) return;
    this.isListening = true;
    for (const signal of SIGNALS) process.on(signal, this.note);
  }

  /** Goes on holding signals back, with no gap, and hands them to someone else. */
  handOver(onSignal: (signal: NodeJS.Signals) => void): void {
    this.onSignal = onSignal;
    this.isListening = false;
  }

  release(): void {
    if (this.isListening) for (const signal of SIGNALS) process.off(signal, this.note);
    this.isListening = false;
  }

  /** Lets the event loop run, if it is due to, and throws where a signal has come. */
  readonly pause = (force = false): Promise<void> | undefined => {
    // Until a command listens, a signal simply ends it. A library's caller has other work waiting.
    if (this.ownsProcess && !this.isListening) return undefined;
    return force || Date.now() - this.lastPause >= PAUSE_EVERY_MS ? this.takeTurn() : undefined;
  };

  private async takeTurn(): Promise<void> {
    // Signals are read when the loop polls, and only the second turn is sure to come after that.
    await nextTurn();
    await nextTurn();
    this.lastPause = Date.now();
    if (this.signal) throw new Interrupted(this.signal);
  }
}
