import { Injectable } from '@nestjs/common';
import { ApiError, invalid, unauthorized } from '#http';
import { type Doc, DocumentStore, retryOnConflict, type Write } from '#storage';
import { Audit, MemberService, newUser, TenantFactory, TenantRepository, type User, UserRepository } from '#tenants';
import { IdentityRepository } from '../identities/identity.repository.js';
import type { ProviderRecord } from '../providers/provider.repository.js';
import { RecoveryService } from '../recovery/recovery.service.js';
import { isReserved, RegistrationService } from '../registration/registration.service.js';
import { SessionRepository } from '../sessions/session.repository.js';
import type { Intent } from './flows.js';
import type { Person } from './provider-client.js';

/** A person who has come back from a provider. */
interface Arrival {
  provider: ProviderRecord;
  person: Person;
  intent: Intent;
  address: string;
}

const usage = ({ email, name }: Person) => ({
  provider_email: email,
  provider_display_name: name,
  last_used_at: new Date().toISOString(),
});

/** Decides whose account a federated login opens. */
@Injectable()
export class FederatedAccounts {
  constructor(
    private readonly identities: IdentityRepository,
    private readonly users: UserRepository,
    private readonly sessions: SessionRepository,
    private readonly tenants: TenantRepository,
    private readonly members: MemberService,
    private readonly registration: RegistrationService,
    private readonly recovery: RecoveryService,
    private readonly factory: TenantFactory,
    private readonly store: DocumentStore,
    private readonly audit: Audit,
  ) {}

  /** The key of the user, who is linked or created if need be. */
  resolve(arrival: Arrival): Promise<string> {
    const { person, intent } = arrival;
    return retryOnConflict(async () => {
      const linking = intent.linkSessionKey ? await this.signedIn(intent.linkSessionKey) : null;
      const known = await this.identities.first({ issuer: person.issuer, subject: person.subject });
      if (!known) return linking ? this.link(linking, arrival) : this.matchByAddress(arrival);
      if (linking && linking.key !== known.user_key) {
        throw new ApiError('DUPLICATE_ENTRY', 'This login is already linked to another account.', {
          field: 'provider',
        });
      }
      // Apple tells the name only once.
      const name = person.name ?? known.provider_display_name;
      return (await this.identities.save(this.identities.update(known, usage({ ...person, name })))).user_key;
    });
  }

  /** The session is read after the user, so that a link cannot outrun the reset that ends it. */
  private async signedIn(sessionKey: string): Promise<Doc<User>> {
    const session = await this.sessions.get(sessionKey);
    const user = session && (await this.users.get(session.user_key));
    if (user && (await this.sessions.get(sessionKey))) return user;
    throw unauthorized('The login that asked for this link has ended. Sign in and try again.');
  }

  private async matchByAddress(arrival: Arrival): Promise<string> {
    const { email, emailVerified } = arrival.person;
    if (!email) throw invalid(`${arrival.provider.display_name} gave no verified mail address for you.`);
    if (isReserved(email)) throw invalid('This address belongs to a built-in account.');
    const user = await this.users.byEmail(email);
    if (!user) return this.register(email, arrival);
    if (user.email_verified && emailVerified && user.is_active) return this.link(user, arrival);
    throw invalid(
      'An account has this address, but it is not verified on both sides. Sign in to that account and link the provider there.',
    );
  }

  private async link(user: Doc<User>, arrival: Arrival): Promise<string> {
    await this.store.commit([this.users.update(user), ...this.linkage(user.key, arrival)]);
    return user.key;
  }

  private async register(email: string, arrival: Arrival): Promise<string> {
    const { provider, person, intent, address } = arrival;
    const display_name = person.name ?? email.slice(0, email.lastIndexOf('@'));
    const record = newUser({ email, display_name, email_verified: person.emailVerified });
    const { user, writes } = await this.registration.application(record, intent.invitationToken, address);
    const welcome = intent.invitationToken ? [] : await this.defaultMembership(provider, user.key);
    await this.factory.commit([...writes, ...this.linkage(user.key, arrival), ...welcome]);
    this.recovery.requestVerification(email);
    return user.key;
  }

  private async defaultMembership({ default_tenant_key }: ProviderRecord, userKey: string): Promise<Write[]> {
    const tenant = default_tenant_key ? await this.tenants.get(default_tenant_key) : null;
    return tenant && (await this.members.hasRoom(tenant))
      ? this.members.admission(null, tenant, userKey, 'viewer')
      : [];
  }

  private linkage(user_key: string, { provider, person, address }: Arrival): Write[] {
    const { issuer, subject } = person;
    const details = { provider: provider.slug };
    return [
      this.identities.insert({ user_key, issuer, subject, provider: provider.provider_type, ...usage(person) }),
      this.audit.entry('identity.linked', { actor: user_key, subject: user_key, address, details }),
    ];
  }
}
