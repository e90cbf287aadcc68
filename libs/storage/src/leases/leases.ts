import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { type Doc, globalCollection } from '../documents/collection.js';
import { DocumentStore } from '../documents/document-store.js';
import type { Records } from '../documents/records.js';
import { lostRace } from '../documents/retry.js';
import { StoreUnavailableError } from '../errors.js';
import { hasDied, type Holder, THIS_PROCESS } from './holder.js';

interface Lease {
  holder: Holder;
  expires_at: number;
}

export const leases = globalCollection<Lease>('leases', { noun: 'lease', prefix: 'lease', transient: true });

const LIFETIME_MS = 30_000;
const RENEW_EVERY_MS = 5000;
const POLL_MS = 100;
const RELEASE_AGAIN_MS = 500;

const fresh = (): Lease => ({ holder: THIS_PROCESS, expires_at: Date.now() + LIFETIME_MS });

/** Locks that hold across processes and machines. They live in the store, and run out when their holder is gone. */
@Injectable()
export class Leases {
  private readonly records: Records<Lease>;

  constructor(private readonly store: DocumentStore) {
    this.records = store.global(leases);
  }

  /** Waits for the lease, or until `signal` aborts. The signal given to `work` also aborts if the lease is lost. */
  async hold<R>(name: string, work: (signal: AbortSignal) => Promise<R>, signal?: AbortSignal): Promise<R> {
    for (;;) {
      const lease = await this.acquire(name);
      if (lease) return this.keep(lease, work, signal);
      await sleep(POLL_MS, undefined, { signal });
    }
  }

  async isHeld(name: string): Promise<boolean> {
    return this.isLive(await this.records.get(name));
  }

  private isLive(lease: Lease | null): boolean {
    return lease !== null && lease.expires_at > Date.now() && !hasDied(lease.holder);
  }

  private async acquire(name: string): Promise<Doc<Lease> | null> {
    const current = await this.records.get(name);
    if (this.isLive(current)) return null;
    try {
      return await this.records.save(
        current ? this.records.update(current, fresh()) : this.records.insert(fresh(), name),
      );
    } catch (error) {
      if (lostRace(error)) return null;
      throw error;
    }
  }

  private async keep<R>(
    acquired: Doc<Lease>,
    work: (signal: AbortSignal) => Promise<R>,
    signal?: AbortSignal,
  ): Promise<R> {
    const lost = new AbortController();
    let lease = acquired;
    let renewing = Promise.resolve();
    const renew = async () => {
      try {
        lease = await this.records.save(this.records.update(lease, fresh()));
      } catch (error) {
        if (lostRace(error) || lease.expires_at < Date.now())
          lost.abort(new Error(`The lock "${lease.key}" was lost.`));
      }
    };
    const timer = setInterval(() => {
      renewing = renewing.then(renew);
    }, RENEW_EVERY_MS);
    try {
      return await work(signal ? AbortSignal.any([signal, lost.signal]) : lost.signal);
    } finally {
      clearInterval(timer);
      await renewing;
      await this.release(lease);
    }
  }

  /** During an outage this goes on in the background, until the lease would run out anyway. */
  private async release(lease: Doc<Lease>): Promise<void> {
    await this.store.commit([this.records.remove(lease)]).catch((error: unknown) => {
      if (error instanceof StoreUnavailableError && lease.expires_at > Date.now())
        setTimeout(() => void this.release(lease), RELEASE_AGAIN_MS).unref();
    });
  }
}
