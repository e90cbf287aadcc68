import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Settings } from '#config';
import { ApiError, parse, unauthorized } from '#http';
import { type Doc, retryOnConflict } from '#storage';
import { Audit, UserRepository } from '#tenants';
import { DemoGate } from '../bearer/demo-gate.js';
import { type ProviderRecord, ProviderRepository } from '../providers/provider.repository.js';
import { SessionCookies } from '../sessions/session-cookies.js';
import { SessionService } from '../sessions/session.service.js';
import { FederatedAccounts } from './federated-accounts.js';
import { type Challenge, Flows, type Intent, newChallenge } from './flows.js';
import { OAuthCallback } from './oauth.dto.js';
import { ProviderClient } from './provider-client.js';

type Outcome = Record<string, string>;

@Injectable()
export class OAuthService {
  constructor(
    private readonly providers: ProviderRepository,
    private readonly client: ProviderClient,
    private readonly flows: Flows,
    private readonly accounts: FederatedAccounts,
    private readonly users: UserRepository,
    private readonly sessions: SessionService,
    private readonly cookies: SessionCookies,
    private readonly demo: DemoGate,
    private readonly audit: Audit,
    private readonly settings: Settings,
  ) {}

  /** Binds a new flow to the browser, and gives the provider's page. */
  async start(slug: string, intent: Intent, reply: FastifyReply): Promise<string> {
    const provider = await this.providers.requireEnabled(slug);
    const challenge = newChallenge();
    const url = await this.client.authorizationUrl(provider, challenge);
    await this.flows.open(provider, { ...challenge, ...intent }, reply);
    return url;
  }

  /** Gives the web app's page. A browser learns of a failure there; any other client gets the error itself. */
  async finish(slug: string, callback: URLSearchParams, reply: FastifyReply): Promise<string> {
    const outcome = await this.conclude(slug, callback, reply).catch((error: unknown) => {
      if (!(error instanceof ApiError) || !reply.request.headers.accept?.includes('text/html')) throw error;
      return { error: error.code, error_description: error.message };
    });
    return `${this.settings.frontendUrl}/auth/callback?${new URLSearchParams(outcome).toString()}`;
  }

  private async conclude(slug: string, callback: URLSearchParams, reply: FastifyReply): Promise<Outcome> {
    const provider = await this.providers.requireEnabled(slug);
    const { state, error } = parse(OAuthCallback, Object.fromEntries(callback), { at: 'query' });
    const flow = await this.flows.close(provider, state, reply);
    if (error) return { error: /^\w{1,50}$/.test(error) ? error : 'provider_error' };
    try {
      return await this.signIn(provider, flow, callback, reply);
    } catch (failure) {
      await this.audit.record('login.failed', { address: reply.request.ip, details: { method: slug } });
      throw failure;
    }
  }

  private async signIn(
    provider: Doc<ProviderRecord>,
    flow: Challenge & Intent,
    callback: URLSearchParams,
    reply: FastifyReply,
  ): Promise<Outcome> {
    const { request } = reply;
    const person = await this.client.identify(provider, flow, callback);
    const userKey = await this.accounts.resolve({ provider, person, intent: flow, address: request.ip });
    const grant = await retryOnConflict(async () => {
      const user = await this.users.get(userKey);
      if (!user?.is_active || !this.demo.admits(userKey, request)) throw unauthorized('This account is deactivated.');
      if (flow.linkSessionKey) return this.sessions.resume(flow.linkSessionKey);
      return this.sessions.open(user, request, { persistent: true, method: provider.slug });
    });
    const { access_token, expires_in } = this.cookies.deliver(reply, grant);
    return { access_token, expires_in: String(expires_in) };
  }
}
