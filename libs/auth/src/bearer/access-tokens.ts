import { createSecretKey, type KeyObject, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import type { FastifyRequest } from 'fastify';
import jwt from 'jsonwebtoken';
import { ExtractJwt, Strategy } from 'passport-jwt';
import type { Caller } from '#access';
import { Settings } from '#config';
import { MembershipRepository, PLATFORM_KEY, UserRepository } from '#tenants';
import type { Token } from '../sessions/session.dto.js';
import { SessionRepository } from '../sessions/session.repository.js';

interface Claims {
  type?: unknown;
  sub?: unknown;
  /** The key of the session. */
  sid?: unknown;
}

/** Signs access tokens, and is the Passport strategy that checks them. */
@Injectable()
export class AccessTokens extends PassportStrategy(Strategy) {
  readonly #key: KeyObject;

  constructor(
    private readonly settings: Settings,
    private readonly sessions: SessionRepository,
    private readonly users: UserRepository,
    private readonly memberships: MembershipRepository,
  ) {
    const key = createSecretKey(Buffer.from(settings.loadJwtSecret()));
    super({
      jwtFromRequest: ExtractJwt.fromAuthHeaderAsBearerToken(),
      // A string would be parsed again for every request. The typings lack `KeyObject`, which works.
      secretOrKey: key as unknown as Buffer,
      algorithms: [settings.jwtAlgorithm],
    });
    this.#key = key;
  }

  /** The claims about roles are hints for clients. Rights are looked up for each request. */
  async issue(userKey: string, sessionKey: string): Promise<Token> {
    const is_platform_admin = (await this.memberships.between(PLATFORM_KEY, userKey))?.role === 'admin';
    const expires_in = Math.ceil(this.settings.accessTokenMinutes * 60);
    const claims = { type: 'access', sid: sessionKey, is_platform_admin, tenant_roles: {} };
    const options = { algorithm: this.settings.jwtAlgorithm, expiresIn: expires_in, subject: userKey };
    const access_token = jwt.sign(claims, this.#key, { ...options, jwtid: randomUUID() });
    return { access_token, token_type: 'bearer', expires_in };
  }

  /**
   * Runs this strategy by itself. Passport's registry of names is shared by the whole process, and its middleware keeps
   * each request in memory until a full garbage collection.
   */
  identify(request: FastifyRequest): Promise<Caller | null> {
    return new Promise((success, error) => {
      // A strategy reports through callbacks on itself, so requests that overlap must not share one.
      const attempt = Object.assign(Object.create(this) as this, { success, error, fail: () => success(null) });
      attempt.authenticate(request as unknown as Parameters<Strategy['authenticate']>[0]);
    });
  }

  async validate({ type, sub, sid }: Claims): Promise<Caller | null> {
    if (type !== 'access' || typeof sub !== 'string' || typeof sid !== 'string') return null;
    const [session, user] = await Promise.all([this.sessions.get(sid), this.users.get(sub)]);
    if (session?.user_key !== sub || !user?.is_active) return null;
    const unrestricted = { boundTenantKey: null, role: null, requestsPerMinute: null };
    return { kind: 'login', key: sub, name: user.display_name, credentialKey: sid, ...unrestricted };
  }
}
