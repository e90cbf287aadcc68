import { Injectable } from '@nestjs/common';
import { globalCollection, GlobalRepository } from '#storage';

export const PROVIDER_TYPES = ['oidc', 'google', 'github', 'apple'] as const;
export type ProviderType = (typeof PROVIDER_TYPES)[number];

/** A person's account at a login provider. It is known by issuer and subject, never by its mail address. */
interface Identity {
  user_key: string;
  issuer: string;
  subject: string;
  provider: ProviderType;
  provider_email: string | null;
  provider_display_name: string | null;
  last_used_at: string | null;
}

export const identities = globalCollection<Identity>('linked_identities', {
  noun: 'linked login',
  prefix: 'idn',
  indexes: [{ fields: ['issuer', 'subject'], unique: true }, { fields: ['user_key'] }],
});

@Injectable()
export class IdentityRepository extends GlobalRepository(identities) {}
