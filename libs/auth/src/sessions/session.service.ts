import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { Caller } from '#access';
import { Settings } from '#config';
import { ApiError, notFound } from '#http';
import { type Doc, DocumentStore, retryOnConflict, type Write } from '#storage';
import { Audit, digestOf, newSecret, type User, UserRepository } from '#tenants';
import { AccessTokens } from '../bearer/access-tokens.js';
import { DemoGate } from '../bearer/demo-gate.js';
import type { Session, Token } from './session.dto.js';
import { type SessionRecord, SessionRepository } from './session.repository.js';

/** What a login or a refresh hands to the client. */
export interface Grant {
  token: Token;
  refreshToken: string;
  /** Null for cookies that end with the browser. */
  cookieSeconds: number | null;
}

const DAY_SECONDS = 86_400;
/** Two tabs can send the same token at once. Within this time, a second use is refused but not taken for theft. */
const REUSE_GRACE_MS = 10_000;
const USER_AGENT_LENGTH = 300;

const spentToken = () => new ApiError('INVALID_TOKEN', 'The refresh token is unknown, used or expired. Sign in again.');

@Injectable()
export class SessionService {
  constructor(
    private readonly sessions: SessionRepository,
    private readonly users: UserRepository,
    private readonly accessTokens: AccessTokens,
    private readonly demo: DemoGate,
    private readonly store: DocumentStore,
    private readonly audit: Audit,
    private readonly settings: Settings,
  ) {}

  /** Conditional on `user` being unchanged, so a password change or deactivation cannot be overtaken. */
  open(user: Doc<User>, request: FastifyRequest, how: { persistent: boolean; method: string }): Promise<Grant> {
    if (this.settings.requireEmailVerification && !user.email_verified) {
      throw new ApiError('EMAIL_NOT_VERIFIED', 'Confirm your mail address first, with the link that was sent to it.');
    }
    const { persistent, method } = how;
    const creation = this.sessions.insert({
      user_key: user.key,
      user_agent: request.headers['user-agent']?.slice(0, USER_AGENT_LENGTH) ?? null,
      ip_address: request.ip,
      is_persistent: persistent,
      expires_at: this.expiry(persistent),
    });
    return this.grant(creation.doc, [
      this.users.update(user, { last_login_at: creation.doc.created_at }),
      creation,
      this.audit.entry('login.succeeded', {
        actor: user.key,
        subject: user.key,
        address: request.ip,
        details: { method },
      }),
    ]);
  }

  refresh(refreshToken: string, request: FastifyRequest): Promise<Grant> {
    return retryOnConflict(async () => {
      const { token, session } = await this.lookUp(refreshToken);
      if (!token || !session || Date.parse(token.expires_at) <= Date.now()) throw spentToken();
      if (token.used_at) {
        if (Date.now() - Date.parse(token.used_at) > REUSE_GRACE_MS) {
          await this.end(session, 'login.token_reused', request.ip);
        }
        throw spentToken();
      }
      if (!this.demo.admits(session.user_key, request)) throw spentToken();
      return this.prolong(session, this.sessions.tokens.update(token, { used_at: new Date().toISOString() }));
    });
  }

  /** New tokens for a login that comes back from linking a provider. It stays as short-lived as it was. */
  async resume(key: string): Promise<Grant> {
    const session = await this.sessions.get(key);
    if (!session) throw spentToken();
    return this.prolong(session);
  }

  async logout(refreshToken: string | undefined, address: string): Promise<void> {
    const session = refreshToken && (await this.lookUp(refreshToken)).session;
    if (session) await this.end(session, 'logout', address);
  }

  logoutAll({ key }: Caller, address: string): Promise<void> {
    const event = this.audit.entry('logout.all', { actor: key, subject: key, address });
    return this.store.commit([this.sessions.endingAll(key), event]);
  }

  async list(caller: Caller): Promise<Session[]> {
    const where = { user_key: caller.key, expires_at: { gt: new Date().toISOString() } };
    const live = await this.sessions.find({ where });
    return live.map((session) => ({ ...session, is_current: session.key === caller.credentialKey }));
  }

  async revoke(caller: Caller, key: string, address: string): Promise<void> {
    const session = await this.sessions.get(key);
    if (session?.user_key !== caller.key) throw notFound('login', key);
    await this.end(session, 'logout', address);
  }

  private async lookUp(refreshToken: string) {
    const token = await this.sessions.tokens.get(digestOf(refreshToken));
    return { token, session: token && (await this.sessions.get(token.session_key)) };
  }

  private end({ key, user_key }: Doc<SessionRecord>, why: 'logout' | 'login.token_reused', address: string) {
    const event = this.audit.entry(why, { actor: why === 'logout' ? user_key : null, subject: user_key, address });
    return this.store.commit([this.sessions.removeWhere({ key }), event]);
  }

  private prolong(session: Doc<SessionRecord>, ...along: Write[]): Promise<Grant> {
    const renewal = this.sessions.update(session, { expires_at: this.expiry(session.is_persistent) });
    return this.grant(renewal.doc, [...along, renewal]);
  }

  private async grant(session: Doc<SessionRecord>, writes: Write[]): Promise<Grant> {
    const { key, user_key, expires_at, is_persistent } = session;
    const refreshToken = newSecret();
    const stored = this.sessions.tokens.insert({ session_key: key, used_at: null, expires_at }, digestOf(refreshToken));
    await this.store.commit([...writes, stored]);
    const token = await this.accessTokens.issue(user_key, key);
    return { token, refreshToken, cookieSeconds: is_persistent ? this.lifetimeSeconds(true) : null };
  }

  private lifetimeSeconds(persistent: boolean): number {
    const days = this.settings.refreshTokenDays;
    return Math.ceil((persistent ? days : Math.min(days, 1)) * DAY_SECONDS);
  }

  private expiry(persistent: boolean): string {
    return new Date(Date.now() + this.lifetimeSeconds(persistent) * 1000).toISOString();
  }
}
